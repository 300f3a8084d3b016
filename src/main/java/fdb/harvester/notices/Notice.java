package fdb.harvester.notices;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Advice;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Message;
import fdb.harvester.xml.Gist;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an agent is to be told about one version of a record. It stands alone, so it outlives the staged record.
 *
 * @param agent whom it concerns if the record has no sets
 * @param cause why the record cannot be read; null if fields are missing
 * @param placeholders those of the missing fields that hold a placeholder
 * @param gist the {@link Gist} of the record; empty if it is not known
 */
public record Notice(
        long recordId,
        String contentHash,
        long sourceId,
        List<String> sets,
        String agent,
        String oaiId,
        @Nullable String doi,
        @Nullable String title,
        @Nullable String format,
        List<Field> missing,
        @Nullable Message cause,
        List<Field> placeholders,
        String gist) {

    public Notice(
            long recordId,
            String contentHash,
            long sourceId,
            List<String> sets,
            String agent,
            String oaiId,
            @Nullable String doi,
            @Nullable String title,
            @Nullable String format,
            List<Field> missing,
            @Nullable Message cause,
            List<Field> placeholders) {
        this(recordId, contentHash, sourceId, sets, agent, oaiId, doi, title, format, missing, cause, placeholders, "");
    }

    public Notice(
            long recordId,
            String contentHash,
            long sourceId,
            List<String> sets,
            String agent,
            String oaiId,
            @Nullable String doi,
            @Nullable String title,
            @Nullable String format,
            List<Field> missing,
            @Nullable Message cause) {
        this(recordId, contentHash, sourceId, sets, agent, oaiId, doi, title, format, missing, cause, List.of());
    }

    /** Whether both are about the same content, but for the order and layout of its elements. */
    boolean saysTheSameAs(Notice other) {
        return !gist.isEmpty()
                && gist.equals(other.gist)
                && Set.copyOf(sets).equals(Set.copyOf(other.sets))
                && missing.equals(other.missing);
    }

    Advice adviceFor(Field field, Locale locale) {
        return Advice.of(requireNonNullElse(format, ""), field, locale);
    }

    /** The same notice, about what the record lacks by today's rules. */
    public Notice lacking(List<Field> fields) {
        return new Notice(
                recordId,
                contentHash,
                sourceId,
                sets,
                agent,
                oaiId,
                doi,
                title,
                format,
                fields,
                cause,
                placeholders,
                gist);
    }
}

package fdb.harvester.catalogue;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A description that a study has had.
 *
 * @param author the curator, or null for a job
 * @param hidden whether the public may not see it, for as long as it is an earlier one
 */
public record Revision(
        int number,
        @Nullable String doi,
        long descriptionId,
        long xmlId,
        Kind kind,
        @Nullable String author,
        Instant createdAt,
        boolean hidden) {

    public Revision(
            int number,
            @Nullable String doi,
            long descriptionId,
            long xmlId,
            Kind kind,
            @Nullable String author,
            Instant createdAt) {
        this(number, doi, descriptionId, xmlId, kind, author, createdAt, false);
    }

    public enum Kind {
        IMPORT,
        EDIT,
        MERGE,
        RESTORE,
        /** The same XML, read by better readers. */
        REREAD
    }
}

package fdb.harvester.staging;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Study;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A record, and its study if it has one, in the versions that a curator decided on. */
public record Seen(long recordId, long version, @Nullable String studyVersion) {

    public static Seen of(StagedRecord record, @Nullable Study study) {
        return new Seen(record.id(), record.version(), study == null ? null : study.version());
    }

    /** Reads what {@link #toString} wrote into a form. */
    public static Seen valueOf(String text) {
        Matcher parts = Pattern.compile("(\\d{1,18}):(\\d{1,18}):(.*)").matcher(text);
        if (!parts.matches()) {
            throw new Refusal("stale");
        }
        return new Seen(
                Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)), Plain.lineOrNull(parts.group(3)));
    }

    @Override
    public String toString() {
        return recordId + ":" + version + ":" + requireNonNullElse(studyVersion, "");
    }
}

package fdb.harvester.staging;

import fdb.harvester.text.Message;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What do-jobs last got for a record.
 *
 * @param datestamp {@link Instant#EPOCH} if the endpoint gave none that can be read
 * @param hash of the payload and its sets
 * @param xmlId null if the record is gone from its source, or has been cleaned
 * @param defect why do-jobs quarantined it
 */
public record Content(
        Instant datestamp,
        String hash,
        List<String> sets,
        Presence presence,
        @Nullable Long xmlId,
        @Nullable Long pageId,
        Instant harvestedAt,
        List<Message> repairs,
        @Nullable Message defect) {

    public enum Presence {
        LIVE,
        DELETED,
        /** Was not in a complete full list. It is staged again when it comes back, whatever its hash. */
        ABSENT
    }

    public @Nullable Instant knownDatestamp() {
        return datestamp.equals(Instant.EPOCH) ? null : datestamp;
    }
}

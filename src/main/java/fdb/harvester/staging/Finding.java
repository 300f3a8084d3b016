package fdb.harvester.staging;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Message;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What perform found.
 *
 * @param descriptionId the description that waits to be published or reviewed
 * @param cause why the record cannot be read. Clean leaves it, so that a full run knows to try again
 * @param withdrawal why the record's study is to be withdrawn
 */
public record Finding(
        @Nullable Instant performedAt,
        @Nullable String format,
        @Nullable String doi,
        @Nullable String title,
        @Nullable String agent,
        List<Field> missing,
        @Nullable Long descriptionId,
        MatchKeys keys,
        @Nullable Message cause,
        @Nullable Withdrawal withdrawal) {

    public enum Withdrawal {
        DELETED,
        UNFLAGGED,
        ABSENT,
        /** Deleted, unflagged or filtered, along with suspiciously many others. */
        MANY,
        /** The record is there, and says that the study has been withdrawn. */
        WITHDRAWN,
        /** It lacks the source's flag, but so it did when it was published: we have changed the flag, not its centre. */
        OTHER_FLAG,
        /** A filter of its source leaves it out. */
        FILTERED
    }
}

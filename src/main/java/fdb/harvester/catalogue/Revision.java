package fdb.harvester.catalogue;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A description that a study has had.
 *
 * @param author the curator, or null for a job
 */
public record Revision(
        int number,
        @Nullable String doi,
        long descriptionId,
        long xmlId,
        Kind kind,
        @Nullable String author,
        Instant createdAt) {

    public enum Kind {
        IMPORT,
        EDIT,
        MERGE,
        RESTORE,
        /** The same XML, read by better readers. */
        REREAD
    }
}

package fdb.harvester.staging.ledger;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Ties a record to its study.
 *
 * @param importedAt when the record last changed the catalogue; null if it never has
 */
public record StudyLink(
        long studyId, Role standing, @Nullable Instant importedAt) {

    public enum Role {
        PUBLISHED,
        WITHDRAWN,
        /** The study follows another record now, and nothing that this one says reaches it. */
        SUPERSEDED
    }
}

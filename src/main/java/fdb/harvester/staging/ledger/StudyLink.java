package fdb.harvester.staging.ledger;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAlias;
import fdb.harvester.coreset.Inheritance;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Ties a record to its study.
 *
 * @param role not stored with the record; it is read from the study
 * @param importedAt when the record last changed the catalogue; null if it never has
 * @param inheritance what the study takes from the record that has led it before this one
 */
public record StudyLink(
        long studyId,
        @JsonAlias("standing") Role role,
        @Nullable Instant importedAt,
        Inheritance inheritance) {
    /** The snapshots that release 1.2.0 has stored have no inheritance. */
    public StudyLink {
        inheritance = requireNonNullElse(inheritance, Inheritance.NONE);
    }

    public enum Role {
        /** It leads a study that is not withdrawn. */
        PUBLISHED,
        /** It leads a study that is withdrawn. */
        WITHDRAWN,
        /** The study follows another record, or has been joined into another study. */
        SUPERSEDED;

        static Role of(boolean leads, boolean withdrawn) {
            return !leads ? SUPERSEDED : withdrawn ? WITHDRAWN : PUBLISHED;
        }
    }
}

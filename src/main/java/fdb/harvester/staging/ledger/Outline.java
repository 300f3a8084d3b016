package fdb.harvester.staging.ledger;

import fdb.harvester.staging.Progress;
import org.jspecify.annotations.Nullable;

/**
 * As much of a record as it takes to tell its {@link Progress}.
 *
 * @param role null if it has no study
 * @param dismissed whether a curator has closed its case
 */
public record Outline(
        long id, Verdict verdict, StudyLink.@Nullable Role role, boolean dismissed, boolean live, boolean offline) {
    public Progress progress() {
        return switch (verdict) {
            case UNCHECKED, CANDIDATE -> Progress.WAITING;
            case INCOMPLETE, UNREADABLE -> Progress.INCOMPLETE;
            case DUPLICATE, UPDATE, WITHDRAWAL, PROPOSED, READY -> dismissed ? ofStudy() : Progress.WAITING;
            case UNFLAGGED, FILTERED, SETTLED -> ofStudy();
        };
    }

    private Progress ofStudy() {
        if (role == null) {
            return live ? Progress.NOT_TAKEN : Progress.WITHDRAWN;
        }
        return switch (role) {
            case PUBLISHED -> offline ? Progress.OFFLINE : Progress.PUBLISHED;
            case WITHDRAWN -> Progress.WITHDRAWN;
            case SUPERSEDED -> Progress.NOT_TAKEN;
        };
    }
}

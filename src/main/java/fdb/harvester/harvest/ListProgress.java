package fdb.harvester.harvest;

import fdb.harvester.oai.OaiPage;
import fdb.harvester.staging.Intake;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How far the harvest of one list has come. A list may take several runs.
 *
 * @param beganAt the endpoint's first responseDate
 * @param token leads to the next page
 * @param announced the last completeListSize; 0 if there was none
 * @param doubtful whether the list had repeats or records without an identifier, so that no absence follows from it
 */
record ListProgress(
        String listKey,
        String checkKey,
        boolean full,
        boolean forced,
        Instant beganAt,
        @Nullable String token,
        long delivered,
        long announced,
        boolean doubtful) {

    Intake.Mode mode() {
        return forced ? Intake.Mode.FORCED : full ? Intake.Mode.FULL : Intake.Mode.INCREMENTAL;
    }

    ListProgress beginning(Instant at, boolean withoutFrom) {
        return new ListProgress(listKey, checkKey, withoutFrom, forced, at, null, 0, 0, false);
    }

    /** @param next the token to go on with if the run ends here */
    ListProgress after(OaiPage page, @Nullable String next, boolean doubts) {
        return new ListProgress(
                listKey,
                checkKey,
                full,
                forced,
                beganAt,
                next,
                delivered + page.records().size(),
                page.completeListSize() > 0 ? page.completeListSize() : announced,
                doubtful || doubts);
    }

    /** Whether finishing this list does all that the wanted one would. */
    boolean covers(ListProgress wanted) {
        return listKey.equals(wanted.listKey)
                && checkKey.equals(wanted.checkKey)
                && (full || !wanted.full)
                && (forced || !wanted.forced);
    }
}

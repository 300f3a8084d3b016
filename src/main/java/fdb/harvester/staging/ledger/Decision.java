package fdb.harvester.staging.ledger;

import fdb.harvester.staging.State;
import java.time.Instant;

/**
 * What a curator has decided about a record.
 *
 * @param answered the state that the record was in
 * @param statement the {@link SourceStatement#number} that it was about; it holds for as long as that is the record's
 */
public record Decision(
        long id, long recordId, Kind kind, State answered, long statement, String curator, Instant decidedAt) {

    public enum Kind {
        /** Leaves things as they are: keeps a study, dismisses a duplicate or an update, or notes a spot check. */
        CHECKED,
        SEPARATE_STUDY,
        NEW_VERSION,
        MERGED,
        OVERWRITTEN,
        KEPT_OURS,
        WITHDRAWN,
        /** Lets the record pass although it lacks required fields. */
        PUBLISHED_INCOMPLETE,
        /** Its study is the same as another. */
        JOINED,
        /** Its study, which had it as one of its other records, follows it from now on. */
        FOLLOWED,
        /** It belongs to a study as an earlier version, or as the DOI for all versions, and does not lead it. */
        ADDED,
        /** It may found a study, in a source that asks for approval. */
        APPROVED,
        /** It is wanted although it lacks the flag or a filter leaves it out. That holds for whatever its source says later. */
        TAKEN
    }
}

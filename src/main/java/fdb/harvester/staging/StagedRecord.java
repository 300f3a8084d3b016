package fdb.harvester.staging;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A record as it stands, for those who only read.
 *
 * @param state null if the record is in the ledger only, not in the staging store
 * @param mark the curator's "checked" that holds for it, if there is one
 * @param version rises with every change; a curator's decision names it
 */
public record StagedRecord(
        long id,
        long sourceId,
        String oaiId,
        Content content,
        @Nullable State state,
        Finding finding,
        @Nullable Long studyId,
        @Nullable Instant importedAt,
        @Nullable Mark mark,
        long version) {

    /** @param forCase the state's key and the content's hash, with a space between them */
    public record Mark(Instant at, String by, String forCase) {}

    public boolean isChecked() {
        return mark != null && state != null && mark.forCase().equals(state.key() + " " + content.hash());
    }

    public boolean awaitsDecision() {
        return state != null && state.needsCurator() && !isChecked();
    }
}

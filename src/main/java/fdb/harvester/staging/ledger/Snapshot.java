package fdb.harvester.staging.ledger;

import com.fasterxml.jackson.annotation.JsonProperty;
import fdb.harvester.catalogue.Study;
import org.jspecify.annotations.Nullable;

/**
 * What a decision has replaced, which is all that it takes to go back. It is stored as JSON, under the names that release 1.2.0 used.
 *
 * @param study the study that the decision has changed; null if there was none yet
 * @param formerRecord the record that this study followed, if the decision has given it another
 */
public record Snapshot(
        @JsonProperty("judgement") RecordStatus status,
        @Nullable Study study,
        @Nullable FormerRecord formerRecord) {

    public record FormerRecord(
            long id,
            SourceStatement statement,
            @JsonProperty("judgement") RecordStatus status) {}
}

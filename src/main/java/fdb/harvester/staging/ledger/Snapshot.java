package fdb.harvester.staging.ledger;

import fdb.harvester.catalogue.Study;
import org.jspecify.annotations.Nullable;

/**
 * What a decision has replaced, which is all that it takes to go back. It is stored as JSON, so its components keep their names.
 *
 * @param study the study that the decision has changed; null if there was none yet
 * @param formerRecord the record that this study followed, if the decision has given it another
 */
public record Snapshot(
        Judgement judgement,
        @Nullable Study study,
        @Nullable FormerRecord formerRecord) {

    public record FormerRecord(long id, SourceStatement statement, Judgement judgement) {}
}

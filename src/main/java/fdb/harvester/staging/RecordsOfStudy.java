package fdb.harvester.staging;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.studies.FactsReader;
import fdb.harvester.staging.studies.StudyFacts;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells the desk how the records of a study stand. */
@Component
public class RecordsOfStudy {

    private final FactsReader facts;
    private final Descriptions descriptions;

    RecordsOfStudy(FactsReader facts, Descriptions descriptions) {
        this.facts = facts;
        this.descriptions = descriptions;
    }

    /**
     * @param offered whether its source still offers it, so that the study could follow it
     * @param alternative whether it also has another DOI than the study
     * @param gives the fields that the study has from it, since the leading record has never had them
     */
    public record Other(StagedRecord record, boolean offered, boolean alternative, List<Field> gives) {
        /** What {@link Decisions#follow} takes. */
        public Seen seenWith(Study study) {
            return Seen.of(record, study);
        }
    }

    /**
     * @param others the latest first
     * @param keptBy the mark by which a curator has kept the study although its record is gone; null if there is none
     */
    public record Overview(
            StagedRecord leading,
            List<Other> others,
            StagedRecord.@Nullable Mark keptBy,
            Finding.@Nullable Withdrawal goneBecause) {}

    public Overview of(Study study) {
        StudyFacts its = facts.of(study);
        LedgerRecord leading = its.leading();
        List<LedgerRecord> alternatives = its.alternatives();
        Map<Long, List<Field>> given = its.inherited(descriptions.get(study.harvestedId()));
        return new Overview(
                leading.view(),
                its.others().stream()
                        .map(other -> new Other(
                                other.view(),
                                other.isOffered(),
                                alternatives.contains(other),
                                given.getOrDefault(other.id(), List.of())))
                        .toList(),
                leading.markFor(State.WITHDRAWAL)
                        .filter(mark -> !study.withdrawn() && leading.finding().withdrawal() != null)
                        .map(mark -> new StagedRecord.Mark(mark.decidedAt(), mark.curator(), ""))
                        .orElse(null),
                leading.finding().withdrawal());
    }
}

package fdb.harvester.staging.studies;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Gathers the {@link StudyFacts} from the database. */
@Component
public class FactsReader {

    private final RecordTables tables;
    private final Ledger ledger;
    private final Studies studies;
    private final StudyRecords studyRecords;
    private final Descriptions descriptions;

    FactsReader(
            RecordTables tables, Ledger ledger, Studies studies, StudyRecords studyRecords, Descriptions descriptions) {
        this.tables = tables;
        this.ledger = ledger;
        this.studies = studies;
        this.studyRecords = studyRecords;
        this.descriptions = descriptions;
    }

    /** By the ids of those of the records that have a study, which they have to lead. */
    public Map<Long, StudyFacts> of(List<LedgerRecord> records) {
        Map<Long, Study> theirs = ledger.studiesOf(records);
        Function<Study, StudyRecords.Others> others = studyRecords.of(theirs.values());
        Map<Long, List<Long>> hidden = studies.hiddenDescriptions(theirs.keySet());
        Map<Long, StudyFacts> facts = new HashMap<>();
        for (LedgerRecord record : records) {
            Study study = theirs.get(record.studyId());
            if (study != null) {
                facts.put(
                        record.id(),
                        new StudyFacts(
                                study,
                                record,
                                tables.all(others.apply(study).recordIds()),
                                describesAsAny(record, hidden.getOrDefault(study.id(), List.of()))));
            }
        }
        return facts;
    }

    public StudyFacts of(Study study) {
        LedgerRecord leading = tables.find(study.origin().recordId()).orElseThrow();
        return new StudyFacts(study, leading, tables.all(studyRecords.of(study).recordIds()), false);
    }

    private boolean describesAsAny(LedgerRecord record, List<Long> descriptionIds) {
        Long incoming = record.finding().descriptionId();
        return incoming != null
                && !descriptionIds.isEmpty()
                && descriptions.all(descriptionIds).values().stream()
                        .anyMatch(descriptions.get(incoming)::saysTheSameAs);
    }
}

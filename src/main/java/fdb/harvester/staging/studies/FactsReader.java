package fdb.harvester.staging.studies;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.metadata.Description;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final Documents documents;
    private final VocabularyStore vocabularies;

    FactsReader(
            RecordTables tables,
            Ledger ledger,
            Studies studies,
            StudyRecords studyRecords,
            Descriptions descriptions,
            Documents documents,
            VocabularyStore vocabularies) {
        this.tables = tables;
        this.ledger = ledger;
        this.studies = studies;
        this.studyRecords = studyRecords;
        this.descriptions = descriptions;
        this.documents = documents;
        this.vocabularies = vocabularies;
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
                                hidden.containsKey(study.id()) && bringsHiddenText(record, study)));
            }
        }
        return facts;
    }

    public StudyFacts of(Study study) {
        LedgerRecord leading = tables.find(study.origin().recordId()).orElseThrow();
        return new StudyFacts(study, leading, tables.all(studyRecords.of(study).recordIds()), false);
    }

    /** The rules may have changed since a revision was made, so its XML is asked too, and defaults do not count. */
    private boolean bringsHiddenText(LedgerRecord record, Study study) {
        Long incomingId = record.finding().descriptionId();
        if (incomingId == null) {
            return false;
        }
        Description incoming = descriptions.get(incomingId).withoutAdditions();
        return studies.revisions(study.id()).stream()
                .filter(Revision::hidden)
                .anyMatch(revision -> incoming.saysTheSameAs(vocabularies
                                .current()
                                .map(descriptions.get(revision.descriptionId()).withoutAdditions()))
                        || (revision.kind() == Revision.Kind.IMPORT
                                && readToday(revision, record)
                                        .filter(incoming::saysTheSameAs)
                                        .isPresent()));
    }

    private Optional<Description> readToday(Revision revision, LedgerRecord record) {
        try {
            return documents
                    .text(revision.xmlId())
                    .map(xml -> Assessment.of(xml, record.oaiId(), vocabularies.current())
                            .description());
        } catch (Refusal noLongerReadable) {
            return Optional.empty();
        }
    }
}

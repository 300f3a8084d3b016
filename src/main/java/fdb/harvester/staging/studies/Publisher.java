package fdb.harvester.staging.studies;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.metadata.Doi;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordChange;
import fdb.harvester.staging.ledger.Verdict;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** Does what ready records ask for, for import and for curators' decisions alike. To be called inside {@link Database#exclusively}. */
@Component
public class Publisher {

    private final Ledger ledger;
    private final FactsReader facts;
    private final StudyRecords studyRecords;
    private final Catalogue catalogue;
    private final Clock clock;

    Publisher(Ledger ledger, FactsReader facts, StudyRecords studyRecords, Catalogue catalogue, Clock clock) {
        this.ledger = ledger;
        this.facts = facts;
        this.studyRecords = studyRecords;
        this.catalogue = catalogue;
        this.clock = clock;
    }

    /**
     * Publishes each record, or withdraws its study. A record for which {@link StudyFacts} wants a curator, or whose DOI
     * belongs to another study, becomes a case instead. Gives what has become of each.
     *
     * @param cleared records that are ready, or duplicates that a curator has let pass
     */
    public List<RecordChange> carryOut(List<LedgerRecord> cleared) {
        Instant now = clock.instant();
        Map<Long, StudyFacts> known = facts.of(cleared);
        Map<String, Long> doiOwners = new HashMap<>();
        studyRecords
                .owners(cleared.stream()
                        .map(record -> record.finding().doi())
                        .filter(Objects::nonNull)
                        .toList())
                .forEach((doi, study) -> doiOwners.put(doi, study.id()));
        List<Catalogue.Publication> publications = new ArrayList<>();
        List<Study> withdrawn = new ArrayList<>();
        List<RecordChange> changes = new ArrayList<>();
        for (LedgerRecord record : cleared) {
            StudyFacts its = known.get(record.id());
            Verdict verdict = its == null ? Verdict.READY : its.verdict();
            String doi = record.finding().doi();
            long studyId = record.ownStudyId();
            LedgerRecord after;
            if (verdict != Verdict.READY) {
                after = record.judged(verdict);
            } else if (record.finding().withdrawal() != null) {
                withdrawn.add(requireNonNull(its).study().withdrawnSince(now));
                after = record.withdrawn(now);
            } else if (doi != null && doiOwners.computeIfAbsent(Doi.key(doi), free -> studyId) != studyId) {
                after = record.judged(Verdict.DUPLICATE);
            } else {
                publications.add(record.publication(its == null ? null : its.study()));
                after = record.imported(studyId, now);
            }
            changes.add(new RecordChange(record, after));
        }
        catalogue.publishAll(publications);
        catalogue.save(withdrawn);
        catalogue.releaseSourcesOf(publications.stream()
                .map(Catalogue.Publication::study)
                .filter(Objects::nonNull)
                .toList());
        ledger.saveKeepingDocuments(changes);
        return changes;
    }
}

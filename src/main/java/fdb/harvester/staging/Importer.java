package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.checking.WithdrawalGuard;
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
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that publishes ready records, or withdraws their studies. */
@Component
public class Importer {

    private final Ledger ledger;
    private final Sources sources;
    private final Studies studies;
    private final Catalogue catalogue;
    private final WithdrawalGuard guard;
    private final Clock clock;

    Importer(Ledger ledger, Sources sources, Studies studies, Catalogue catalogue, WithdrawalGuard guard, Clock clock) {
        this.ledger = ledger;
        this.sources = sources;
        this.studies = studies;
        this.catalogue = catalogue;
        this.guard = guard;
        this.clock = clock;
    }

    /** @param only the one source to work on, or null */
    public void run(@Nullable Source only, Tally tally) {
        guard.hold(tally);
        tally.count("imported", 0);
        ledger.eachBatch(State.READY, sources.idsOf(only), this::publish, tally);
    }

    /** Curators may have acted since perform, so the verdict's conditions are checked again. Gives each record's count. */
    private List<String> publish(List<LedgerRecord> ready) {
        Instant now = clock.instant();
        Map<Long, Study> theirs = ledger.studiesOf(ready);
        Map<Long, Long> doiOwners = new HashMap<>();
        studies.withDois(ready.stream()
                        .map(record -> record.finding().doi())
                        .filter(Objects::nonNull)
                        .toList())
                .forEach(study -> doiOwners.put(study.heading().keys().doi(), study.id()));
        List<Catalogue.Publication> publications = new ArrayList<>();
        List<Study> withdrawn = new ArrayList<>();
        List<RecordChange> changes = new ArrayList<>();
        List<String> counts = new ArrayList<>();
        for (LedgerRecord record : ready) {
            Study study = record.studyId() == null ? null : theirs.get(record.studyId());
            Finding finding = record.finding();
            long studyId = record.ownStudyId();
            LedgerRecord after;
            if (study != null && study.edited()) {
                after = record.judged(finding.withdrawal() != null ? Verdict.WITHDRAWAL : Verdict.UPDATE);
            } else if (study != null && finding.withdrawal() != null) {
                withdrawn.add(study.withdrawnSince(now));
                after = record.withdrawn(now);
            } else if (finding.doi() != null
                    && doiOwners.computeIfAbsent(finding.keys().doi(), free -> studyId) != studyId) {
                after = record.judged(Verdict.DUPLICATE);
            } else {
                publications.add(record.publication(study));
                after = record.imported(studyId, now);
            }
            changes.add(new RecordChange(record, after));
            counts.add(
                    after.state() == State.IMPORTED && study != null
                            ? "updated"
                            : requireNonNull(after.state()).key());
        }
        catalogue.publishAll(publications);
        catalogue.save(withdrawn);
        catalogue.releaseSourcesOf(publications.stream()
                .map(Catalogue.Publication::study)
                .filter(Objects::nonNull)
                .toList());
        ledger.saveKeepingDocuments(changes);
        return counts;
    }
}

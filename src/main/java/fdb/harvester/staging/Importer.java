package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that publishes ready records, or withdraws their studies. */
@Component
public class Importer {

    private final Database database;
    private final Records records;
    private final Studies studies;
    private final Catalogue catalogue;
    private final WithdrawalGuard guard;
    private final Clock clock;

    Importer(
            Database database,
            Records records,
            Studies studies,
            Catalogue catalogue,
            WithdrawalGuard guard,
            Clock clock) {
        this.database = database;
        this.records = records;
        this.studies = studies;
        this.catalogue = catalogue;
        this.guard = guard;
        this.clock = clock;
    }

    /** @param only the one source to work on, or null */
    public void run(@Nullable Source only, Tally tally) {
        guard.hold(tally);
        tally.count("imported", 0);
        Provisional provisional =
                records.inState(State.NEW).length == 0 ? Provisional.NONE : Provisional.stored(database);
        AtomicLong waiting = new AtomicLong();
        records.eachBatch(
                State.READY,
                batch -> {
                    List<StagedRecord> due = batch.stream()
                            .filter(record -> only == null || record.sourceId() == only.id())
                            .toList();
                    waiting.addAndGet(due.stream().filter(provisional::includes).count());
                    return publish(due.stream()
                            .filter(record -> !provisional.includes(record))
                            .toList());
                },
                tally);
        if (waiting.get() > 0) {
            tally.postpone(Message.of("import.waits", waiting.get()));
        }
    }

    /** Curators may have acted since perform, so the verdict's conditions are checked again. Gives each record's count. */
    private List<String> publish(List<StagedRecord> ready) {
        Instant now = clock.instant();
        Map<Long, Study> theirs = studies.all(ready.stream()
                .map(StagedRecord::studyId)
                .filter(Objects::nonNull)
                .toList());
        Map<Long, Long> doiOwners = new HashMap<>();
        studies.withDois(ready.stream()
                        .map(record -> record.finding().doi())
                        .filter(Objects::nonNull)
                        .toList())
                .forEach(study -> doiOwners.put(study.heading().keys().doi(), study.id()));
        List<Catalogue.Publication> publications = new ArrayList<>();
        List<Study> withdrawn = new ArrayList<>();
        List<Records.Change> changes = new ArrayList<>();
        List<String> counts = new ArrayList<>();
        for (StagedRecord record : ready) {
            Study study = record.studyId() == null ? null : theirs.get(record.studyId());
            Finding finding = record.finding();
            long studyId = study == null ? record.id() : study.id();
            StagedRecord after;
            if (study != null && study.edited()) {
                after = record.judged(finding.withdrawal() != null ? State.WITHDRAWAL : State.UPDATE, finding);
            } else if (study != null && finding.withdrawal() != null) {
                withdrawn.add(study.withdrawnSince(now));
                after = record.withdrawn(now);
            } else if (finding.doi() != null
                    && doiOwners.computeIfAbsent(finding.keys().doi(), free -> studyId) != studyId) {
                after = record.judged(State.DUPLICATE, finding);
            } else {
                publications.add(record.publication(study));
                after = record.imported(studyId, now);
            }
            changes.add(new Records.Change(record, after));
            counts.add(
                    after.state() == State.IMPORTED && study != null
                            ? "updated"
                            : requireNonNull(after.state()).key());
        }
        catalogue.publishAll(publications);
        catalogue.save(withdrawn);
        records.update(changes);
        return counts;
    }
}

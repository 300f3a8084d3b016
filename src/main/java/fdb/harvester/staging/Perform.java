package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.MatchIndex;
import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.notices.Notices;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Message;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that gives each new record its verdict. The next batch is read and parsed while this one is written. */
@Component
public class Perform {

    private static final int BATCH = 250;

    private final Database database;
    private final Records records;
    private final Documents documents;
    private final Descriptions descriptions;
    private final Studies studies;
    private final Catalogue catalogue;
    private final MatchIndex matchIndex;
    private final Notices notices;
    private final Rulebook rulebook;
    private final WithdrawalGuard guard;
    private final Clock clock;

    Perform(
            Database database,
            Records records,
            Documents documents,
            Descriptions descriptions,
            Studies studies,
            Catalogue catalogue,
            MatchIndex matchIndex,
            Notices notices,
            Rulebook rulebook,
            WithdrawalGuard guard,
            Clock clock) {
        this.database = database;
        this.records = records;
        this.documents = documents;
        this.descriptions = descriptions;
        this.studies = studies;
        this.catalogue = catalogue;
        this.matchIndex = matchIndex;
        this.notices = notices;
        this.rulebook = rulebook;
        this.guard = guard;
        this.clock = clock;
    }

    private record Read(StagedRecord record, Reading reading) {}

    /** @param last null when there are no more records */
    private record Batch(List<Read> reads, @Nullable StagedRecord last) {}

    /** @param only the one source to work on, or null */
    public void run(@Nullable Source only, Tally tally) {
        Verdicts.Rules rules = rulebook.rules(only, tally);
        reopenDuplicatesOfPredecessors(rules);
        tally.count("checked", 0);
        ExecutorService reader = Executors.newSingleThreadExecutor();
        try {
            Batch batch = readAfter(null, rules);
            while (batch.last() != null) {
                Batch current = batch;
                Future<Batch> next = reader.submit(() -> readAfter(current.last(), rules));
                report(database.exclusivelyGet(() -> judge(current.reads(), rules)), tally);
                batch = tally.await(next);
            }
        } finally {
            // Not interrupted: that would close H2's file.
            reader.shutdown();
        }
        guard.hold(tally);
    }

    /** Settles one record at once, outside a run. */
    public void run(long recordId) {
        Verdicts.Rules rules = rulebook.rules(null, new Tally());
        List<Read> reads = read(records.all(List.of(recordId)), rules);
        database.exclusively(() -> judge(reads, rules));
    }

    /** Records that became duplicates before their source was declared a successor, or before the study was there. */
    private void reopenDuplicatesOfPredecessors(Verdicts.Rules rules) {
        for (long sourceId : rules.profiles().keySet()) {
            Set<Long> ancestors = rules.sources().ancestors(rules.sources().get(sourceId));
            if (!ancestors.isEmpty()) {
                database.exclusively(() -> database.update("""
                        update record set state = 'NEW', version = version + 1
                        where state = 'DUPLICATE' and source_id = ? and study_id is null and presence = 'LIVE'
                          and exists (select 1 from study where doi_key = lower(record.doi) and source_id = any(?))""", sourceId, ancestors));
            }
        }
    }

    private Batch readAfter(@Nullable StagedRecord after, Verdicts.Rules rules) {
        List<StagedRecord> found = records.inState(State.NEW, after, BATCH);
        return new Batch(read(found, rules), found.isEmpty() ? null : found.get(found.size() - 1));
    }

    private List<Read> read(List<StagedRecord> found, Verdicts.Rules rules) {
        List<StagedRecord> due = found.stream()
                .filter(record ->
                        record.state() == State.NEW && rules.profiles().containsKey(record.sourceId()))
                .toList();
        Map<Long, byte[]> xml = documents.all(due.stream()
                .map(record -> record.content().xmlId())
                .filter(Objects::nonNull)
                .toList());
        // Very large records are parsed one at a time, to stay within the heap.
        boolean small = xml.values().stream().allMatch(packed -> packed.length < 64 * 1024);
        return (small ? due.parallelStream() : due.stream())
                .map(record -> new Read(
                        record,
                        Reading.of(
                                record,
                                xml.get(record.content().xmlId()),
                                rules.sources().get(record.sourceId()))))
                .toList();
    }

    private List<StagedRecord> judge(List<Read> batch, Verdicts.Rules rules) {
        Set<List<Long>> versions = new HashSet<>(database.listAny(
                "select id, version from record where id = any(?)",
                row -> List.of(row.number("id"), row.number("version")),
                batch.stream().map(read -> read.record().id()).toList()));
        List<Read> reads = batch.stream()
                .filter(read -> versions.contains(
                        List.of(read.record().id(), read.record().version())))
                .toList();
        Map<Long, Study> theirs = studies.all(reads.stream()
                .map(read -> read.record().studyId())
                .filter(Objects::nonNull)
                .toList());
        Map<Long, Description> harvested = new HashMap<>(descriptions.all(
                theirs.values().stream().map(Study::harvestedId).toList()));
        Twins twins = new Twins(
                reads.stream()
                        .map(read -> read.reading() instanceof Reading.Understood readable
                                        && readable.assessment.isFlagged(rules.sources()
                                                .get(read.record().sourceId())
                                                .flag())
                                ? readable.keys
                                : MatchKeys.NONE)
                        .toList(),
                matchIndex,
                studies,
                records);
        Verdicts judge = new Verdicts(
                rules, theirs, id -> harvested.computeIfAbsent(id, descriptions::get), twins, clock.instant());
        List<Verdicts.Verdict> verdicts = reads.stream()
                .map(read -> judge.judge(read.record(), read.reading()))
                .toList();

        long descriptionId = documents.addAll(verdicts.stream()
                .map(verdict -> verdict.description)
                .filter(Objects::nonNull)
                .toList());
        List<Records.Change> changes = new ArrayList<>();
        for (Verdicts.Verdict verdict : verdicts) {
            StagedRecord after = verdict.after;
            changes.add(new Records.Change(
                    verdict.before,
                    verdict.description == null
                            ? after
                            : after.judged(
                                    requireNonNull(after.state()),
                                    after.finding().withDescription(descriptionId++))));
        }
        List<Study> changed = verdicts.stream()
                .map(verdict -> verdict.study)
                .filter(Objects::nonNull)
                .toList();
        List<Long> superseded = superseded(changed);
        catalogue.save(changed);
        records.save(changes);
        matchIndex.add(twins.claimed());
        notices.replace(
                changes.stream().map(change -> change.after().id()).toList(),
                verdicts.stream()
                        .map(verdict -> verdict.notice)
                        .filter(Objects::nonNull)
                        .toList());
        records.save(records.all(superseded).stream()
                .map(record -> new Records.Change(record, record.dropped()))
                .toList());
        notices.cancel(superseded);
        return changes.stream().map(Records.Change::after).toList();
    }

    /** The records whose studies are about to pass to a successor's. They leave the staging store, with any case. */
    private List<Long> superseded(List<Study> changed) {
        Set<Long> followed =
                changed.stream().map(study -> study.origin().recordId()).collect(toSet());
        return studies.all(changed.stream().map(Study::id).toList()).values().stream()
                .map(study -> study.origin().recordId())
                .filter(id -> !followed.contains(id))
                .toList();
    }

    private static void report(List<StagedRecord> judged, Tally tally) {
        for (StagedRecord record : judged) {
            tally.worked();
            tally.count("checked", 1);
            tally.count(
                    record.state() == null
                            ? "dropped"
                            : record.state() == State.IMPORTED || record.state() == State.WITHDRAWN
                                    ? "unchanged"
                                    : record.state().key(),
                    1);
            if (record.state() == State.UNREADABLE) {
                tally.problem(Message.of(
                        "perform.unreadable",
                        record.oaiId(),
                        requireNonNull(record.finding().cause())));
            }
        }
    }
}

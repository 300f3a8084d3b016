package fdb.harvester.staging.checking;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.notices.Notices;
import fdb.harvester.runs.Tally;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.Findings;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordChange;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Message;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Gives unchecked records their verdicts. A batch is stored in one transaction, with all that follows from it. */
@Component
public class RecordChecker {

    private final Database database;
    private final RecordTables tables;
    private final Ledger ledger;
    private final Documents documents;
    private final Descriptions descriptions;
    private final Studies studies;
    private final Catalogue catalogue;
    private final Notices notices;
    private final Clock clock;
    private final TwinSettlement settlement;

    RecordChecker(
            Database database,
            RecordTables tables,
            Ledger ledger,
            Documents documents,
            Descriptions descriptions,
            Studies studies,
            Catalogue catalogue,
            Notices notices,
            Clock clock,
            TwinSettlement settlement) {
        this.database = database;
        this.tables = tables;
        this.ledger = ledger;
        this.documents = documents;
        this.descriptions = descriptions;
        this.studies = studies;
        this.catalogue = catalogue;
        this.notices = notices;
        this.clock = clock;
        this.settlement = settlement;
    }

    /** The next batch is read while this one is written. */
    public void check(long[] ids, Map<Long, SourceRules> rules, Tally tally) {
        BatchParser parser = new BatchParser(tables, documents, descriptions.packer(), rules, ids);
        ExecutorService reader = Executors.newSingleThreadExecutor();
        try {
            for (List<BatchParser.Read> batch = tally.await(reader.submit(parser::nextBatch)); !batch.isEmpty(); ) {
                Future<List<BatchParser.Read>> next = reader.submit(parser::nextBatch);
                checkOrSplit(batch, tally);
                descriptions.packer().learn();
                batch = tally.await(next);
            }
        } finally {
            // The thread is not interrupted, since that would close H2's file.
            reader.shutdown();
        }
    }

    /** In the caller's thread, and so in its transaction if it has one. */
    public void checkAtOnce(long id, Map<Long, SourceRules> rules) {
        database.exclusivelyGet(() -> checkBatch(
                new BatchParser(tables, documents, descriptions.packer(), rules, new long[] {id}).nextBatch()));
    }

    /** A batch that cannot be stored is tried in halves, so that one record cannot keep the others from their verdicts. */
    private void checkOrSplit(List<BatchParser.Read> batch, Tally tally) {
        try {
            database.exclusivelyGet(() -> checkBatch(batch)).forEach(record -> report(record, tally));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            // If it is the database that has failed, this fails too and ends the run.
            database.exclusively(() -> {});
            if (batch.size() == 1) {
                tally.fail(Message.of("perform.notJudged", batch.get(0).record().oaiId(), Message.causeOf(failure)));
            } else {
                tally.checkNotStopped();
                checkOrSplit(batch.subList(0, batch.size() / 2), tally);
                checkOrSplit(batch.subList(batch.size() / 2, batch.size()), tally);
            }
        }
    }

    private List<LedgerRecord> checkBatch(List<BatchParser.Read> batch) {
        // A record may have been fetched again since it was read.
        Set<Long> unchanged =
                tables.unchanged(batch.stream().map(BatchParser.Read::record).toList());
        List<BatchParser.Read> reads = batch.stream()
                .filter(read -> unchanged.contains(read.record().id()))
                .toList();
        List<LedgerRecord> records =
                reads.stream().map(BatchParser.Read::record).toList();
        Map<Long, Study> current = new HashMap<>(ledger.studiesOf(records));
        LongFunction<Description> described = descriptions.lookup(
                current.values().stream().map(Study::harvestedId).toList());
        Instant now = clock.instant();
        List<CheckedRecord> results = new ArrayList<>();
        for (BatchParser.Read read : reads) {
            RecordChecks checks = new RecordChecks(
                    read.rules(),
                    described,
                    doi -> studies.withDoi(doi).map(stored -> current.computeIfAbsent(stored.id(), id -> stored)),
                    studies::revisions,
                    now);
            CheckedRecord result = checks.check(
                    read.record(), read.reading(), current.get(read.record().studyId()));
            if (result.study() != null) {
                current.put(result.study().id(), result.study());
            }
            results.add(result);
        }
        return store(records, results);
    }

    private List<LedgerRecord> store(List<LedgerRecord> before, List<CheckedRecord> results) {
        long descriptionId = documents.addAll(results.stream()
                .map(CheckedRecord::description)
                .filter(Objects::nonNull)
                .toList());
        List<RecordChange> changes = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            LedgerRecord judged = results.get(i).record();
            changes.add(new RecordChange(
                    before.get(i),
                    results.get(i).description() == null
                            ? judged
                            : judged.judged(
                                    judged.verdict(), Findings.withDescription(judged.finding(), descriptionId++))));
        }
        ledger.save(changes);
        notices.replace(
                before.stream().map(LedgerRecord::id).toList(),
                results.stream()
                        .map(CheckedRecord::notice)
                        .filter(Objects::nonNull)
                        .toList());
        storeStudies(results.stream()
                .map(CheckedRecord::study)
                .filter(Objects::nonNull)
                .toList());
        // A record that is offered again may give a withdrawn study a way back.
        changes.stream()
                .filter(change ->
                        change.after().state() == null && change.after().isOffered())
                .flatMap(change -> Stream.ofNullable(change.after().studyId()))
                .distinct()
                .forEach(settlement::reconsider);
        return changes.stream().map(RecordChange::after).toList();
    }

    /** A study that passes to a successor's record takes its former record out of the staging store. */
    private void storeStudies(List<Study> ruled) {
        Map<Long, Study> latest =
                new HashMap<>(studies.all(ruled.stream().map(Study::id).toList()));
        List<Study> replaced = new ArrayList<>();
        List<Study> changed = new ArrayList<>();
        List<Long> superseded = new ArrayList<>();
        for (Study study : ruled) {
            Study former = requireNonNull(latest.put(study.id(), study));
            if (!study.equals(former)) {
                replaced.add(former);
                changed.add(study);
            }
            if (!study.follows(former.origin().recordId())) {
                superseded.add(former.origin().recordId());
                // The former record still refers to this XML, and the study may go back to it.
                catalogue.keepForUndo(null, former.xmlId());
                catalogue.addRecord(
                        study, former.origin().recordId(), former.heading().doi());
            }
        }
        ledger.save(tables.all(superseded), LedgerRecord::superseded);
        catalogue.save(changed);
        catalogue.releaseSourcesOf(replaced);
        notices.cancel(superseded);
    }

    /** A candidate is counted once its twins are settled. */
    private static void report(LedgerRecord record, Tally tally) {
        tally.worked();
        State state = record.state();
        if (state == State.NEW) {
            return;
        }
        tally.count("checked", 1);
        tally.count(state == null ? "dropped" : record.verdict() == Verdict.SETTLED ? "unchanged" : state.key(), 1);
        if (state == State.UNREADABLE) {
            tally.problem(Message.of(
                    "perform.unreadable",
                    record.oaiId(),
                    requireNonNull(record.finding().cause())));
        }
    }
}

package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;

import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The job that gives each new record its verdict. The result is that of going by {@link StagedRecord#SENIORITY}, but
 * that order would rewrite the database's pages all over its file. So records are first taken as they lie, and only
 * those whose verdict depends on the order are left for a second round.
 */
@Component
public class Perform {
    private final Database database;
    private final Records records;
    private final Editions editions;
    private final Readings readings;
    private final Judge judge;
    private final Rulebook rulebook;
    private final WithdrawalGuard guard;

    Perform(
            Database database,
            Records records,
            Editions editions,
            Readings readings,
            Judge judge,
            Rulebook rulebook,
            WithdrawalGuard guard) {
        this.database = database;
        this.records = records;
        this.editions = editions;
        this.readings = readings;
        this.judge = judge;
        this.rulebook = rulebook;
        this.guard = guard;
    }

    /** @param counted those of the provisional verdicts that this run has given */
    private record Work(Verdicts.Rules rules, Provisional provisional, Provisional counted, Tally tally) {}

    /** @param only the one source to work on, or null */
    public void run(@Nullable Source only, Tally tally) {
        Verdicts.Rules rules = rulebook.rules(only, tally);
        reopenDuplicatesOfPredecessors(rules);
        tally.count("checked", 0);
        Work work = new Work(rules, Provisional.begin(database), Provisional.upcoming(database), tally);
        round(records.inState(State.NEW), false, work);
        round(records.bySeniority(State.NEW), true, work);
        Provisional.end(database);
        guard.hold(tally);
    }

    /** Settles one record at once, outside a run. */
    public void run(long recordId) {
        Tally unheard = new Tally();
        round(
                new long[] {recordId},
                true,
                new Work(rulebook.rules(null, unheard), Provisional.NONE, Provisional.NONE, unheard));
    }

    /** The next batch is read while this one is written. */
    private void round(long[] ids, boolean bySeniority, Work work) {
        Verdicts.Rules rules = work.rules();
        Tally tally = work.tally();
        Iterator<List<Long>> portions = Batches.of(ids, Readings.PORTION).iterator();
        Callable<List<Readings.Read>> read = () -> readings.nextBatch(
                portions,
                record -> rules.covers(record) && (bySeniority || !rules.isInSuccession(record)),
                rules.sources());
        ExecutorService reader = Executors.newSingleThreadExecutor();
        try {
            for (List<Readings.Read> batch = tally.await(reader.submit(read)); !batch.isEmpty(); ) {
                Future<List<Readings.Read>> next = reader.submit(read);
                judge.settle(batch, rules, work.provisional(), bySeniority)
                        .forEach(change -> report(change, work.counted(), tally));
                batch = tally.await(next);
            }
        } finally {
            // Not interrupted: that would close H2's file.
            reader.shutdown();
        }
    }

    /** Records that became duplicates before their source was declared a successor, or before the study was there. */
    private void reopenDuplicatesOfPredecessors(Verdicts.Rules rules) {
        for (long sourceId : rules.profiles().keySet()) {
            Set<Long> ancestors = rules.sources().ancestors(rules.sources().get(sourceId));
            if (!ancestors.isEmpty()) {
                database.exclusively(() -> {
                    database.update("""
                        update record set state = 'NEW', version = version + 1
                        where state = 'DUPLICATE' and source_id = ? and study_id is null and presence = 'LIVE'
                          and exists (select 1 from study where doi_key = lower(record.doi) and source_id = any(?))""", sourceId, ancestors);
                    editions.advance(Stream.of(State.DUPLICATE, State.NEW));
                });
            }
        }
    }

    private static void report(Records.Change change, Provisional counted, Tally tally) {
        StagedRecord record = change.after();
        tally.worked();
        if (counted.includes(change.before())) {
            tally.count(State.READY.key(), -1);
        } else {
            tally.count("checked", 1);
        }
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

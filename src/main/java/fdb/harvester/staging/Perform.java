package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.checking.Reapplying;
import fdb.harvester.staging.checking.RecordChecker;
import fdb.harvester.staging.checking.Rereading;
import fdb.harvester.staging.checking.Rulebook;
import fdb.harvester.staging.checking.Seniority;
import fdb.harvester.staging.checking.SourceRules;
import fdb.harvester.staging.checking.TwinSettlement;
import fdb.harvester.staging.checking.WithdrawalGuard;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that gives each new record its verdict: first each record on its own, then the twins among them, then the withdrawals as a whole. */
@Component
public class Perform {

    private final RecordTables tables;
    private final Ledger ledger;
    private final Studies studies;
    private final Rulebook rulebook;
    private final RecordChecker checker;
    private final TwinSettlement twins;
    private final WithdrawalGuard guard;
    private final Rereading rereading;
    private final Reapplying reapplying;

    Perform(
            RecordTables tables,
            Ledger ledger,
            Studies studies,
            Rulebook rulebook,
            RecordChecker checker,
            TwinSettlement twins,
            WithdrawalGuard guard,
            Rereading rereading,
            Reapplying reapplying) {
        this.rereading = rereading;
        this.tables = tables;
        this.ledger = ledger;
        this.studies = studies;
        this.rulebook = rulebook;
        this.checker = checker;
        this.twins = twins;
        this.guard = guard;
        this.reapplying = reapplying;
    }

    /** @param only the one source to work on, or null */
    public void run(@Nullable Source only, Tally tally) {
        Map<Long, SourceRules> rules = rulebook.rules(only, tally);
        tally.count("checked", 0);
        rereading.readAgain(tables.readByOlderReaders(rules.keySet()), rules, tally);
        rules.values().forEach(source -> reapplying.toSource(source, tally));
        Map<Boolean, List<Long>> isSuccessor = rules.values().stream()
                .collect(partitioningBy(
                        source -> !source.ancestors().isEmpty(),
                        mapping(source -> source.source().id(), Collectors.toList())));
        List<Long> successors = requireNonNull(isSuccessor.get(true));
        reopenDuplicatesOfPredecessors(successors, rules, tally);
        checker.check(tables.ids(State.NEW, requireNonNull(isSuccessor.get(false))), rules, tally);
        // Two records of successors may want to continue the same study, and the senior gets it.
        checker.check(Seniority.sort(tables.ids(State.NEW, successors), tables), rules, tally);
        twins.settleAll(rules.keySet(), tally);
        guard.hold(tally);
    }

    /** Settles one record at once, outside a run. */
    public void run(long recordId) {
        Tally unheard = new Tally();
        long[] ids = {recordId};
        Map<Long, SourceRules> rules = rulebook.rules(null, unheard);
        rereading.readAgain(ids, rules, unheard);
        tables.find(recordId)
                .map(record -> rules.get(record.sourceId()))
                .ifPresent(its -> reapplying.toRecords(List.of(recordId), its));
        checker.checkAtOnce(recordId, rules);
        twins.settle(ids, unheard);
    }

    /** Records that became duplicates before their source was declared a successor, or before the study was there. */
    private void reopenDuplicatesOfPredecessors(List<Long> successors, Map<Long, SourceRules> rules, Tally tally) {
        ledger.eachBatch(
                State.DUPLICATE,
                successors,
                duplicates -> {
                    ledger.save(
                            duplicates.stream()
                                    .filter(record ->
                                            canContinueAStudy(record, requireNonNull(rules.get(record.sourceId()))))
                                    .toList(),
                            LedgerRecord::reopened);
                    return List.of();
                },
                tally);
    }

    private boolean canContinueAStudy(LedgerRecord duplicate, SourceRules rules) {
        return duplicate.studyId() == null
                && !duplicate.isChecked()
                && Optional.ofNullable(duplicate.finding().doi())
                        .flatMap(studies::withDoi)
                        .filter(rules::mayContinue)
                        .isPresent();
    }
}

package fdb.harvester.staging.decisions;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.Perform;
import fdb.harvester.staging.State;
import fdb.harvester.staging.checking.TwinSettlement;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.DecisionTable;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordChange;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Snapshot;
import fdb.harvester.staging.ledger.SourceStatement;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Takes a decision back, and nothing else. {@link StudyUndo} sees to the catalogue, and this class to the records. */
@Component
public class Undo {

    private final Database database;
    private final RecordTables tables;
    private final DecisionTable decisions;
    private final Ledger ledger;
    private final Perform perform;
    private final AuditTrail audit;
    private final Clock clock;
    private final StudyUndo studyUndo;
    private final TwinSettlement settlement;

    Undo(
            Database database,
            RecordTables tables,
            DecisionTable decisions,
            Ledger ledger,
            Perform perform,
            AuditTrail audit,
            Clock clock,
            StudyUndo studyUndo,
            TwinSettlement settlement) {
        this.database = database;
        this.tables = tables;
        this.decisions = decisions;
        this.ledger = ledger;
        this.perform = perform;
        this.audit = audit;
        this.clock = clock;
        this.studyUndo = studyUndo;
        this.settlement = settlement;
    }

    /**
     * Gives the id of its record.
     *
     * @throws Refusal naming what has happened since that forbids it
     */
    public long takeBack(long decisionId, String curator) {
        return database.exclusivelyGet(() -> {
            Decision decision = decisions.inForce(List.of(decisionId)).stream()
                    .findFirst()
                    .orElseThrow(() -> new Refusal("undo.already"));
            LedgerRecord record = tables.find(decision.recordId()).orElseThrow();
            requireNothingSince(decision, record);
            decisions.takeBack(decision, curator, clock.instant());
            if (decision.kind() == Decision.Kind.CHECKED) {
                reopenCase(decision, record);
            } else {
                Snapshot before = decisions.replacedBy(decision).orElseThrow();
                studyUndo.takeBack(decision, record, before, curator);
                putBack(decision, record.without(decision), before);
            }
            audit.note(
                    curator,
                    Message.of("deed.undone", Message.of(DecisionLog.deedOf(decision), record.oaiId(), "…")),
                    record.id(),
                    record.studyId());
            return record.id();
        });
    }

    private void requireNothingSince(Decision decision, LedgerRecord record) {
        long statement = record.statement().number();
        if (decision.kind() == Decision.Kind.CHECKED && decision.statement() != statement) {
            throw new Refusal("undo.sourceChanged");
        }
        // A later mark stands in the way only while it holds, and only if it has answered a question.
        record.decisions().stream()
                .filter(later -> later.id() > decision.id()
                        && (later.kind() != Decision.Kind.CHECKED
                                || (later.answered().needsCurator() && later.statement() == statement)))
                .findFirst()
                .ifPresent(later -> {
                    throw new Refusal("undo.laterDecision", later.curator());
                });
    }

    private void reopenCase(Decision mark, LedgerRecord record) {
        Finding before = decisions
                .replacedBy(mark)
                .map(snapshot -> snapshot.status().finding())
                .orElse(record.finding());
        LedgerRecord reopened = (record.status().cleaned() && mark.answered().isCase()
                        ? record.uncleaned(before)
                        : record)
                .without(mark);
        if (reopened.state() != mark.answered() && reopened.state() != State.NEW) {
            throw new Refusal("undo.caseGone");
        }
        ledger.save(List.of(new RecordChange(record, reopened)));
    }

    /** The records stand as they did before the decision, and are checked again, since the source may have said more since. */
    private void putBack(Decision decision, LedgerRecord record, Snapshot before) {
        List<Snapshot.FormerRecord> earlier = Stream.concat(
                        Stream.ofNullable(before.formerRecord()),
                        Stream.of(new Snapshot.FormerRecord(
                                record.id(),
                                new SourceStatement(decision.statement(), record.content()),
                                before.status())))
                .toList();
        for (Snapshot.FormerRecord then : earlier) {
            LedgerRecord now =
                    then.id() == record.id() ? record : tables.find(then.id()).orElseThrow();
            ledger.save(
                    List.of(now),
                    current -> current.backTo(then.status(), then.statement().number()));
        }
        for (Snapshot.FormerRecord then : earlier) {
            perform.run(then.id());
            LedgerRecord checked = tables.find(then.id()).orElseThrow();
            Verdict asked = then.status().verdict();
            boolean sameCase = checked.statement().number() == then.statement().number()
                    && (asked == Verdict.WITHDRAWAL) == (checked.finding().withdrawal() != null);
            // A question that was open then is open again, even if nobody would be asked today.
            if (checked.verdict() == Verdict.READY && asked.needsCurator() && sameCase) {
                ledger.save(List.of(checked), ready -> ready.judged(asked));
            }
            Stream.ofNullable(checked.studyId()).forEach(settlement::reconsider);
        }
    }
}

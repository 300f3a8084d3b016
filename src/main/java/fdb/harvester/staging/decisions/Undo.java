package fdb.harvester.staging.decisions;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.Perform;
import fdb.harvester.staging.State;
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
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Takes a decision back, from what {@link DecisionLog} has noted with it. */
@Component
public class Undo {

    private final Database database;
    private final RecordTables tables;
    private final DecisionTable decisions;
    private final Ledger ledger;
    private final Studies studies;
    private final Catalogue catalogue;
    private final Perform perform;
    private final AuditTrail audit;
    private final Clock clock;

    Undo(
            Database database,
            RecordTables tables,
            DecisionTable decisions,
            Ledger ledger,
            Studies studies,
            Catalogue catalogue,
            Perform perform,
            AuditTrail audit,
            Clock clock) {
        this.database = database;
        this.tables = tables;
        this.decisions = decisions;
        this.ledger = ledger;
        this.studies = studies;
        this.catalogue = catalogue;
        this.perform = perform;
        this.audit = audit;
        this.clock = clock;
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
                restore(decision, record);
            }
            audit.note(
                    curator,
                    Message.of("deed.undone", Message.of(DecisionLog.deedOf(decision.kind()), record.oaiId(), "…")),
                    record.id(),
                    record.studyId());
            return record.id();
        });
    }

    private void requireNothingSince(Decision decision, LedgerRecord record) {
        if (decision.statement() != record.statement().number() && decision.kind() != Decision.Kind.JOINED) {
            throw new Refusal("undo.sourceChanged");
        }
        // A later mark only says that somebody has had a look, and stands in no one's way.
        record.decisions().stream()
                .filter(later -> later.id() > decision.id()
                        && (later.kind() != Decision.Kind.CHECKED
                                || later.answered().needsCurator()))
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

    private void restore(Decision decision, LedgerRecord record) {
        Snapshot before = decisions.replacedBy(decision).orElseThrow();
        Optional.ofNullable(record.studyId()).flatMap(studies::find).ifPresent(study -> {
            boolean unforeseen = before.study() == null && study.id() != record.id();
            if (unforeseen || !decisions.studyVersionAfter(decision).equals(Optional.of(study.version()))) {
                throw new Refusal(whatHappenedTo(study, record, decision));
            }
            if (before.study() == null && studies.anyJoinedInto(study.id())) {
                throw new Refusal("undo.joinedSince");
            }
            if (before.formerRecord() != null) {
                catalogue.removeRecord(study, before.formerRecord().id());
            }
            if (decision.kind() == Decision.Kind.JOINED) {
                catalogue.part(study);
            } else {
                catalogue.restore(study, before.study());
            }
        });
        putBack(decision, record.without(decision), before);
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
        }
    }

    private Message whatHappenedTo(Study study, LedgerRecord record, Decision decision) {
        Revision latest = studies.revisions(study.id()).get(0);
        if (study.origin().recordId() != record.id()) {
            return Message.of("undo.followsAnother", study.origin().oaiId());
        }
        if (study.visibility().joinedInto() != null) {
            return Message.of("undo.joinedSince");
        }
        return latest.createdAt().isAfter(decision.decidedAt())
                ? Message.of("undo.revisedSince", latest.number(), Message.of("revision." + Plain.key(latest.kind())))
                : Message.of("undo.studyChanged");
    }
}

package fdb.harvester.staging;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.staging.decisions.DecisionLog;
import fdb.harvester.staging.decisions.DecisionLog.Request;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.StudyLink;
import fdb.harvester.staging.studies.Handover;
import fdb.harvester.text.Refusal;
import java.util.List;
import org.springframework.stereotype.Component;

/** A curator's word that a record is wanted. It then takes the way of any other, which may end at a duplicate or at missing fields. */
@Component
public class Approvals {
    private final DecisionLog log;
    private final Ledger ledger;
    private final RecordTables tables;
    private final Handover handover;

    Approvals(DecisionLog log, Ledger ledger, RecordTables tables, Handover handover) {
        this.log = log;
        this.ledger = ledger;
        this.tables = tables;
        this.handover = handover;
    }

    /** For a proposed record. To reject one is to mark it as checked. */
    public void approve(Seen seen, String curator) {
        log.decide(
                Request.of(seen, Decision.Kind.APPROVED, State.PROPOSED, curator), (record, study) -> letPass(record));
    }

    /** For a record that lacks the flag, or that a filter leaves out. */
    public void take(Seen seen, String reason, String curator) {
        String why = AuditTrail.required(reason, "study.needsReason");
        log.decide(
                Request.of(seen, Decision.Kind.TAKEN, Approvals::canBeTaken, curator)
                        .because(why),
                (record, study) -> letPass(record));
    }

    public boolean canBeTaken(long recordId) {
        return tables.find(recordId).filter(Approvals::canBeTaken).isPresent();
    }

    private static boolean canBeTaken(LedgerRecord record) {
        StudyLink link = record.status().link();
        return record.isLeftOut() && (link == null || link.role() != StudyLink.Role.SUPERSEDED);
    }

    private void letPass(LedgerRecord record) {
        if (record.content().xmlId() == null) {
            throw new Refusal("record.fetchFirst");
        }
        ledger.save(List.of(record), LedgerRecord::reopened);
        handover.checkAndPublish(record.id());
    }
}

package fdb.harvester.staging.checking;

import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Rules;
import fdb.harvester.metadata.Description;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.Verdict;

/** Whether the network wants a record. It is told from the record's own words and its source's defaults, without anything inherited. */
enum Admission {
    WANTED,
    UNFLAGGED,
    FILTERED;

    static Admission of(LedgerRecord record, Assessment reading, Description withDefaults, Rules rules) {
        if (record.isTaken()) {
            return WANTED;
        }
        if (!reading.isFlagged(rules.flag())) {
            return UNFLAGGED;
        }
        return rules.passesFilters(withDefaults) ? WANTED : FILTERED;
    }

    /** Whether this is why the record was left out when it was last checked. */
    boolean explains(LedgerRecord record) {
        Finding.Withdrawal reason = record.finding().withdrawal();
        boolean filtered = record.verdict() == Verdict.FILTERED || reason == Finding.Withdrawal.FILTERED;
        return record.isLeftOut() && (reason == Finding.Withdrawal.MANY || filtered == (this == FILTERED));
    }
}

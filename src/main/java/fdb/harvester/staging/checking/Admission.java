package fdb.harvester.staging.checking;

import fdb.harvester.coreset.Rules;
import fdb.harvester.metadata.Description;
import fdb.harvester.staging.ledger.LedgerRecord;

/** Whether the network wants a record. It is told from the record's own words and its source's defaults, without anything inherited. */
enum Admission {
    WANTED,
    UNFLAGGED,
    FILTERED;

    static Admission of(LedgerRecord record, Description withDefaults, Rules rules) {
        if (record.isTaken()) {
            return WANTED;
        }
        if (!rules.isFlagged(withDefaults)) {
            return UNFLAGGED;
        }
        return rules.passesFilters(withDefaults) ? WANTED : FILTERED;
    }
}

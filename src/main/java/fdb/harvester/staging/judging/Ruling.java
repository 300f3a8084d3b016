package fdb.harvester.staging.judging;

import fdb.harvester.catalogue.Study;
import fdb.harvester.notices.Notice;
import fdb.harvester.staging.ledger.LedgerRecord;
import org.jspecify.annotations.Nullable;

/**
 * A record with its verdict, and what has to be stored with it.
 *
 * @param description packed; null unless it waits to be published or reviewed
 * @param study the record's study as it is to be; null if it has none
 * @param notice null if the agent is not to be told anything
 */
@SuppressWarnings("ArrayRecordComponent") // Rulings are never compared.
record Ruling(
        LedgerRecord record,
        byte @Nullable [] description,
        @Nullable Study study,
        @Nullable Notice notice) {

    static Ruling of(LedgerRecord record) {
        return new Ruling(record, null, null, null);
    }
}

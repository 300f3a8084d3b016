package fdb.harvester.staging.checking;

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
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
record CheckedRecord(
        LedgerRecord record,
        byte @Nullable [] description,
        @Nullable Study study,
        @Nullable Notice notice) {

    static CheckedRecord of(LedgerRecord record) {
        return new CheckedRecord(record, null, null, null);
    }
}

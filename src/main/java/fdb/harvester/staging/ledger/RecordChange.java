package fdb.harvester.staging.ledger;

/** A record before and after a transition. */
public record RecordChange(LedgerRecord before, LedgerRecord after) {}

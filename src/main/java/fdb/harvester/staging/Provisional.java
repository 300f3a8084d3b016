package fdb.harvester.staging;

import fdb.harvester.store.Database;

/**
 * The "ready" verdicts of a perform that has not finished. A senior twin may still turn up and overrule them, so import
 * leaves them alone. They are told by their descriptions, whose ids rise with each verdict.
 *
 * @param from the first such id
 */
record Provisional(long from) {
    static final Provisional NONE = new Provisional(Long.MAX_VALUE);

    private static final String COUNTER = "provisional-from";

    /** Those that are given from here on. */
    static Provisional upcoming(Database database) {
        return new Provisional(database.counter("document") + 1);
    }

    static Provisional stored(Database database) {
        long from = database.counter(COUNTER);
        return from == 0 ? NONE : new Provisional(from);
    }

    /** Takes in those of an interrupted run. */
    static Provisional begin(Database database) {
        Provisional all = new Provisional(Math.min(stored(database).from, upcoming(database).from));
        database.setCounter(COUNTER, all.from);
        return all;
    }

    static void end(Database database) {
        database.setCounter(COUNTER, 0);
    }

    boolean includes(StagedRecord record) {
        Long description = record.finding().descriptionId();
        return record.state() == State.READY && description != null && description >= from;
    }
}

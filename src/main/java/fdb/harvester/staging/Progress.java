package fdb.harvester.staging;

/** How a record stands, in the few words that its data centre needs. */
public enum Progress {
    /** Incomplete or unreadable, until the centre mends it. It stays so when clean takes it out of the staging store. */
    INCOMPLETE,
    /** For a job or for a curator. */
    WAITING,
    PUBLISHED,
    WITHDRAWN,
    /** A curator has taken its study from the public. */
    OFFLINE,
    /** It has no flag, a curator has dismissed it, or its study follows another record. */
    NOT_TAKEN
}

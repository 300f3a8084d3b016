package fdb.harvester.staging;

import fdb.harvester.text.Plain;

/** Where a staged record stands. */
public enum State {
    NEW,
    DUPLICATE,
    UPDATE,
    WITHDRAWAL,
    INCOMPLETE,
    UNREADABLE,
    UNFLAGGED,
    READY,
    IMPORTED,
    WITHDRAWN,
    /** A filter of its source leaves it out. */
    FILTERED,
    /** It would found a study, and its source asks for a curator's approval. */
    PROPOSED;

    public String key() {
        return Plain.key(this);
    }

    public boolean needsCurator() {
        return this == DUPLICATE || this == UPDATE || this == WITHDRAWAL || this == PROPOSED;
    }

    /** Whether the network does not want the record, for lack of the flag or by a filter. */
    public boolean isLeftOut() {
        return this == UNFLAGGED || this == FILTERED;
    }

    /** Whether the record is a case that clean removes once a curator has marked it as checked. */
    public boolean isCase() {
        return needsCurator() || this == INCOMPLETE || this == UNREADABLE;
    }

    public boolean canBeChecked() {
        return isCase() || this == IMPORTED || this == WITHDRAWN;
    }
}

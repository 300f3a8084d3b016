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
    WITHDRAWN;

    public String key() {
        return Plain.key(this);
    }

    public boolean needsCurator() {
        return this == DUPLICATE || this == UPDATE || this == WITHDRAWAL;
    }

    /** Whether the record is a case that clean removes once a curator has marked it as checked. */
    public boolean isCase() {
        return needsCurator() || this == INCOMPLETE || this == UNREADABLE;
    }

    public boolean canBeChecked() {
        return isCase() || this == IMPORTED || this == WITHDRAWN;
    }
}

package fdb.harvester.staging.ledger;

/** What perform has concluded about a record, whatever curators have decided about it. */
public enum Verdict {
    /** Perform has not looked at it since it was staged. */
    UNCHECKED,
    /** It passes every check of its own, or withdraws its study. Whether it is ready or needs a curator is settled at the end of the run. */
    CANDIDATE,
    UNREADABLE,
    UNFLAGGED,
    FILTERED,
    INCOMPLETE,
    DUPLICATE,
    /** It changes a study that a curator has edited. */
    UPDATE,
    /** It would withdraw its study, and a curator has to agree. */
    WITHDRAWAL,
    /** It would found a study, and a curator has to approve. */
    PROPOSED,
    /** Import may publish it, or withdraw its study. */
    READY,
    /** Nothing is left to do: the catalogue agrees with it, or it does not concern the catalogue. */
    SETTLED;

    public boolean needsCurator() {
        return this == DUPLICATE || this == UPDATE || this == WITHDRAWAL || this == PROPOSED;
    }

    public boolean isLeftOut() {
        return this == UNFLAGGED || this == FILTERED;
    }
}

package fdb.harvester.runs;

/** How a run ended, from best to worst. */
public enum Outcome {
    COMPLETE,
    /** Finished, but something was repaired, quarantined or left unsent. */
    WITH_PROBLEMS,
    /** Some work was done, but not all. */
    PARTIAL,
    /** No work was done. */
    FAILED;

    public boolean isFinished() {
        return this == COMPLETE || this == WITH_PROBLEMS;
    }
}

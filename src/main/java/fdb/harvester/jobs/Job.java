package fdb.harvester.jobs;

import static java.util.stream.Collectors.joining;

import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.Arrays;

/** The jobs, in the order in which they follow one another. */
public enum Job {
    DO_JOBS,
    PERFORM,
    IMPORT,
    RESOLVE,
    CLEAN;

    /** The jobs that work on records take turns, so none sees another's half-done work. */
    static final String RECORDS_LOCK = "records";

    public String key() {
        return Plain.key(this);
    }

    public Message label() {
        return Message.of("job." + key());
    }

    public static Job named(String key) {
        return Plain.constant(Job.class, key)
                .orElseThrow(() -> new InvalidInput(
                        "job.unknown",
                        key,
                        Arrays.stream(values()).map(Job::key).collect(joining(", "))));
    }

    String lock() {
        return this == RESOLVE ? "variables" : RECORDS_LOCK;
    }
}

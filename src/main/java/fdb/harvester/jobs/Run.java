package fdb.harvester.jobs;

import static java.util.stream.Collectors.joining;

import fdb.harvester.runs.Outcome;
import fdb.harvester.runs.Tally;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One run of a job; for do-jobs, of one source.
 *
 * @param startedBy {@link #BY_COMMAND}, {@link #BY_SCHEDULE} or a user's name
 * @param outcome null while it is running
 * @param progress empty once it has ended
 */
public record Run(
        long id,
        Job job,
        @Nullable String source,
        String startedBy,
        Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable Outcome outcome,
        Map<String, Long> counts,
        List<Message> problems,
        List<Message> progress) {
    public Run(
            long id,
            Job job,
            @Nullable String source,
            String startedBy,
            Instant startedAt,
            @Nullable Instant finishedAt,
            @Nullable Outcome outcome,
            Map<String, Long> counts,
            List<Message> problems) {
        this(id, job, source, startedBy, startedAt, finishedAt, outcome, counts, problems, List.of());
    }

    /** With a colon, which no user's name has. */
    public static final String BY_COMMAND = ":command";

    public static final String BY_SCHEDULE = ":schedule";

    Run with(Tally tally, @Nullable Instant finished) {
        return new Run(
                id,
                job,
                source,
                startedBy,
                startedAt,
                finished,
                finished == null ? null : tally.outcome(),
                tally.counts(),
                tally.problems(),
                finished == null ? tally.progress() : List.of());
    }

    public String summary() {
        return job.key() + (source == null ? "" : " " + source) + ": "
                + (outcome != null
                        ? Plain.key(outcome)
                        : progress.isEmpty()
                                ? "running"
                                : progress.stream().map(Message::english).collect(joining(" ")))
                + (counts.isEmpty()
                        ? ""
                        : counts.entrySet().stream()
                                .map(count -> count.getKey() + " " + count.getValue())
                                .collect(joining(", ", " (", ")")));
    }
}

package fdb.harvester.jobs;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.runs.Outcome;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.store.Row;
import fdb.harvester.text.Message;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The history of runs, with the progress of those that are under way. */
@Component
public class Runs {

    private final Database database;
    private final Clock clock;

    Runs(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** @param progress null in what release 1.1.0 has stored */
    private record Counts(
            Map<String, Long> counts, @Nullable List<Message> progress) {}

    Run start(Job job, @Nullable String source, String startedBy) {
        Instant now = clock.instant();
        long id = database.insert("""
                insert into run (job, source, started_by, started_at, counts, problems, stop_requested)
                values (?, ?, ?, ?, '{"counts":{}}', '[]', false)""", job, source, startedBy, now);
        return new Run(id, job, source, startedBy, now, null, null, Map.of(), List.of());
    }

    void save(Run run) {
        database.update(
                "update run set finished_at = ?, outcome = ?, counts = ?, problems = ? where id = ? and outcome is null",
                run.finishedAt(),
                run.outcome(),
                Json.write(new Counts(run.counts(), run.progress())),
                Json.write(run.problems()),
                run.id());
    }

    /** For the holder of a lock: whatever else claims to be running under it has died. */
    void closeAbandoned(String lock) {
        for (Run run : running()) {
            if (run.job().lock().equals(lock)) {
                List<Message> problems = Stream.concat(
                                Stream.of(Message.of("run.interrupted")), run.problems().stream())
                        .toList();
                save(new Run(
                        run.id(),
                        run.job(),
                        run.source(),
                        run.startedBy(),
                        run.startedAt(),
                        clock.instant(),
                        Outcome.PARTIAL,
                        run.counts(),
                        problems));
            }
        }
    }

    /** Reaches the run on whichever node it is, within a second or so. */
    public void requestStop(long id) {
        database.update("update run set stop_requested = true where id = ? and outcome is null", id);
    }

    boolean isStopRequested(long id) {
        return database.number("select count(*) from run where id = ? and stop_requested", id) > 0;
    }

    public List<Run> running() {
        return database.list("select * from run where outcome is null order by id", Runs::run);
    }

    public List<Run> latest(int offset, int limit) {
        return database.list("select * from run order by id desc limit ? offset ?", Runs::run, limit, offset);
    }

    public List<Run> latest(Job job, int limit) {
        return database.list(
                "select * from run where job = ? and outcome is not null order by id desc limit ?",
                Runs::run,
                job,
                limit);
    }

    /** Those that were about this source alone. */
    public List<Run> latest(String source, int limit) {
        return database.list("select * from run where source = ? order by id desc limit ?", Runs::run, source, limit);
    }

    public Optional<Run> lastHarvest(String source) {
        return database.first(
                "select * from run where job = 'DO_JOBS' and source = ? order by id desc limit 1", Runs::run, source);
    }

    private static Run run(Row row) throws SQLException {
        Counts counts = Json.read(row.text("counts"), Counts.class);
        return new Run(
                row.number("id"),
                row.constant("job", Job.class),
                row.textOrNull("source"),
                row.text("started_by"),
                row.instant("started_at"),
                row.instantOrNull("finished_at"),
                row.constantOrNull("outcome", Outcome.class),
                counts.counts(),
                row.messages("problems"),
                requireNonNullElse(counts.progress(), List.of()));
    }
}

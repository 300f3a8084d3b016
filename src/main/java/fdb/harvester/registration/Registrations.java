package fdb.harvester.registration;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.store.Row;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.Placements;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Accepts requests into the queue, and tells how they stand. */
@Component
public class Registrations {

    private static final int BATCH = 1000;

    private final Database database;
    private final Validation validation;
    private final OwnHandles handles;
    private final Settings.Pid settings;
    private final Clock clock;
    private final QueueTable queue;
    private final Placements placements;

    Registrations(
            Database database,
            Validation validation,
            OwnHandles handles,
            Settings settings,
            Clock clock,
            QueueTable queue,
            Placements placements) {
        this.placements = placements;
        this.queue = queue;
        this.database = database;
        this.validation = validation;
        this.handles = handles;
        this.settings = settings.pid();
        this.clock = clock;
    }

    /** @param job null if there are violations, and nothing was queued */
    public record Answer(@Nullable RegistrationJob job, List<Violation> violations) {}

    public boolean isConfigured() {
        return settings.registrar().kind() != null
                && !settings.registrar().url().isBlank()
                && !settings.prefix().isBlank();
    }

    /** The job is committed when this returns. */
    public Answer submit(Submission submission, Requester requester) {
        if (!isConfigured()) {
            throw new TryLater("registration.notConfigured");
        }
        Validation.Report report = validation.check(submission, requester);
        if (!report.violations().isEmpty()) {
            return new Answer(null, report.violations());
        }
        if (report.undecided() != null) {
            throw new TryLater("registration.undecided", report.undecided());
        }
        String publicId = UUID.randomUUID().toString();
        database.exclusively(() -> {
            if (pending() + report.variables() > settings.registrar().queueSize()) {
                throw new TryLater(
                        "registration.queueFull", settings.registrar().queueSize());
            }
            long jobId = database.insert(
                    """
                    insert into registration_job (public_id, owner, requested_by, requested_at, size, finished, failed)
                    values (?, ?, ?, ?, ?, 0, 0)""", publicId, requester.owner(), requester.name(), clock.instant(), report.variables());
            Consumer<Violation> changedMeanwhile = violation -> {
                throw new Refusal("stale");
            };
            PlacedRequests placed =
                    new PlacedRequests(placements, changedMeanwhile, batch -> enqueue(jobId, batch, requester));
            AtomicInteger queued = new AtomicInteger();
            submission.forEach(variable -> placed.add(
                    queued.getAndIncrement(),
                    new VariableRules(variable, 0, changedMeanwhile).read(settings.prefix(), requester)));
            placed.flush();
            if (queued.get() != report.variables()) {
                throw new Refusal("stale");
            }
        });
        return new Answer(job(publicId).orElseThrow(), List.of());
    }

    /** A variable without a proposal gets the PID it has already, else one that follows from its key. */
    private void enqueue(long jobId, List<PlacedRequests.Numbered> batch, Requester requester) {
        Instant now = clock.instant();
        Map<String, String> earlier = handles.pidsOf(batch.stream()
                .map(PlacedRequests.Numbered::request)
                .filter(request -> request.givenPid() == null)
                .map(VariableRequest::variableKey)
                .toList());
        database.batch(
                "insert into registration (job_id, place, pid, study_doi, request, status, updated_at) values (?, ?, ?, ?, ?, 'PENDING', ?)",
                batch,
                one -> {
                    VariableRequest request = one.request();
                    String key = request.variableKey();
                    String pid = requireNonNullElse(
                            request.givenPid(),
                            earlier.getOrDefault(
                                    key, settings.prefix() + "/" + requester.namespace() + key.substring(0, 20)));
                    return Database.values(jobId, one.position(), pid, request.studyDoi(), Json.write(request), now);
                });
        queue.add(jobId, batch.stream().map(PlacedRequests.Numbered::position).toList());
    }

    /** Queues a job's failed variables again, and gives their number. */
    public int retry(RegistrationJob job) {
        return database.exclusivelyGet(() -> {
            queue.add(
                    job.id(),
                    database.list(
                            "select place from registration where job_id = ? and status = 'FAILED'",
                            row -> row.integer("place"),
                            job.id()));
            database.update("update registration_job set failed = 0 where id = ?", job.id());
            return database.update(
                    "update registration set status = 'PENDING' where job_id = ? and status = 'FAILED'", job.id());
        });
    }

    public long pending() {
        return database.number("select sum(size - finished - failed) from registration_job");
    }

    public Optional<RegistrationJob> job(String publicId) {
        return database.first("select * from registration_job where public_id = ?", Registrations::job, publicId);
    }

    public List<RegistrationJob> latest(int offset, int limit) {
        return database.list(
                "select * from registration_job order by id desc limit ? offset ?", Registrations::job, limit, offset);
    }

    List<RegistrationJob> open() {
        return database.list(
                "select * from registration_job where finished + failed < size order by id", Registrations::job);
    }

    /** All of a job's variables in their order, read a batch at a time. */
    public void forEach(RegistrationJob job, Consumer<Registration> reader) {
        for (int offset = 0; offset < job.size(); offset += BATCH) {
            database.list(
                            "select * from registration where job_id = ? and place >= ? and place < ? order by job_id, place",
                            Registration::of,
                            job.id(),
                            offset,
                            offset + BATCH)
                    .forEach(reader);
        }
    }

    /** Those that have failed, and those that wait after a fault. */
    public List<Registration> failures(RegistrationJob job, int offset, int limit) {
        return database.list(
                "select * from registration where job_id = ? and status <> 'FINISHED' and result is not null order by job_id, place limit ? offset ?",
                Registration::of,
                job.id(),
                limit,
                offset);
    }

    Optional<Registration> at(RegistrationJob job, int place) {
        return database.first(
                "select * from registration where job_id = ? and place = ?", Registration::of, job.id(), place);
    }

    List<String> studyDois(RegistrationJob job) {
        return database.list(
                "select distinct study_doi from registration where job_id = ?", row -> row.text("study_doi"), job.id());
    }

    /** Stores what came of the attempts, and counts it for their job. Gives whether the job is done. */
    boolean noteResults(RegistrationJob job, List<Attempt> attempts, Function<Attempt, Registration.Status> status) {
        Instant now = clock.instant();
        database.batch(
                "update registration set status = ?, result = ?, updated_at = ? where job_id = ? and place = ?",
                attempts,
                attempt -> Database.values(status.apply(attempt), attempt.result(), now, job.id(), attempt.position()));
        List<Registration.Status> statuses = attempts.stream().map(status).toList();
        database.update(
                "update registration_job set finished = finished + ?, failed = failed + ? where id = ?",
                Collections.frequency(statuses, Registration.Status.FINISHED),
                Collections.frequency(statuses, Registration.Status.FAILED),
                job.id());
        return database.number("select size - finished - failed from registration_job where id = ?", job.id()) == 0;
    }

    private static RegistrationJob job(Row row) throws SQLException {
        return new RegistrationJob(
                row.number("id"),
                row.text("public_id"),
                row.text("owner"),
                row.text("requested_by"),
                row.instant("requested_at"),
                row.integer("size"),
                row.integer("finished"),
                row.integer("failed"));
    }
}

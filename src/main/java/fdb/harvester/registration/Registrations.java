package fdb.harvester.registration;

import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.store.Row;
import fdb.harvester.text.Refusal;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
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

    Registrations(
            Database database,
            Validation validation,
            OwnHandles handles,
            Settings settings,
            Clock clock,
            QueueTable queue) {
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
            List<VariableRequest> batch = new ArrayList<>();
            AtomicInteger queued = new AtomicInteger();
            submission.forEach(variable -> {
                batch.add(new VariableRules(variable, 0, changedMeanwhile -> {
                            throw new Refusal("stale");
                        })
                        .read(settings.prefix(), requester));
                if (batch.size() == BATCH) {
                    enqueue(jobId, queued.getAndAdd(BATCH), batch, requester);
                    batch.clear();
                }
            });
            enqueue(jobId, queued.get(), batch, requester);
            if (queued.get() + batch.size() != report.variables()) {
                throw new Refusal("stale");
            }
        });
        return new Answer(job(publicId).orElseThrow(), List.of());
    }

    /** A variable without a proposal gets the PID it has already, else one that follows from its key. */
    private void enqueue(long jobId, int first, List<VariableRequest> batch, Requester requester) {
        Instant now = clock.instant();
        Map<String, String> earlier = handles.pidsOf(batch.stream()
                .filter(request -> request.pidProposal() == null)
                .map(VariableRequest::variableKey)
                .toList());
        List<Integer> indexes = IntStream.range(0, batch.size()).boxed().toList();
        database.batch(
                "insert into registration (job_id, place, pid, study_doi, request, status, updated_at) values (?, ?, ?, ?, ?, 'PENDING', ?)",
                indexes,
                index -> {
                    VariableRequest request = batch.get(index);
                    String key = request.variableKey();
                    String pid = request.pidProposal() != null
                            ? request.pidProposal()
                            : earlier.getOrDefault(
                                    key, settings.prefix() + "/" + requester.namespace() + key.substring(0, 20));
                    return Database.values(jobId, first + index, pid, request.studyDoi(), Json.write(request), now);
                });
        queue.add(jobId, indexes.stream().map(index -> first + index).toList());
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

package fdb.harvester.jobs;

import fdb.harvester.http.Http;
import fdb.harvester.notices.Outbox;
import fdb.harvester.runs.Outcome;
import fdb.harvester.runs.Scope;
import fdb.harvester.runs.Tally;
import fdb.harvester.store.Locks;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Runs jobs one after another, never one twice at a time, and records each run. */
@Component
public class JobRunner {

    private static final Logger log = LoggerFactory.getLogger(JobRunner.class);
    private static final Duration COMMAND_PATIENCE = Duration.ofSeconds(30);
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(20);
    private static final Duration POLL = Duration.ofMillis(250);

    private final Steps steps;
    private final Runs runs;
    private final Locks locks;
    private final Outbox outbox;
    private final Clock clock;
    private final Set<Lanes> active = ConcurrentHashMap.newKeySet();
    private volatile boolean closing;

    JobRunner(Steps steps, Runs runs, Locks locks, Outbox outbox, Clock clock) {
        this.steps = steps;
        this.runs = runs;
        this.locks = locks;
        this.outbox = outbox;
        this.clock = clock;
    }

    /**
     * Unsent mail is tried after perform or, if that is not among the jobs, after the last of them. A run that is
     * stopped takes the jobs behind it along.
     *
     * @param observer is shown each run about once a second, and when it has its outcome
     */
    public List<Run> run(List<Job> jobs, Scope scope, String startedBy, Consumer<Run> observer) {
        steps.requireKnownSource(scope);
        Job mailing = jobs.contains(Job.PERFORM) ? Job.PERFORM : jobs.get(jobs.size() - 1);
        List<Run> done = new ArrayList<>();
        for (Job job : jobs) {
            try (Locks.Held lock = acquire(job, startedBy.equals(Run.BY_COMMAND))) {
                runs.closeAbandoned(job.lock());
                Lanes lanes = new Lanes(steps.of(job, scope));
                active.add(lanes);
                try {
                    lanes.run(
                            (step, tally) -> {
                                List<Consumer<Tally>> parts = List.of(step.work(), counts -> {
                                    if (lanes.isLastToFinish() && job == mailing) {
                                        deliverAfter(job, step, counts);
                                    }
                                });
                                return execute(
                                        runs.start(job, step.source(), startedBy),
                                        parts,
                                        tally,
                                        run -> tick(run, tally, lanes, lock, observer));
                            },
                            observer.andThen(done::add));
                } finally {
                    active.remove(lanes);
                }
                if (lanes.isStopped() || closing) {
                    return done;
                }
            } catch (RuntimeException notEvenRecorded) {
                Instant now = clock.instant();
                done.add(new Run(
                        0,
                        job,
                        scope.source(),
                        startedBy,
                        now,
                        now,
                        Outcome.FAILED,
                        Map.of(),
                        List.of(explain(notEvenRecorded))));
                observer.accept(done.get(done.size() - 1));
                return done;
            }
        }
        return done;
    }

    private Locks.Held acquire(Job job, boolean impatient) {
        for (Duration waited = Duration.ZERO; !closing; waited = waited.plus(POLL)) {
            Optional<Locks.Held> lock = locks.tryLock(job.lock());
            if (lock.isPresent()) {
                return lock.get();
            }
            if (impatient && waited.compareTo(COMMAND_PATIENCE) >= 0) {
                throw new Refusal("run.busy", job.key());
            }
            if (waited.equals(POLL.multipliedBy(4))) {
                log.info("{} waits for a job that is already running", job.key());
            }
            Http.pause(POLL);
        }
        throw new Refusal("run.stopped");
    }

    private Run execute(Run run, List<Consumer<Tally>> parts, Tally tally, Consumer<Run> eachSecond) {
        Timer ticker = new Timer("progress", true);
        ticker.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        eachSecond.accept(run);
                    }
                },
                1000,
                1000);
        try {
            for (Consumer<Tally> part : parts) {
                try {
                    if (!tally.isStopped()) {
                        part.accept(tally);
                    }
                } catch (RuntimeException | Error failure) {
                    tally.fail(explain(failure));
                }
            }
            ticker.cancel();
            try {
                runs.save(run.with(tally, clock.instant()));
            } catch (RuntimeException unrecorded) {
                tally.fail(Message.of("run.unrecorded", Message.causeOf(unrecorded)));
            }
            return run.with(tally, clock.instant());
        } finally {
            ticker.cancel();
        }
    }

    private void tick(Run run, Tally tally, Lanes lanes, Locks.Held lock, Consumer<Run> observer) {
        try {
            if (!lock.isIntact()) {
                lanes.stop(Message.of("run.lockLost"));
            } else if (closing || runs.isStopRequested(run.id())) {
                lanes.stop(Message.of("run.stopped"));
            }
            Run progress = run.with(tally, null);
            runs.save(progress);
            observer.accept(progress);
        } catch (RuntimeException | Error e) {
            log.debug("Progress could not be recorded; the job itself reports the cause", e);
        }
    }

    private static Message explain(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.reason();
        }
        if (failure instanceof DataAccessException || failure instanceof TransactionException) {
            log.debug("The database failed", failure);
            return Message.of("store.unreachable", Message.causeOf(failure));
        }
        log.error("A job failed unexpectedly", failure);
        return Message.of("run.fault", Message.causeOf(failure));
    }

    /** Tries the unsent mail now. False if a job is at work on the records; the mail then goes out with a later try. */
    public boolean deliverIfIdle(Tally tally) {
        return whenIdle(Job.RECORDS_LOCK, () -> outbox.deliver(tally));
    }

    private void deliverAfter(Job job, Steps.Step step, Tally tally) {
        Runnable delivery = () -> outbox.deliver(step.about(), tally);
        if (job.lock().equals(Job.RECORDS_LOCK)) {
            delivery.run();
        } else {
            whenIdle(Job.RECORDS_LOCK, delivery);
        }
    }

    /** False if a job is at work on the records, and may be sending that very mail. */
    public boolean discardIfIdle(long mailId) {
        return whenIdle(Job.RECORDS_LOCK, () -> outbox.discard(mailId));
    }

    /** Ends the runs that a killed process has left as running. */
    void closeAbandoned() {
        runs.running().stream()
                .map(run -> run.job().lock())
                .distinct()
                .forEach(lock -> whenIdle(lock, () -> runs.closeAbandoned(lock)));
    }

    private boolean whenIdle(String name, Runnable work) {
        Optional<Locks.Held> lock = locks.tryLock(name);
        if (lock.isPresent()) {
            try (Locks.Held held = lock.get()) {
                work.run();
            }
        }
        return lock.isPresent();
    }

    /** Lets each job finish its transaction and record its run before the database is closed. */
    @EventListener(ContextClosedEvent.class)
    void stopAll() {
        closing = true;
        active.forEach(lanes -> lanes.stop(Message.of("run.stopped")));
        for (Duration waited = Duration.ZERO;
                !active.isEmpty() && waited.compareTo(SHUTDOWN_PATIENCE) < 0;
                waited = waited.plus(POLL)) {
            Http.pause(POLL);
        }
    }
}

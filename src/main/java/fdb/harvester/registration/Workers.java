package fdb.harvester.registration;

import fdb.harvester.handle.Registrar;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Locks;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Works through the queue, on one node at a time. Open jobs take turns, so a small one does not wait for a large one. */
@Component
public class Workers {

    private static final Logger log = LoggerFactory.getLogger(Workers.class);
    private static final int BATCH = 1000;

    /** This many variables failing in a row, with none succeeding, is the registrar's fault and not theirs. */
    private static final int OUTAGE = 20;

    /** A slow registrar's batch is cut short after this time, so that progress shows and shutdown need not wait. */
    private static final Duration BATCH_TIME = Duration.ofSeconds(2);

    private final Registrations registrations;
    private final WorkQueue queue;
    private final Locks locks;
    private final Settings settings;
    private final Clock clock;
    private Instant notBefore = Instant.EPOCH;
    private int outages;

    Workers(Registrations registrations, WorkQueue queue, Locks locks, Settings settings, Clock clock) {
        this.registrations = registrations;
        this.queue = queue;
        this.locks = locks;
        this.settings = settings;
        this.clock = clock;
    }

    /** One batch of each open job. False if there was nothing to do now. */
    public synchronized boolean round() {
        if (!registrations.isConfigured() || clock.instant().isBefore(notBefore) || registrations.pending() == 0) {
            return false;
        }
        Optional<Locks.Held> lock = locks.tryLock("registration");
        if (lock.isEmpty()) {
            return false;
        }
        Settings.Registration config = settings.pid().registrar();
        ExecutorService threads = Executors.newFixedThreadPool(Math.max(1, config.workers()));
        try (Locks.Held held = lock.get()) {
            Registrar registrar = Registrars.of(settings, clock);
            boolean worked = false;
            for (RegistrationJob job : registrations.open()) {
                List<Attempt.Task> tasks = clock.instant().isBefore(notBefore) ? List.of() : queue.take(job, BATCH);
                if (!tasks.isEmpty()) {
                    work(job, tasks, registrar, threads);
                    worked = true;
                }
            }
            return worked;
        } finally {
            threads.shutdownNow();
        }
    }

    /** As {@link Registrar#test}, with this installation's settings. */
    public void testConnection() {
        if (!registrations.isConfigured()) {
            throw new Refusal("registration.notConfigured");
        }
        Registrars.of(settings, clock).test(settings.pid().prefix());
    }

    /** Whether the registrar has failed for everything, more often than a request is retried. */
    public synchronized boolean isRegistrarDown() {
        return outages > Math.max(1, settings.http().retries());
    }

    private void work(RegistrationJob job, List<Attempt.Task> tasks, Registrar registrar, ExecutorService threads) {
        AtomicInteger failuresInARow = new AtomicInteger();
        AtomicBoolean toldToWait = new AtomicBoolean();
        long deadline = System.nanoTime() + BATCH_TIME.toNanos();
        List<CompletableFuture<Optional<Attempt>>> running = tasks.stream()
                .map(task -> CompletableFuture.supplyAsync(
                        () -> {
                            if (failuresInARow.get() >= OUTAGE
                                    || toldToWait.get()
                                    || System.nanoTime() - deadline > 0) {
                                return Optional.<Attempt>empty();
                            }
                            Attempt attempt = Attempt.make(task, job.owner(), registrar);
                            failuresInARow.updateAndGet(failures -> attempt.isSettled() ? 0 : failures + 1);
                            toldToWait.compareAndSet(
                                    false, !attempt.retryAfter().isZero());
                            return Optional.of(attempt);
                        },
                        threads))
                .toList();
        List<Attempt> done = new ArrayList<>();
        List<Attempt.Task> untried = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {
            Attempt.Task task = tasks.get(i);
            running.get(i).join().ifPresentOrElse(done::add, () -> untried.add(task));
        }
        // Variables that have failed before, while others succeeded, are no sign of an outage.
        boolean outage = done.stream().noneMatch(Attempt::isSettled)
                && (done.stream()
                                        .filter(attempt -> attempt.task().attempts() == 0)
                                        .count()
                                >= OUTAGE
                        || done.stream().allMatch(attempt -> attempt.ending() == Attempt.Ending.POSTPONED));
        queue.settle(job, done, untried, outage);
        Duration wait = done.stream()
                .map(Attempt::retryAfter)
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
        outages = outage ? outages + 1 : 0;
        if (outage && wait.isZero()) {
            wait = settings.httpPolicy().delayBefore(outages - 1);
            log.warn(
                    "Registration pauses for {} s: {}",
                    wait.toSeconds(),
                    done.stream()
                            .map(attempt -> attempt.result().english())
                            .findFirst()
                            .orElse(""));
        }
        notBefore = clock.instant().plus(wait);
    }
}

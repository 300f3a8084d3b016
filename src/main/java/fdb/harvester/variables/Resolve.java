package fdb.harvester.variables;

import static java.util.Objects.requireNonNull;

import fdb.harvester.handle.Resolution;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.variables.resolving.PatientResolver;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** The job that checks PIDs against the Handle system: new ones first, then those whose last check is old. */
@Component
public class Resolve {

    private static final int BATCH = 500;

    private final Database database;
    private final Variables variables;
    private final Settings settings;
    private final Clock clock;

    Resolve(Database database, Variables variables, Settings settings, Clock clock) {
        this.database = database;
        this.variables = variables;
        this.settings = settings;
        this.clock = clock;
    }

    private record Phase(List<Variable.Status> statuses, Instant checkedBefore) {}

    /** @param force check all PIDs now */
    public void run(boolean force, Tally tally) {
        Instant start = clock.instant().minusNanos(1000);
        Instant notBefore = Instant.ofEpochSecond(database.counter("resolver-not-before"));
        tally.count("resolved", 0);
        if (!force && notBefore.isAfter(clock.instant())) {
            tally.postpone(Message.of("resolve.later", settings.shown(notBefore)));
            return;
        }
        PatientResolver resolver = new PatientResolver(settings.pid().resolver(), settings.httpPolicy(), clock);
        ExecutorService threads =
                Executors.newFixedThreadPool(Math.max(1, settings.pid().parallel()));
        try {
            // Those that got no answer last time come last, so that they cannot keep the others from their turn.
            for (Phase phase : List.of(
                    new Phase(List.of(Variable.Status.PENDING), start),
                    new Phase(
                            List.of(Variable.Status.RESOLVED, Variable.Status.UNREGISTERED),
                            force ? start : start.minus(settings.pid().recheck())),
                    new Phase(List.of(Variable.Status.UNREACHABLE), start))) {
                for (List<Variable> batch : Batches.after(
                        0,
                        id -> resolver.givenUp().isEmpty()
                                ? variables.due(phase.statuses(), phase.checkedBefore(), id, BATCH)
                                : List.of(),
                        Variable::id)) {
                    check(batch, start, resolver, threads, tally);
                }
            }
        } finally {
            threads.shutdownNow();
        }
        conclude(resolver, tally);
    }

    private void check(
            List<Variable> batch, Instant start, PatientResolver resolver, ExecutorService threads, Tally tally) {
        List<Future<Optional<Resolution>>> answers = batch.stream()
                .map(variable -> threads.submit(() -> resolver.resolve(
                        requireNonNull(variable.pid()).handle(), mayHaveChanged(requireNonNull(variable.pid())))))
                .toList();
        List<Variable> checked = new ArrayList<>();
        try {
            long savedAt = System.nanoTime();
            for (int i = 0; i < batch.size(); i++) {
                Variable variable = batch.get(i);
                tally.await(answers.get(i))
                        .ifPresent(answer -> checked.add(variable.with(
                                after(requireNonNull(variable.pid()), answer, tally), variable.listed())));
                // With a slow resolver too, a kill loses no more than a second's answers.
                if (System.nanoTime() - savedAt > TimeUnit.SECONDS.toNanos(1)) {
                    variables.saveChecks(checked, start);
                    checked.clear();
                    savedAt = System.nanoTime();
                }
            }
        } finally {
            variables.saveChecks(checked, start);
        }
        tally.worked();
    }

    /** A cached answer would be kept until the next check, weeks later. Only a PID that resolved and was not registered since is asked for the cheap way. */
    private static boolean mayHaveChanged(Variable.Pid pid) {
        return pid.checkedAt() == null || pid.status() != Variable.Status.RESOLVED;
    }

    /** Only the Handle system's own word that a PID does not exist takes "resolved" away. */
    private Variable.Pid after(Variable.Pid pid, Resolution answer, Tally tally) {
        Instant now = clock.instant();
        boolean wasResolved = pid.status() == Variable.Status.RESOLVED;
        if (answer instanceof Resolution.Found found) {
            tally.count("resolved", 1);
            return new Variable.Pid(pid.handle(), pid.registered(), Variable.Status.RESOLVED, found.url(), now, now);
        }
        if (answer instanceof Resolution.Absent absent && (absent.certain() || !wasResolved)) {
            tally.count("unregistered", 1);
            if (wasResolved) {
                tally.problem(Message.of("resolve.gone", pid.handle(), absent.reason()));
            }
            return new Variable.Pid(
                    pid.handle(), pid.registered(), Variable.Status.UNREGISTERED, null, now, pid.resolvedAt());
        }
        tally.count("unreachable", 1);
        tally.problem(Message.of(
                "resolve.unanswered",
                pid.handle(),
                answer instanceof Resolution.Unknown unknown
                        ? unknown.reason()
                        : ((Resolution.Absent) answer).reason()));
        return wasResolved || pid.status() == Variable.Status.UNREGISTERED
                ? pid
                : new Variable.Pid(
                        pid.handle(), pid.registered(), Variable.Status.UNREACHABLE, null, now, pid.resolvedAt());
    }

    private void conclude(PatientResolver resolver, Tally tally) {
        Map<String, Long> counts = tally.counts();
        Optional<Resolution.Unknown> down = resolver.givenUp();
        if (down.isPresent()) {
            Duration asked = down.get().retryAfter();
            if (asked != null) {
                database.setCounter(
                        "resolver-not-before", clock.instant().plus(asked).getEpochSecond());
            }
            tally.postpone(Message.of("resolve.down", down.get().reason()));
        } else if (counts.containsKey("unreachable")
                && counts.getOrDefault("resolved", 0L) + counts.getOrDefault("unregistered", 0L) == 0) {
            tally.postpone(Message.of("resolve.nothingAnswered"));
        }
    }
}

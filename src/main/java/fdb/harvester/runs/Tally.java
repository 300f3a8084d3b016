package fdb.harvester.runs;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The running account of one job: the job writes it, others read it and may ask the job to stop. */
public final class Tally {

    private static final int MAX_PROBLEMS = 100;

    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final List<Message> problems = new ArrayList<>();
    private int unlisted;
    private boolean worked;
    private @Nullable Message reached;
    private @Nullable Message retrying;
    private @Nullable Outcome unfinished;
    private volatile @Nullable Message stopReason;

    /** The count's key is translated as {@code count.KEY}. */
    public synchronized void count(String key, long amount) {
        counts.merge(key, amount, Long::sum);
    }

    /** Something has been committed, so a failure from here on leaves the run partial. */
    public synchronized void worked() {
        worked = true;
    }

    /** @param total 0 if it is not known */
    public synchronized void reached(long done, long total) {
        reached = total < done ? null : Message.of("run.reached", done, total);
    }

    /** @param why null once it has worked */
    public synchronized void retrying(@Nullable Message why) {
        retrying = why;
    }

    /** How far the job is, and what holds it up. It is shown only while the job runs. */
    public synchronized List<Message> progress() {
        return Stream.of(reached, retrying).filter(Objects::nonNull).toList();
    }

    public synchronized void problem(Message problem) {
        if (problems.size() < MAX_PROBLEMS) {
            problems.add(problem);
        } else {
            unlisted++;
        }
    }

    /** Work is left undone. The cause heads the problems. */
    public synchronized void fail(Message cause) {
        problems.add(0, cause);
        unfinished = requireNonNullElse(unfinished, Outcome.FAILED);
    }

    /** Work is left for a later run, through nobody's fault. */
    public synchronized void postpone(Message cause) {
        problems.add(0, cause);
        unfinished = Outcome.PARTIAL;
    }

    public void stop(Message reason) {
        stopReason = reason;
    }

    /** Called by a job between two transactions. */
    public void checkNotStopped() {
        Message reason = stopReason;
        if (reason != null) {
            worked();
            throw new Refusal(reason);
        }
    }

    public boolean isStopped() {
        return stopReason != null;
    }

    /** Waits for work in another thread, and gives up when the run is stopped. */
    public <T> T await(Future<T> work) {
        checkNotStopped();
        while (true) {
            try {
                return work.get(200, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillWorking) {
                checkNotStopped();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException failure
                        ? failure
                        : new IllegalStateException(e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Refusal("run.stopped");
            }
        }
    }

    public synchronized Outcome outcome() {
        if (unfinished != null) {
            return worked ? Outcome.PARTIAL : unfinished;
        }
        return problems.isEmpty() ? Outcome.COMPLETE : Outcome.WITH_PROBLEMS;
    }

    public synchronized Map<String, Long> counts() {
        return new LinkedHashMap<>(counts);
    }

    public synchronized List<Message> problems() {
        return unlisted == 0
                ? List.copyOf(problems)
                : Stream.concat(problems.stream(), Stream.of(Message.of("run.moreProblems", unlisted)))
                        .toList();
    }
}

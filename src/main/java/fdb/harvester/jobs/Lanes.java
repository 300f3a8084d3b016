package fdb.harvester.jobs;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.runs.Tally;
import fdb.harvester.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Runs the steps of one job: those of different servers side by side, and those of one server one after another. */
final class Lanes {
    /** Each holds up to a dozen pages in memory, and the database has 20 connections. */
    private static final int MOST_AT_ONCE = 12;

    private final List<Tally> tallies;
    private final List<Steps.Step> steps;
    private final AtomicInteger unfinished;

    Lanes(List<Steps.Step> steps) {
        this.steps = steps;
        tallies = steps.stream().map(step -> new Tally()).toList();
        unfinished = new AtomicInteger(steps.size());
    }

    /** A stop that reaches one step stops them all. */
    void stop(Message reason) {
        tallies.forEach(tally -> tally.stop(reason));
    }

    boolean isStopped() {
        return tallies.get(0).isStopped();
    }

    /** To be asked once by each step when its work is done. True for the last one. */
    boolean isLastToFinish() {
        return unfinished.decrementAndGet() == 0;
    }

    /**
     * Returns when every step has ended. After a stop, those that have not begun are left out.
     *
     * @param finished is given the runs in the order of the steps, whichever ends first
     */
    void run(BiFunction<Steps.Step, Tally, Run> execution, Consumer<Run> finished) {
        // The threads are never interrupted, since that would close H2's file.
        ExecutorService threads = Executors.newFixedThreadPool(MOST_AT_ONCE);
        Map<String, CompletableFuture<Optional<Run>>> lastOfServer = new HashMap<>();
        List<CompletableFuture<Optional<Run>>> runs = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Steps.Step step = steps.get(i);
            Tally tally = tallies.get(i);
            runs.add(lastOfServer.compute(
                    step.server(),
                    (server, before) -> requireNonNullElse(
                                    before, CompletableFuture.completedFuture(Optional.<Run>empty()))
                            .thenApplyAsync(
                                    ended -> tally.isStopped()
                                            ? Optional.empty()
                                            : Optional.of(execution.apply(step, tally)),
                                    threads)));
        }
        RuntimeException failure = null;
        for (CompletableFuture<Optional<Run>> run : runs) {
            try {
                run.join().ifPresent(finished);
            } catch (CompletionException e) {
                failure = e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
        threads.shutdown();
        if (failure != null) {
            throw failure;
        }
    }
}

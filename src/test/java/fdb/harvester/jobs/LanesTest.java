package fdb.harvester.jobs;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.cli.TestApp;
import fdb.harvester.runs.Outcome;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Loopback;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Db.class)
class LanesTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final List<Endpoint> servers =
            Stream.generate(Endpoint::new).limit(8).toList();
    private final CountDownLatch release = new CountDownLatch(1);
    private final TestApp app;

    LanesTest(Db db) {
        app = TestApp.shared(db);
        for (int i = 0; i < servers.size(); i++) {
            for (int record = 0; record < 5; record++) {
                servers.get(i).put("r" + record, DAY_ONE, Dara.study(10 * i + record));
            }
            app.source("s" + i, servers.get(i).url());
        }
    }

    @AfterEach
    void close() {
        release.countDown();
        app.close();
        servers.forEach(Endpoint::close);
    }

    private static void waitFor(CountDownLatch latch) {
        await().atMost(PATIENCE).pollDelay(Duration.ZERO).until(() -> latch.getCount() == 0);
    }

    @Test
    void differentServersAreAskedAtOnceAndOneServerNeverTwice() {
        CountDownLatch allAsked = new CountDownLatch(servers.size());
        app.source("s0 again", servers.get(0).url() + "/other");
        Set<String> atOnce = ConcurrentHashMap.newKeySet();
        Set<String> askedTwice = ConcurrentHashMap.newKeySet();
        servers.forEach(server -> server.on(request -> {
            if (!atOnce.add(server.url())) {
                askedTwice.add(server.url());
            }
            allAsked.countDown();
            waitFor(allAsked);
            atOnce.remove(server.url());
            return null;
        }));
        assertThat(app.run(Job.DO_JOBS))
                .allMatch(run -> run.outcome() == Outcome.COMPLETE)
                .extracting(Run::source)
                .hasSize(9)
                .isSorted();
        assertThat(askedTwice).isEmpty();
        assertThat(app.records()).hasSize(45);
    }

    @Test
    void aStalledSourceShowsItsProgressAndHoldsUpNoOtherAndCanBeStopped() throws Exception {
        AtomicInteger tries = new AtomicInteger();
        servers.get(0)
                .on(request -> request.token().isEmpty()
                        ? null
                        : tries.incrementAndGet() == 1 ? Loopback.answer(503, "") : exchange -> waitFor(release));
        servers.get(1).on(request -> Loopback.answer(404, "<p>No such repository</p>"));
        Runs runs = app.get(Runs.class);
        app.get(JobRunner.class);
        CompletableFuture<List<Run>> all = CompletableFuture.supplyAsync(app::run, work -> new Thread(work).start());
        await().atMost(PATIENCE)
                .until(() -> runs.latest(Job.DO_JOBS, 9).size() == 7
                        && runs.running().stream()
                                .anyMatch(run -> run.progress().size() == 2));
        Run stalled = runs.running().get(0);
        assertThat(stalled.summary()).contains("s0: 2 of 5", "Trying again (1 of 2)", "503");
        runs.requestStop(stalled.id());
        assertThat(all.get())
                .extracting(Run::outcome)
                .hasSize(8)
                .startsWith(Outcome.PARTIAL, Outcome.FAILED, Outcome.COMPLETE);
        assertThat(TestApp.problems(all.get().get(1)))
                .contains("No such repository", servers.get(1).url(), "Open that address");
    }
}

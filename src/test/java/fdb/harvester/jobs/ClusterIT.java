package fdb.harvester.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.Http;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Jar;
import fdb.harvester.testing.Visitor;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two real processes on one PostgreSQL. */
class ClusterIT {

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int PERIOD_SECONDS = 4;

    private static int total(Jar node) {
        return new Visitor(node.url())
                .get("/api/v1/studies")
                .json()
                .get("total")
                .asInt();
    }

    @Test
    void twoNodesShareJobsSessionsAndStudiesAndOneTakesOverFromTheOther() {
        try (TestApp app = new TestApp(Db.POSTGRES, "harvester.schedule.do-jobs=0/" + PERIOD_SECONDS + " * * * * ?");
                Endpoint endpoint = new Endpoint().withStudies(5)) {
            app.source("dara", endpoint.url());
            app.get(Accounts.class).add("ada", Role.ADMIN, "correct horse");
            try (Jar first = Jar.start(app.set("harvester.mail.from=first@example.org"), "serve");
                    Jar second = Jar.start(app.set("harvester.mail.from=second@example.org"), "serve")) {
                await().atMost(PATIENCE).until(() -> total(first) == 5 && total(second) == 5);
                Visitor curator = new Visitor(first.url()).signIn("ada", "correct horse");
                assertThat(curator.get(second.url() + "/admin").status())
                        .as("the session holds on the other node")
                        .isEqualTo(200);

                Instant steady = Instant.now();
                assertThat(Jar.run(app, "run", "--force").exit()).isZero();
                Runs runs = app.get(Runs.class);
                Supplier<List<Run>> scheduled = () -> runs.latest(Job.DO_JOBS, 999).stream()
                        .filter(run -> run.startedBy().equals(Run.BY_SCHEDULE)
                                && run.startedAt().isAfter(steady))
                        .toList();
                await().atMost(PATIENCE).until(() -> scheduled.get().size() >= 5);
                assertThat((long) scheduled.get().size())
                        .as("once for each time, not once for each node")
                        .isLessThanOrEqualTo(
                                Duration.between(steady, Instant.now()).toSeconds() / PERIOD_SECONDS + 2);
                List<Run> inTurn = runs.latest(0, 999).stream()
                        .filter(run -> run.job() != Job.RESOLVE)
                        .toList();
                IntStream.range(1, inTurn.size())
                        .forEach(i -> assertThat(inTurn.get(i).finishedAt())
                                .isBeforeOrEqualTo(inTurn.get(i - 1).startedAt()));

                CompletableFuture<String> harvesting = new CompletableFuture<>();
                endpoint.times(1, request -> request.token().equals("2"), request -> exchange -> {
                    harvesting.complete(request.headers().getFirst("User-Agent"));
                    Http.pause(PATIENCE);
                });
                await().atMost(PATIENCE).until(harvesting::isDone);
                // The second page is asked for while the first is still being stored.
                await("a position to resume from")
                        .atMost(PATIENCE)
                        .until(() -> app.get(Database.class).number("select count(*) from pass") > 0);
                Jar survivor = harvesting.join().contains("first@") ? second : first;
                (survivor.equals(first) ? second : first).kill();
                endpoint.withStudies(8);
                await().atMost(PATIENCE).until(() -> total(survivor) == 8);
                assertThat(runs.latest(Job.DO_JOBS, 999))
                        .anyMatch(run -> TestApp.problems(run).contains("process ended"))
                        .anyMatch(run -> run.counts().containsKey("resumed"));
            }
        }
    }
}

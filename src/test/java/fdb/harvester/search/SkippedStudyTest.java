package fdb.harvester.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.bytes.Compression;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class SkippedStudyTest {

    private static void awaitIndex(TestApp app) {
        await().atMost(Duration.ofSeconds(30))
                .until(() -> app.get(Indexer.class).backlog() == 0);
    }

    private static List<String> found(TestApp app) {
        return new Visitor(app.url())
                .get("/api/v1/studies?q=welle")
                .json()
                .path("items")
                .findValuesAsString("doi");
    }

    private static String metrics(TestApp app) {
        return new Visitor(app.url())
                .get("/actuator/prometheus", "Authorization", Visitor.basic("curator", "correct horse"))
                .body();
    }

    private static String overview(TestApp app) {
        return new Visitor(app.url())
                .signIn("curator", "correct horse")
                .get("/admin?lang=en")
                .body();
    }

    @Test
    void aStudyThatCannotBeIndexedIsNamedAndHoldsUpNoOtherUntilItIsMended() {
        try (TestApp app = new TestApp(Db.H2);
                Endpoint endpoint = new Endpoint().withStudies(3)) {
            app.source("dara", endpoint.url());
            app.get(Accounts.class).add("curator", Role.CURATOR, "correct horse");
            app.run();
            long damaged = app.study("r2").heading().descriptionId();
            byte[] sound = app.get(Documents.class).stored(damaged).orElseThrow();
            String update = "update document set content = ? where id = ?";
            app.get(Database.class).update(update, Compression.pack("{\"no field\": []}".getBytes(UTF_8)), damaged);

            for (int start = 0; start < 2; start++) {
                awaitIndex(app.serve());
                assertThat(found(app)).containsExactlyInAnyOrder("10.5072/Test.1", "10.5072/Test.3");
                await().until(() -> overview(app).contains("does not find the study “Schülerbefragung Welle 2”"));
                assertThat(metrics(app)).contains("harvester_index_skipped 1.0");
            }

            app.get(Database.class).update(update, sound, damaged);
            app.serve();
            await().until(() -> found(app).size() == 3);
            assertThat(overview(app)).doesNotContain("does not find");
        }
    }

    @Test
    void backgroundWorkThatFailsIsShownAndGoesOn() {
        try (TestApp app = new TestApp(Db.H2).serve();
                Endpoint endpoint = new Endpoint().withStudies(1)) {
            app.source("dara", endpoint.url());
            app.get(Accounts.class).add("curator", Role.CURATOR, "correct horse");
            app.get(Database.class).update("alter table release rename to release_away");
            app.run(Job.DO_JOBS, Job.PERFORM, Job.IMPORT);

            await().until(() -> overview(app).contains("The search index has been failing since"));
            assertThat(metrics(app))
                    .contains("harvester_background_failing{work=\"search index\"} 1.0")
                    .contains("harvester_index_skipped 0.0");

            app.get(Database.class).update("alter table release_away rename to release");
            await().atMost(Duration.ofSeconds(30)).until(() -> found(app).size() == 1);
            await().until(() -> !overview(app).contains("The search index has been failing"));
            assertThat(metrics(app))
                    .containsPattern("harvester_background_failures_total\\{work=\"search index\"} [1-9]");
        }
    }
}

package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.accounts.Role;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.util.List;
import org.junit.jupiter.api.Test;

class UploadTest {

    private static Visitor centre(TestApp app) {
        app.serve().deliveredSource("own");
        app.get(CentreAccounts.class)
                .tie(app.get(Accounts.class).add("fdz", Role.PROVIDER, "correct horse"), "own", "");
        Visitor centre = new Visitor(app.url()).signIn("fdz", "correct horse");
        centre.get("/?lang=en");
        return centre;
    }

    @Test
    void theReceiptCanBeReloadedAndReadInTheOtherLanguageWithoutDeliveringAgain() {
        try (TestApp app = new TestApp(Db.H2)) {
            Visitor centre = centre(app);
            Visitor.Got sent = centre.upload(
                    "/centre/deliveries?source=1", Dara.study(1).without("unit").toString());

            assertThat(sent.status()).isEqualTo(302);
            for (int reload = 0; reload < 2; reload++) {
                assertThat(centre.get(sent.header("Location")).page().text())
                        .contains("Schülerbefragung Welle 1", "Please add:")
                        .doesNotContain("turned off");
            }
            assertThat(centre.get(sent.header("Location") + "&lang=de").page().text())
                    .contains("Erhebungseinheit");
            assertThat(app.get(AuditTrail.class).latest(0, 9)).hasSize(1);
            assertThat(new Visitor(app.url())
                            .signIn("fdz", "correct horse")
                            .get(sent.header("Location"))
                            .header("Location"))
                    .as("another session has no receipt")
                    .endsWith("/centre?source=1");
        }
    }

    @Test
    void withImportTurnedOffTheCentreAndTheCuratorsAreToldThatAnUploadWaits() {
        try (TestApp app = new TestApp(Db.H2, "harvester.schedule.import=-")) {
            Visitor centre = centre(app);
            app.get(Accounts.class).add("curator", Role.CURATOR, "correct horse");
            Visitor curator = new Visitor(app.url()).signIn("curator", "correct horse");
            assertThat(curator.get("/admin?lang=en").body()).doesNotContain("turned off");

            String receipt = centre.upload(
                            "/centre/deliveries?source=1", Dara.study(1).toString())
                    .header("Location");
            await().until(() -> app.states().equals(List.of("doi:10.5072/Test.1 ready")));

            assertThat(centre.get(receipt).body()).contains("turned off");
            assertThat(centre.get("/centre").body()).contains("turned off");
            assertThat(curator.get("/admin").body()).contains("turned off");
            app.run(Job.IMPORT);
            assertThat(curator.get("/admin").body() + centre.get("/centre").body())
                    .doesNotContain("turned off");
        }
    }

    @Test
    void aDeliveryToARemovedSourceIsToldThat() {
        try (TestApp app = new TestApp(Db.H2).serve()) {
            app.deliveredSource("own");
            app.get(CentreAccounts.class)
                    .tie(app.get(Accounts.class).add("fdz", Role.PROVIDER, "correct horse"), "own", null);
            app.get(Sources.class).remove("own");

            Visitor.Got answer = new Visitor(app.url())
                    .send(
                            "POST",
                            "/api/v1/deliveries",
                            Dara.study(1).toString(),
                            "Authorization",
                            Visitor.basic("fdz", "correct horse"),
                            "Content-Type",
                            "application/xml");

            assertThat(answer.status()).isEqualTo(403);
            assertThat(answer.body()).contains("The source own has been removed");
        }
    }
}

package fdb.harvester.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Loopback;
import fdb.harvester.testing.Visitor;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EndpointLoginTest {
    private final Endpoint endpoint = new Endpoint().withStudies(3);
    private final TestApp app = new TestApp(Db.H2);

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private static List<String> sent(Loopback server, String header) {
        return server.requests.stream()
                .map(request -> String.valueOf(request.headers().getFirst(header)))
                .distinct()
                .toList();
    }

    @Test
    void aLoginInTheUrlIsSentAndNeverShownNotEvenIfTheServerRepeatsIt() {
        app.command("source", "add", "dara", "--url", endpoint.url().replace("//", "//ada:s%40cret+1@"));
        assertThat(app.command("run").exit()).isZero();
        assertThat(sent(endpoint, "Authorization")).containsExactly(Visitor.basic("ada", "s@cret+1"));
        endpoint.on(request -> Loopback.answer(
                401, "<h1>Denied</h1> s@cret+1 " + request.headers().getFirst("Authorization")));
        String failure = app.command("run", "do-jobs").out();
        assertThat(failure).contains("401", "Denied", endpoint.url() + "/?verb=ListRecords", "wants a login");
        assertThat(failure
                        + app.command("source", "list", "--json").out()
                        + app.command("source", "add", "x", "--url", "ftp://ada:s@cret@host")
                                .err())
                .doesNotContain("cret", Visitor.basic("ada", "s@cret+1"));
    }

    @Test
    void aHeaderFollowsNeitherARedirectNorTheSourceToAnotherServer() {
        try (Endpoint other = new Endpoint().withStudies(3)) {
            endpoint.on(request -> Loopback.answer(302, "", "Location", other.url()));
            app.command("source", "add", "dara", "--url", endpoint.url(), "--header", "X-Api-Key: secret");
            app.edit(
                    "dara",
                    new SourceDraft(endpoint.url() + "/oai", null, null, null, null, null, "Label", null, null));
            app.run();
            app.edit("dara", new SourceDraft(other.url(), null, null, null, null, null, null, null, null));
            app.run();
            assertThat(app.studies()).hasSize(3);
            assertThat(List.of(sent(endpoint, "X-Api-Key"), sent(other, "X-Api-Key")))
                    .containsExactly(List.of("secret"), List.of("null"));
        }
    }

    @Test
    void theDeskKeepsALoginThatItDoesNotShowAndListsTheSourcesRuns() {
        app.serve().get(Accounts.class).add("admin", Role.ADMIN, "correct horse");
        Visitor admin = new Visitor(app.url()).signIn("admin", "correct horse");
        admin.submit("/admin/sources/new", "name", "dara", "url", endpoint.url(), "header", "X-Api-Key: secret");
        admin.submit(
                "/admin/sources/1",
                "version",
                String.valueOf(app.get(Sources.class).named("dara").version()),
                "url",
                endpoint.url(),
                "header",
                "",
                "label",
                "Neu");
        app.run();
        assertThat(sent(endpoint, "X-Api-Key")).containsExactly("secret");
        assertThat(admin.get("/admin/sources/1").body())
                .contains("Neu", "Anmeldung ist gespeichert", "vollständig")
                .doesNotContain("secret");
    }
}

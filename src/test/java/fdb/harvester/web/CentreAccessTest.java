package fdb.harvester.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Providers for two agents of a harvested source, for two delivered sources, for a part of one, and for nothing. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CentreAccessTest {
    private static final String PASSWORD = "correct horse";
    private static final String API = "/api/v1/deliveries";

    private final Endpoint endpoint = new Endpoint().withStudies(1);
    private final TestApp app = new TestApp(Db.H2, "harvester.schedule.perform=-", "harvester.schedule.import=-");

    @BeforeAll
    void start() throws IOException {
        app.source("dara", endpoint.url());
        assertThat(app.command("source", "add", "own", "--delivered", "--label", "FDZ Eigen")
                        .exit())
                .isZero();
        app.deliveredSource("other");
        Path file =
                Files.writeString(app.folder.resolve("study.xml"), Dara.study(2).toString(), UTF_16);
        TestApp.Result delivered = app.command("deliver", file.toString(), "absent.xml", "--source", "own", "--json");
        assertThat(delivered.lines())
                .extracting(line -> line.get("state").asString() + " " + line.get("accepted"))
                .containsExactly("complete true", "unreadable false");
        assertThat(delivered.exit()).isEqualTo(1);
        assertThat(app.commandWithInput(
                                PASSWORD,
                                "user",
                                "add",
                                "harvested",
                                "--role",
                                "provider",
                                "--source",
                                "dara",
                                "--agent",
                                "138")
                        .exit())
                .isZero();
        app.serve().run();
        for (String[] tie : new String[][] {
            {"neighbour", "dara", "77"},
            {"own", "own", ""},
            {"part", "own", "77"},
            {"other", "other", ""},
            {"untied", "", ""}
        }) {
            app.get(CentreAccounts.class)
                    .tie(app.get(Accounts.class).add(tie[0], Role.PROVIDER, PASSWORD), tie[1], tie[2]);
        }
    }

    @AfterAll
    void stop() {
        app.close();
        endpoint.close();
    }

    private Visitor.Got api(String who, String method, String query, Object body) {
        return new Visitor(app.url())
                .send(
                        method,
                        API + query,
                        body == null ? null : body.toString(),
                        "Authorization",
                        Visitor.basic(who, PASSWORD),
                        "Content-Type",
                        "application/x-www-form-urlencoded");
    }

    @ParameterizedTest
    @ValueSource(strings = {"neighbour", "part", "other", "untied"})
    void aProviderOfAnotherCentreSeesAndChangesNothing(String who) {
        List<Object> before = app.everything();
        Visitor visitor = new Visitor(app.url()).signIn(who, PASSWORD);
        assertThat(Stream.of("/centre", "/centre?source=1", "/centre?source=2&status=published"))
                .allSatisfy(path -> assertThat(visitor.get(path).body()).doesNotContain("Schülerbefragung"));
        assertThat(Stream.of(
                        "/centre?source=1&agent=138",
                        "/centre?source=2&agent=own",
                        "/admin/report",
                        "/admin/report/csv"))
                .allSatisfy(
                        path -> assertThat(visitor.get(path).status()).as(path).isEqualTo(403));
        for (StagedRecord record : app.records()) {
            String path = "/centre/records/" + record.id();
            assertThat(List.of(visitor.get(path), visitor.submit(path + "/fetch"), visitor.submit(path + "/withdraw")))
                    .extracting(Visitor.Got::status)
                    .containsOnly(403);
        }
        assertThat(List.of(
                        visitor.upload(
                                "/centre/deliveries?source=2", Dara.study(9).toString()),
                        visitor.upload(
                                "/centre/deliveries?source=1", Dara.study(9).toString()),
                        visitor.submit("/admin/centre/remind", "source", "1")))
                .extracting(Visitor.Got::status)
                .containsOnly(403);
        assertThat(api(who, "DELETE", "?doi=10.5072/Test.2", null).status()).isEqualTo(who.equals("other") ? 404 : 403);
        assertThat(api(who, "POST", "", "no XML").status()).isEqualTo(who.equals("other") ? 400 : 403);
        assertThat(app.everything()).isEqualTo(before);
    }

    @Test
    void aHarvestedCentreFetchesAgainButNotWithoutEndAndNeverDelivers() {
        Visitor visitor = new Visitor(app.url()).signIn("harvested", PASSWORD);
        String path = "/centre/records/" + app.record("r1").id();
        assertThat(visitor.get("/centre").body()).contains("Schülerbefragung Welle 1");
        IntStream.range(0, 12).forEach(i -> visitor.submit(path + "/fetch"));
        assertThat(endpoint.requests)
                .filteredOn(request -> request.argument("verb").equals("GetRecord"))
                .hasSize(10);
        assertThat(List.of(visitor.submit(path + "/withdraw"), api("harvested", "POST", "", Dara.study(1))))
                .extracting(Visitor.Got::status)
                .containsOnly(403);
    }

    @Test
    void aDeliveringCentreSendsAndWithdrawsByPasswordOrToken() {
        JsonNode line =
                api("own", "POST", "", Dara.study(3).without("unit")).json().get(0);
        assertThat(List.of(
                        line.get("state").asString(),
                        line.get("missing").toString(),
                        line.get("accepted").toString()))
                .containsExactly("incomplete", "[\"unit\"]", "true");
        assertThat(api("own", "POST", "", Dara.study(3).without("doi"))
                        .json()
                        .get("detail")
                        .asString())
                .contains("neither a DOI");
        Visitor program = new Visitor(app.url());
        String bearer = "Bearer "
                + program.send("POST", "/api/register/auth", null, "Authorization", Visitor.basic("own", PASSWORD))
                        .json()
                        .get("token")
                        .asString();
        assertThat(program.send("POST", API, Dara.study(3).toString(), "Authorization", bearer)
                        .status())
                .isEqualTo(200);
        app.run(Job.PERFORM, Job.IMPORT);
        assertThat(program.get("/oai?verb=ListRecords&metadataPrefix=oai_dc").body())
                .contains("Welle 3")
                .doesNotContain("<baseURL></baseURL>", "<baseURL/>");
        assertThat(program.send("DELETE", API + "?doi=10.5072/test.3", null, "Authorization", bearer)
                        .status())
                .isEqualTo(200);
        app.run(Job.PERFORM, Job.IMPORT);
        assertThat(app.states()).contains("doi:10.5072/Test.3 withdrawn");
    }

    @Test
    void aDeliveryBeyondTheLimitIsRefusedBeforeItIsSent() throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(app.url()).getPort())) {
            socket.getOutputStream()
                    .write(("POST " + API + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 200000000\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
                    .contains("413");
        }
    }
}

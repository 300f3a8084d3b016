package fdb.harvester.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.jobs.Job;
import fdb.harvester.sources.Agents;
import fdb.harvester.staging.Decisions;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {

    private final TestApp app = new TestApp(Db.H2);

    @AfterEach
    void close() {
        app.close();
    }

    @Test
    void anOperatorAddsASourceRunsAndLists() {
        try (Endpoint endpoint = new Endpoint().withStudies(1)) {
            endpoint.put("r2", Endpoint.DAY_TWO, Dara.study(2).doi("10.5072/test.1"));
            assertThat(app.command("agent", "set", "138", "--email", "fdz@example.org")
                            .exit())
                    .isZero();
            assertThat(app.command("source", "add", "dara", "--url", endpoint.url())
                            .exit())
                    .isZero();
            TestApp.Result run = app.command("run", "--json");
            assertThat(run.exit()).isZero();
            assertThat(run.lines())
                    .extracting(line -> line.get("job").asString())
                    .containsExactlyElementsOf(
                            Arrays.stream(Job.values()).map(Job::key).toList());
            assertThat(run.lines().get(0).propertyNames())
                    .containsExactly("job", "source", "outcome", "counts", "problems");
        }
        assertThat(app.command("records", "--state", "duplicate", "--json").out())
                .startsWith("""
                {"source":"dara","oaiId":"r2","datestamp":"2025-01-02T10:00:00Z","state":"duplicate","doi":"10.5072/test.1",\
                "title":"Schülerbefragung Welle 2","agent":"138","missing":[],"duplicateOf":[1],""");
        assertThat(app.command("agent", "list").out()).isEqualTo("138\t-\tfdz@example.org\tde\tdara\n");
        assertThat(app.command("run", "do-jobs").exit())
                .as("the endpoint is gone")
                .isEqualTo(1);
        assertThat(app.command("source", "remove", "dara").exit()).isZero();
        assertThat(app.command("source", "list").out()).isEmpty();
        assertThat(app.command("studies", "--json").out()).isEqualTo("""
                {"id":1,"doi":"10.5072/Test.1","title":"Schülerbefragung Welle 1","source":"dara","oaiId":"r1","revision":1,"edited":false,"withdrawn":false,"offline":false,"joinedInto":null,"records":[{"source":"dara","oaiId":"r1"}],"partOf":null}
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run --fulll                                            | 2 | --fulll
            run harvest                                            | 2 | no job "harvest"
            run --source nowhere                                   | 2 | no source named
            source                                                 | 2 | subcommand
            source add a                                           | 2 | --url
            source add a --url ftp://127.0.0.1                     | 2 | not an HTTP
            source add a --url http://127.0.0.1 --profile kernsatz | 2 | no profile "kernsatz"
            source add a --url http://127.0.0.1 --flag x --no-flag | 2 | either --flag
            agent set 1 --email nobody                             | 2 | not a mail address
            agent set 1 --email a@example.org --language fr        | 2 | de or en
            records --state fresh                                  | 2 | no state "fresh"
            studies --harvester.http.timeout=soon                  | 2 | harvester.http.timeout
            """)
    void aMistakeGetsOneSentence(String words, int exit, String cause) {
        TestApp.Result result = app.command(Plain.split(words, " ").toArray(String[]::new));
        assertThat(result.exit()).isEqualTo(exit);
        assertThat(result.err()).hasLineCount(1).contains(cause);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void checkStoresNothingAndFailsUnlessEveryLiveRecordIsComplete() throws IOException {
        Path good = Files.writeString(
                app.folder.resolve("good.xml"),
                Endpoint.list(Endpoint.record("a", Endpoint.DAY_ONE, Dara.study(1))
                        + Endpoint.record("b", Endpoint.DAY_ONE, null)));
        Path gaps = Files.writeString(
                app.folder.resolve("gaps.xml"),
                Endpoint.record("c", Endpoint.DAY_ONE, Dara.study(1).without("unit")));
        assertThat(app.command("check", good.toString()).exit()).isZero();
        TestApp.Result result = app.command("check", "--json", gaps.toString(), "absent.xml");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.lines())
                .extracting(line -> line.get("state").asString() + line.get("missing"))
                .containsExactly("incomplete[\"unit\"]", "unreadable[]");
        assertThat(app.folder.toFile().list()).hasSize(2);
    }

    @Test
    void aReleaseIsRemovedByItsLabel() throws IOException {
        try (TestApp app = new TestApp(Db.H2)) {
            app.deliveredSource("own");
            app.deliver("own", Dara.study(1));
            app.run();
            String list = Files.writeString(app.folder.resolve("list.csv"), "variable\nage")
                    .toString();
            app.command("variables", "import", list, "--doi", "10.5072/Test.1", "--release", "v1");

            assertThat(app.command("variables", "remove", "--doi", "10.5072/Test.1")
                            .exit())
                    .isEqualTo(2);
            assertThat(app.command("variables", "remove", "--doi", "10.5072/test.1", "--release", "v1")
                            .exit())
                    .isZero();
            assertThat(app.command("variables", "list", "--doi", "10.5072/Test.1")
                            .out())
                    .isEmpty();
        }
    }

    @Test
    void noCellOfATabSeparatedListRunsAsAFormula() {
        try (TestApp app = new TestApp(Db.H2);
                Endpoint endpoint = new Endpoint()) {
            endpoint.putRaw(
                    "r1", Endpoint.record("r1", Endpoint.DAY_ONE, Dara.study(1).title("@SUM(1)"), "138"));
            app.get(Agents.class).set(app.source("dara", endpoint.url()).endpoint(), "138", null, "=CMD()", null);
            app.run();

            assertThat(app.command("report").out()).contains("\t'=CMD()\t").contains("\t-\t");
            assertThat(app.command("studies").out()).contains("\t'@SUM(1)");
            assertThat(app.command("report", "--json")
                            .lines()
                            .get(0)
                            .path("name")
                            .asString())
                    .isEqualTo("=CMD()");
        }
    }

    @Test
    void aStudyIsListedWithItsRecordsTheLeadingOneFirst() {
        try (TestApp own = new TestApp(Db.H2);
                Endpoint twins = new Endpoint().withStudies(1)) {
            twins.put("v2", Endpoint.DAY_TWO, Dara.study(1).doi("10.5072/v2"));
            own.source("dara", twins.url());
            own.run();
            own.get(Decisions.class)
                    .makeNewVersion(own.seen("v2"), 1, own.study("r1").version(), "curator");

            assertThat(own.command("studies", "--json")
                            .lines()
                            .get(0)
                            .path("records")
                            .toString())
                    .isEqualTo("[{\"source\":\"dara\",\"oaiId\":\"v2\"},{\"source\":\"dara\",\"oaiId\":\"r1\"}]");
        }
    }
}

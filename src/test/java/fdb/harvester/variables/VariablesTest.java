package fdb.harvester.variables;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static fdb.harvester.testing.Loopback.answer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.runs.Outcome;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.HandleServer;
import fdb.harvester.testing.Loopback;
import fdb.harvester.testing.Visitor;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Db.class)
class VariablesTest {

    private static final String DOI = "10.5072/Test.1";

    private final Endpoint endpoint = new Endpoint().withStudies(1);
    private final HandleServer handles = new HandleServer();
    private final TestApp app;

    VariablesTest(Db db) {
        app = new TestApp(db, handles.settings("handle"));
        app.source("dara", endpoint.url());
        app.run();
    }

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
        handles.close();
    }

    private void attachTo(String oaiId, String csv, String scheme, String release) {
        app.get(ListImport.class)
                .attach(
                        app.study(oaiId),
                        VariableList.read(List.of(new VariableList.Upload("list.csv", UTF_8.encode(csv)))),
                        new ListImport.Options(scheme, "soep-core", release));
    }

    private void attach(String... datasetsAndNames) {
        attachTo("r1", "dataset,name\n" + String.join("\n", datasetsAndNames), "{prefix}/{dataset}.{variable}", "v1");
    }

    private List<Variable> variables(String oaiId) {
        return app.get(Listings.class)
                .all(app.get(Releases.class).of(app.study(oaiId)))
                .map(Listings.Entry::variable)
                .toList();
    }

    private List<String> statuses() {
        return variables("r1").stream()
                .map(variable -> variable.name() + " " + Plain.key(variable.status()))
                .toList();
    }

    private void register(String... suffixes) {
        Arrays.stream(suffixes)
                .forEach(suffix -> handles.landingPages.put("21.t11998/" + suffix, "https://example.org/" + suffix));
    }

    @Test
    void theCommandsImportResolveAndList() throws IOException {
        Path file = Files.writeString(
                app.folder.resolve("list.csv"),
                "dataset,name,label_de,pid\nah,hid,Haushalt,\nah,own,,hdl:21.T11998/given\n");
        register("soep.test.1.ah.hid");
        assertThat(app.command(
                                "variables",
                                "import",
                                file.toString(),
                                "--doi",
                                "doi:10.5072/TEST.1",
                                "--scheme",
                                "soep")
                        .exit())
                .isZero();
        assertThat(app.command("run", "resolve").exit()).isZero();
        assertThat(app.command("variables", "list", "--doi", DOI, "--json")
                        .out()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith(
                                        "{\"dataset\":\"ah\",\"name\":\"hid\",\"label\":\"Haushalt\",\"pid\":\"21.T11998/soep.Test.1.ah.hid\",\"status\":\"resolved\",\"url\":\"https://example.org/soep.test.1.ah.hid\""),
                        line -> assertThat(line).contains("\"pid\":\"21.T11998/given\",\"status\":\"unregistered\""));
    }

    @Test
    void eachAnswerOfTheResolverHasItsMeaning() {
        attach(
                "d,found",
                "d,bare",
                "d,absent",
                "d,prefix",
                "d,error",
                "d,html",
                "d,alias",
                "d,loop",
                "d,a+b ü",
                "d,busy");
        register("d.a+b ü", "d.busy", "target");
        AtomicBoolean busy = new AtomicBoolean(true);
        handles.on(request -> switch (request.uri().getPath().replaceFirst(".*\\.", "")) {
            case "found" ->
                HandleServer.found(
                        HandleServer.value(5, "URL", "https://example.org/5"),
                        HandleServer.value(2, "URL", "https://example.org/2"));
            case "bare" -> answer(200, "{\"responseCode\":200}");
            case "prefix" -> answer(400, "{\"responseCode\":301}");
            case "error" -> answer(500, "{\"responseCode\":2}");
            case "html" -> answer(404, "<html>Not found</html>");
            case "alias" -> HandleServer.found(HandleServer.value(1, "HS_ALIAS", "21.T11998/target"));
            case "loop" -> HandleServer.found(HandleServer.value(1, "HS_ALIAS", "21.T11998/D.loop"));
            case "busy" -> busy.getAndSet(false) ? answer(429, "", "Retry-After", "1") : null;
            default -> null;
        });
        assertThat(app.run(Job.RESOLVE).get(0).outcome()).isEqualTo(Outcome.WITH_PROBLEMS);
        assertThat(statuses())
                .containsExactly(
                        "found resolved",
                        "bare resolved",
                        "absent unregistered",
                        "prefix unregistered",
                        "error unreachable",
                        "html unreachable",
                        "alias resolved",
                        "loop unregistered",
                        "a+b ü resolved",
                        "busy resolved");
        assertThat(variables("r1"))
                .extracting(variable -> variable.pid().url())
                .contains("https://example.org/2", "https://example.org/target")
                .doesNotContain("https://example.org/5");
        assertThat(handles.requests)
                .allMatch(request -> request.argument("type").isEmpty());
    }

    @Test
    void anOutageEndsEarlyAndTakesNothingAwayButAPidThatHasGoneIsFlagged() {
        attach(IntStream.range(0, 200).mapToObj(i -> "d,v" + i).toArray(String[]::new));
        IntStream.range(0, 200).forEach(i -> register("d.v" + i));
        app.run(Job.RESOLVE);
        handles.requests.clear();
        app.run(Job.RESOLVE);
        assertThat(handles.requests).as("nothing is due").isEmpty();
        handles.on(request -> answer(503, ""));
        assertThat(app.runForced(Job.RESOLVE).get(0).outcome()).isEqualTo(Outcome.PARTIAL);
        assertThat(handles.requests).hasSizeLessThan(50);
        assertThat(statuses()).allMatch(status -> status.endsWith(" resolved"));

        handles.behave();
        handles.landingPages.remove("21.t11998/d.v7");
        app.advance(Duration.ofDays(31));
        assertThat(TestApp.problems(app.run(Job.RESOLVE).get(0))).contains("d.v7 used to resolve");
        assertThat(app.get(Variables.class).coverage(0, 9))
                .containsExactly(new Variables.Coverage("10.5072/test.1", 200, 200, 199, 1, 1));
        assertThat(variables("r1").get(7).publicPid()).isNull();
    }

    @Test
    void importingAgainReplacesItsDatasetsAndKeepsWhatMayBeCited() {
        attach("a,kept", "a,cited", "a,dropped", "b,other");
        register("a.kept", "a.cited");
        app.run(Job.RESOLVE);
        long id = variables("r1").get(0).id();
        attach("a,kept", "a,added");
        assertThat(statuses())
                .containsExactlyInAnyOrder("kept resolved", "added pending", "cited resolved", "other unregistered");
        assertThat(variables("r1").get(0).id()).isEqualTo(id);

        List<Variable> before = variables("r1");
        assertThatThrownBy(() -> attachTo("r1", "dataset,name,pid\nc,fine,\nc,thief,21.T11998/b.other", null, "v1"))
                .hasMessageContaining("list.csv, line 3", "c.thief", "b.other");
        assertThatThrownBy(() -> attachTo("r1", "dataset,name\nds1,x\nds2,x", "dzhw", "v2"))
                .hasMessageContaining("line 3", "ds2.x", "ds1.x");
        assertThat(variables("r1")).isEqualTo(before);

        attachTo("r1", "dataset,name,pid\na,kept,21.T11998/another", null, "v1");
        assertThat(statuses())
                .containsExactlyInAnyOrder("kept pending", "kept resolved", "cited resolved", "other unregistered");
    }

    @Test
    void variablesComeFromDdiFromRelationsAndFromAUrl() {
        String relation =
                "<relation><identifier>%s</identifier><identifierType>Handle</identifierType><relationType>%s</relationType></relation>";
        endpoint.put(
                "r1",
                DAY_TWO,
                Dara.study(1)
                        .with(
                                "relations",
                                "<relations>"
                                        + relation.formatted(
                                                "https://hdl.handle.net/21.T11998/dzhw:gra2005_stu01:1.0.0", "HasPart")
                                        + relation.formatted("21.T99999/x", "HasPart")
                                        + relation.formatted("21.T11998/whole", "IsPartOf") + "</relations>"));
        endpoint.put(
                "ddi",
                DAY_ONE,
                "<codeBook xmlns='ddi:codebook:2_5'><stdyDscr><citation><titlStmt><titl>T</titl><IDNo>10.5072/ddi</IDNo></titlStmt><AuthEnty>A</AuthEnty><distDate date='2020'/></citation></stdyDscr><dataDscr><var name='age'/></dataDscr></codeBook>");
        app.edit("dara", new SourceDraft(null, null, null, null, "minimal", "", null, null, null));
        app.run();
        assertThat(statuses()).containsExactly("stu01 unregistered");
        assertThat(variables("ddi"))
                .extracting(Variable::name, Variable::status)
                .containsExactly(tuple("age", Variable.Status.NONE));

        Agents agents = app.get(Agents.class);
        agents.setScheme(agents.set(app.get(Sources.class).endpointOf(null), "138", null, null, null), "soep");
        app.run();
        assertThat(variables("ddi").get(0).pid().handle()).isEqualTo("21.T11998/soep.ddi.data.age");
        agents.setScheme(agents.all().get(0), null);

        try (Loopback feed = new Loopback()) {
            feed.on(request -> answer(200, "dataset,name,label\nds1,stu01,Semester"));
            app.get(Feeds.class).set(app.study("r1"), feed.url(), ListImport.Options.NONE);
            assertThat(variables("r1"))
                    .as("the relation has found its listed variable")
                    .extracting(
                            variable -> variable.label().other(),
                            variable -> variable.pid().handle())
                    .containsExactly(tuple("Semester", "21.T11998/dzhw:gra2005_stu01:1.0.0"));
            feed.on(request -> answer(200, "dataset,name\nds1,stu01\nds1,stu02"));
            app.run();
            feed.on(request -> answer(500, ""));
            assertThat(TestApp.problems(app.run(Job.RESOLVE).get(0))).contains("HTTP status 500");
            assertThat(statuses()).containsExactly("stu01 unregistered", "stu02 none");
        }
    }

    @Test
    void landingPagesLeadToTodayAndThePublicSeesOnlyResolvedPids() {
        endpoint.put(
                "new",
                DAY_ONE,
                Dara.study(2)
                        .title("EVS 2017")
                        .with("publicationDate", "<publicationDate><year>2023</year></publicationDate>"));
        app.run();
        attachTo(
                "new",
                "dataset,name,label\nah,v56,are you a religious person (Q17)\nah,fresh,Vaccination",
                "{prefix}/{variable}",
                "v9");
        attachTo("r1", "dataset,name\nah,v56\nah,gone\nold,x", "soep", "v38");
        register("v56");
        app.run(Job.RESOLVE);
        Visitor visitor = new Visitor(app.serve().url());
        String today = "/variables/" + variables("new").get(0).id();
        BiFunction<String, String, Visitor.Got> land = (version, variable) -> visitor.get(
                "/pid/?study=soep-core&version=" + version + "&dataset=" + variable.replace(".", "&variable="));
        assertThat(land.apply("v9", "ah.v56").header("Location")).endsWith(today);
        assertThat(land.apply("v38", "ah.v56").page().select("main a").eachAttr("href"))
                .containsExactly(today);
        assertThat(land.apply("v38", "ah.gone").page().select("main a").eachAttr("href"))
                .containsExactly("/studies/2/datasets/ah");
        assertThat(land.apply("v38", "old.x"))
                .satisfies(got ->
                        assertThat(got.page().select("main a").eachAttr("href")).containsExactly("/studies/2"))
                .extracting(Visitor.Got::status)
                .isEqualTo(200);
        assertThat(land.apply("v38", "ah.never").status()).isEqualTo(404);

        assertThat(visitor.get(today).page().selectFirst(".pid-box #citation").text())
                .isEqualTo(
                        "v56, \"are you a religious person (Q17)\" in EVS 2017; https://hdl.handle.net/21.T11998/v56");
        assertThat(List.of(
                        visitor.get("/studies/2").body(),
                        visitor.get("/studies/2/datasets/ah").body(),
                        visitor.get("/api/v1/studies/2/variables").body()))
                .allMatch(body ->
                        body.contains("21.T11998/v56") && body.contains("fresh") && !body.contains("21.T11998/fresh"));
        assertThat(visitor.get("/api/v1/studies/2/variables?q=RELIG")
                        .json()
                        .get("total")
                        .asInt())
                .isEqualTo(1);
        await().atMost(Duration.ofSeconds(60))
                .until(() -> visitor.get("/api/v1/studies?q=vaccinations")
                                .json()
                                .at("/items/0/id")
                                .asInt(0)
                        == 2);
    }

    @Test
    void aVariableThatADdiRecordGainsArrivesWithoutANewRevision() {
        String codeBook =
                "<codeBook xmlns='ddi:codebook:2_5'><stdyDscr><citation><titlStmt><titl>T</titl><IDNo>10.5072/ddi</IDNo></titlStmt><AuthEnty>A</AuthEnty><distDate date='2020'/></citation></stdyDscr><dataDscr>%s</dataDscr></codeBook>";
        app.edit("dara", new SourceDraft(null, null, null, null, "minimal", "", null, null, null));
        List<Long> documents = new ArrayList<>();
        for (String added : List.of("", "<var name='sex'/>", "<var name='sex'/><var name='grade'/>")) {
            endpoint.put("ddi", DAY_ONE, codeBook.replace("%s", "<var name='age'/>" + added));
            app.run();
            documents.add(app.get(Database.class)
                    .number("select (select count(*) from document) - (select count(*) from page)"));
        }
        assertThat(variables("ddi")).extracting(Variable::name).containsExactly("age", "sex", "grade");
        assertThat(app.study("ddi").revision()).isEqualTo(1);
        assertThat(documents.get(2)).as("XML that no revision needs is deleted").isEqualTo(documents.get(1));
    }
}

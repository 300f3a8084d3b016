package fdb.harvester.registration;

import static fdb.harvester.testing.HandleServer.request;
import static fdb.harvester.testing.HandleServer.variable;
import static fdb.harvester.testing.Loopback.answer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.handle.Handles;
import fdb.harvester.jobs.Job;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.HandleServer;
import fdb.harvester.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Over HTTP from end to end: ePIC on H2, and Handle REST on PostgreSQL. */
@ParameterizedClass
@CsvSource({"H2,epic", "POSTGRES,handle"})
class RegistrationTest {

    private static final String DOI = "10.5072/Test.1";
    private static final String PASSWORD = "correct horse";
    private static final String PAGE = "https://example.org/page";

    private static Endpoint endpoint;
    private static HandleServer handles;
    private static TestApp app;
    private static Visitor client;

    @Parameter(0)
    Db db;

    @Parameter(1)
    String kind;

    @BeforeParameterizedClassInvocation
    static void start(Db db, String kind) {
        endpoint = new Endpoint().withStudies(1);
        handles = new HandleServer();
        app = new TestApp(db, handles.settings(kind))
                .set("harvester.pid.registrar.queue-size=500")
                .serve();
        app.source("dara", endpoint.url());
        app.run();
        Accounts accounts = app.get(Accounts.class);
        accounts.add("soep", Role.PROVIDER, PASSWORD);
        accounts.add("other", Role.PROVIDER, PASSWORD);
        accounts.change(accounts.add("dzhw", Role.PROVIDER, PASSWORD), Role.PROVIDER, true, "dzhw:", "10.21249");
        client = new Visitor(app.url());
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
        endpoint.close();
        handles.close();
    }

    @AfterEach
    void behave() {
        handles.behave();
    }

    private static Visitor.Got post(String provider, String path, String body) {
        return client.send(
                "POST",
                path,
                body,
                "Authorization",
                Visitor.basic(provider, PASSWORD),
                "Content-Type",
                "application/json");
    }

    private static String submit(String provider, String request) {
        Visitor.Got got = post(provider, "/api/variable/register", request);
        assertThat(got.status()).as(got.body()).isEqualTo(200);
        return got.json().get("jobId").asString();
    }

    private static List<JsonNode> finish(String provider, String jobId) {
        await().atMost(Duration.ofSeconds(60))
                .until(() ->
                        app.get(Registrations.class).job(jobId).orElseThrow().pending() == 0);
        return client.get("/api/variable/status/job/" + jobId, "Authorization", Visitor.basic(provider, PASSWORD))
                .json()
                .valueStream()
                .toList();
    }

    /** Such as "FINISHED 21.T11998/x". */
    private static List<String> register(String provider, String... variables) {
        return finish(provider, submit(provider, request(variables))).stream()
                .map(entry ->
                        entry.get("status").asString() + " " + entry.get("pid").asString("-"))
                .toList();
    }

    private static String proposing(String name, String page) {
        return variable(DOI, name, page, ",\"pidProposal\":\"21.T11998/" + name + "\"");
    }

    @Test
    void aTokenRegistersAndAsksUntilItExpires() {
        String[] bearer = {
            "Authorization",
            "Bearer "
                    + post("soep", "/api/register/auth", "").json().get("token").asString()
        };
        String jobId = client.send("POST", "/api/register/variable", request(proposing("token", PAGE)), bearer)
                .json()
                .get("jobId")
                .asString();
        finish("soep", jobId);
        assertThat(client.get("/api/register/variable/status?jobId=" + jobId, bearer)
                        .body())
                .matches("""
                \\[\\{"position":0,"status":"FINISHED","pid":"21.T11998/token","validationStatus":"VALID","validationErrors":\\[],\
                "registrationResult":"Created.","lastUpdate":"\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d".*""");
        assertThat(client.get("/api/variable/status/job/" + jobId, "Authorization", Visitor.basic("other", PASSWORD))
                        .status())
                .isEqualTo(404);
        assertThat(client.send("POST", "/api/register/auth", "", bearer).status())
                .isEqualTo(401);
        assertThat(client.get("/api/variable/register").status()).isEqualTo(405);
        app.advance(Duration.ofHours(1));
        assertThat(client.get("/api/register/variable/status?jobId=" + jobId, bearer)
                        .status())
                .isEqualTo(401);
    }

    @Test
    void everyViolationIsReportedAndNothingIsQueued() {
        handles.requests.clear();
        String request = request(
                variable(DOI, "fine", PAGE, ""),
                "{\"variableName\":7,\"availability\":\"maybe\",\"landingPage\":\"javascript:x\",\"publicationDate\":\"2021-02-30\",\"creators\":[{}],\"pidProposal\":\"21.T0/x\"}",
                variable("10.5072/none", "a", PAGE, ""),
                variable("10.5072/NONE", "b", PAGE, ""),
                variable(DOI, "fine", PAGE, ""),
                "null");
        Visitor.Got verified = post("soep", "/api/variable/verify", request);
        assertThat(verified.status()).isEqualTo(200);
        assertThat(verified.json()
                        .get("constraintViolation")
                        .valueStream()
                        .map(violation ->
                                violation.get("locationInfo").asString().replace("variables", "")))
                .containsExactlyInAnyOrder(
                        "[1].variableName",
                        "[1].variableLabel",
                        "[1].studyDOI",
                        "[1].landingPage",
                        "[1].creators[0]",
                        "[1].publisher",
                        "[1].publicationDate",
                        "[1].availability",
                        "[1].pidProposal",
                        "[2].studyDOI",
                        "[3].studyDOI",
                        "[4].variableName",
                        "[5]");
        assertThat(handles.requests).as("the unknown DOI is checked once").hasSize(1);
        int jobs = app.get(Registrations.class).latest(0, 99).size();
        assertThat(post("soep", "/api/variable/register", request))
                .extracting(Visitor.Got::status, Visitor.Got::body)
                .containsExactly(400, verified.body());
        assertThat(Stream.of("{\"variables\":[", "[]", "", request())
                        .map(broken ->
                                post("soep", "/api/variable/register", broken).status()))
                .containsOnly(400);
        assertThat(post("soep", "/api/variable/register", request(DOI, 501)).body())
                .contains("queue has no room", "503");
        assertThat(post(
                                "soep",
                                "/api/variable/verify",
                                request(Collections.nCopies(200_001, "1").toArray(String[]::new)))
                        .body())
                .contains("limit of 200000");
        assertThat(app.get(Registrations.class).latest(0, 99)).hasSize(jobs);
    }

    @Test
    void aDoiResolverThatIsDownMeansTryLater() {
        handles.on(request -> answer(500, ""));
        String request = request(variable("10.5072/elsewhere", "a", PAGE, ""));
        assertThat(post("soep", "/api/variable/register", request).status()).isEqualTo(503);
        assertThat(post("soep", "/api/variable/verify", request).body())
                .contains("try again later")
                .doesNotContain("does not exist");
    }

    @Test
    void aProviderKeepsToItsLimitsAndItsVariablesWaitForTheirStudy() {
        assertThat(post("dzhw", "/api/variable/verify", request(proposing("x", PAGE)))
                        .body())
                .contains("only for DOIs under 10.21249", "21.T11998/dzhw:");
        handles.landingPages.put("10.21249/later", PAGE);
        assertThat(register("dzhw", variable("10.21249/Later", "early", PAGE, "")))
                .singleElement()
                .asString()
                .startsWith("FINISHED 21.T11998/dzhw:");
        endpoint.put("later", Endpoint.DAY_ONE, Dara.study(2).doi("10.21249/LATER"));
        app.run();
        JsonNode attached = client.get("/api/v1/studies/" + app.study("later").id() + "/variables")
                .json()
                .at("/items/0");
        assertThat(List.of(
                        attached.get("name").asString(), attached.get("status").asString()))
                .containsExactly("early", "resolved");
    }

    @Test
    void sendingAgainGivesTheSamePidAndOnlyItsOwnerMovesIt() {
        String finished = register("soep", variable(DOI, "again", PAGE, "")).get(0);
        String key = Handles.key(finished.replace("FINISHED ", ""));
        assertThat(register("soep", variable(DOI, "again", PAGE, ""))).containsExactly(finished);
        assertThat(handles.writes).containsOnlyOnce(key);
        assertThat(register("soep", variable(DOI, "again", PAGE + "/moved", "")))
                .containsExactly(finished);
        assertThat(register("other", variable(DOI, "again", PAGE + "/stolen", "")))
                .containsExactly("FAILED -");
        assertThat(handles.landingPages).containsEntry(key, PAGE + "/moved");
    }

    @Test
    void someoneElsesHandleIsNeverOverwrittenNotEvenInTwoSteps() {
        handles.landingPages.putAll(Map.of("21.t11998/foreign", PAGE + "/theirs", "21.t11998/same", PAGE));
        assertThat(register("soep", proposing("foreign", PAGE), proposing("same", PAGE), proposing("free", PAGE)))
                .containsExactly("FAILED -", "FINISHED 21.T11998/same", "FINISHED 21.T11998/free");
        assertThat(register("soep", proposing("foreign", PAGE), proposing("same", PAGE + "/mine")))
                .containsOnly("FAILED -");
        assertThat(handles.writes).doesNotContain("21.t11998/foreign", "21.t11998/same");
    }

    @Test
    void oneFailingVariableFailsAloneAndCanBeRetried() {
        AtomicInteger flaky = new AtomicInteger(2);
        handles.on(request -> request.uri().getPath().endsWith("/broken")
                        || (request.uri().getPath().endsWith("/flaky") && flaky.getAndDecrement() > 0)
                ? answer(500, "")
                : null);
        String jobId =
                submit("soep", request(proposing("broken", PAGE), proposing("flaky", PAGE), proposing("sound", PAGE)));
        assertThat(finish("soep", jobId))
                .extracting(entry -> entry.get("status").asString())
                .containsExactly("FAILED", "FINISHED", "FINISHED");
        handles.behave();
        assertThat(app.get(Registrations.class)
                        .retry(app.get(Registrations.class).job(jobId).orElseThrow()))
                .isEqualTo(1);
        assertThat(finish("soep", jobId))
                .extracting(entry -> entry.get("status").asString())
                .containsOnly("FINISHED");
    }

    @Test
    void anOutageOfTheRegistrarFailsNoVariable() {
        handles.times(150, request -> true, request -> answer(503, ""));
        assertThat(finish("soep", submit("soep", request(DOI, 30))))
                .extracting(entry -> entry.get("status").asString())
                .hasSize(30)
                .containsOnly("FINISHED");
    }

    @Test
    void aListBecomesRegistrationsByEitherMappingAndNoneIsPretendedWithoutARegistrar() throws IOException {
        try (Endpoint studies = new Endpoint();
                TestApp own = new TestApp(db, handles.settings(kind))) {
            studies.put("soep", Endpoint.DAY_ONE, Dara.study(1).doi("10.5684/soep.core.v38.1o"));
            studies.put("dzhw", Endpoint.DAY_ONE, Dara.study(2).doi("10.21249/DZHW:gra2005:1.0.0"));
            own.source("dara", studies.url());
            own.run();
            Path soep = Files.writeString(
                    own.folder.resolve("v.csv"),
                    "study,version,dataset,name,label,label_de\nsoep-core,v38.1,ah,hid,[de] Haushalt,");
            Path editions =
                    Files.writeString(own.folder.resolve("d.csv"), "study,name,minedition\nsoep-core,ah,Onsite");
            own.command(
                    "variables", "import", soep.toString(), editions.toString(), "--doi", "10.5684/soep.core.v38.1o");
            own.command(
                    "variables",
                    "import",
                    Files.writeString(own.folder.resolve("z.csv"), "dataset,name\ndat-gra2005-ds1$,stu01")
                            .toString(),
                    "--doi",
                    "10.21249/DZHW:gra2005:1.0.0");
            List<String> keys =
                    List.of("pidProposal", "landingPage", "title", "publisher", "availability", "publicationDate");
            JsonNode bySoep = own.command(
                            "variables",
                            "register",
                            "--preview",
                            "--scheme",
                            "soep",
                            "--doi",
                            "10.5684/soep.core.v38.1o")
                    .lines()
                    .get(0);
            assertThat(keys.stream().map(key -> bySoep.get(key).asString()))
                    .containsExactly(
                            "21.T11998/soep.soep.core.v38.1o.ah.hid",
                            "https://paneldata.org/api/pid/?study=soep-core&version=v38.1&dataset=ah&variable=hid",
                            "hid - [de] Haushalt",
                            "SOEP Group",
                            "OnSite",
                            "2021-05-01");
            JsonNode byDzhw = own.command(
                            "variables",
                            "register",
                            "--preview",
                            "--scheme",
                            "dzhw",
                            "--doi",
                            "10.21249/DZHW:gra2005:1.0.0")
                    .lines()
                    .get(0);
            assertThat(keys.stream().map(key -> byDzhw.get(key).asString()))
                    .containsExactly(
                            "21.T11998/dzhw:gra2005_stu01:1.0.0",
                            "https://metadata.fdz.dzhw.eu/en/variables/var-gra2005-ds1-stu01?version=1.0.0",
                            "stu01: stu01",
                            "FDZ Muster",
                            "Download",
                            "2021-05-01");
            assertThat(own.command("variables", "register", "--scheme", "dzhw", "--doi", "10.21249/DZHW:gra2005:1.0.0")
                            .out())
                    .contains("1 registered");
            assertThat(own.command("variables", "list", "--doi", "10.21249/DZHW:gra2005:1.0.0")
                            .out())
                    .hasLineCount(1)
                    .contains("dzhw:gra2005_stu01:1.0.0\tresolved");
            assertThat(own.set("harvester.pid.registrar.url=")
                            .command("variables", "register", "--scheme", "soep", "--doi", "10.5684/soep.core.v38.1o")
                            .err())
                    .contains("no registrar");
        }
    }

    record StrictStatus(
            int position,
            String status,
            String pid,
            String validationStatus,
            List<String> validationErrors,
            String registrationResult,
            String lastUpdate) {}

    record StrictViolation(String message, String locationInfo) {}

    record StrictViolations(List<StrictViolation> constraintViolation) {}

    @Test
    void theKonsortSwdBaseAnswersWithExactlyTheKeysThatItsClientsKnow() {
        JsonMapper strict = JsonMapper.builder()
                .enable(
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                .build();
        String base = "/api/konsortswd/variable/";
        String withoutAvailability = request(proposing("strict", PAGE)).replace(",\"availability\":\"on site\"", "");
        String jobId = post("soep", base + "register", withoutAvailability)
                .json()
                .get("jobId")
                .asString();
        finish("soep", jobId);
        assertThat(strict.readValue(
                        client.get(base + "status/job/" + jobId, "Authorization", Visitor.basic("soep", PASSWORD))
                                .body(),
                        StrictStatus[].class))
                .extracting(StrictStatus::status, StrictStatus::pid)
                .containsExactly(tuple("FINISHED", "21.T11998/strict"));
        assertThat(Stream.of("verify", "register"))
                .allSatisfy(call -> assertThat(Stream.of(request("{}"), "{"))
                        .allSatisfy(faulty -> assertThat(strict.readValue(
                                                post("soep", base + call, faulty)
                                                        .body(),
                                                StrictViolations.class)
                                        .constraintViolation())
                                .isNotEmpty()));
        assertThat(client.get(base + "register").status()).isEqualTo(405);
    }

    @Test
    void aFinishedPidIsCitableAtOnceAndIsNotCheckedAgainstACachedAnswer() {
        Supplier<JsonNode> shown =
                () -> client.get("/api/v1/studies/1/variables?q=fresh").json().at("/items/0");
        register("soep", proposing("fresh", PAGE));
        assertThat(client.get("/variables/" + shown.get().get("id"))
                        .page()
                        .select("#citation")
                        .text())
                .endsWith("https://hdl.handle.net/21.T11998/fresh");
        register("soep", proposing("fresh", PAGE + "/moved"));
        handles.on(request -> request.uri().getPath().endsWith("/fresh")
                        && !request.argument("auth").equals("true")
                ? HandleServer.found(HandleServer.value(1, "URL", PAGE))
                : null);
        app.run(Job.RESOLVE);
        assertThat(shown.get().get("url").asString()).isEqualTo(PAGE + "/moved");
    }
}

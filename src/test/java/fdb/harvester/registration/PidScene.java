package fdb.harvester.registration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.handle.Handles;
import fdb.harvester.jobs.Job;
import fdb.harvester.store.Json;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.HandleServer;
import fdb.harvester.testing.Visitor;
import fdb.harvester.variables.ListImport;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Releases;
import fdb.harvester.variables.VariableList;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** A served installation with a registrar, which gives each test a study of its own in the set 138. */
final class PidScene implements AutoCloseable {

    static final String PASSWORD = "correct horse";

    final Endpoint endpoint = new Endpoint();
    final HandleServer handles = new HandleServer();
    final TestApp app;
    final Visitor visitor;
    final Visitor admin;
    Study study;
    String doi;
    private int studies;

    PidScene(Db db) {
        app = new TestApp(db, handles.settings("handle")).serve();
        app.source("dara", endpoint.url());
        app.get(Accounts.class).add("fdz", Role.PROVIDER, PASSWORD);
        app.get(Accounts.class).add("admin", Role.ADMIN, PASSWORD);
        visitor = new Visitor(app.url());
        admin = new Visitor(app.url()).signIn("admin", PASSWORD);
        admin.get("/?lang=en");
    }

    void nextStudy() {
        endpoint.put(
                "r" + ++studies,
                Endpoint.DAY_ONE,
                Dara.study(studies).with("version", "<currentVersion>1.0.0</currentVersion>"));
        app.run(Job.DO_JOBS, Job.PERFORM, Job.IMPORT);
        study = app.study("r" + studies);
        doi = study.heading().doi();
    }

    /** @param variables each as "dataset,name" */
    ListImport.Result upload(String scheme, String series, String release, String... variables) {
        String csv = "dataset,variable\n" + String.join("\n", variables);
        return app.get(ListImport.class)
                .attach(
                        study,
                        VariableList.read(List.of(new VariableList.Upload("list.csv", UTF_8.encode(csv)))),
                        ListImport.Options.typed(scheme, series, release));
    }

    /**
     * Gives the PID, or why there is none.
     *
     * @param more the names and values of further fields in turn
     */
    String registerAs(String account, String name, String landingPage, String... more) {
        String extra = IntStream.range(0, more.length / 2)
                .mapToObj(i -> "," + Json.write(more[2 * i]) + ":" + Json.write(more[2 * i + 1]))
                .collect(joining());
        String[] login = {"Authorization", Visitor.basic(account, PASSWORD), "Content-Type", "application/json"};
        String request = HandleServer.request(HandleServer.variable(doi, name, landingPage, extra));
        JsonNode verified =
                visitor.send("POST", "/api/variable/verify", request, login).json();
        Visitor.Got answer = visitor.send("POST", "/api/variable/register", request, login);
        if (answer.status() != 200) {
            assertThat(answer.json()).isEqualTo(verified);
            return verified.at("/constraintViolation/0/message").asString();
        }
        awaitQueue();
        JsonNode entry = visitor.get(
                        "/api/variable/status/job/"
                                + answer.json().path("jobId").asString(),
                        login)
                .json()
                .path(0);
        return entry.path(entry.path("pid").isNull() ? "registrationResult" : "pid")
                .asString();
    }

    String register(String name, String landingPage, String... more) {
        return registerAs("fdz", name, landingPage, more);
    }

    void awaitQueue() {
        await().atMost(Duration.ofSeconds(60))
                .until(() -> app.get(Registrations.class).pending() == 0);
    }

    String landingPageOf(String pid) {
        return handles.landingPages.get(Handles.key(pid));
    }

    /** Each as "release dataset.name PID", with a dash for what it lacks. */
    List<String> variables() {
        return app.get(Releases.class).of(study).stream()
                .flatMap(release -> app.get(Listings.class)
                        .all(List.of(release))
                        .map(entry -> String.join(
                                " ",
                                release.isLoose() ? "-" : release.label(),
                                entry.dataset().name() + "." + entry.variable().name(),
                                entry.variable().pid() == null
                                        ? "-"
                                        : entry.variable().pid().handle())))
                .toList();
    }

    /** The names that the portal shows for the study. */
    List<String> shown() {
        return visitor.get("/api/v1/studies/" + study.id() + "/variables")
                .json()
                .path("items")
                .valueStream()
                .map(item -> item.path("name").asString())
                .toList();
    }

    @Override
    public void close() {
        app.close();
        endpoint.close();
        handles.close();
    }
}

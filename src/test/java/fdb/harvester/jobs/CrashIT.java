package fdb.harvester.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.Http;
import fdb.harvester.registration.Registrations;
import fdb.harvester.runs.Outcome;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.HandleServer;
import fdb.harvester.testing.Jar;
import fdb.harvester.testing.Visitor;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Kills the real process, takes its database away, and fills its disk. */
class CrashIT {

    private static final int RECORDS = 4000;
    private static final int AGENTS = 6;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final List<Endpoint> endpoints = List.of(new Endpoint(), new Endpoint(), new Endpoint());
    private final HandleServer handles = new HandleServer();
    private final GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());

    @BeforeEach
    void start() {
        mail.start();
        endpoints.forEach(endpoint -> endpoint.pageSize = 50);
        for (int i = 0; i < RECORDS; i++) {
            Dara study = i % 50 == 1
                    ? Dara.study(i).without("unit")
                    : i % 5 == 2 ? Dara.study(i).without("flag") : i % 100 == 4 ? Dara.study(i - 1) : Dara.study(i);
            if (i % 20 == 0) {
                study.with(
                        "relations",
                        "<relations><relation><identifier>21.T11998/v" + i
                                + "</identifier><relationType>HasPart</relationType></relation></relations>");
                handles.landingPages.put("21.t11998/v" + i, "https://example.org/" + i);
            }
            int agent = i / 50 % AGENTS;
            endpointOf(agent).putRaw("r" + i, Endpoint.record("r" + i, Endpoint.DAY_ONE, study, "agent" + agent));
        }
    }

    @AfterEach
    void stop() {
        endpoints.forEach(Endpoint::close);
        handles.close();
        mail.stop();
    }

    private TestApp installation(Db db) {
        TestApp app = new TestApp(db, handles.settings("handle"))
                .set(
                        "spring.mail.host=127.0.0.1",
                        "spring.mail.port=" + mail.getSmtp().getPort(),
                        "harvester.retention.pages=0s");
        List<Source> sources = IntStream.range(0, endpoints.size())
                .mapToObj(i -> app.source("source" + i, endpoints.get(i).url()))
                .toList();
        IntStream.range(0, AGENTS)
                .forEach(i -> app.get(Agents.class)
                        .set(
                                sources.get(i % sources.size()).endpoint(),
                                "agent" + i,
                                "agent" + i + "@example.org",
                                null,
                                null));
        return app;
    }

    private Endpoint endpointOf(int agent) {
        return endpoints.get(agent % endpoints.size());
    }

    private int requests() {
        return endpoints.stream().mapToInt(endpoint -> endpoint.requests.size()).sum();
    }

    private static List<String> result(TestApp app) {
        Database database = app.get(Database.class);
        return Stream.of(
                        app.states().stream(),
                        app.studies().stream()
                                .map(study -> study.origin().oaiId() + " "
                                        + study.heading().doi() + " " + study.revision()),
                        Stream.of(
                                        "document",
                                        "revision",
                                        "match_key",
                                        "notice where sent",
                                        "mail",
                                        "variable where status = 'RESOLVED'",
                                        "run where outcome is null")
                                .map(table -> table + " " + database.number("select count(*) from " + table)))
                .flatMap(lines -> lines)
                .sorted()
                .toList();
    }

    /** The distinct mails, by Message-ID, as recipient and subject. */
    private List<String> takeMails() throws Exception {
        Map<String, String> byId = new HashMap<>();
        for (MimeMessage message : mail.getReceivedMessages()) {
            byId.put(message.getMessageID(), message.getAllRecipients()[0] + " " + message.getSubject());
        }
        mail.purgeEmailFromAllMailboxes();
        return byId.values().stream().sorted().toList();
    }

    /** Each kill comes at a moment drawn from the time that the job took in an undisturbed run. */
    @ParameterizedTest
    @EnumSource(Db.class)
    void killedAtRandomMomentsOfEveryJobItEndsLikeAnUndisturbedRun(Db db) throws Exception {
        try (TestApp calm = installation(db)) {
            assertThat(Jar.run(calm, "run").exit()).isZero();
            List<String> mails = takeMails();
            Random random = new Random(Long.getLong("crash.seed", 20));
            for (int round = 1; round <= Integer.getInteger("crash.rounds", 1); round++) {
                try (TestApp killed = installation(db)) {
                    for (Job job : Job.values()) {
                        Run undisturbed = calm.get(Runs.class).latest(job, 1).get(0);
                        long millis = Duration.between(undisturbed.startedAt(), undisturbed.finishedAt())
                                .toMillis();
                        for (int kill = 0; kill < Integer.getInteger("crash.kills", 1); kill++) {
                            killIn(job, Duration.ofMillis(random.nextLong(millis * 2 / 3 + 1)), killed);
                        }
                    }
                    assertThat(Jar.run(killed, "run").exit()).isZero();
                    assertThat(result(killed))
                            .isEqualTo(result(calm))
                            .contains("run where outcome is null 0", "notice where sent " + RECORDS / 50);
                    assertThat(takeMails()).hasSize(AGENTS).isEqualTo(mails);
                    long hit = killed.get(Runs.class).latest(0, 999).stream()
                            .filter(run -> TestApp.problems(run).contains("process ended"))
                            .count();
                    assertThat(hit).as("runs that a kill hit").isGreaterThan(1);
                    System.out.printf("%s, round %d: kills broke off %d runs%n", db, round, hit);
                }
            }
        }
    }

    /** Starts all jobs, and kills the process so long after this one has begun. */
    private void killIn(Job job, Duration after, TestApp app) {
        int before = requests();
        try (Jar run = Jar.start(app, "run")) {
            if (job == Job.DO_JOBS) {
                await().atMost(PATIENCE).pollInterval(Duration.ofMillis(5)).until(() -> requests() > before);
            } else {
                List<Job> jobs = List.of(Job.values());
                Job earlier = jobs.get(jobs.indexOf(job) - 1);
                // do-jobs prints a line for each source.
                run.awaitOutput(
                        "(?ms)(^" + earlier.key() + ".*?){" + (earlier == Job.DO_JOBS ? endpoints.size() : 1) + "}");
            }
            Http.pause(after);
        }
    }

    @ParameterizedTest
    @CsvSource({"H2,epic", "POSTGRES,handle"})
    void killedDuringARegistrationItMakesEachHandleOnce(Db db, String kind) {
        try (TestApp app = new TestApp(db, handles.settings(kind))) {
            handles.landingPages.put("10.5072/study", "https://example.org");
            app.get(Accounts.class).add("soep", Role.PROVIDER, "correct horse");
            String jobId;
            try (Jar serve = Jar.start(app, "serve")) {
                jobId = new Visitor(serve.url())
                        .send(
                                "POST",
                                "/api/variable/register",
                                HandleServer.request("10.5072/study", 3000),
                                "Authorization",
                                Visitor.basic("soep", "correct horse"))
                        .json()
                        .get("jobId")
                        .asString();
                await().atMost(PATIENCE).pollInterval(Duration.ofMillis(5)).until(() -> handles.writes.size() > 1200);
            }
            Registrations registrations = app.get(Registrations.class);
            assertThat(registrations.pending()).isGreaterThan(3000L - handles.writes.size());
            app.serve();
            await().atMost(PATIENCE).until(() -> app.get(Registrations.class).pending() == 0);
            assertThat(app.get(Registrations.class).job(jobId).orElseThrow().finished())
                    .isEqualTo(3000);
            assertThat(handles.writes).hasSize(3000).doesNotHaveDuplicates();
        }
    }

    private void assertFailsCleanlyAndRecovers(TestApp app, TestApp.Result failed) {
        assertThat(failed.exit()).isEqualTo(1);
        assertThat(failed.out()).containsPattern("do-jobs source\\d: partial").contains("database");
        assertThat(failed.err()).doesNotContain("\tat ");
        assertThat(app.run()).extracting(Run::outcome).containsOnly(Outcome.COMPLETE);
        assertThat(app.records()).hasSize(RECORDS - RECORDS / 5);
        assertThat(app.get(Runs.class).running()).isEmpty();
    }

    @Test
    void aLostConnectionFailsTheRunAndTheNextRecovers() {
        try (TestApp app = installation(Db.POSTGRES)) {
            String name = app.get(Database.class)
                    .first("select current_database() as name", row -> row.text("name"))
                    .orElseThrow();
            endpoints.get(0).times(1, request -> request.token().equals("500"), request -> {
                Db.administer("alter database " + name
                        + " allow_connections false; select pg_terminate_backend(pid) from pg_stat_activity where datname = '"
                        + name + "'");
                return null;
            });
            TestApp.Result failed = Jar.run(app.set("spring.datasource.hikari.connection-timeout=1000"), "run");
            Db.administer("alter database " + name + " allow_connections true");
            assertFailsCleanlyAndRecovers(app, failed);
        }
    }

    /** A limit on the size of files stands in for the full disk: to H2, both are a write that fails. */
    @Test
    void aFullDiskFailsTheRunAndTheNextRecovers() {
        try (TestApp app = installation(Db.H2)) {
            app.stop();
            // Room for some of the records, but not for all.
            long kilobytes = app.folder.resolve("harvester.mv.db").toFile().length() / 1024 + 1500;
            try (Jar run = new Jar(new ProcessBuilder(Stream.concat(
                            Stream.of("bash", "-c", "ulimit -f " + kilobytes + " && exec \"$@\"", "bash"),
                            Jar.commandLine(app, "run").stream())
                    .toList()))) {
                assertFailsCleanlyAndRecovers(app, run.result());
            }
        }
    }
}

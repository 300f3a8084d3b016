package fdb.harvester.desk;

import static fdb.harvester.testing.Loopback.answer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.harvest.Watermarks;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Runs;
import fdb.harvester.jobs.SourceHealth;
import fdb.harvester.notices.Outbox;
import fdb.harvester.runs.Outcome;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the desk says about a source that is not as it should be, and what an admin can do. */
class SourceTroubleTest {

    private final Endpoint endpoint = new Endpoint().withStudies(2);
    private final TestApp app = new TestApp(
                    Db.H2, "harvester.operator.email=operator@example.org", "harvester.schedule.do-jobs=0 0 1 * * ?")
            .serve();
    private final Source source = app.source("dara", endpoint.url());
    private final Visitor admin = signedIn("admin", Role.ADMIN);

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private Visitor signedIn(String name, Role role) {
        app.get(Accounts.class).add(name, role, "correct horse");
        Visitor visitor = new Visitor(app.url()).signIn(name, "correct horse");
        visitor.get("/?lang=en");
        return visitor;
    }

    private SourceHealth.Standing standing() {
        return app.get(SourceHealth.class).all().get(0);
    }

    private List<String> operatorsMail() {
        return app.get(Outbox.class).unsent().stream()
                .filter(mail -> mail.subject() != null)
                .map(mail -> mail.subject().english())
                .toList();
    }

    @Test
    void aListWithoutAnyRecordIsNoSuccess() {
        endpoint.on(request -> Endpoint.error("noRecordsMatch"));

        assertThat(app.run(Job.DO_JOBS).get(0).outcome()).isEqualTo(Outcome.WITH_PROBLEMS);
        app.run(Job.DO_JOBS);

        assertThat(standing().lastSuccess()).isNull();
        assertThat(admin.get("/admin").page().select(".alert").text())
                .contains("check the source’s prefix, set and query");
        assertThat(operatorsMail()).containsExactly("The source dara is failing");

        endpoint.behave();
        app.run(Job.DO_JOBS);
        endpoint.on(request -> Endpoint.error("noRecordsMatch"));
        app.run(Job.DO_JOBS);

        assertThat(standing().lastSuccess())
                .as("a night without changes is a success")
                .isNotNull();
        assertThat(admin.get("/admin").body()).doesNotContain("prefix, set and query");
    }

    @Test
    void aListThatIsWellShortIsNoSuccessEither() {
        endpoint.rewrite(page -> page.replace("completeListSize=\"2\"", "completeListSize=\"50\""));

        assertThat(app.run(Job.DO_JOBS).get(0).outcome()).isEqualTo(Outcome.PARTIAL);

        assertThat(standing().lastSuccess()).isNull();
    }

    @Test
    void aLongRetryAfterShowsInLocalTimeAndInTheNextRunAndOnlyAnAdminOrForceOverridesIt() {
        endpoint.times(1, request -> true, request -> answer(503, "", "Retry-After", "86400"));
        String problems = TestApp.problems(app.run(Job.DO_JOBS).get(0));
        Instant until = app.get(Watermarks.class).of(source.id()).orElseThrow().notBefore();

        String local = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm").format(until.atZone(ZoneId.of("Europe/Berlin")));
        assertThat(problems).contains(local + " (Europe/Berlin)");
        assertThat(standing().nextRun()).isAfterOrEqualTo(until);

        signedIn("curator", Role.CURATOR).submit("/admin/jobs", "source", "dara", "job", "do-jobs");
        await().until(() -> app.get(Runs.class).latest(Job.DO_JOBS, 9).size() == 2);
        assertThat(endpoint.requests).hasSize(1);

        assertThat(admin.get("/admin").body()).contains("Harvest now all the same");
        admin.submit("/admin/jobs", "source", "dara", "job", "do-jobs");
        await().until(() -> standing().lastSuccess() != null);
        assertThat(standing().nextRun()).isBefore(until);

        endpoint.times(1, request -> true, request -> answer(503, "", "Retry-After", "86400"));
        app.runFull(Job.DO_JOBS);
        assertThat(app.runForced(Job.DO_JOBS).get(0).counts()).containsEntry("records", 2L);
    }

    @Test
    void aRemovedSourceOffersNoFetchingButItsFormerSettings() {
        app.edit("dara", new SourceDraft(null, null, "138", null, "minimal", "", null, null, null));
        app.run();
        admin.submit("/admin/sources/" + source.id() + "/remove");

        assertThat(List.of("/admin/records/1", "/centre/records/1"))
                .allSatisfy(path -> assertThat(admin.get(path).page().select("form[action$=fetch]"))
                        .isEmpty());
        String again = admin.get("/admin/sources")
                .page()
                .select("a:contains(Add again)")
                .attr("href");
        org.jsoup.nodes.Document form = admin.get(again).page();
        assertThat(form.select("#name, #url, #set, #flag, #profile [selected]").eachAttr("value"))
                .containsExactly("dara", endpoint.url(), "138", "minimal", "");
        assertThat(form.select("#predecessor option").eachAttr("value")).doesNotContain("dara");

        app.get(Sources.class).remove(app.source("dara", endpoint.url()).name());
        assertThat(app.source("dara", endpoint.url()))
                .extracting(Source::setSpec, Source::profile, Source::flag)
                .containsExactly("138", "minimal", null);
        app.get(Sources.class).remove("dara");
        assertThat(app.source("dara", endpoint.url() + "/elsewhere").setSpec()).isNull();
    }

    @Test
    void anotherFlagOrProfileWithdrawsNothingUnaskedButTheCentresOwnChangeDoes() {
        endpoint.put("r1", Endpoint.DAY_ONE, Dara.study(1).without("flag"));
        endpoint.put("r3", Endpoint.DAY_ONE, Dara.study(3).without("unit"));
        app.edit("dara", new SourceDraft(null, null, null, null, "minimal", "", null, null, null));
        app.run();
        app.get(Sources.class).remove("dara");
        endpoint.put("r2", Endpoint.DAY_TWO, Dara.study(2).without("flag"));

        admin.submit(
                "/admin/sources/new",
                "name",
                "dara",
                "url",
                endpoint.url(),
                "profile",
                "kernset",
                "flag",
                "VerbundFDB");
        assertThat(admin.get("/admin/sources").body()).contains("Until now, dara had the profile minimal");
        app.run();
        app.runForced();

        assertThat(app.states()).containsExactly("r1 withdrawal", "r2 withdrawn", "r3 incomplete");
        assertThat(app.studies()).extracting(Study::withdrawn).containsExactly(false, true, false);
        assertThat(admin.get("/admin/records/1").body())
                .contains("The flag that this source asks for was changed here");

        app.edit("dara", new SourceDraft(null, null, null, null, "minimal", "", null, null, null));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported", "r2 imported", "r3 imported");
    }
}

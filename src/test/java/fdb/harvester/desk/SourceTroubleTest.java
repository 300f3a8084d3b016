package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.SourceHealth;
import fdb.harvester.notices.Outbox;
import fdb.harvester.runs.Outcome;
import fdb.harvester.sources.Source;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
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
}

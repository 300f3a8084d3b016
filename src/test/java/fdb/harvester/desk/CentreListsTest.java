package fdb.harvester.desk;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.centres.Report;
import fdb.harvester.cli.TestApp;
import fdb.harvester.notices.Mail;
import fdb.harvester.notices.Outbox;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The report and the list of data centres, and the pages that their rows link to. */
class CentreListsTest {

    private final TestApp app = new TestApp(Db.H2).serve();
    private final Visitor admin;

    CentreListsTest() {
        app.get(Accounts.class).add("admin", Role.ADMIN, "correct horse");
        admin = new Visitor(app.url()).signIn("admin", "correct horse");
        admin.get("/?lang=en");
    }

    @AfterEach
    void close() {
        app.close();
    }

    private static String by(String publisher, Dara study) {
        return study.with(
                        "publisher",
                        "<publisher><institution><institutionName>" + publisher
                                + "</institutionName></institution></publisher>")
                .toString();
    }

    /** The tabs of the page that each row links to, without the empty ones. */
    private List<String> linkedLists(String page) {
        return admin.get(page).page().select("tbody a[href^=/centre]").stream()
                .map(link -> admin.get(link.attr("href")).page().select(".tabs a").stream()
                        .map(tab -> tab.text())
                        .filter(tab -> !tab.endsWith("(0)"))
                        .collect(joining(", ")))
                .toList();
    }

    private List<String> report() {
        return app.get(Report.class).entries().stream()
                .map(entry -> entry.published() + " published, " + entry.open() + " open")
                .toList();
    }

    private List<String> addressees() {
        return app.get(Outbox.class).unsent().stream().map(Mail::agentKey).toList();
    }

    @Test
    void aDeliveredSourceIsOneCentreUntilAnAdminSaysThatItHoldsSeveral() {
        Source source = app.deliveredSource("own");
        app.deliver("own", by("Verlag A", Dara.study(1)));
        app.deliver("own", by("Verlag B", Dara.study(2).without("unit")));
        app.deliver("own", Dara.study(3));
        app.run();

        assertThat(report()).containsExactly("2 published, 1 open");
        assertThat(linkedLists("/admin/report"))
                .containsExactly("incomplete (1), published (2)")
                .isEqualTo(linkedLists("/admin/agents"));
        assertThat(addressees()).containsExactly("own");

        admin.submit("/admin/sources/" + source.id(), "version", "" + source.version(), "severalCentres", "true");
        app.run();

        assertThat(report()).containsExactly("1 published, 0 open", "1 published, 0 open", "0 published, 1 open");
        assertThat(linkedLists("/admin/report"))
                .containsExactlyInAnyOrder("published (1)", "published (1)", "incomplete (1)")
                .containsExactlyInAnyOrderElementsOf(linkedLists("/admin/agents"));
        assertThat(addressees()).containsExactly("Verlag B");
    }

    @Test
    void aCentreWithOnlyCompleteRecordsIsListedForEachSourceThatHasThem() {
        try (Endpoint endpoint = new Endpoint().withStudies(2)) {
            app.source("first", endpoint.url());
            app.run();
            app.get(Sources.class).pause("first", true);
            endpoint.remove("r1");
            endpoint.remove("r2");
            endpoint.put("r3", Endpoint.DAY_ONE, Dara.study(3));
            app.source("second", endpoint.url());
            app.run();

            assertThat(linkedLists("/admin/agents")).containsExactly("published (2)", "published (1)");
        }
    }
}

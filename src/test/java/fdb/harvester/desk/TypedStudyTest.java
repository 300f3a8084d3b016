package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.cli.TestApp;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.staging.State;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TypedStudyTest {
    private final DeskScene scene = new DeskScene(Db.H2);
    private final TestApp app = scene.app;

    @AfterEach
    void close() {
        scene.close();
    }

    private static Visitor.Got send(Visitor who, Element page, String action, String... namesAndTexts) {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            page.selectFirst("[name='" + namesAndTexts[i] + "']").val(namesAndTexts[i + 1]);
        }
        return who.press(page.selectFirst("form#study"), "[name=action][value=" + action + "]");
    }

    private Visitor centre(String name) {
        app.deliveredSource(name);
        app.get(CentreAccounts.class).tie(app.get(Accounts.class).add(name, Role.PROVIDER, "correct horse"), name, "");
        Visitor centre = new Visitor(app.url()).signIn(name, "correct horse");
        centre.get("/?lang=en");
        return centre;
    }

    @Test
    void aCuratorSavesADraftIsWarnedAndSubmitsAStudyOnce() {
        scene.harvest("r1", Dara.study(1));
        Visitor curator = scene.curator;
        Element draft = curator.follow(send(
                        curator,
                        curator.get("/centre/form").page(),
                        "draft",
                        "title-de",
                        "schülerbefragung welle 1",
                        "keywords-de",
                        "<b>&amp;"))
                .page();
        assertThat(draft.text()).contains("has the title already", "Your drafts (1)", "Keywords *");
        assertThat(scene.signIn("bob").get("/centre/form").page().text()).doesNotContain("Your drafts");

        Element incomplete =
                send(curator, draft, "send", "title-de", "Gemeldet").page();
        assertThat(incomplete.select(".alert-danger").text()).contains("Still missing", "DOI");
        send(curator, incomplete, "anyway");
        curator.follow(send(curator, incomplete, "anyway"));
        assertThat(app.records()).hasSize(2).last().matches(record -> record.state() == State.INCOMPLETE);
        assertThat(curator.get("/admin/records/2").page().text()).contains("<b>&amp;", "desk (form)");
        assertThat(curator.get("/centre/form").page().text()).doesNotContain("Your drafts");
    }

    @Test
    void aCentreCorrectsItsOwnRecordAndLosesNothingOfItsDescription() {
        Visitor own = centre("own");
        Visitor other = centre("other");
        app.deliver("own", Dara.study(1).summary("Mit <em>Betonung</em>"));
        app.deliver("own", Dara.study(2));
        app.run();
        String first = "doi:10.5072/Test.1";
        Description before = app.description(first);
        assertThat(List.of("?record=1", "?source=2", ""))
                .allMatch(query -> other.get("/centre/form" + query).status() == 403);

        Element form = own.get("/centre/form?record=1").page();
        Element stale = own.get("/centre/form?record=1").page();
        assertThat(send(own, form, "send", "doi", "10.5072/test.2")
                        .page()
                        .select(".alert-danger")
                        .text())
                .contains("has the DOI");
        own.follow(send(own, form, "send", "doi", "10.5072/new"));
        await().untilAsserted(() ->
                assertThat(app.description(first)).isEqualTo(before.with(Field.DOI, List.of(Value.of("10.5072/new")))));
        assertThat(send(own, stale, "send", "title-de", "Spät")
                        .page()
                        .select(".alert-danger")
                        .text())
                .contains("in the meantime");
        app.deliver("own", Dara.study(1).doi("10.5072/new"));
        assertThat(app.records()).hasSize(2);
    }
}

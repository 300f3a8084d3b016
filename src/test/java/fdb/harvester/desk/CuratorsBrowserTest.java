package fdb.harvester.desk;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.staging.Automation;
import fdb.harvester.testing.Chromium;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Undo, recommendations, merging, similar studies and taking a study offline, in Chromium and checked with axe. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CuratorsBrowserTest {

    private final Endpoint endpoint = new Endpoint();
    private final TestApp app = new TestApp(Db.H2);
    private Chromium chromium;
    private Page page;

    @BeforeAll
    void start() {
        chromium = new Chromium();
        app.serve().source("dara", endpoint.url());
        app.get(Accounts.class).add("admin", Role.ADMIN, "correct horse");
        page = Chromium.signIn(chromium.open(app.url(), "de-DE", 380, true), "admin", "correct horse");
    }

    @AfterAll
    void stop() {
        Stream.ofNullable(chromium).forEach(Chromium::close);
        app.close();
        endpoint.close();
    }

    /** Presses the button, and gives the text of the page that follows, which has to be sound. */
    private String press(String button) {
        Chromium.press(page, button);
        Chromium.assertSound(page);
        return page.locator("main").innerText();
    }

    private void harvest(String oaiId, String day, Dara record) {
        endpoint.put(oaiId, day, record);
        app.run();
        page.navigate("/admin/records/" + app.record(oaiId).id());
    }

    private void unfold(String summary) {
        page.locator("summary", new Page.LocatorOptions().setHasText(summary)).press("Enter");
    }

    @Test
    void recommendationsAreAcceptedInBulkAndUndoneFromTheConfirmationAndFromTheLog() {
        harvest("r1", DAY_ONE, Dara.study(1));
        harvest("t1a", DAY_TWO, Dara.study(1).doi("10.5072/t1a"));
        harvest("t1b", DAY_TWO, Dara.study(1));
        assertThat(page.locator(".panel .btn-primary").allInnerTexts())
                .containsExactly("Nicht importieren, als geprüft markieren");
        page.navigate("/admin/records?state=duplicate&q=t1");
        page.locator("[data-select-all]").check();
        press("Empfehlungen annehmen");
        assertThat(app.states()).contains("t1a imported", "t1b duplicate, checked");
        press("Rückgängig machen");
        assertThat(app.states()).contains("t1a duplicate", "t1b duplicate");

        page.navigate("/admin/records/" + app.record("t1a").id());
        press("Als neue Version");
        page.navigate("/admin/audit");
        assertThat(page.locator("tbody tr").first().innerText()).contains("Schülerbefragung Welle 1");
        assertThat(press("Rückgängig machen")).contains("Unsere Empfehlung");
        assertThat(app.study("r1").heading().doi()).isEqualTo("10.5072/Test.1");
    }

    @Test
    void changesToOneTextBothSurviveAndAConflictIsTyped() {
        harvest("r2", DAY_ONE, Dara.study(2));
        app.editStudy("r2", Field.ABSTRACT, "Eine große Befragung über Lesegewohnheiten.");
        app.editStudy("r2", Field.TITLE, "Elternbefragung Welle 2");
        harvest(
                "r2",
                DAY_TWO,
                Dara.study(2)
                        .title("Lehrerbefragung Welle 2")
                        .summary("Eine Befragung über Lesegewohnheiten und Wortschatz."));
        Chromium.assertSound(page);
        page.fill("#title-de", "Eltern- und Lehrerbefragung Welle 2");
        press("zusammenführen");
        assertThat(app.description("r2"))
                .extracting(Description::title, merged -> merged.first(Field.ABSTRACT))
                .containsExactly(
                        "Eltern- und Lehrerbefragung Welle 2",
                        "Eine große Befragung über Lesegewohnheiten und Wortschatz.");
    }

    @Test
    void similarStudiesAreToldApartOrJoined() {
        harvest("r3", DAY_ONE, Dara.study(3));
        harvest("s3", DAY_ONE, Dara.study(3).doi("10.5072/s3").title("Schüler-Befragung Welle 3"));
        page.navigate("/admin/similar");
        assertThat(press("Sie sind verschieden")).doesNotContain("Welle 3");
        press("Als verschieden eingestuft");
        press("Erneut vorlegen");
        press("Studie " + app.study("r3").id() + " behalten");
        page.navigate("/studies/" + app.study("s3").id());
        assertThat(page.url()).endsWith("/studies/" + app.study("r3").id());
    }

    @Test
    void anIncompleteRecordIsFoundPublishedNotedAndTakenOffline() {
        harvest("r4", DAY_ONE, Dara.study(4).without("unit"));
        page.navigate("/admin");
        page.fill("[name=q]", "Welle 4");
        assertThat(press("Alle Einträge durchsuchen")).contains("Unvollständig (1)");
        press("Schülerbefragung Welle 4");
        unfold("Trotzdem veröffentlichen");
        page.fill("#reason", "Nicht zu ermitteln");
        press("Unvollständig veröffentlichen");
        page.navigate("/admin/studies/" + app.study("r4").id());
        page.fill("#note", "Bitte <b>nachfragen</b>");
        assertThat(press("Notiz hinzufügen")).contains("Bitte <b>nachfragen</b>", "Nicht zu ermitteln");
        unfold("Studie offline nehmen");
        page.fill("#reason", "Datenschutz");
        assertThat(press("Jetzt offline nehmen")).contains("Offline seit");
        press("Wieder online stellen");
        assertThat(app.study("r4").visible()).isTrue();
    }

    @Test
    void theEditorRefusesAndWarnsAndOffersTermsAndARevisionIsHidden() {
        harvest("r5", DAY_ONE, Dara.study(5));
        page.navigate("/admin/studies/" + app.study("r5").id() + "/edit");
        page.fill("#abstract-de", "");
        assertThat(press("Speichern")).contains("„Abstract“ ist für Studien dieser Quelle Pflicht");
        page.fill("#abstract-de", "Neu");
        page.fill("#unit-", "Studirende");
        unfold("Erhebungseinheit");
        page.locator("[name=add-unit-][value=Lehrkräfte]").check();
        assertThat(press("Speichern")).contains("am nächsten liegt „Studierende“");
        assertThat(app.description("r5").get(Field.UNIT)).map(Value::text).containsExactly("Studirende", "Lehrkräfte");
        press("Fassung 1");
        assertThat(press("verbergen")).contains("nicht öffentlich");
    }

    @Test
    void anAdminPermitsAutomaticMergesAndEntersAnAddress() {
        page.navigate("/admin/sources/1");
        page.locator("[name=merges]").check();
        press("Übernehmen");
        assertThat(app.get(Automation.class).of(1)).isEqualTo(new Automation.Permission(false, true));
        page.navigate("/account");
        page.fill("#email", "admin@example.org");
        page.fill("#confirmation", "correct horse");
        assertThat(press("Adresse speichern")).contains("gespeichert");
        page.navigate("/login");
        assertThat(press("Passwort vergessen")).contains("kein");
    }
}

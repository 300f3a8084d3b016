package fdb.harvester.desk;

import static fdb.harvester.testing.Chromium.press;
import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_THREE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Timetable;
import fdb.harvester.metadata.Field;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Chromium;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.web.Setup;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A curator's work in Chromium, by keyboard and, but for the live progress, without JavaScript. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DeskBrowserTest {

    private static final String PASSWORD = "correct horse";

    private final Endpoint endpoint = new Endpoint();
    private final TestApp app = new TestApp(Db.H2);
    private Chromium chromium;
    private Page page;

    @BeforeAll
    void start() {
        chromium = new Chromium();
        app.serve().source("dara", endpoint.url());
        page = chromium.open(app.url(), "de-DE", 1200, false);
        page.navigate(app.get(Setup.class).path().orElseThrow());
        page.fill("#name", "Ada");
        page.fill("#password", PASSWORD);
        page.fill("#repeated", PASSWORD);
        press(page, "Konto anlegen");
        Chromium.signIn(page, "ada", PASSWORD);
    }

    @AfterAll
    void stop() {
        Stream.ofNullable(chromium).forEach(Chromium::close);
        app.close();
        endpoint.close();
    }

    private String alert() {
        return page.locator(".alert").first().innerText();
    }

    private void openRecord(String oaiId) {
        page.navigate("/admin/records/" + app.record(oaiId).id());
    }

    /** Imports rN, and has tN wait as its duplicate by title. */
    private void twin(int number) {
        endpoint.put("r" + number, DAY_ONE, Dara.study(number));
        endpoint.put(
                "t" + number,
                DAY_TWO,
                Dara.study(number).doi("10.5072/twin." + number).summary("Eine Befragung über Schreibgewohnheiten."));
        app.run();
        openRecord("t" + number);
    }

    /** Imports rN, corrects its title in the browser, and has the source change its abstract and title. */
    private void conflict(int number, String incomingTitle) {
        endpoint.put("r" + number, DAY_ONE, Dara.study(number).title("Tipfehler " + number));
        app.run();
        page.navigate("/admin/studies/" + app.study("r" + number).id() + "/edit");
        page.fill("#title-de", "Tippfehler " + number);
        press(page, "Speichern");
        endpoint.put(
                "r" + number, DAY_TWO, Dara.study(number).title(incomingTitle).summary("Ein neues Abstract."));
        app.run();
        openRecord("r" + number);
    }

    @Test
    void aWrongPasswordIsRefusedAndTheSetupLinkIsSpent() {
        Page other = Chromium.signIn(chromium.open(app.url(), "en-GB", 1200, false), "ada", "wrong");
        assertThat(other.locator(".alert").innerText()).isEqualTo("The user name or password is wrong.");
        assertThat(app.get(Setup.class).path()).isEmpty();
    }

    @Test
    void aDuplicateIsImportedAsASeparateStudyAndTheNextCaseOpens() {
        twin(11);
        twin(10);
        assertThat(page.locator(".compare ins").allInnerTexts()).contains("Schreibgewohnheiten");
        assertThat(page.locator("main").innerText()).contains("gleicher Titel");
        press(page, "Als eigene Studie importieren");
        assertThat(app.study("t10").id()).isNotEqualTo(app.study("r10").id());
        assertThat(page.url())
                .matches(".*/admin/records/\\d+")
                .doesNotEndWith("/" + app.record("t10").id());
        page.navigate("/admin/audit");
        assertThat(page.locator("tbody tr").first().innerText()).contains("ada", "t10 als eigene Studie importiert");
    }

    @Test
    void aDuplicateBecomesTheNewVersionAndTheOldRecordLosesItsSay() {
        twin(20);
        long id = app.study("r20").id();
        press(page, "Als neue Version");
        endpoint.put("r20", DAY_THREE, null);
        app.run();
        assertThat(app.study("t20"))
                .extracting(Study::id, Study::revision, Study::withdrawn)
                .containsExactly(id, 2, false);
        page.navigate("/studies/" + id);
        assertThat(page.locator("main").innerText()).contains("Frühere DOIs: 10.5072/Test.20");
    }

    @Test
    void aCheckedDuplicateCanBeTakenBackUntilCleanAndThenStaysAway() {
        endpoint.put("r30", DAY_ONE, Dara.study(30));
        endpoint.put("t30", DAY_TWO, Dara.study(30).title("Anders"));
        app.run();
        openRecord("t30");
        assertThat(page.locator("button[value=separate]").count())
                .as("the DOI is the same")
                .isZero();
        press(page, "als geprüft markieren");
        openRecord("t30");
        press(page, "Markierung zurücknehmen");
        app.run();
        page.navigate("/admin/records?state=duplicate&q=t30");
        page.locator("[name=seen]").check();
        press(page, "Als geprüft markieren");
        app.run();
        assertThat(app.states()).noneMatch(state -> state.startsWith("t30"));
        app.runForced(Job.DO_JOBS, Job.PERFORM);
        assertThat(app.record("t30").awaitsDecision()).isFalse();
    }

    @Test
    void aCorrectedTypoSurvivesANewAbstractAndAnyRevisionCanBeRestored() {
        conflict(40, "Tipfehler 40");
        press(page, "zusammenführen");
        assertThat(app.description("r40").title()).isEqualTo("Tippfehler 40");
        assertThat(app.description("r40").first(Field.ABSTRACT)).isEqualTo("Ein neues Abstract.");
        assertThat(app.study("r40").edited()).isTrue();

        page.navigate("/admin/studies/" + app.study("r40").id() + "/edit");
        page.fill("#title-de", "Tipfehler 40");
        press(page, "Speichern");
        assertThat(app.study("r40").edited()).as("it equals its source again").isFalse();
        press(page, "Fassung 2");
        press(page, "wiederherstellen");
        assertThat(app.description("r40").first(Field.ABSTRACT)).isEqualTo("Eine Befragung über Lesegewohnheiten.");
    }

    @Test
    void aConflictIsOverwrittenOrKept() {
        conflict(50, "Ganz anders 50");
        assertThat(page.locator("[name=choice-title]:checked").count()).isZero();
        press(page, "überschreiben");
        assertThat(app.study("r50"))
                .extracting(study -> study.heading().title(), Study::edited)
                .containsExactly("Ganz anders 50", false);
        conflict(51, "Ganz anders 51");
        press(page, "Ganz bei unserer");
        app.runForced();
        assertThat(app.states()).contains("r51 imported");
        assertThat(app.study("r51").heading().title()).isEqualTo("Tippfehler 51");
    }

    @Test
    void aStaleDecisionIsRefusedAndAStaleEditIsMerged() {
        conflict(60, "Ganz anders 60");
        app.editStudy("r60", Field.TITLE, "Von einer Kollegin");
        press(page, "überschreiben");
        assertThat(alert()).contains("Es wurde nichts gespeichert");
        assertThat(app.study("r60").heading().title()).isEqualTo("Von einer Kollegin");

        page.navigate("/admin/studies/" + app.study("r60").id() + "/edit");
        page.fill("#abstract-de", "Erster **Absatz** <b>\n\n- ein Punkt");
        app.editStudy("r60", Field.TITLE, "Noch einmal von ihr");
        press(page, "Speichern");
        assertThat(app.description("r60").title()).isEqualTo("Noch einmal von ihr");
        assertThat(app.description("r60").first(Field.ABSTRACT))
                .isEqualTo("<p>Erster **Absatz** &lt;b&gt;</p><ul><li>ein Punkt</li></ul>");
    }

    @Test
    void withdrawalsAreConfirmedInBulkAndARecordIsFetchedAgain() {
        IntStream.of(70, 71, 72).forEach(number -> endpoint.put("r" + number, DAY_ONE, Dara.study(number)));
        app.run();
        Stream.of("r70", "r71").forEach(endpoint::remove);
        app.runFull();
        page.navigate("/admin/records?state=withdrawal");
        page.locator("[name=seen]").all().forEach(Locator::check);
        press(page, "Rücknahme bestätigen");
        assertThat(app.states()).contains("r70 withdrawn", "r71 withdrawn");

        endpoint.put("r72", DAY_TWO, Dara.study(72).without("unit"));
        openRecord("r72");
        press(page, "Erneut von der Quelle");
        assertThat(page.locator(".checklist").innerText()).contains("Erhebungseinheit fehlt");
    }

    @Test
    void aSourceIsTestedAddedAndRunWithLiveProgress() {
        try (Endpoint second = new Endpoint()) {
            second.put("n1", DAY_ONE, Dara.study(80));
            second.put("n2", DAY_ONE, Dara.study(81).without("sampling"));
            Page admin = Chromium.signIn(chromium.open(app.url(), "en-GB", 1200, true), "ada", PASSWORD);
            admin.navigate("/admin/sources/new");
            admin.fill("#name", "second");
            admin.fill("#url", second.url());
            press(admin, "Test connection");
            assertThat(admin.locator(".panel").innerText())
                    .contains("Test endpoint", "1 of 2 records", "Sampling procedure");
            Chromium.assertSound(admin);
            press(admin, "Save");
            admin.locator("button[value=second]").press("Enter");
            admin.locator("#live tr", new Page.LocatorOptions().setHasText("Clean (clean) second"))
                    .waitFor();
            assertThat(app.states()).contains("n1 imported", "n2 incomplete");
            admin.locator("[name=schedule]").first().fill("23:45");
            admin.locator("[name=schedule]").first().press("Enter");
            admin.getByText("Set the schedule").waitFor();
            assertThat(app.get(Timetable.class).cron(Job.DO_JOBS)).isEqualTo("0 45 23 * * ?");
            app.get(Timetable.class).change(Job.DO_JOBS, "-");
            app.get(Sources.class).remove("second");
        }
        assertThat(chromium.complaints).isEmpty();
    }
}

package fdb.harvester.demo;

import static fdb.harvester.testing.Chromium.press;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import fdb.harvester.catalogue.ThreeWay;
import fdb.harvester.cli.TestApp;
import fdb.harvester.metadata.Field;
import fdb.harvester.registration.Registrations;
import fdb.harvester.staging.Decisions;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.testing.Chromium;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import fdb.harvester.variables.Landings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every page, on the demo's data. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DemoBrowserTest {

    private final TestApp app = new TestApp(Db.H2);
    private Demo demo;
    private Chromium chromium;

    @BeforeAll
    void start() throws IOException {
        chromium = new Chromium();
        demo = new Demo();
        demo.settings(app.folder).forEach((name, value) -> app.set(name + "=" + value));
        demo.prepare(app.serve().context(), run -> {});
    }

    @AfterAll
    void stop() {
        Stream.ofNullable(chromium).forEach(Chromium::close);
        app.close();
        Stream.ofNullable(demo).forEach(Demo::close);
    }

    @Test
    void theRegistrarsConnectionCanBeTested() {
        Page page = Chromium.signIn(chromium.open(app.url(), "en-GB", 1280, true), Demo.USER, demo.password());
        page.navigate("/admin/registrations");
        press(page, "Test");
        assertThat(page.locator(".alert").innerText()).contains("The registrar answers");
    }

    private String record(State state) {
        return "/admin/records/"
                + app.get(StagingLists.class)
                        .ids(new RecordFilter(state, "", null, null, null, RecordFilter.Order.DATESTAMP, false), 0, 1)
                        .get(0);
    }

    @Test
    void theDemoOpensWithEveryStateThatNeedsNoOwnRulesAndARealConflict() {
        assertThat(app.records())
                .extracting(StagedRecord::state)
                .containsAll(EnumSet.complementOf(EnumSet.of(State.NEW, State.READY, State.FILTERED, State.PROPOSED)));
        StagedRecord update = app.record("oai:dara.example.org:1001");
        ThreeWay versions = app.get(Decisions.class).comparison(update, app.study(update.oaiId()));
        assertThat(versions.differences()).extracting(versions::change).contains(ThreeWay.Change.values());
        assertThat(versions.hasConflict()).isFalse();
        assertThat(versions.combined().first(Field.ABSTRACT)).contains("Längsschnittstudie", "Wortschatz");
    }

    @ParameterizedTest
    @CsvSource({"de-DE,360", "en-GB,1280"})
    void everyPageIsAccessibleTranslatedAndFits(String locale, int width) {
        Page page = chromium.open(app.url(), locale, width, true);
        page.navigate("/login");
        Chromium.assertSound(page);
        Chromium.signIn(page, Demo.USER, demo.password());
        String job = app.get(Registrations.class).latest(0, 1).get(0).publicId();
        long variable = app.get(Landings.class)
                .find("studstart", "v2", "person", "fach")
                .orElseThrow()
                .entry()
                .variable()
                .id();
        List<String> paths = new ArrayList<>(List.of(
                "/",
                "/?q=Studium&unit=ee/14",
                "/studies/42",
                "/?q=Studum",
                "/help",
                "/help/curators",
                "/help/data-centres",
                "/variables?q=fach",
                "/?year.from=2019&area.any=iso/DE",
                "/studies/64",
                "/studies/42/variables",
                "/studies/42/datasets/person",
                "/variables/" + variable,
                "/variables/3",
                "/pid/?study=studstart&version=v1&dataset=person&variable=festnetz",
                "/check",
                "/nowhere",
                "/account",
                "/admin",
                "/admin/records?state=incomplete",
                "/admin/records?state=imported&sample=true",
                "/admin/studies",
                "/admin/similar",
                "/admin/records/search?q=Welle",
                "/admin/records?state=duplicate",
                "/admin/records/6",
                "/admin/studies/1",
                "/admin/studies/1/edit",
                "/admin/studies/1/revisions/1",
                "/admin/variables",
                "/admin/variables/46",
                "/admin/registrations",
                "/admin/registrations/" + job,
                "/admin/registrations/new?study=46&release=v1&style=dzhw",
                "/admin/agents",
                "/admin/agent?source=1&key=904",
                "/admin/outbox",
                "/admin/outbox/1",
                "/admin/report",
                "/admin/quality",
                "/centre/usage?source=1&agent=901",
                "/centre/quality?source=1&agent=901",
                "/centres",
                "/projects",
                "/centres?name=FDZ+Schule+und+Unterricht",
                "/?q=Tutorien",
                "/studies/" + app.study("oai:datacite.example.org:1").id(),
                "/studies/" + app.study("oai:datacite.example.org:9").id(),
                "/admin/sources/4",
                "/admin/users/2",
                "/centre?source=1&agent=901",
                "/centre?source=4",
                "/centre/records/1",
                "/admin/jobs",
                "/admin/audit",
                "/admin/sources",
                "/admin/sources/1",
                "/admin/users",
                "/admin/users/1"));
        Stream.of(State.DUPLICATE, State.UPDATE, State.WITHDRAWAL, State.INCOMPLETE, State.UNREADABLE)
                .map(this::record)
                .forEach(paths::add);
        for (String path : paths) {
            assertThat(page.navigate(path).status())
                    .as(path)
                    .isEqualTo(path.equals("/nowhere") ? 404 : path.equals("/studies/64") ? 410 : 200);
            assertThat(page.locator("html").getAttribute("lang")).isEqualTo(locale.substring(0, 2));
            Chromium.assertSound(page);
        }
        assertThat(chromium.complaints).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"de-DE,360,Tutorien,Zu den Daten", "en-GB,1280,tutorials,Go to the data"})
    void aVisitorFindsAStudyByItsCollectionAndGoesOnToItsCentre(String locale, int width, String word, String toData) {
        Page page = chromium.open(app.url(), locale, width, true);
        page.navigate("/?q=" + word);
        assertThat(page.locator(".hit .reason a").allInnerTexts())
                .singleElement()
                .asString()
                .startsWith("Video");
        page.locator(".hit h2 a").first().click();
        assertThat(page.locator(".collection .btn").allInnerTexts()).containsExactly(toData, toData, toData);
        page.locator("main a[href^='/centres']").first().click();
        assertThat(page.locator("h1").innerText()).isEqualTo("FDZ Hochschule und Wissenschaft");
        Chromium.assertSound(page);
    }

    @Test
    void aCompoundFindsLittleMoreThanTheStudiesThatHaveIt() {
        Visitor visitor = new Visitor(app.url());
        assertThat(visitor.get("/api/v1/studies?q=Grundschule")
                        .json()
                        .path("total")
                        .asInt())
                .isBetween(15, 25);
        assertThat(visitor.get("/?q=Mathematk").page().select(".offer a").text())
                .isEqualTo("Mathematik");
    }

    @ParameterizedTest
    @CsvSource({
        "de-DE,1280,Leseentwicklung,Nordrhein-Westfalen,Zu den Daten,Prüfen,Bitte ergänzen: Erhebungseinheit",
        "en-GB,360,Reading,North Rhine-Westphalia,Go to the data,Check,Please add: Unit of observation"
    })
    void aVisitorSearchesNarrowsReadsAndChecks(
            String locale, int width, String word, String area, String toData, String check, String advice) {
        Page page = chromium.open(app.url(), locale, width, true);
        page.navigate("/");
        page.fill("#q", word);
        page.keyboard().press("Enter");
        assertThat(page.locator(".hit mark").first().innerText()).isEqualTo(word);
        page.navigate("/");
        page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)");
        Locator facet = page.locator(".facets a", new Page.LocatorOptions().setHasText(area));
        String count = facet.locator("span").last().innerText();
        press(page, area);
        assertThat(page.locator("#total").innerText()).startsWith(count + " ");
        page.locator(".hit a").first().click();
        assertThat(page.getByText(toData).getAttribute("href")).endsWith("/data");
        assertThat(page.locator("main").innerText()).contains(area);
        Chromium.assertSound(page);

        page.navigate("/check");
        page.setInputFiles(
                "#file",
                new FilePayload(
                        "record.xml",
                        "text/xml",
                        Dara.study(1).without("unit").toString().getBytes(UTF_16)));
        page.locator("main button")
                .filter(new Locator.FilterOptions().setHasText(check))
                .click();
        assertThat(page.locator(".panel").innerText()).contains(advice, "<notes><note>");
        Chromium.assertSound(page);
    }

    @Test
    void aListIsUploadedPreviewedAndRegistered() {
        Page page = Chromium.signIn(chromium.open(app.url(), "en-GB", 1280, true), Demo.USER, demo.password());
        page.navigate("/admin/variables/47");
        page.setInputFiles(
                "#files",
                new FilePayload(
                        "list.csv",
                        "text/csv",
                        "dataset;name;label_de\nds1;größe;Größe\nds1;note;Note\n".getBytes(ISO_8859_1)));
        page.locator("main button").last().click();
        press(page, "Register PIDs (SOEP)");
        assertThat(page.locator("tbody").innerText())
                .contains("größe - [de] Größe", "21.T11998/soep.hsw.absolweg.2.ds1.note");
        press(page, "Register now");
        page.getByText("2 of 2 registered").waitFor();
        assertThat(page.request()
                        .get(page.locator("#export").getAttribute("href"))
                        .text())
                .contains("\"FINISHED\";\"21.T11998/soep.hsw.absolweg.2.ds1.note\"");
    }
}

package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.catalogue.Study;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.WebAddress;
import fdb.harvester.jobs.Job;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Chromium;
import fdb.harvester.testing.Db;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A centre without any XML, and a curator with many studies. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TablesBrowserTest {
    private static final String PASSWORD = "correct horse";

    private TestApp app;
    private Chromium chromium;

    @BeforeAll
    void start() {
        chromium = new Chromium();
        app = new TestApp(Db.H2).serve();
        app.get(Sources.class)
                .addDelivered("own", new SourceDraft(null, null, null, null, "minimal", null, null, null, null));
        app.get(CentreAccounts.class).tie(app.get(Accounts.class).add("own", Role.PROVIDER, PASSWORD), "own", "");
        app.get(Accounts.class).add("ada", Role.CURATOR, PASSWORD);
        app.deliver(
                "own",
                IntStream.range(0, 50)
                        .mapToObj(number -> "Welle " + number + ";10.5072/w" + number + ";Muster, Erika;2020")
                        .collect(Collectors.joining("\n", "Titel;DOI;Autoren;Jahr\n", "")));
        app.run(Job.PERFORM, Job.IMPORT);
    }

    @AfterAll
    void stop() {
        Stream.ofNullable(chromium).forEach(Chromium::close);
        Stream.ofNullable(app).forEach(TestApp::close);
    }

    private static void go(Page page, String... steps) {
        for (String step : steps) {
            Chromium.press(page, step);
            Chromium.assertSound(page);
        }
    }

    private void findInPortal(Page page, String title) {
        await().pollInSameThread().atMost(Duration.ofSeconds(60)).untilAsserted(() -> {
            page.navigate("/?q=" + WebAddress.encode(title));
            assertThat(page.locator(".hit h2").allInnerTexts()).containsExactly(title);
        });
        assertThat(chromium.complaints).isEmpty();
    }

    @Test
    void aCentreGetsFromTheTemplateToAPublishedStudy() throws IOException {
        Page page = Chromium.signIn(chromium.open(app.url(), "de-DE", 360, true), "own", PASSWORD);
        String template = Files.readString(page.waitForDownload(() -> page.click("a[href*='template.csv']"))
                .path());
        page.setInputFiles(
                "#file",
                Files.writeString(
                        app.folder.resolve("Meine.csv"),
                        template.replace("10.5072/example", "10.5072/mine")
                                .replaceFirst("Erfundenes Beispiel[^\"]*", "Singen im Hort")
                                .replaceFirst("Worum geht es[^\"]*", "Wie oft singen Kinder am Nachmittag?")));
        go(page, "Hochladen", "Jetzt liefern");
        findInPortal(page, "Singen im Hort");
    }

    @Test
    void aCentreGetsFromTheFormToAPublishedStudy() {
        Page page = Chromium.signIn(chromium.open(app.url(), "de-DE", 1200, true), "own", PASSWORD);
        go(page, "Neue Studie");
        page.fill("#doi", "https://doi.org/10.5072/W7");
        page.getByText("Diese DOI gehört bereits zu").waitFor();
        page.fill("#doi", "10.5072/typed");
        page.fill("#title-de", "Turnen in der Kita");
        page.fill("[name='creator.1.name']", "Beispiel, Max");
        go(page, "Entwurf speichern");
        page.fill("#publicationDate-", "03.02.2021");
        go(page, "Einreichen");
        findInPortal(page, "Turnen in der Kita");
    }

    @Test
    void aCuratorAddsAKeywordToFiftyStudiesAndUndoesIt() {
        Page page = Chromium.signIn(chromium.open(app.url(), "de-DE", 1200, true), "ada", PASSWORD);
        page.navigate("/admin/studies?q=Welle");
        page.check("[data-select-all]");
        page.getByText("Einen Wert in mehreren Studien ändern").click();
        page.fill("#value", "Längsschnitt");
        Chromium.assertSound(page);
        go(page, "Vorschau anzeigen", "Änderungen speichern");
        assertThat(app.studies()).filteredOn(Study::edited).hasSize(50);
        go(page, "Rückgängig");
        assertThat(app.studies()).noneMatch(Study::edited);
        assertThat(chromium.complaints).isEmpty();
    }
}

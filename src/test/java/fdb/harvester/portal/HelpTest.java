package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HelpTest {
    private final TestApp app = new TestApp(Db.H2);
    private Visitor curator;

    @BeforeAll
    void start() {
        try (Endpoint endpoint = new Endpoint().withStudies(1)) {
            endpoint.put("twin", Endpoint.DAY_TWO, Dara.study(1));
            app.serve().source("dara", endpoint.url());
            app.run();
        }
        app.get(Accounts.class).add("ada", Role.CURATOR, "correct horse");
        curator = new Visitor(app.url()).signIn("ada", "correct horse");
    }

    @AfterAll
    void close() {
        app.close();
    }

    private List<org.jsoup.nodes.Element> guides(String language) {
        Visitor anyone = new Visitor(app.url());
        return anyone.get("/help").page().select("main h2 a").eachAttr("href").stream()
                .map(path ->
                        anyone.get(path, "Accept-Language", language).page().selectFirst("article"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"de, messages_de.properties", "en, messages.properties"})
    void whatAGuideEmphasisesIsALabelInItsLanguageAndEachLinkLeadsSomewhere(String language, String file)
            throws IOException {
        Properties labels = new Properties();
        labels.load(new StringReader(Files.readString(Path.of("src/main/resources", file))));
        assertThat(guides(language)).hasSize(4).allSatisfy(guide -> {
            assertThat(guide.select("em").eachText())
                    .filteredOn(words -> !labels.containsValue(words))
                    .isEmpty();
            assertThat(guide.select("a:not(nav a)").eachAttr("href"))
                    .allMatch(path -> curator.get("/help/" + path).status() == 200);
        });
    }

    @Test
    void bothLanguagesHaveTheSameSectionsRowsAndItems() {
        Function<String, List<List<String>>> shapes = language -> guides(language).stream()
                .map(guide -> guide.select("h2, p, tr, li, pre, em").stream()
                        .map(part -> part.tagName() + part.id())
                        .sorted()
                        .toList())
                .toList();
        assertThat(shapes.apply("de")).isEqualTo(shapes.apply("en"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      /admin/records/2                | Mögliche Dubletten
      /admin/records?state=update     | Aktualisierungen bearbeiteter Studien
      /admin/records?state=withdrawal | Rücknahmen
      /admin/records?state=proposed   | Freigaben und einzelne Einträge
      /admin/outbox                   | Unvollständige und nicht lesbare Einträge
      /admin/studies/1                | Eine Studie
      /admin/studies/1/edit           | Bearbeiten
      /admin/studies                  | Exportieren und ändern
      /admin/similar                  | Ähnliche Studien
      /admin/audit                    | Eine Entscheidung zurücknehmen
      /admin/quality                  | Die übrigen Seiten
      /centre/form                    | Das Formular
      /centre/usage?source=1          | Was Ihre Seite außerdem bietet
      /check                          | Einen Eintrag prüfen
      """)
    void aPageLinksToTheSectionThatExplainsIt(String page, String heading) {
        List<String> link = Plain.split(curator.get(page).page().select("#help").attr("href"), "#");
        assertThat(curator.get(link.get(0)).page().getElementById(link.get(1)).text())
                .isEqualTo(heading);
    }
}

package fdb.harvester.portal;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Field;
import fdb.harvester.search.Indexer;
import fdb.harvester.store.Json;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import fdb.harvester.text.Plain;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PortalTest {

    private static final String HOSTILE =
            "=cmd() </script><script>alert(1)</script><img src=x onerror=alert(1)> }{\\input %";

    private final Endpoint endpoint = new Endpoint();
    private final TestApp app = new TestApp(Db.H2, "harvester.site.checks-per-minute=5");
    private Visitor visitor;

    @BeforeAll
    void start() {
        endpoint.put("title", DAY_ONE, Dara.study(1).title("Übergänge an Grundschulen"));
        endpoint.put(
                "text",
                DAY_ONE,
                Dara.study(2).summary("Der Übergang, der Übergang und noch ein Übergang nach der vierten Klasse."));
        endpoint.put(
                "english",
                DAY_ONE,
                Dara.study(3)
                        .summary("Teachers teaching classes in Tübingen")
                        .toString()
                        .replace("<description><language>de", "<description><language>en"));
        String markup = Plain.escaped(HOSTILE);
        endpoint.put(
                "hostile",
                DAY_ONE,
                Dara.study(4)
                        .title(markup)
                        .summary("Gefahr " + markup + " &lt;a href='javascript:x'&gt;x&lt;/a&gt;")
                        .with("links", "<dataURLs><dataURL>javascript:alert(1)</dataURL></dataURLs>")
                        .toString()
                        .replace("Erika", markup)
                        .replace(">Lesen<", ">" + markup + "<"));
        endpoint.put("gone", DAY_ONE, Dara.study(5).title("Verschwindet"));
        app.serve().source("dara", endpoint.url());
        app.run();
        endpoint.put("gone", DAY_TWO, null);
        app.run();
        indexed();
    }

    @AfterAll
    void stop() {
        app.close();
        endpoint.close();
    }

    private void indexed() {
        visitor = new Visitor(app.url());
        await().atMost(Duration.ofSeconds(60))
                .until(() -> app.get(Indexer.class).backlog() == 0);
    }

    private String found(String query) {
        return visitor.get("/api/v1/studies?q=" + WebAddress.encode(query))
                .json()
                .get("items")
                .valueStream()
                .map(item -> app.get(Studies.class)
                        .find(item.get("id").asLong())
                        .orElseThrow()
                        .origin()
                        .oaiId())
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Übergang                       | title text
            UEBERGAENGE                    | title text
            ubergang in die Grundschule    | title
            "vierten Klasse"               | text
            "Klasse vierten"               | ''
            übergang -grundschulen         | text
            grundsch*                      | title
            teacher class Tuebingen        | english
            10.5072/TEST.3                 | english
            https://doi.org/10.5072/test.3 | english
            doi: 10.5072/test.3            | english
            Verschwindet                   | ''
            """)
    void searchFindsWhatWasMeantWithTitlesFirst(String query, String expected) {
        assertThat(found(query)).isEqualTo(expected);
    }

    @Test
    void noQueryGivesAnErrorPage() {
        Random random = new Random(5);
        List<String> pieces = List.of(
                "\"",
                "(",
                ")",
                "*",
                "?",
                "~",
                "^",
                ":",
                "\\",
                "/",
                "-",
                "+",
                " AND ",
                " OR ",
                "[",
                "{",
                "a",
                "title:",
                "\0",
                " ",
                "😀",
                "%",
                "a-b-c ".repeat(30));
        for (int i = 0; i < 100; i++) {
            String query = WebAddress.encode(
                    random.ints(6, 0, pieces.size()).mapToObj(pieces::get).collect(joining()));
            assertThat(visitor.get("/?q=" + query + "&page=" + query + "&unit=" + query + "&sort=" + query)
                            .status())
                    .as(query)
                    .isEqualTo(200);
        }
    }

    @Test
    void resultsCarryTheirBadgeAndFacetsTheirCounts() {
        Document page = visitor.get("/?q=Übergang&area=iso/DE-BY&year=2020".replace("Ü", "%C3%9C"))
                .page();
        assertThat(page.select(".hit .tag").eachText())
                .containsExactly("Download", "da|ra-Import", "Download", "da|ra-Import");
        assertThat(page.select(".hit mark").eachText()).startsWith("Übergänge", "Übergang");
        assertThat(page.select(".facets a").eachText())
                .containsExactly(
                        "Lesen 2",
                        "2020 2",
                        "2019 2",
                        "2021 2",
                        "Schüler 2",
                        "Eltern 2",
                        "Bayern 2",
                        "Download 2",
                        "Umfrage- und Aggregatdaten 2",
                        "Panel 2",
                        "CATI (Computerunterstützte telefonische Befragung) 2",
                        "FDZ Muster 2",
                        "da|ra 2");
        assertThat(visitor.get("/?area=iso/AT").page().select(".hit")).isEmpty();
    }

    @Test
    void harvestedMarkupStaysInertEverywhere() {
        long id = app.study("hostile").id();
        app.get(Accounts.class).add("curator", Role.CURATOR, "correct horse");
        Visitor curator = new Visitor(app.url()).signIn("curator", "correct horse");
        for (String path : List.of(
                "/?q=Gefahr+script",
                "/studies/" + id,
                "/admin/records/" + id,
                "/admin/records?state=imported",
                "/admin/studies/" + id,
                "/admin/studies/" + id + "/edit")) {
            Document page = curator.get(path).page();
            assertThat(page.text()).as(path).contains(HOSTILE);
            assertThat(page.select("main script, main img, [onerror], [href^=javascript]"))
                    .as(path)
                    .isEmpty();
        }
        JsonNode dataset = Json.read(
                visitor.get("/studies/" + id)
                        .page()
                        .selectFirst("script[type=application/ld+json]")
                        .data(),
                JsonNode.class);
        assertThat(dataset.get("name").asString()).isEqualTo(HOSTILE);
        assertThat(dataset.get("@type").asString()).isEqualTo("Dataset");
        assertThat(visitor.get("/studies/" + id + "/citation.bib").body())
                .contains("\\textbraceright{}\\textbraceleft{}\\textbackslash{}input \\%")
                .doesNotContain("<script");
        assertThat(curator.get("/admin/records.csv?state=imported").body())
                .contains("\"'=cmd()")
                .hasLineCount(5);
    }

    @Test
    void aStudyCanBeCitedAndAWithdrawnOneExplainsItself() {
        assertThat(visitor.get("/studies/1/citation.txt").body())
                .isEqualTo(
                        "Muster, Erika (2021): Übergänge an Grundschulen. FDZ Muster. https://doi.org/10.5072/Test.1\n");
        assertThat(visitor.get("/studies/1/citation.ris").body())
                .startsWith("TY  - DATA\r\nAU  - Muster, Erika\r\nTI  - Übergänge")
                .endsWith("ER  - \r\n");
        assertThat(visitor.get("/studies/1", "Accept-Language", "fr, en;q=0.5")
                        .page()
                        .text())
                .contains("Übergänge an Grundschulen", "Simple random sample", "outside provider, da|ra");
        assertThat(visitor.get("/studies/5"))
                .satisfies(got -> assertThat(got.page().text()).contains("zurückgezogen", "Verschwindet"))
                .extracting(Visitor.Got::status)
                .isEqualTo(410);
        assertThat(visitor.get("/sitemap.xml").body()).contains("/studies/4<").doesNotContain("/studies/5<");
    }

    @ParameterizedTest
    @CsvSource({
        "/studies/5,410",
        "/studies/99,404",
        "/studies/x,404",
        "/studies?page=-1,400",
        "/studies?size=x,400",
        "/nothing,404",
        "/check,405"
    })
    void theApisErrorsAreProblemDetails(String path, int status) {
        Visitor.Got got = visitor.get("/api/v1" + path);
        assertThat(got.header("Content-Type")).startsWith("application/problem+json");
        assertThat(List.of(got.status(), got.json().get("status").asInt())).containsOnly(status);
    }

    @Test
    void theApiPagesAndDescribesItself() {
        JsonNode page = visitor.get("/api/v1/studies?page=1&size=3").json();
        assertThat(List.of(page.get("total").asInt(), page.get("items").size())).containsExactly(4, 1);
        assertThat(visitor.get("/api/v1/studies/1")
                        .json()
                        .at("/description/timeDimension/0/code")
                        .asString())
                .isEqualTo("ed/4");
        assertThat(visitor.get("/api/v1/openapi").json().get("paths").propertyNames())
                .contains("/api/v1/studies", "/api/v1/check", "/api/variable/register")
                .noneMatch(path -> path.startsWith("/admin"));
    }

    @Test
    void theSelfCheckStoresNothingAndHasItsLimits() {
        Function<String, Visitor.Got> check =
                xml -> visitor.send("POST", "/api/v1/check", xml, "Content-Type", "application/x-www-form-urlencoded");
        assertThat(check.apply(Dara.study(9).without("unit").toString())
                        .json()
                        .at("/0/missing")
                        .toString())
                .isEqualTo("[\"unit\"]");
        assertThat(check.apply("no XML").json().at("/0/state").asString()).isEqualTo("unreadable");
        assertThat(visitor.post("/check", "xml", Dara.asDataCite(9, ""))
                        .page()
                        .select("pre")
                        .text())
                .contains("descriptionType=\"Abstract\"");
        assertThat(check.apply(" ".repeat(6_000_000)).status()).isEqualTo(413);
        assertThat(Stream.of("", "").map(check).map(Visitor.Got::status)).containsExactly(200, 429);
        assertThat(app.records()).hasSize(5);
    }

    @Test
    void theIndexIsRebuiltWhenDamagedOrDeletedAndCatchesUpWithOtherProcesses() throws IOException {
        app.stop();
        for (File file : app.folder.resolve("index").toFile().listFiles((folder, name) -> name.endsWith(".cfs"))) {
            byte[] bytes = Files.readAllBytes(file.toPath());
            bytes[bytes.length / 2] ^= 0x55;
            Files.write(file.toPath(), bytes);
        }
        app.editStudy("english", Field.REMARKS, "Nachtrag");
        app.serve();
        indexed();
        assertThat(List.of(found("Nachtrag"), found("Übergang"))).containsExactly("english", "title text");
        FileSystemUtils.deleteRecursively(app.folder.resolve("index"));
        app.editStudy("english", Field.REMARKS, "Ergänzung");
        await().atMost(Duration.ofSeconds(60))
                .until(() -> found("Ergänzung").equals("english")
                        && found("Übergang").equals("title text"));
    }
}

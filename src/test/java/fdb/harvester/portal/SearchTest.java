package fdb.harvester.portal;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.cli.TestApp;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.http.WebAddress;
import fdb.harvester.search.Indexer;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import fdb.harvester.variables.ListImport;
import fdb.harvester.variables.VariableList;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SearchTest {
    private final Endpoint endpoint = new Endpoint();
    private final TestApp app = new TestApp(Db.H2);
    private int number;
    private Visitor visitor;

    private void put(String id, UnaryOperator<Dara> change) {
        endpoint.put(
                id,
                DAY_ONE,
                change.apply(Dara.study(++number).title("Studie " + id).summary("Ohne Belang.")));
    }

    private static String relation(String type, String doi) {
        return "<relations><relation><identifier>" + doi
                + "</identifier><identifierSchemaType>DOI</identifierSchemaType><relationType>" + type
                + "</relationType></relation></relations>";
    }

    private static String years(int from, int to) {
        return "<temporalCoverages><temporalCoverage><temporalCoverageFormal><startDate><year>%d</year></startDate><endDate><year>%d</year></endDate></temporalCoverageFormal></temporalCoverage></temporalCoverages>"
                .formatted(from, to);
    }

    private static String area(String code) {
        return "<geographicCoverages><geographicCoverage><geographicCoverageControlled>" + code
                + "</geographicCoverageControlled></geographicCoverage></geographicCoverages>";
    }

    @BeforeAll
    void start() {
        put(
                "compound",
                study -> study.title("Mathematikunterricht heute")
                        .with("geographicCoverage", area("DE-HH"))
                        .with("temporalCoverage", years(2001, 2003)));
        put(
                "whole",
                study -> study.summary("Unterricht in Mathematik.")
                        .with("geographicCoverage", area("DE-BE"))
                        .with("temporalCoverage", years(2010, 2010)));
        put(
                "hyphens",
                study -> study.summary(
                        "Work-Life-Balance seit COVID-19, auf der Links-Rechts-Skala und im home office."));
        put(
                "joined",
                study -> study.summary(
                        "Homeoffice und Transport bei Hochschulabsolventen, die von spezifischen Interessen an der Schuldenkrise profitieren. Der neue Mann."));
        put(
                "marks",
                study -> study.summary("Erzieher:innen über Zoë, O’Brien und Aus\u00adbil\u00addung.")
                        .with("id", "<resourceIdentifier><identifier>ZA9876</identifier></resourceIdentifier>"));
        put(
                "person",
                study -> study.with(
                                "creator",
                                "<creators><creator><person><firstName>Ada</firstName><lastName>Beispiel</lastName></person></creator></creators>")
                        .with("rights", "<rights><licenseType>CC.BY.4.0</licenseType></rights>"));
        put("wave9", study -> study.title("Azubi-Panel, Welle 9 (März 2019)"));
        put("wave10", study -> study.title("Azubi-Panel, Welle 10 (Mai 2020)"));
        put("east", study -> study.title("Azubi-Panel Ost, Welle 10 (Mai 2020)"));
        put("first", study -> study.title("Lehrjahre").with("relation", relation("IsVersionOf", "10.5072/concept")));
        put("second", study -> study.title("Herrenjahre").with("relation", relation("IsVersionOf", "10.5072/CONCEPT")));
        put("third", study -> study.title("Wanderjahre").with("relation", relation("Continues", "10.5072/Test.11")));
        app.serve().source("dara", endpoint.url());
        app.run();
        attach("wave9", "v1", "ds,eink,Haushaltseinkommen");
        attach("wave9", "v2", "ds,eink,Haushaltseinkommen\nds,eink_2,Nebenverdienst\nother,eink,Etwas anderes");
        attach("wave10", "v1", "welle10,eink,Einkommen des Haushalts");
        app.get(ListImport.class)
                .attach(
                        app.study("east"),
                        VariableList.read(List.of(
                                new VariableList.Upload(
                                        "variables.csv", UTF_8.encode("variable,label_de\neink,Familienstand")),
                                new VariableList.Upload("dataset.csv", UTF_8.encode("dataset\nds")),
                                new VariableList.Upload(
                                        "categories.csv", UTF_8.encode("variable,value,label_de\neink,3,verwitwet")))),
                        ListImport.Options.NONE);
        indexed();
    }

    private void attach(String study, String release, String rows) {
        app.get(ListImport.class)
                .attach(
                        app.study(study),
                        VariableList.read(List.of(
                                new VariableList.Upload("list.csv", UTF_8.encode("dataset,name,label\n" + rows)))),
                        new ListImport.Options(null, study, release));
    }

    private void indexed() {
        visitor = new Visitor(app.url());
        await().atMost(Duration.ofSeconds(60))
                .until(() -> app.get(Indexer.class).backlog() == 0);
    }

    @AfterAll
    void stop() {
        app.close();
        endpoint.close();
    }

    private String idsOf(Stream<String> studyIds) {
        return studyIds.map(id -> app.get(Studies.class)
                        .find(Long.parseLong(id.replaceAll("\\D", "")))
                        .orElseThrow()
                        .origin()
                        .oaiId())
                .collect(joining(" "));
    }

    private String links(Document page, String selector) {
        return idsOf(page.select(selector).eachAttr("href").stream());
    }

    private Document search(String query) {
        return visitor.get("/?q=" + WebAddress.encode(query)).page();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Mathematik                      | whole compound
            unterricht                      | whole compound
            Mathematikunterricht            | compound whole
            Mathematik-Unterricht           | compound whole
            "Mathematik"                    | whole
            Absolventen                     | joined
            Sport                           | ~~
            Fischer OR Essen OR Tier        | ~~
            Neumann                         | ~~
            covid19 worklife linksrechts    | hyphens
            Linksrechtsskala                | hyphens
            homeoffice -transport           | hyphens
            Erzieher Erzieherinnen          | marks
            Erzieher*innen Erzieherin       | marks
            Zoe O'Brien obrien Ausbildung   | marks
            za9876 "ZA 9876"                | marks
            "Ada Beispiel" "Beispiel, Ada"  | person
            Lehrjahre OR Transport Belang   | first
            https://doi.org/10.5072/concept | first second
            Nebenverdienst                  | wave9
            """)
    void aSearchFindsWhatWasMeantAndEachHitShowsWhy(String query, String expected) {
        assertThat(idsOf(visitor.get("/api/v1/studies?q=" + WebAddress.encode(query))
                        .json()
                        .get("items")
                        .valueStream()
                        .map(item -> item.get("id").asString())))
                .isEqualTo(expected);
        assertThat(search(query).select(".hit"))
                .hasSizeGreaterThanOrEqualTo(expected.isEmpty() ? 0 : 1)
                .allSatisfy(hit -> assertThat(hit.select(query.equals("Nebenverdienst") ? ".reason a" : "mark"))
                        .isNotEmpty());
    }

    @Test
    void whenNothingIsFoundThePageOffersASpellingOrSomeOfTheWords() {
        assertThat(search("Matematik").select(".offer a").eachText()).containsExactly("Mathematik");
        assertThat(search("Lehrjahre Transport").select(".offer").text())
                .contains("Lehrjahre OR Transport", "2 Studien");
        assertThat(search("xyzzyq").select(".offer")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            area.any=iso/DE-HH&area.any=iso/DE-BE                | compound whole
            area=iso/DE-HH&area=iso/DE-BE                        | ''
            area.any=iso/DE-HH&area.any=iso/DE-BE&year.from=2004 | whole
            year.from=2003&year.to=2009                          | compound
            year.to=2010&keyword.any=Lesen                       | compound whole
            licence.any=CC-BY-4.0                                | person
            """)
    void facetsNarrow(String query, String expected) {
        assertThat(links(visitor.get("/?" + query).page(), ".hit h2 a")).isEqualTo(expected);
    }

    @Test
    void aChosenFacetStillOffersItsOtherValues() {
        Document page = visitor.get("/?area.any=iso/DE-HH").page();
        assertThat(page.select(".facets a").eachText()).contains("Hamburg 1", "Berlin 1", "Bayern 10", "da|ra 1");
        assertThat(page.select(".facets h2").eachText())
                .startsWith("Schlagwort")
                .endsWith("Quelle");
    }

    @Test
    void wavesAndVersionsAreFoldedAndListed() {
        Document page = search("Azubi");
        assertThat(List.of(page.select("#total").text(), page.select(".hit").size()))
                .containsExactly("3 Studien", 2);
        assertThat(visitor.get("/" + page.selectFirst(".hit details > a").attr("href"))
                        .page()
                        .select(".hit"))
                .hasSize(2);
        assertThat(links(visitor.get("/studies/" + app.study("wave9").id()).page(), "#series li a"))
                .isEqualTo("wave10");
        assertThat(links(visitor.get("/studies/" + app.study("first").id()).page(), "#series li a"))
                .isEqualTo("second third");
        assertThat(visitor.get("/studies/" + app.study("east").id()).page().select("#series"))
                .isEmpty();
    }

    @Test
    void variablesAreFoundAcrossStudiesAndLinkTheirOtherReleasesAndWaves() {
        Function<String, List<String>> found = query -> visitor.get("/api/v1/variables?q=" + query)
                .json()
                .get("items")
                .valueStream()
                .map(item -> item.at("/study/id") + " " + item.get("dataset").asString() + "."
                        + item.get("name").asString())
                .toList();
        assertThat(found.apply("Einkommen")).containsExactly("8 welle10.eink", "7 ds.eink");
        assertThat(found.apply("EINK_2")).containsExactly("7 ds.eink_2");
        assertThat(found.apply("verwitwet")).containsExactly("9 ds.eink");
        assertThat(found.apply("")).hasSize(5);
        assertThat(visitor.get("/variables?q=verwitwet").page().select(".hit").text())
                .contains("3 = verwitwet", "Azubi-Panel Ost");
        String path = visitor.get("/variables?q=Haushaltseinkommen")
                .page()
                .selectFirst(".hit a")
                .attr("href");
        assertThat(visitor.get(path)
                        .page()
                        .select("#namesakes small:not(.d-block)")
                        .eachText())
                .containsExactly("v1 · ds", "v1 · welle10");
    }

    @Test
    void aStudysPageServesReferenceManagersAndLinksToSearches() {
        String path = "/studies/" + app.study("person").id();
        Document page = visitor.get(path).page();
        assertThat(page.select(
                                "meta[name=citation_author], meta[name=citation_publication_date], meta[name=DC.identifier]")
                        .eachAttr("content"))
                .containsExactly("Beispiel, Ada", "2021/05", "https://doi.org/10.5072/Test.6");
        assertThat(page.select(".tag.access, .tag.licence").eachText()).containsExactly("Download", "CC-BY-4.0");
        assertThat(links(
                        visitor.get(page.selectFirst("dd a:contains(Beispiel)").attr("href"))
                                .page(),
                        ".hit h2 a"))
                .isEqualTo("person");
        assertThat(Stream.of("dd a:contains(FDZ Muster)", "a.tag:contains(Lesen)")
                        .map(link -> visitor.get(page.selectFirst(link).attr("href"))
                                .page()
                                .select("#total")
                                .text()))
                .containsOnly("12 Studien");
        assertThat(visitor.get(path + "/citation.json").body()).isEqualTo("""
                [{"id":"study6","type":"dataset","title":"Studie person","author":[{"family":"Beispiel","given":"Ada"}],\
                "issued":{"date-parts":[[2021,5]]},"publisher":"FDZ Muster","DOI":"10.5072/Test.6","URL":"https://doi.org/10.5072/Test.6"}]""");
        assertThat(Assessment.of(visitor.get(path + "/datacite.xml").body())
                        .description()
                        .doi())
                .isEqualTo("10.5072/Test.6");
        assertThat(visitor.get(path + "/schema.jsonld").json().get("@type").asString())
                .isEqualTo("Dataset");
    }

    @Test
    void anIndexOfAnEarlierVersionIsBuiltAgain() throws IOException {
        String installation = app.get(Database.class).installation();
        long position = app.get(Studies.class).lastChangeNumber();
        app.stop();
        try (Directory folder = FSDirectory.open(app.folder.resolve("index"));
                IndexWriter old = new IndexWriter(
                        folder, new IndexWriterConfig().setOpenMode(IndexWriterConfig.OpenMode.CREATE))) {
            old.setLiveCommitData(Map.of("owner", installation + " 1", "position", String.valueOf(position))
                    .entrySet());
        }
        assertThat(new Visitor(app.serve().url()).get("/?q=Mathematik").status())
                .isEqualTo(200);
        indexed();
        assertThat(search("Mathematik").select(".hit")).hasSize(2);
    }
}

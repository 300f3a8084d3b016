package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.search.Indexer;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Examples;
import fdb.harvester.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The made-up records in more-cases, each of which release 1.2.0 read or gave out wrongly, as people and aggregators get them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AggregatorsTest {
    private final TestApp app = new TestApp(Db.H2);
    private Visitor visitor;

    @BeforeAll
    void harvest() throws IOException {
        try (Endpoint endpoint = new Endpoint();
                Stream<Path> files = Files.list(Path.of("src/test/resources/more-cases"))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString().replace(".xml", "");
                endpoint.putRaw(
                        name,
                        Endpoint.record(
                                name, "2021-01-01", Files.readString(file).replaceFirst("<\\?xml[^>]*>", "")));
            }
            endpoint.putRaw("all", Endpoint.record("all", "2021-01-01", Examples.whole("dara-4")));
            endpoint.putRaw(
                    "tool",
                    Endpoint.record(
                            "tool",
                            "2021-01-01",
                            Examples.FRAMES
                                    .get("oai_dc")
                                    .formatted(
                                            "<dc:title>W</dc:title><dc:type>Instrument</dc:type><dc:identifier>10.5072/w</dc:identifier><dc:creator>Institut für Schule, Jugend und Sport</dc:creator><dc:date>2020</dc:date>")));
            app.serve()
                    .get(Sources.class)
                    .add(
                            "cases",
                            new SourceDraft(endpoint.url(), "oai_dc", null, null, "minimal", "", null, null, null));
            app.run(Job.DO_JOBS, Job.PERFORM, Job.IMPORT, Job.RESOLVE);
        }
        visitor = new Visitor(app.url());
        await().until(() -> app.get(Indexer.class).backlog() == 0);
    }

    @AfterAll
    void close() {
        app.close();
    }

    private String page(String oaiId) {
        return "/studies/" + app.study(oaiId).id();
    }

    private String shown(String oaiId, String where) {
        return switch (where) {
            case "de", "en" ->
                visitor.get(page(oaiId), "Accept-Language", where)
                        .page()
                        .selectFirst("article")
                        .text();
            case "html" -> visitor.get(page(oaiId)).body();
            case "link" -> visitor.get(page(oaiId)).header("Link");
            case "api" -> visitor.get("/api/v1" + page(oaiId)).body();
            case "facets" -> visitor.get("/?q=" + oaiId).page().text();
            default ->
                where.startsWith("oai_")
                        ? visitor.get("/oai?verb=GetRecord&metadataPrefix=" + where
                                        + "&identifier=oai:fdb-harvester.local:"
                                        + app.study(oaiId).id())
                                .body()
                        : visitor.get(page(oaiId) + "/" + where).body();
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
      access-eprint     | de            | Verfügbarkeit Eingeschränkter Zugang | purl.org
      access-eprint     | oai_dc        | <dc:rights>info:eu-repo/semantics/restrictedAccess< |
      access-eprint     | oai_datacite  | rightsURI="info:eu-repo/semantics/restrictedAccess" |
      access-eprint     | oai_ddi25     | >restricted access<ExtLink URI="info:eu-repo/semantics/restrictedAccess" |
      access-eprint     | schema.jsonld | "isAccessibleForFree":false |
      access-eprint     | api           | "accessLevel":"info:eu-repo/semantics/restrictedAccess" | "rights"
      embargo-ended     | oai_dc        | 2021 | Gesperrt
      embargo-ended     | oai_datacite  | 2023-03-01 | embargoedAccess
      embargo-ended     | oai_ddi25     | 2021 | restricted
      embargo-ended     | html          | 2021 | embargoedAccess
      box-only          | de            | Rechteck: Breite 47.2° bis 50.5°, Länge 8.9° bis 13.8° | Untersuchungsgebiet
      box-only          | facets        | Studie box-only | 47.2
      box-only          | oai_datacite  | <northBoundLatitude>50.5< | geoLocationPlace
      box-only          | oai_ddi25     | <northBL>50.5< |
      box-only          | schema.jsonld | "box":"47.2 8.9 50.5 13.8" |
      gnd-and-isni      | html          | https://d-nb.info/gnd/1000000001 | orcid.org/0000-0004
      gnd-and-isni      | link          | <https://isni.org/isni/0000000400000002>; rel="author" | cite-as
      gnd-and-isni      | oai_ddi25     | URI="https://isni.org/isni/0000000400000010" title="ISNI" |
      keyword-thesaurus | en            | School STW | Schule
      keyword-thesaurus | api           | "uri":"http://zbw.eu/stw/descriptor/11377-5" |
      keyword-thesaurus | oai_ddi25     | vocab="STW" vocabURI="http://zbw.eu/stw">Schule< |
      language-as-word  | de            | Sprache der Daten Deutsch |
      language-as-word  | oai_datacite  | <language>de< | German
      language-as-word  | oai_dc        | <dc:language>de< |
      language-as-word  | schema.jsonld | "inLanguage":"de" |
      citation-stops    | citation.txt  | Kinder? Version 2.0. Bildungsdaten e.V. https |
      subtitle          | citation.bib  | {Lesepanel: Zweite Welle 2019} |
      own-citation      | de            | Datenaufbereitung: Probe, B. Beispielstadt: FDZ Beispiel. Bitte des Archivs zur Zitation Bitte zitieren Sie auch |
      own-citation      | oai_ddi25     | <citReq>Bitte zitieren |
      short-abstract    | schema.jsonld | "description":"Eine Umfrage.\\nMuster, Ada (2021): Studie short-abstract. FDZ Beispiel. |
      short-abstract    | schema.jsonld | "subjectOf":["https://hdl.handle.net/21.T99999/bogen"] |
      short-abstract    | schema.jsonld | "sameAs":["https://doi.org/10.5072/short-abstract"] |
      question-and-counts | schema.jsonld | "variableMeasured":[{"@type":"PropertyValue" |
      question-and-counts | ddi.xml     | schmökerst |
      question-and-counts | oai_ddi25   | <titl | schmökerst
      all               | schema.jsonld | "funder":[{"@type":"Organization" | CreativeWorkSeries
      all               | schema.jsonld | "includedInDataCatalog":{"@type":"DataCatalog" |
      all               | oai_datacite  | "LandingPage">https://example.org/study< |
      tool              | oai_datacite  | resourceTypeGeneral="Instrument" |
      tool              | schema.jsonld | "@type":"CreativeWork" | Dataset
      tool              | html          | name="citation_author" content="Institut für Schule – Jugend und Sport," |
      """)
    void eachCaseGivesItsRightValue(String oaiId, String where, String right, String wrong) {
        assertThat(shown(oaiId, where)).contains(right).doesNotContain(wrong == null ? "\0" : wrong);
    }

    @Test
    void eachDescribingLinkLeadsToItsTypeAndSoDoesAskingThePageForIt() {
        Visitor.Got page = visitor.get(page("subtitle"));
        assertThat(page.page().select("link[rel=describedby]")).hasSize(6).allSatisfy(link -> {
            Visitor.Got file = visitor.get(link.attr("href"), "Accept", link.attr("type"));
            Visitor.Got negotiated = visitor.get(page("subtitle"), "Accept", link.attr("type") + ", */*;q=0.1");
            assertThat(List.of(file, negotiated))
                    .allSatisfy(got -> assertThat(got.header("Content-Type")).startsWith(link.attr("type")));
            assertThat(negotiated.body()).isEqualTo(file.body()).contains("Lesepanel");
            assertThat(negotiated.response().headers().allValues("Vary").toString())
                    .contains("Accept");
            assertThat(page.header("Link"))
                    .contains("<" + link.attr("href") + ">; rel=\"describedby\"; type=\"" + link.attr("type"));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*/*",
                "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8",
                "application/ld+json;q=0",
                "text/html, application/ld+json"
            })
    void whoeverPrefersNoFileGetsThePage(String accept) {
        assertThat(visitor.get(page("subtitle"), "Accept", accept).header("Content-Type"))
                .startsWith("text/html");
    }

    @Test
    void theDeskCountsWhoMeetsEachAggregatorsRulesAndLeadsToTheOthers() {
        app.get(Accounts.class).add("ada", Role.CURATOR, "correct horse");
        org.jsoup.nodes.Document desk = new Visitor(app.url())
                .signIn("ada", "correct horse")
                .get("/admin/quality")
                .page();

        assertThat(desk.select("#cessda").text()).contains("1 von 13 Studien", "11 ohne Abstract");
        assertThat(desk.select("#openaire").text()).contains("2 von 13 Studien");
        assertThat(visitor.get(desk.selectFirst("#openaire a:contains(ohne Herausgeber)")
                                .attr("href"))
                        .page()
                        .select(".hit h2")
                        .eachText())
                .containsExactly("W");
    }
}

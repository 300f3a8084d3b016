package fdb.harvester.portal;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.backup.Restore;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Outbox;
import fdb.harvester.search.Indexer;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Json;
import fdb.harvester.testing.Cases;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Each case gives its right value in the portal, whether it is harvested afresh or was harvested by release 1.1.0. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CasesTest {

    @Parameter
    boolean upgraded;

    private TestApp app;
    private Visitor visitor;

    @BeforeParameterizedClassInvocation
    void harvest() throws IOException {
        app = new TestApp(Db.H2);
        try (Endpoint endpoint = Cases.endpoint()) {
            if (upgraded) {
                app.get(Restore.class).load(Cases.HARVESTED_BY_FIRST_RELEASE);
            } else {
                app.get(Sources.class)
                        .add(
                                "cases",
                                new SourceDraft(endpoint.url(), "oai_dc", null, null, "minimal", "", null, null, null));
                app.run(Job.DO_JOBS);
            }
            app.run(Job.PERFORM, Job.IMPORT);
        }
        visitor = new Visitor(app.serve().url());
        await().until(() -> app.get(Indexer.class).backlog() == 0);
    }

    @AfterParameterizedClassInvocation
    void close() {
        app.close();
    }

    private String shown(String oaiId, String where) {
        long id = app.study(oaiId).id();
        String page = "/studies/" + id;
        return switch (where) {
            case "de", "en" ->
                visitor.get(page, "Accept-Language", where)
                        .page()
                        .selectFirst("article")
                        .text();
            case "html" -> visitor.get(page).body();
            case "json-ld" ->
                visitor.get(page).page().selectFirst("script[type$=json]").data();
            case "api" -> visitor.get("/api/v1" + page).body();
            case "oai", "dc" ->
                visitor.get("/oai?verb=GetRecord&metadataPrefix=oai_" + (where.equals("dc") ? "dc" : "datacite")
                                + "&identifier=oai:fdb-harvester.local:" + id)
                        .body();
            default -> visitor.get(page + "/citation." + where).body();
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        embargo-dara | de | Gesperrt bis 01.03.2031 | Verfügbarkeit Verfügbar
        embargo-dara | oai | embargoedAccess">Gesperrt</rights> |
            embargo-dara | oai | dateType="Available">2031-03-01 |
        doi:10.5072/headerdoi | txt | doi.org/10.5072/headerdoi |
        ddi-doi-in-othid | txt | (2019): Studie othid. https://doi.org/10.5072/othid |
        name-type | bib | {{Ministerium für Schule, Jugend und Sport} and Muster, Ada and {Institut Beispiel}} |
        name-type | ris | AU  - Muster, Ada |
        name-type | json-ld | "Organization","name":"Ministerium für Schule, Jugend und Sport"},{"@type":"Person" |
        name-type | oai | nameType="Organizational">Ministerium |
        creators-by-language | de | Muster, Ada; Probe, Bo; Institut für Beispiele (2021) | Institute
        creators-by-language | en | Muster, Ada; Probe, Bo; Institute of Examples (2021) | für
        orcid-extlink | api | "text":"Muster, Ada","language":null,"code":"0000-0000-0000-0001","nameType":"PERSON" |
        orcid-extlink | de | Muster, Ada (Uni A) |
        hosting-institution | txt | Verlag Beispiel | Rechenzentrum
        entities-in-title | de | Bildung & Beruf e.V. (2021): Lehren & Lernen: "Wege" für alle |
        double-escaped-abstract | de | Erster Teil. Zweiter Teil, p < 0,05. |
        link-and-superscript | html | <a href="https://fdz.example.org/bogen.pdf">hier</a>. Rund 10<sup>4</sup> |
        link-and-superscript | dc  | hier (https://fdz.example.org/bogen.pdf). Rund 10⁴ |
        paragraphs | html | <p>Themen:<br>- Lesen<br>- Rechnen</p><p>Zweiter Absatz.<br>Dritte |
        description-type-as-text | json-ld | "description":"Der eigentliche Text. | SeriesInformation
        translated-title | en | (2021): Reading in all-day schools | Ganztag
        accession-date-first | txt | (2016) |
        date-in-docdscr | de | 03.02.2021 |
        colldate-by-language | api | "temporalCoverage":[{"text":"2010-03/2012-06","language":null,"code":null}] |
        licence-uri | html | href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0< |
        licence-uri | de | Verfügbarkeit Download Lizenz |
        dara-optional-parts | html | href="https://doi.org/10.5072/aufsatz" | CC.BY
        dara-optional-parts | oai | Nutzung vor Ort | dateType="Collected">Abschluss
        dara-optional-parts | de | Hochschulbildung |
        terms-of-use-note | de | CC BY 4.0 |
        datacite-centre-style | de | 17.05.2023 | Gesperrt
        datacite-centre-style | api | "methods" | "embargo"
        datacite-centre-style | oai | affiliationIdentifier="https://ror.org/000000098" | Distributor
        datacite-centre-style | oai | relationType="IsDocumentedBy">urn:nbn:de:example-1 |
        datacite-centre-style | oai | <funderName>Beispielstiftung</funderName><awardNumber>BSP-1 |
        oai:example.org:facets | oai | <setSpec>cases.FDZ_Beispiel |
        """)
    void itIsShownAsTheRecordMeantIt(String oaiId, String where, String right, String wrong) {
        assertThat(shown(oaiId, where)).contains(right).doesNotContain(requireNonNullElse(wrong, "&amp;lt;"));
    }

    @Test
    void theThreeFindingsTakeTheirUsualWay() {
        assertThat(app.record("placeholders").finding().missing()).containsExactly(Field.TITLE, Field.CREATOR);
        assertThat(app.states())
                .filteredOn(state -> !state.endsWith("imported"))
                .containsExactlyInAnyOrderElementsOf(
                        upgraded
                                ? List.of("doi-full-stop duplicate", "placeholders incomplete", "withdrawn withdrawn")
                                : List.of("doi-plain duplicate", "placeholders incomplete"));
        assertThat(app.studies()).filteredOn(study -> !study.withdrawn()).hasSize(upgraded ? 28 : 26);
        assertThat(app.get(Outbox.class).unsent())
                .singleElement()
                .extracting(mail -> app.get(Outbox.class).preview(mail).text())
                .asString()
                .contains("Platzhalter");
    }

    @Test
    void theSetOfAFormerAgentGoesOnWorking() {
        assertThat(visitor.get("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&set=cases.language_en")
                        .body())
                .contains(upgraded ? ":" + app.study("oai:example.org:facets").id() + "<" : "noRecordsMatch");
    }

    @Test
    void formalDatesGiveTheYearsAndALongAbstractIsCutForSearchEngines() {
        assertThat(visitor.get("/?year=1999").body()).contains("Studie mit Nebenangaben");
        assertThat(visitor.get("/?year=1989").body()).doesNotContain("Studie mit Nebenangaben");
        assertThat(Json.read(shown("long-abstract", "json-ld"), JsonNode.class)
                        .get("description")
                        .asString())
                .hasSizeBetween(4900, 5000);
    }
}

package fdb.harvester.provider;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.coreset.Assessment;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.provider.formats.OutputFormat;
import fdb.harvester.testing.Shared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A DataCite record leaves as it came, but for what an edit has changed and what the schema forces. */
class PassingOnTest {
    /** Where each field that a curator can change stands in a resource. */
    private static final Map<Field, String> PLACES = Map.ofEntries(
            Map.entry(Field.TITLE, "/titles"),
            Map.entry(Field.OTHER_TITLE, "/titles"),
            Map.entry(Field.CREATOR, "/creators"),
            Map.entry(Field.CONTRIBUTOR, "/contributors"),
            Map.entry(Field.ARCHIVE, "/contributors"),
            Map.entry(Field.KEYWORDS, "/subjects"),
            Map.entry(Field.ABSTRACT, "/descriptions"),
            Map.entry(Field.METHODS, "/descriptions"),
            Map.entry(Field.REMARKS, "/descriptions"),
            Map.entry(Field.SERIES, "/descriptions"),
            Map.entry(Field.UNIVERSE, "/descriptions"),
            Map.entry(Field.FUNDING, "/fundingReferences"),
            Map.entry(Field.GEOGRAPHIC_COVERAGE, "/geoLocations/geoLocation/geoLocationPlace"),
            Map.entry(Field.VERSION, "/version"),
            Map.entry(Field.RELATION, "/related"),
            Map.entry(Field.RIGHTS, "/rightsList"),
            Map.entry(Field.ACCESS, "/rightsList"),
            Map.entry(Field.DATA_TYPE, "/resourceType="),
            Map.entry(Field.PUBLICATION, "/relatedItems"));

    private static final String RECORD = """
      <resource xmlns="http://datacite.org/schema/kernel-4"><identifier identifierType="DOI">10.5072/x</identifier>
      <creators><creator><creatorName nameType="Personal">Muster, Ada</creatorName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org">0000-0002-1825-0097</nameIdentifier>
      <affiliation affiliationIdentifier="grid.0" affiliationIdentifierScheme="GRID">Uni Nord</affiliation></creator>
      <creator><creatorName>Probe, Bo</creatorName></creator><creator><creatorName>Probe, Bo</creatorName></creator></creators>
      <titles><title xml:lang="de-AT">Lesen</title><title titleType="Subtitle">Welle 2</title></titles>
      <publisher schemeURI="https://example.org/p">FDZ</publisher><publicationYear>2021</publicationYear>
      <resourceType resourceTypeGeneral="Book">Fragebogen</resourceType>
      <subjects><subject subjectScheme="T" valueURI="https://example.org/t/1">Schule</subject><subject>Hort</subject></subjects>
      <dates><date dateType="Issued">2021-05-17</date><date dateType="Updated" dateInformation="Tippfehler">2022</date></dates>
      <sizes><size>3 MB</size></sizes><version>2</version>
      <rightsList><rights rightsURI="info:eu-repo/semantics/openAccess"/><rights>Bitte zitieren.</rights></rightsList>
      <descriptions><description descriptionType="Abstract">Eins<br/>Zwei</description>
      <description descriptionType="TableOfContents">Kapitel</description></descriptions>
      <geoLocations><geoLocation><geoLocationPlace>Kleindorf</geoLocationPlace>
      <geoLocationPoint><pointLongitude>9</pointLongitude><pointLatitude>48</pointLatitude></geoLocationPoint></geoLocation></geoLocations>
      </resource>""";

    private static Description read(String xml) {
        return Assessment.of(xml).description();
    }

    private static String out(String xml, UnaryOperator<Description> edit) {
        return Outputs.write(OutputFormat.OAI_DATACITE, edit.apply(read(xml)), xml);
    }

    private static List<String> lost(String xml, UnaryOperator<Description> edit) {
        return Outputs.minus(Outputs.statements(xml), Outputs.statements(out(xml, edit)));
    }

    private static List<String> dataCiteSamples() throws IOException {
        return Outputs.samples("datacite").stream()
                .filter(xml -> Assessment.of(xml).format().name().equals("datacite"))
                .toList();
    }

    @Test
    void anUneditedRecordHasJustItsOwnStatements() {
        assertThat(Outputs.statements(out(RECORD, same -> same)))
                .containsExactlyInAnyOrderElementsOf(Outputs.statements(RECORD));
    }

    @Test
    @Tag(Shared.TAG)
    void theSamplesKeepTheirStatementsAndAreValid() throws Exception {
        Consumer<String> valid = Outputs.validator("datacite-4/metadata.xsd");
        int all = 0;
        List<String> lost = new ArrayList<>();
        for (String xml : dataCiteSamples()) {
            valid.accept(out(xml, same -> same));
            all += Outputs.statements(xml).size();
            lost.addAll(lost(xml, same -> same));
        }
        System.out.printf("%d of %d statements leave as they came; not %s%n", all - lost.size(), all, lost);
        assertThat(all).isGreaterThan(500);
        assertThat(lost).hasSizeLessThanOrEqualTo(all / 50);
    }

    @Test
    void anEditChangesOnlyItsOwnStatements() {
        editAtRandom(List.of(RECORD), xml -> {});
    }

    @Test
    @Tag(Shared.TAG)
    void soItDoesInTheSamples() throws Exception {
        editAtRandom(dataCiteSamples(), Outputs.validator("datacite-4/metadata.xsd"));
    }

    private static void editAtRandom(List<String> records, Consumer<String> valid) {
        Random random = new Random(27);
        List<Field> fields = Field.ALL.stream().filter(PLACES::containsKey).toList();
        for (int round = 0; round < 300; round++) {
            String xml = records.get(random.nextInt(records.size()));
            Field field = fields.get(random.nextInt(fields.size()));
            List<Value> values = new ArrayList<>(
                    field == Field.VERSION ? List.of() : read(xml).get(field));
            if (!values.isEmpty() && random.nextBoolean()) {
                values.remove(random.nextInt(values.size()));
            }
            values.add(random.nextInt(values.size() + 1), Value.of("Neu " + round));
            String edited = out(xml, study -> study.with(field, values));
            List<String> before = Outputs.statements(out(xml, same -> same));
            List<String> after = Outputs.statements(edited);

            valid.accept(edited);
            assertThat(Stream.concat(Outputs.minus(before, after).stream(), Outputs.minus(after, before).stream()))
                    .as("%s in round %d", field, round)
                    .isNotEmpty()
                    .allMatch(statement -> statement.startsWith(PLACES.get(field)));
            if (field != Field.RIGHTS && field != Field.ACCESS && field != Field.DATA_TYPE) {
                assertThat(read(edited).get(field))
                        .as("%s in round %d", field, round)
                        .map(Value::text)
                        .containsExactlyInAnyOrderElementsOf(
                                values.stream().map(Value::text).toList());
            }
        }
    }

    @Test
    void aCorrectedNameKeepsItsPlaceAndAllThatWasSaidAboutIt() {
        UnaryOperator<Description> edit = study -> {
            Value ada = study.get(Field.CREATOR).get(0);
            return study.with(
                    Field.CREATOR,
                    List.of(
                            new Value("Muster, Adda", null, ada.code(), ada.details()),
                            study.get(Field.CREATOR).get(1)));
        };
        assertThat(lost(RECORD, edit))
                .containsExactly(
                        "/creators/creator/creatorName=Muster, Ada", "/creators/creator/creatorName=Probe, Bo");
        assertThat(read(out(RECORD, edit)).get(Field.CREATOR))
                .map(Value::text)
                .containsExactly("Muster, Adda", "Probe, Bo");
    }

    @Test
    void aReplacedValueKeepsItsSurroundings() {
        String xml = RECORD.replace(
                "</titles>",
                "<title titleType='TranslatedTitle' xml:lang='en'>Reading</title></titles><language>de-AT</language>");
        String edited = out(
                xml,
                study -> study.with(Field.GEOGRAPHIC_COVERAGE, List.of(Value.of("Großdorf")))
                        .with(Field.LANGUAGE, List.of(Value.of("de"), Value.of("en")))
                        .with(Field.TITLE, study.get(Field.TITLE).subList(1, 2)));
        assertThat(edited)
                .containsOnlyOnce("<geoLocation>")
                .contains(
                        "Großdorf",
                        "pointLatitude",
                        "<language>de-AT<",
                        "Sprache der Daten: en",
                        "<title xml:lang=\"en\">Reading<");
    }

    @ParameterizedTest
    @CsvSource({
        "INSTITUTION, Uni Nord",
        "CREATOR, Uni Nord",
        "KEYWORDS, example.org/t/1",
        "GEOGRAPHIC_COVERAGE, Kleindorf",
        "COORDINATES, pointLatitude",
        "REMARKS, Kapitel",
        "AVAILABILITY, openAccess",
        "ACCESS, Bitte zitieren",
        "PUBLICATION_DATE, 2021",
        "RESOURCE_TYPE, Book",
        "PUBLISHER, example.org/p"
    })
    void nothingThatACuratorHasRemovedLeaks(Field field, String trace) {
        assertThat(RECORD).contains(trace);
        assertThat(out(RECORD, study -> study.with(field, List.of())))
                .doesNotContain(trace)
                .contains("3 MB");
    }

    @Test
    void anEmbargoIsNamedOnlyUntilItsDate() {
        String embargoed = RECORD.replace("</dates>", "<date dateType='Available'>%s</date></dates>")
                .replace(
                        "</rightsList>",
                        "<rights rightsURI='info:eu-repo/semantics/embargoedAccess'>Embargoed</rights></rightsList>");
        String during = out(embargoed.formatted("2026-05-02"), same -> same);
        assertThat(during).containsOnlyOnce("info:eu-repo").contains("embargoedAccess");
        assertThat(read(during).first(Field.AVAILABILITY)).isEqualTo("Download");
        assertThat(out(embargoed.formatted("2026-05-01"), same -> same))
                .contains("openAccess")
                .doesNotContainIgnoringCase("embargo");
    }

    @Test
    @Tag(Shared.TAG)
    void whatTheSchemaForbidsIsRepairedAndStillSaid() throws Exception {
        String repaired = out("""
        <resource xmlns="http://datacite.org/schema/kernel-3" xml:lang="German"><identifier>10.5072/old</identifier>
        <creator><affiliation/><givenName>Ada</givenName><familyName>Muster</familyName></creator>
        <title titleType="">Alt</title><publisher/><publicationYear>2014-03-01</publicationYear><language>ger</language>
        <resourceType resourceTypeGeneral="Film"/><date dateType="StartDate">2010</date>
        <contributor contributorType="Funder"><contributorName>Stiftung</contributorName></contributor>
        <contributor contributorType="data collector"><contributorName nameType="Organisational">Feld AG</contributorName></contributor>
        <relatedIdentifier relationType="isInspiredBy">Ein Bericht</relatedIdentifier><subject valueURI="a b%">Hort</subject>
        <relatedItem><title>Werk</title><creator><creatorName>X</creatorName><affiliation>Y</affiliation></creator></relatedItem>
        <description><p>Siehe <a href="https://example.org/a">hier</a></p></description>
        <geoLocation><geoLocationBox>47.2 8.9 50.5 13.8</geoLocationBox><geoLocationPoint>148 9</geoLocationPoint></geoLocation></resource>""", same -> same);
        Outputs.validator("datacite-4/metadata.xsd").accept(repaired);
        assertThat(Outputs.statements(repaired))
                .contains(
                        "/identifier@identifierType=DOI",
                        "/creators/creator/creatorName=Muster, Ada",
                        "/titles/title@xml:lang=de",
                        "/publicationYear=2014",
                        "/language=de",
                        "/dates/date@dateInformation=StartDate",
                        "/fundingReferences/fundingReference/funderName=Stiftung",
                        "/contributors/contributor@contributorType=DataCollector",
                        "/relatedItems/relatedItem@relationTypeInformation=isInspiredBy",
                        "/descriptions/description=Siehe hier (https://example.org/a)",
                        "/geoLocations/geoLocation/geoLocationBox/northBoundLatitude=50.5");
    }
}

package fdb.harvester.provider;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.oai.RecordFile;
import fdb.harvester.provider.formats.OutputFormat;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Shared;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What we offer as DataCite gives a second installation the same description. */
class RoundTripTest {

    private static final List<Field> SAME = List.of(
            Field.TITLE,
            Field.CREATOR,
            Field.PUBLICATION_DATE,
            Field.EMBARGO,
            Field.TEMPORAL_COVERAGE,
            Field.AVAILABILITY,
            Field.FUNDING,
            Field.PUBLICATION);

    private static String any(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String some(Random random, Supplier<String> one) {
        return Stream.generate(one).limit(random.nextInt(4)).collect(joining());
    }

    private static String words(Random random) {
        return any(
                random,
                "Lesen",
                "Bildung &amp; Beruf",
                "p &lt; 0,05",
                "Schule, Jugend und Sport",
                "„Zoë“ \"Nord\"",
                "x]]&gt;y");
    }

    private static String dataCite(Random random) {
        Supplier<String> creator = () -> "<creator><creatorName %s>%s</creatorName>%s%s%s</creator>"
                .formatted(
                        any(random, "", "nameType='Personal'", "nameType='Organizational'"),
                        any(random, "Muster, Ada", "Ada Muster", words(random)),
                        any(random, "", "<givenName>Ada</givenName><familyName>Muster</familyName>"),
                        any(
                                random,
                                "",
                                "<nameIdentifier nameIdentifierScheme='ORCID'>0000-0002-1825-0097</nameIdentifier>",
                                "<nameIdentifier nameIdentifierScheme='ROR'>https://ror.org/000000098</nameIdentifier>"),
                        some(
                                random,
                                () -> "<affiliation %s>%s</affiliation>"
                                        .formatted(
                                                any(random, "", "affiliationIdentifier='https://ror.org/000000098'"),
                                                words(random))));
        Supplier<String> relation = () -> "<relatedIdentifier relationType='%s' %s</relatedIdentifier>"
                .formatted(
                        any(
                                random,
                                "IsNewVersionOf",
                                "IsObsoletedBy",
                                "HasTranslation",
                                "IsInspiredBy",
                                "IsCitedBy",
                                ""),
                        any(
                                random,
                                "relatedIdentifierType='DOI'>10.5072/a",
                                "relatedIdentifierType='URN'>urn:nbn:de:example-1",
                                "relatedIdentifierType='ISSN'>1234-5679",
                                ">https://example.org/?a=1&amp;b=2",
                                ">Ein Bericht"));
        Supplier<String> rights = () -> any(
                random,
                "<rights rightsURI='info:eu-repo/semantics/restrictedAccess'/>",
                "<rights rightsURI='http://purl.org/coar/access_right/c_abf2'>open access</rights>",
                "<rights rightsIdentifier='cc-by-nc-sa-3.0-de'/>",
                "<rights rightsURI='https://creativecommons.org/licenses/by/4.0/deed.de'>Namensnennung</rights>",
                "<rights rightsURI='https://example.org/terms'>Unsere Bedingungen</rights>",
                "<rights xml:lang='de'>Zugang nach Antrag</rights>");
        Supplier<String> funding = () -> "<fundingReference><funderName>%s</funderName>%s%s%s</fundingReference>"
                .formatted(
                        any(random, words(random), "(:unav)"),
                        any(random, "", "<funderIdentifier>https://ror.org/000000098</funderIdentifier>"),
                        any(
                                random,
                                "",
                                "<awardNumber>B-1</awardNumber>",
                                "<awardNumber awardURI='https://example.org/b'>B-2</awardNumber>"),
                        any(random, "", "<awardTitle>" + words(random) + "</awardTitle>"));
        return """
        <resource xmlns="http://datacite.org/schema/kernel-4"><identifier>10.5072/x</identifier><creators>%s</creators>
        <titles><title xml:lang="de">%s</title>%s</titles><publisher>FDZ</publisher><publicationYear>%s</publicationYear>
        <dates>%s</dates><relatedIdentifiers>%s</relatedIdentifiers><rightsList>%s</rightsList>
        <fundingReferences>%s</fundingReferences></resource>""".formatted(
                        some(random, creator),
                        words(random),
                        any(random, "", "<title xml:lang='en' titleType='TranslatedTitle'>Reading</title>"),
                        any(random, "2021", "9999"),
                        some(
                                random,
                                () -> "<date dateType='%s'>%s</date>"
                                        .formatted(
                                                any(random, "Issued", "Available", "Collected", "Updated"),
                                                any(random, "2021-05-17", "2031-03", "2019/2020", "Frühjahr 2020"))),
                        some(random, relation),
                        some(random, rights),
                        some(random, funding));
    }

    private static String dara(Random random) {
        return Dara.study(1)
                .with(
                        "availability",
                        "<availability><availabilityType>%s</availabilityType>%s</availability>"
                                .formatted(
                                        any(random, "Download", "Delivery", "OnSite", "NotAvailable", "Unknown"),
                                        any(random, "", "<embargoDate>2031-03-01</embargoDate>")))
                .with(
                        "rights",
                        "<rights><licenseType>%s</licenseType></rights>"
                                .formatted(any(random, "CC0.1.0", "PublicDomainMark.1.0", "CC.BY-NC-ND.4.0", "Other")))
                .with(
                        "publications",
                        "<publications>"
                                + some(
                                        random,
                                        () ->
                                                "<publication><unstructuredPublication><freetext>%s</freetext>%s</unstructuredPublication></publication>"
                                                        .formatted(
                                                                words(random),
                                                                any(
                                                                        random,
                                                                        "",
                                                                        "<PIDs><PID><ID>10.5072/aufsatz</ID><pidType>DOI</pidType></PID></PIDs>",
                                                                        "<PIDs><PID><ID>978-3-16-148410-0</ID><pidType>ISBN</pidType></PID></PIDs>")))
                                + "</publications>")
                .toString();
    }

    private static Stream<Description> generated() {
        Random random = new Random(13);
        return IntStream.range(0, 1500)
                .mapToObj(i -> Assessment.of(i % 3 == 0 ? dara(random) : dataCite(random))
                        .description());
    }

    private static String payload(Description description) {
        return Outputs.write(OutputFormat.OAI_DATACITE, description, null);
    }

    @Test
    void creatorsDatesLicenceAccessFundingAndRelationsArrive() {
        generated().forEach(first -> {
            assertThat(Descriptions.unpack(Descriptions.pack(first))).isEqualTo(first);
            Description second = Assessment.of(payload(first)).description();
            SAME.stream()
                    .filter(field -> field != Field.AVAILABILITY
                            || first.has(field)
                            || first.embargoOn(Outputs.TODAY).isEmpty())
                    .forEach(field -> assertThat(second.get(field))
                            .as(field.key())
                            .containsExactlyInAnyOrderElementsOf(first.get(field)));
            assertThat(second.get(Field.CREATOR)).isEqualTo(first.get(Field.CREATOR));
            assertThat(second.get(Field.RIGHTS)).isEqualTo(first.get(Field.RIGHTS));
            assertThat(second.get(Field.ACCESS)).containsAll(first.get(Field.ACCESS));
            assertThat(second.get(Field.RELATION))
                    .map(relation -> relation.code() + relation.text())
                    .containsExactlyInAnyOrderElementsOf(first.get(Field.RELATION).stream()
                            .map(relation -> relation.code() + relation.text())
                            .toList());
            assertThat(payload(first)).doesNotContainPattern("<date [^>]*>[^<]*\\p{L}");
        });
    }

    @Test
    @Tag(Shared.TAG)
    void eachPayloadIsValid() throws Exception {
        Validator schema = SchemaFactory.newDefaultInstance()
                .newSchema(Shared.sample("schemas/datacite-4/metadata.xsd").toFile())
                .newValidator();
        List<Description> all = new ArrayList<>(generated().toList());
        for (String file : List.of(
                "corpus/gesis-539-oai_dc.xml",
                "dara/listrecords-dara3-2015.xml",
                "dara/listrecords-ddi31-2015.xml",
                "ddi/fsd-3307-oaipmh.xml",
                "datacite/datacite-example-full-v4.xml",
                "ddi-lifecycle/gesis-2800-ddi32.xml")) {
            RecordFile.parse(Decoded.file(ByteBuffer.wrap(Files.readAllBytes(Shared.sample(file)))))
                    .forEach(record ->
                            all.add(Assessment.of(record.payload().xml()).description()));
        }
        for (Description description : all) {
            String resource = payload(description).replaceFirst("(?s).*(<resource .*</resource>).*", "$1");
            assertThatCode(() -> schema.validate(new StreamSource(new StringReader(resource))))
                    .as(resource)
                    .doesNotThrowAnyException();
        }
    }
}

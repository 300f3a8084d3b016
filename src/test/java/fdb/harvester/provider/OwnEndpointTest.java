package fdb.harvester.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fdb.harvester.cli.TestApp;
import fdb.harvester.http.WebAddress;
import fdb.harvester.jobs.Run;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.provider.formats.OutputFormat;
import fdb.harvester.runs.Outcome;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Shared;
import fdb.harvester.testing.Visitor;
import fdb.harvester.text.Plain;
import io.gdcc.xoai.serviceprovider.ServiceProvider;
import io.gdcc.xoai.serviceprovider.client.OAIClient;
import io.gdcc.xoai.serviceprovider.model.Context;
import io.gdcc.xoai.serviceprovider.parameters.ListRecordsParameters;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OwnEndpointTest {

    private static final int STUDIES = 230;
    private static final String ID = "oai:fdb-harvester.local:";

    private final Endpoint endpoint = new Endpoint().withStudies(STUDIES);
    private final TestApp app = new TestApp(Db.POSTGRES);
    private Visitor client;

    @BeforeAll
    void start() {
        endpoint.pageSize = 100;
        endpoint.putRaw(
                "r3",
                Endpoint.record(
                        "r3",
                        Endpoint.DAY_ONE,
                        Dara.study(3)
                                .title("&lt;/title&gt; &amp; \"mehr\" ]]&gt;")
                                .summary("<p>Eins</p><p>Zwei &amp; drei</p>"),
                        "Old Name"));
        app.serve().source("dara", endpoint.url() + "/oai?key=secret");
        app.run();
        endpoint.put("r2", Endpoint.DAY_TWO, null);
        app.run();
        client = new Visitor(app.url());
    }

    @AfterAll
    void stop() {
        app.close();
        endpoint.close();
    }

    private String ask(String query) {
        return client.get("/oai?" + query).body();
    }

    private static List<String> all(String element, String xml) {
        return Pattern.compile("<" + element + "(?: [^>]*)?>([^<]+)<")
                .matcher(xml)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"oai_dc", "oai_datacite", "oai_ddi25"})
    void xoaisClientHarvestsEveryStudy(String prefix) throws Exception {
        Context context = new Context()
                .withOAIClient(
                        OAIClient.newBuilder().withBaseUrl(app.url() + "/oai").build())
                .withSaveUnparsedMetadata();
        List<String> harvested = new ArrayList<>();
        new ServiceProvider(context)
                .listRecords(ListRecordsParameters.request().withMetadataPrefix(prefix))
                .forEachRemaining(record -> harvested.add(
                        record.getHeader().getIdentifier() + (record.getHeader().isDeleted() ? " deleted" : "")));
        assertThat(harvested).hasSize(STUDIES).doesNotHaveDuplicates().contains(ID + "1", ID + "2 deleted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"oai_dc", "oai_datacite", "oai_ddi25"})
    void perlsClientHarvestsEveryStudy(String prefix) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/oai_pmh")), "oai_pmh is not installed");
        Process client = new ProcessBuilder(
                        "/usr/bin/oai_pmh", "--metadataPrefix", prefix, "--set", "openaire_data", app.url() + "/oai")
                .redirectErrorStream(true)
                .start();
        String printed = new String(client.getInputStream().readAllBytes(), UTF_8);
        assertThat(client.waitFor()).isZero();
        assertThat(Pattern.compile("identifier: (" + ID + "\\d+)")
                        .matcher(printed)
                        .results()
                        .map(found -> found.group(1)))
                .hasSize(STUDIES)
                .doesNotHaveDuplicates();
    }

    /** The payloads are validated on their own, since the schemas of Dublin Core and the wrappers are not at hand. */
    @Test
    @Tag(Shared.TAG)
    void envelopesAndDataCitePayloadsAreValid() throws Exception {
        SchemaFactory schemas = SchemaFactory.newDefaultInstance();
        schemas.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        Validator envelope = schemas.newSchema(
                        new StreamSource(new StringReader(Files.readString(Shared.sample("schemas/oai/OAI-PMH.xsd"))
                                .replace("\"strict\"", "\"skip\""))))
                .newValidator();
        for (String query : List.of(
                "Identify",
                "ListSets",
                "ListMetadataFormats",
                "ListIdentifiers&metadataPrefix=oai_dc&from=2020-01-01",
                "ListRecords&metadataPrefix=oai_dc",
                "ListRecords&metadataPrefix=oai_datacite&set=dara.138",
                "GetRecord&metadataPrefix=oai_dc&identifier=" + ID + "2",
                "Nonsense",
                "ListRecords&metadataPrefix=%3C%01")) {
            envelope.validate(new StreamSource(new StringReader(ask("verb=" + query))));
        }
        Validator dataCite = schemas.newSchema(
                        Shared.sample("schemas/datacite-4/metadata.xsd").toFile())
                .newValidator();
        List<String> payloads = Pattern.compile("(?s)<resource .*?</resource>")
                .matcher(ask("verb=ListRecords&metadataPrefix=oai_datacite"))
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(payloads).hasSize(99);
        for (String payload : payloads) {
            dataCite.validate(new StreamSource(new StringReader(payload)));
        }
    }

    /** All that oai_dc.xsd asks: any of the fifteen elements, each with text and at most a language. */
    @Test
    void dublinCorePayloadsHoldOnlyWhatTheirSchemaAllows() throws Exception {
        List<String> fifteen = Plain.split(
                "title creator subject description publisher contributor date type format identifier source language relation coverage rights",
                " ");
        NodeList payloads = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(ask("verb=ListRecords&metadataPrefix=oai_dc"))))
                .getElementsByTagNameNS(OutputFormat.OAI_DC.namespace(), "dc");
        assertThat(payloads.getLength()).isEqualTo(99);
        for (int i = 0; i < payloads.getLength(); i++) {
            for (org.w3c.dom.Node node = payloads.item(i).getFirstChild(); node != null; node = node.getNextSibling()) {
                assertThat(node.getNamespaceURI()).isEqualTo("http://purl.org/dc/elements/1.1/");
                assertThat(node.getLocalName()).isIn(fifteen);
                org.w3c.dom.Element element = (org.w3c.dom.Element) node;
                assertThat(element.getElementsByTagName("*").getLength()).isZero();
                assertThat(element.getAttributes().getLength())
                        .isEqualTo(element.getAttribute("xml:lang").matches("[a-z]{2,3}") ? 1 : 0);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'',badVerb",
        "verb=Nonsense,badVerb",
        "verb=Identify&verb=Identify,badVerb",
        "verb=Identify&set=x,badArgument",
        "verb=ListRecords,badArgument",
        "verb=ListRecords&metadataPrefix=oai_dc&from=junk,badArgument",
        "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01&until=2020-02-01T00:00:00Z,badArgument",
        "verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=x,badArgument",
        "verb=ListRecords&resumptionToken=junk,badResumptionToken",
        "verb=ListSets&resumptionToken=junk,badResumptionToken",
        "verb=ListRecords&metadataPrefix=marc,cannotDisseminateFormat",
        "verb=GetRecord&metadataPrefix=oai_dc&identifier=x,idDoesNotExist",
        "verb=ListMetadataFormats&identifier=x,idDoesNotExist",
        "verb=ListRecords&metadataPrefix=oai_dc&from=2999-01-01,noRecordsMatch",
        "verb=ListIdentifiers&metadataPrefix=oai_dc&set=none,noRecordsMatch"
    })
    void eachProtocolErrorIsNamedByGetAndPost(String query, String code) {
        assertThat(List.of(
                        ask(query),
                        client.send("POST", "/oai", query, "Content-Type", "application/x-www-form-urlencoded")
                                .body()))
                .allMatch(body -> body.contains("<error code=\"" + code + "\""));
    }

    @Test
    void eachAgentIsASetAndEachRecordNamesItsOrigin() {
        assertThat(all("setSpec", ask("verb=ListSets")))
                .containsExactly("dara", "dara.138", "dara.Old_Name", "openaire_data");
        assertThat(ask("verb=ListIdentifiers&metadataPrefix=oai_datacite&set=openaire_data"))
                .contains("completeListSize=\"" + STUDIES, "<setSpec>openaire_data</setSpec>");
        String set = ask("verb=ListRecords&metadataPrefix=oai_dc&set=dara.Old_Name");
        assertThat(all("identifier", set)).containsExactly(ID + "3", "r3");
        assertThat(all("baseURL", set)).containsExactly(endpoint.url() + "/oai");
    }

    @Test
    void aRecordThatIsPassedOnTwiceNamesBothSources() {
        try (TestApp second = new TestApp(Db.H2).serve()) {
            second.get(Sources.class)
                    .add(
                            "first",
                            new SourceDraft(
                                    app.url() + "/oai",
                                    "oai_datacite",
                                    "dara.Old_Name",
                                    null,
                                    null,
                                    null,
                                    null,
                                    null,
                                    null));
            second.run();
            Function<String, org.jsoup.nodes.Element> about = prefix -> Jsoup.parse(
                            new Visitor(second.url())
                                    .get("/oai?verb=ListRecords&metadataPrefix=" + prefix)
                                    .body(),
                            Parser.xmlParser())
                    .selectFirst("about > provenance");

            org.jsoup.nodes.Element same = about.apply("oai_datacite");
            assertThat(same.select("> originDescription > baseURL").text()).isEqualTo(app.url() + "/oai");
            assertThat(same.select("originDescription > originDescription > *").eachText())
                    .containsExactly(
                            endpoint.url() + "/oai", "r3", Endpoint.DAY_ONE, "http://da-ra.de/schema/kernel-4");
            assertThat(same.select("originDescription").eachAttr("altered")).containsExactly("false", "true");
            assertThat(about.apply("oai_dc").select("originDescription").eachAttr("altered"))
                    .containsExactly("true", "true");
        }
    }

    @Test
    void changesDuringAListCostNoRecordAndShowInTheNextIncrementalOne() {
        app.advance(Duration.ofMinutes(1));
        String page = ask("verb=ListIdentifiers&metadataPrefix=oai_dc");
        String began = all("responseDate", page).get(0);
        List<String> listed = new ArrayList<>(all("identifier", page));
        app.advance(Duration.ofMinutes(1));
        Stream.of("r7", "r150").forEach(id -> app.editStudy(id, Field.REMARKS, "Geändert"));
        while (!all("resumptionToken", page).isEmpty()) {
            page = ask("verb=ListIdentifiers&resumptionToken="
                    + WebAddress.encode(all("resumptionToken", page).get(0)));
            listed.addAll(all("identifier", page));
        }
        assertThat(listed).hasSize(STUDIES).doesNotHaveDuplicates();
        assertThat(all("identifier", ask("verb=ListIdentifiers&metadataPrefix=oai_dc&from=" + began)))
                .containsExactly(ID + "7", ID + "150");
        assertThat(all("identifier", ask("verb=ListIdentifiers&metadataPrefix=oai_dc&until=" + began)))
                .contains(ID + "6")
                .doesNotContain(ID + "7");
    }

    /** This is also a harvest from a server that we did not write: XOAI's data provider. */
    @ParameterizedTest
    @ValueSource(strings = {"oai_dc", "oai_datacite", "oai_ddi25"})
    void oneInstallationHarvestsAnotherWithTheWholeCoreSet(String prefix) {
        try (TestApp second = new TestApp(Db.H2)) {
            second.get(Sources.class)
                    .add(
                            "first",
                            new SourceDraft(app.url() + "/oai", prefix, null, null, null, null, null, null, null));
            assertThat(second.run()).extracting(Run::outcome).containsOnly(Outcome.COMPLETE);
            assertThat(second.studies()).hasSize(STUDIES - 1);
            for (Field field : Field.CORE) {
                assertThat(second.description(ID + "3").get(field))
                        .as(field.key())
                        .extracting(Value::text)
                        .isEqualTo(app.description("r3").get(field).stream()
                                .map(Value::text)
                                .toList());
            }
            assertThat(second.run().get(0).counts()).containsEntry("unchanged", (long) STUDIES);
        }
    }

    @Test
    void aSourceIsASetAndDatesAreStrictAndEchoedAsSent() {
        assertThat(all("setSpec", ask("verb=ListSets"))).contains("dara", "dara.138");
        assertThat(ask("verb=ListIdentifiers&metadataPrefix=oai_dc&set=dara&from=2020-01-01&until=2999-01-01"))
                .contains(
                        "completeListSize=\"" + STUDIES,
                        "from=\"2020-01-01\"",
                        "until=\"2999-01-01\"",
                        "<setSpec>dara</setSpec>");
        assertThat(Stream.of("from=2026-02-30", "until=2026-04-31T10:00:00Z", "from=2026-01-01T24:00:00Z"))
                .allSatisfy(date -> assertThat(ask("verb=ListRecords&metadataPrefix=oai_dc&" + date))
                        .contains("badArgument"));
    }

    @Test
    void perlsHeaderBringsNoCompressedTransfer() {
        Visitor.Got got = client.get("/oai?verb=ListRecords&metadataPrefix=oai_dc", "TE", "deflate,gzip;q=0.3");
        assertThat(got.header("Transfer-Encoding")).doesNotContain("gzip");
        assertThat(got.body()).endsWith("</OAI-PMH>");
        assertThat(client.get("/oai?verb=ListRecords&metadataPrefix=oai_dc", "Accept-Encoding", "gzip")
                        .header("Content-Encoding"))
                .isEqualTo("gzip");
    }
}

package fdb.harvester.harvest;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Loopback.answer;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.http.Http;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Run;
import fdb.harvester.runs.Outcome;
import fdb.harvester.runs.Scope;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.store.Documents;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Loopback;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way in which endpoints are known to misbehave, with the records that arrive and the outcome. */
class FaultyEndpointTest {

    private static final TestApp app = new TestApp(
            Db.H2, "harvester.http.timeout=2s", "harvester.operator.email=", "harvester.mail.from=ops@example.org");
    private static final AtomicInteger SOURCES = new AtomicInteger();

    private final Endpoint endpoint = new Endpoint().withStudies(5);
    private final Source source = app.source("s" + SOURCES.incrementAndGet(), endpoint.url() + "/oai");

    @AfterEach
    void closeEndpoint() {
        endpoint.close();
    }

    @AfterAll
    static void closeApp() {
        app.close();
    }

    private Run harvest() {
        return app.run(new Scope(source.name(), false, false), Job.DO_JOBS).get(0);
    }

    private Run harvestFully() {
        return app.run(new Scope(source.name(), true, false), Job.DO_JOBS).get(0);
    }

    private List<StagedRecord> staged() {
        return app.records().stream()
                .filter(record -> record.sourceId() == source.id())
                .toList();
    }

    private String title(int index) {
        return Assessment.of(app.get(Documents.class)
                        .text(staged().get(index).content().xmlId())
                        .orElseThrow())
                .description()
                .title();
    }

    private Instant watermark() {
        return app.get(Watermarks.class).of(source.id()).orElseThrow().harvestedUntil();
    }

    private Run assertAllArrive(Outcome outcome) {
        Run run = harvest();
        assertThat(run.outcome()).as(TestApp.problems(run)).isEqualTo(outcome);
        assertThat(staged()).extracting(StagedRecord::oaiId).containsExactly("r1", "r2", "r3", "r4", "r5");
        assertThat(title(4)).isEqualTo("Schülerbefragung Welle 5");
        return run;
    }

    private void assertEnds(Outcome outcome, int records, String cause) {
        Run run = harvest();
        assertThat(run.outcome()).isEqualTo(outcome);
        assertThat(TestApp.problems(run)).contains(cause);
        assertThat(staged()).hasSize(records);
        assertThat(watermark()).isNull();
    }

    private static byte[] gzip(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    @Test
    void weIntroduceOurselvesAndKeepThePageAsReceived() throws IOException {
        assertAllArrive(Outcome.COMPLETE);
        assertThat(endpoint.requests.get(0).headers().getFirst("User-Agent"))
                .contains("FDB-Harvester", "ops@example.org");
        assertThat(endpoint.requests.get(0).headers().getFirst("Accept-Encoding"))
                .isEqualTo("gzip");
        assertThat(app.get(Pages.class)
                        .content(staged().get(2).content().pageId())
                        .orElseThrow()
                        .readAllBytes())
                .isEqualTo(endpoint.page(2).getBytes(UTF_8));
    }

    @Test
    void aQueryTravelsInTheSetWithoutNeedOfPadding() {
        app.edit(source.name(), new SourceDraft(null, null, "138", "fq=doi:\"ä?>\"", null, null, null, null, null));
        harvest();
        String set = endpoint.requests.get(0).argument("set");
        assertThat(set).matches("138~([\\w-]{4})+");
        assertThat(new String(Base64.getUrlDecoder().decode(set.substring(4)), UTF_8).strip())
                .isEqualTo("fq=doi:\"ä?>\"");
    }

    @Test
    void theJvmsProxySettingsAreRespected() {
        try (Endpoint proxy = new Endpoint().withStudies(1)) {
            System.setProperty("http.proxyHost", "127.0.0.1");
            System.setProperty(
                    "http.proxyPort", String.valueOf(URI.create(proxy.url()).getPort()));
            System.setProperty("http.nonProxyHosts", "");
            harvest();
            assertThat(proxy.requests.get(0).uri().toString()).startsWith(endpoint.url());
            assertThat(endpoint.requests).isEmpty();
        } finally {
            Stream.of("http.proxyHost", "http.proxyPort", "http.nonProxyHosts").forEach(System::clearProperty);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a+b &amp;c=%2F,ü", "a+b &c=%2F,ü"})
    void anAwkwardTokenIsTrimmedEncodedOnceAndSentAlone(String written) {
        endpoint.on(request -> request.token().isEmpty()
                ? answer(200, endpoint.page(0).replace(">2</res", ">\n  " + written + "\n</res"))
                : request.token().equals("a+b &c=%2F,ü") ? answer(200, endpoint.page(2)) : null);
        assertAllArrive(Outcome.COMPLETE);
        assertThat(endpoint.requests.get(1).uri().getRawQuery()).matches("verb=ListRecords&resumptionToken=[^&]+");
    }

    @Test
    void anExpiredTokenStartsTheListAgain() {
        endpoint.times(1, request -> request.token().equals("4"), request -> Endpoint.error("badResumptionToken"));
        assertThat(assertAllArrive(Outcome.COMPLETE).counts())
                .containsEntry("restarts", 1L)
                .containsEntry("new", 5L);
    }

    @Test
    void aTokenThatAlwaysExpiresEndsAsPartial() {
        endpoint.times(99, FaultyEndpointTest::isSecondPage, request -> Endpoint.error("badResumptionToken"));
        assertEnds(Outcome.PARTIAL, 2, "token expire");
    }

    @Test
    void dozensOfPagesWithOnlyATokenAreWalked() {
        endpoint.times(
                60,
                FaultyEndpointTest::isSecondPage,
                request -> answer(200, Endpoint.list("<resumptionToken>2</resumptionToken>")));
        assertAllArrive(Outcome.COMPLETE);
    }

    @Test
    void aListThatGoesInACircleEndsAsPartial() {
        endpoint.rewrite(page -> page.replace("\"></resumptionToken>", "\">0</resumptionToken>"));
        assertEnds(Outcome.PARTIAL, 5, "200 pages in a row");
    }

    @Test
    void aTokenAfterTheLastRecordEndsNormallyIfTheCountMatches() {
        endpoint.on(request -> request.token().equals("end")
                ? Endpoint.error("noRecordsMatch")
                : answer(200, endpoint.page(request).replace("\"></resumptionToken>", "\">end</resumptionToken>")));
        assertAllArrive(Outcome.COMPLETE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<error code='noRecordsMatch'/>",
                "<ListRecords/>",
                "<ListRecords><resumptionToken/></ListRecords>"
            })
    void aListThatEndsWellShortIsPartialAndIsResumed(String ending) {
        endpoint.times(1, FaultyEndpointTest::isSecondPage, request -> answer(200, Endpoint.envelope(ending)));
        assertEnds(Outcome.PARTIAL, 2, "after 2 of the 5");
        assertThat(assertAllArrive(Outcome.COMPLETE).counts()).containsEntry("records", 3L);
    }

    @ParameterizedTest
    @CsvSource({"429,1", "503,'Mon, 01 Jan 2024 00:00:00 GMT'"})
    void aShortRetryAfterIsWaitedOut(int status, String retryAfter) {
        endpoint.times(1, FaultyEndpointTest::isSecondPage, request -> answer(status, "", "Retry-After", retryAfter));
        assertAllArrive(Outcome.COMPLETE);
    }

    @Test
    void aLongRetryAfterIsStoredAndRespectedByLaterRuns() {
        endpoint.times(1, FaultyEndpointTest::isSecondPage, request -> answer(503, "", "Retry-After", "3600"));
        assertEnds(Outcome.PARTIAL, 2, "not to come back before");
        endpoint.requests.clear();
        assertEnds(Outcome.PARTIAL, 2, "not to come back before");
        assertThat(endpoint.requests).isEmpty();
        app.advance(Duration.ofHours(1));
        assertAllArrive(Outcome.COMPLETE);
        assertThat(endpoint.requests.get(0).token()).isEqualTo("2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"500", "stall", "trickle", "cut", "short body", "html", "empty", "error in list"})
    void aPassingFaultIsRetried(String fault) {
        String page = endpoint.page(2);
        endpoint.times(1, FaultyEndpointTest::isSecondPage, request -> switch (fault) {
            case "500" -> answer(500, "oops");
            case "stall" -> exchange -> Http.pause(Duration.ofSeconds(20));
            case "trickle" ->
                exchange -> {
                    exchange.sendResponseHeaders(200, 0);
                    for (int i = 0; i < 6000; i++) {
                        exchange.getResponseBody().write(' ');
                        exchange.getResponseBody().flush();
                        Http.pause(Duration.ofMillis(100));
                    }
                };
            case "cut" -> answer(200, page.substring(0, page.indexOf("</record>") + 9));
            case "short body" ->
                exchange -> {
                    exchange.sendResponseHeaders(200, 100_000);
                    exchange.getResponseBody().write(page.getBytes(UTF_8), 0, 500);
                };
            case "html" -> answer(200, "<!DOCTYPE html><html><body>Wartung<br></body></html>");
            case "empty" -> answer(200, "");
            default ->
                answer(
                        200,
                        page.replaceFirst(
                                "<resumptionToken.*</resumptionToken>", "<error code='internal'>boom</error>"));
        });
        assertAllArrive(Outcome.COMPLETE);
    }

    @Test
    void aLastingFaultKeepsWhatWasStoredAndTheNextRunResumesAtItsToken() {
        endpoint.times(3, FaultyEndpointTest::isSecondPage, request -> answer(502, ""));
        assertEnds(Outcome.PARTIAL, 2, "HTTP status 502");
        endpoint.requests.clear();
        assertAllArrive(Outcome.COMPLETE);
        assertThat(endpoint.requests).extracting(Loopback.Request::token).containsExactly("2", "4");
        assertThat(watermark()).isEqualTo(Endpoint.RESPONSE_DATE);
    }

    @Test
    void aStoredTokenThatHasExpiredStartsTheListAgain() {
        endpoint.times(3, FaultyEndpointTest::isSecondPage, request -> answer(502, ""));
        harvest();
        endpoint.times(1, FaultyEndpointTest::isSecondPage, request -> Endpoint.error("badResumptionToken"));
        assertThat(assertAllArrive(Outcome.COMPLETE).counts()).containsEntry("records", 5L);
    }

    @Test
    void aPageThatIsNotOaiPmhFails() {
        endpoint.on(request -> answer(200, "<html><body>Hallo</body></html>"));
        assertEnds(Outcome.FAILED, 0, "not OAI-PMH: it begins with <html>");
    }

    @Test
    void anErrorIsReadFromTheBodyOfA4xx() {
        endpoint.on(request -> answer(422, Endpoint.envelope("<error code='cannotDisseminateFormat'>no dara</error>")));
        assertEnds(Outcome.FAILED, 0, "cannotDisseminateFormat (no dara)");
        endpoint.on(request -> answer(404, Endpoint.envelope("<error code='noRecordsMatch'/>")));
        assertEnds(Outcome.WITH_PROBLEMS, 0, "lists no records at all");
        endpoint.behave();
        harvest();
        endpoint.on(request -> answer(404, Endpoint.envelope("<error code='noRecordsMatch'/>")));
        assertThat(harvest().outcome()).isEqualTo(Outcome.COMPLETE);
        harvestFully();
        assertThat(staged()).extracting(record -> record.content().presence()).containsOnly(Content.Presence.LIVE);
    }

    @Test
    void redirectsAreFollowedAndTheBaseUrlsQueryIsKept() {
        app.edit(
                source.name(),
                new SourceDraft(
                        endpoint.url() + "/1?site=a%20b&verb=Identify",
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null));
        endpoint.on(request -> request.uri().getPath().length() < 7
                ? answer(302, "", "Location", request.uri().getPath() + "1")
                : null);
        assertAllArrive(Outcome.COMPLETE);
        assertThat(endpoint.requests)
                .extracting(request -> request.argument("site"))
                .containsOnly("a b");
    }

    @Test
    void aRedirectLoopFails() {
        endpoint.on(request -> answer(301, "", "Location", "/oai"));
        assertEnds(Outcome.FAILED, 0, "limit of 5 times");
    }

    @Test
    void fromIsTheServersFirstResponseDateLessADayInItsGranularity() {
        endpoint.rewrite(
                page -> page.contains(">r1<") ? page : page.replace(Endpoint.RESPONSE_DATE, "2025-06-20T00:00:00Z"));
        harvest();
        assertThat(endpoint.requests.get(0).argument("from")).isEmpty();
        endpoint.requests.clear();
        endpoint.on(request -> request.argument("from").contains("T") ? Endpoint.error("badArgument") : null);
        assertAllArrive(Outcome.COMPLETE);
        assertThat(endpoint.listRequests())
                .extracting(request -> request.argument("from"))
                .startsWith("2025-06-14T12:00:00Z", "2025-06-14");
        endpoint.requests.clear();
        endpoint.on(request -> request.argument("verb").equals("Identify") ? answer(500, "") : null);
        assertAllArrive(Outcome.COMPLETE);
        assertThat(endpoint.listRequests().get(0).argument("from")).isEqualTo("2025-06-14");
    }

    @Test
    void aWatermarkFromAClockThatRanAheadIsGivenUp() {
        endpoint.rewrite(page -> page.replace(Endpoint.RESPONSE_DATE, "2035-01-01T00:00:00Z"));
        harvest();
        endpoint.on(request -> request.argument("from").isEmpty() ? null : Endpoint.error("noRecordsMatch"));
        assertThat(harvest().counts()).containsEntry("records", 5L);
    }

    @Test
    void aChangedSetResetsTheWatermark() {
        harvest();
        app.edit(source.name(), new SourceDraft(null, null, "a set", null, null, null, null, null, null));
        endpoint.requests.clear();
        harvest();
        assertThat(endpoint.requests.get(0).uri().getRawQuery())
                .isEqualTo("verb=ListRecords&metadataPrefix=dara&set=a%20set");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "many", "0", "1", "", "99999999999999999999"})
    void oddDatestampsAndSizesAreReadLeniently(String size) {
        endpoint.rewrite(page -> page.replace(DAY_ONE, " 2025-01-01T12:00:00.123+02:00 ")
                .replace("completeListSize=\"5\"", "completeListSize=\"" + size + "\""));
        assertAllArrive(Outcome.COMPLETE);
        assertThat(staged().get(0).content().datestamp()).isEqualTo(DAY_ONE);
    }

    @Test
    void aPayloadStandsAloneWhateverTheEnvelopeDeclares() {
        endpoint.rewrite(page -> page.replace(
                        "<resource xmlns=\"http://da-ra.de/schema/kernel-4\">",
                        "<resource><x:record xmlns:x='urn:x'><x:header/></x:record>")
                .replaceAll(
                        "<(/?)(OAI-PMH|ListRecords|record|header|datestamp|setSpec|metadata|resumptionToken|responseDate|request)\\b",
                        "<$1o:$2")
                .replace(
                        "xmlns=\"http://www.open",
                        "xmlns=\"http://da-ra.de/schema/kernel-4\" xmlns:o=\"http://www.open"));
        assertAllArrive(Outcome.COMPLETE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "latin1 declared",
                "latin1 in header",
                "latin1 unnamed",
                "wrong header",
                "utf16",
                "gzip",
                "gzip unannounced",
                "bom and notices"
            })
    void theBytesAreDecodedByWhatTheyAre(String form) {
        endpoint.on(request -> {
            String page = endpoint.page(request);
            String bare = page.substring(page.indexOf("<OAI-PMH"));
            return switch (form) {
                case "latin1 declared" ->
                    answer(200, page.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1));
                case "latin1 in header" ->
                    answer(200, bare.getBytes(ISO_8859_1), "Content-Type", "text/xml; charset=latin1");
                case "latin1 unnamed" -> answer(200, bare.getBytes(ISO_8859_1));
                case "wrong header" -> answer(200, page, "Content-Type", "text/html; charset=ISO-8859-1");
                case "utf16" -> answer(200, page.getBytes(UTF_16));
                case "gzip" -> answer(200, gzip(page.getBytes(UTF_8)), "Content-Encoding", "gzip");
                case "gzip unannounced" -> answer(200, gzip(page.getBytes(UTF_8)));
                default ->
                    answer(
                            200,
                            "\uFEFF\n\n<br /><b>Warning</b>: x\n" + page
                                    + "<br />\n<b>Notice</b>: Undefined index & more");
            };
        });
        assertAllArrive(Outcome.COMPLETE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A\1B&#2;|AB|Control characters",
                "F&E < 5|F&E < 5|bare &",
                "Gr&ouml;&szlig;e&nbsp;1|Größe 1|HTML entities",
                "<?xml version='1.0'?>A|A|XML declaration",
                "M§dchen|Mädchen|not UTF-8"
            })
    void damageInsideARecordIsRepairedAndReportedOnThatRecord(String written, String title, String warning) {
        endpoint.put("r3", DAY_ONE, Dara.study(3).title(written));
        endpoint.on(request -> answer(
                200,
                new String(endpoint.page(request).getBytes(UTF_8), ISO_8859_1)
                        .replace("Â§", "ä")
                        .getBytes(ISO_8859_1)));
        assertThat(TestApp.problems(assertAllArrive(Outcome.WITH_PROBLEMS))).contains("r3 was repaired", warning);
        assertThat(title(2)).isEqualTo(title);
        assertThat(staged())
                .filteredOn(record -> !record.content().repairs().isEmpty())
                .extracting(StagedRecord::oaiId)
                .containsExactly("r3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<metadata><a><b></a></metadata>|not well-formed",
                "<metadata><a><!-- </a></metadata>|not well-formed",
                "''|has no metadata",
                "<metadata/>|has no metadata"
            })
    void aRecordBeyondRepairIsQuarantinedAndTheRestGoesOn(String rest, String cause) {
        endpoint.putRaw("r3", "<record><header><identifier>r3</identifier></header>" + rest + "</record>");
        assertThat(TestApp.problems(assertAllArrive(Outcome.WITH_PROBLEMS))).contains("r3 was quarantined", cause);
    }

    @Test
    void aRecordWithoutIdentifierIsQuarantinedAndNoAbsenceFollows() {
        harvest();
        endpoint.putRaw("r3", Endpoint.record("", DAY_ONE, Dara.study(3)));
        assertThat(TestApp.problems(harvestFully())).contains("no identifier");
        assertThat(staged())
                .hasSize(6)
                .extracting(record -> record.content().presence())
                .containsOnly(Content.Presence.LIVE);
    }

    @Test
    void aRepeatedRecordIsStagedOnceAndNoAbsenceFollows() {
        harvest();
        endpoint.putRaw("r5", Endpoint.record("r1", DAY_ONE, Dara.study(1), "another set"));
        assertThat(harvestFully().counts()).containsEntry("repeated", 1L).doesNotContainKeys("changed", "absent");
    }

    @Test
    void noAbsenceFollowsFromAListThatCameUpShort() {
        harvest();
        endpoint.remove("r5");
        announce(5);
        assertThat(List.of(harvestFully(), harvestFully()))
                .allSatisfy(run -> assertThat(run.counts()).doesNotContainKey("absent"));
    }

    private void announce(int size) {
        endpoint.rewrite(page -> page.replaceFirst("completeListSize=\"\\d+\"", "completeListSize=\"" + size + "\""));
    }

    @Test
    void repeatsDoNotMakeUpForRecordsThatWereLeftOut() {
        endpoint.pageSize = 50;
        endpoint.withStudies(120);
        IntStream.rangeClosed(1, 5)
                .forEach(number -> endpoint.putRaw(
                        "r" + (100 + number), Endpoint.record("r" + number, DAY_ONE, Dara.study(number), "138")));
        assertEnds(Outcome.WITH_PROBLEMS, 115, "115 of the 120");

        endpoint.withStudies(120).requests.clear();
        assertThat(harvest().outcome()).isEqualTo(Outcome.COMPLETE);
        assertThat(endpoint.listRequests().get(0).argument("from")).isEmpty();
        assertThat(staged()).hasSize(120);
    }

    @ParameterizedTest
    @CsvSource({"103,WITH_PROBLEMS", "500,PARTIAL"})
    void aShortListIsAskedForOnceMoreAndThenTakenAsMiscounted(int announced, Outcome first) {
        endpoint.pageSize = 50;
        endpoint.withStudies(100);
        announce(announced);
        assertEnds(first, 100, "100 of the " + announced);

        for (int night = 2; night <= 4; night++) {
            endpoint.requests.clear();
            Run run = harvest();
            assertThat(run.outcome()).isEqualTo(Outcome.WITH_PROBLEMS);
            assertThat(TestApp.problems(run)).contains("miscount");
            assertThat(endpoint.listRequests().get(0).argument("from").isEmpty())
                    .as("night %d is full", night)
                    .isEqualTo(night == 2);
        }

        announce(announced + 100);
        assertThat(harvest().outcome())
                .as("shorter than the server is known for")
                .isEqualTo(Outcome.PARTIAL);
    }

    @Test
    void aShortListThatKeepsBringingRecordsIsAskedForThreeTimes() {
        announce(50);
        assertEnds(Outcome.PARTIAL, 5, "5 of the 50");
        endpoint.withStudies(6);
        assertEnds(Outcome.PARTIAL, 6, "6 of the 50");
        endpoint.withStudies(7);
        assertThat(harvest().outcome()).isEqualTo(Outcome.WITH_PROBLEMS);
        assertThat(watermark()).isNotNull();
    }

    @Test
    void nestingPastTheLimitIsRefusedByName() {
        endpoint.put("r3", DAY_ONE, "<a>".repeat(5000) + "</a>".repeat(5000));
        assertThat(TestApp.problems(assertAllArrive(Outcome.WITH_PROBLEMS))).contains("limit of 200 levels");
    }

    @Test
    void oneFailingSourceDoesNotStopTheOthers() {
        try (TestApp own = new TestApp(Db.H2)) {
            own.source("a", "http://127.0.0.1:9/oai");
            own.source("b", endpoint.url());
            List<Run> runs = own.run();
            assertThat(runs).extracting(Run::outcome).startsWith(Outcome.FAILED, Outcome.COMPLETE);
            assertThat(TestApp.problems(runs.get(0)))
                    .startsWith(
                            "127.0.0.1:9 cannot be reached: the connection was refused. The last request was http://127.0.0.1:9/oai?");
            assertThat(own.studies()).hasSize(5);
        }
    }

    private static boolean isSecondPage(Loopback.Request request) {
        return request.token().equals("2");
    }
}

package fdb.harvester.provider;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.backup.Restore;
import fdb.harvester.cli.TestApp;
import fdb.harvester.provider.formats.OutputFormat;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Cases;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whenever what we give out changes, a harvester who asks only for changes gets it. */
class DatestampsTest {
    private static org.jsoup.nodes.Document list(TestApp app, String arguments) {
        return Jsoup.parse(
                new Visitor(app.url())
                        .get("/oai?verb=ListRecords&metadataPrefix=" + arguments)
                        .body(),
                Parser.xmlParser());
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void theEndOfAnEmbargoChangesTheLevelAndTheDatestampOnce(Db db) {
        try (TestApp app = new TestApp(db).serve();
                Endpoint endpoint = new Endpoint().withStudies(2)) {
            endpoint.put(
                    "r1",
                    Endpoint.DAY_ONE,
                    Dara.study(1)
                            .with(
                                    "availability",
                                    "<availabilityType>Download</availabilityType><embargoDate>"
                                            + LocalDate.now(ZoneOffset.UTC).plusDays(10) + "</embargoDate>"));
            app.source("dara", endpoint.url());
            app.run();
            app.advance(Duration.ofDays(1));
            for (OutputFormat format : OutputFormat.values()) {
                assertThat(list(app, format.prefix()).selectFirst("record").html())
                        .contains("info:eu-repo/semantics/embargoedAccess")
                        .doesNotContain("openAccess");
            }
            String lastVisit = list(app, "oai_dc").select("responseDate").text();

            app.advance(Duration.ofDays(11));
            for (OutputFormat format : OutputFormat.values()) {
                assertThat(list(app, format.prefix() + "&from=" + lastVisit).select("record"))
                        .singleElement()
                        .extracting(org.jsoup.nodes.Element::html)
                        .asString()
                        .contains("info:eu-repo/semantics/openAccess")
                        .doesNotContainIgnoringCase("embargo");
            }
            app.advance(Duration.ofMinutes(1));
            lastVisit = list(app, "oai_dc").select("responseDate").text();
            app.advance(Duration.ofDays(1));
            assertThat(list(app, "oai_dc&from=" + lastVisit).select("error").attr("code"))
                    .isEqualTo("noRecordsMatch");
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void anUpgradeDatesEveryRecordAnew(Db db) {
        Instant before = Instant.now().truncatedTo(ChronoUnit.SECONDS).minusSeconds(1);
        try (TestApp app = new TestApp(db)) {
            app.get(Restore.class).load(Cases.HARVESTED_BY_FIRST_RELEASE);
            app.get(Database.class).update("update study set changed_at = ?", before.minus(Duration.ofDays(30)));
            app.serve();

            assertThat(list(app, "oai_dc&from=" + before)
                            .select("header > datestamp")
                            .eachText())
                    .hasSameSizeAs(app.studies())
                    .allMatch(date -> Instant.parse(date).isAfter(before)
                            && Instant.parse(date).isBefore(Instant.now().plusSeconds(1)));
            assertThat(list(app, "oai_dc&until=" + before).select("error").attr("code"))
                    .isEqualTo("noRecordsMatch");
        }
    }
}

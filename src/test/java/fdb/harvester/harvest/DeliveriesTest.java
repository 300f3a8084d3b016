package fdb.harvester.harvest;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Run;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Outbox;
import fdb.harvester.runs.Outcome;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.staging.Automation;
import fdb.harvester.staging.Progress;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.Standings;
import fdb.harvester.staging.State;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Db.class)
class DeliveriesTest {
    private final TestApp app;
    private final Source source;

    DeliveriesTest(Db db) {
        app = TestApp.shared(db);
        source = app.deliveredSource("own");
    }

    @AfterEach
    void close() {
        app.close();
    }

    @Test
    void deliveringAgainUpdatesWhateverTheCaseTheWrappingOrTheDatestamp() {
        app.deliver("own", Endpoint.record("r1", DAY_TWO, Dara.study(1)));
        app.run();
        app.deliver("own", Dara.study(1).doi("https://doi.org/10.5072/TEST.1").title("Zweite Fassung"));
        app.run();
        app.deliver(
                "own",
                Endpoint.list(Endpoint.record("other", DAY_ONE, Dara.study(1).title("Dritte Fassung"))));
        assertThat(app.runForced()).extracting(Run::outcome).containsOnly(Outcome.COMPLETE);
        assertThat(app.states()).containsExactly("r1 imported");
        assertThat(app.studies())
                .extracting(study -> study.heading().title(), Study::revision)
                .containsExactly(tuple("Dritte Fassung", 3));
    }

    @Test
    void aRecordCanGainItsDoiAndBeDeletedByItsHeader() {
        assertThat(app.deliver(
                                "own",
                                Endpoint.record("r1", DAY_ONE, Dara.study(1).without("doi")))
                        .get(0)
                        .check()
                        .missing())
                .containsExactly(Field.DOI);
        app.run();
        assertThat(app.get(Outbox.class).unsent()).hasSize(1);
        app.deliver("own", Endpoint.record("r1", DAY_ONE, Dara.study(1)));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported");
        app.deliver("own", Endpoint.record("r1", DAY_ONE, null));
        app.run();
        assertThat(app.states()).containsExactly("r1 withdrawn");
    }

    @Test
    void twoDoisUnderOneIdentifierAreTwoRecordsAndOfTwoCopiesTheLaterCounts() {
        List<Receipt> receipts = app.deliver(
                "own",
                Endpoint.list(Endpoint.record("x", DAY_ONE, Dara.study(1))
                        + Endpoint.record("x", DAY_ONE, Dara.study(2))
                        + Endpoint.record("y", DAY_ONE, Dara.study(1).title("Später"))));
        app.run();
        assertThat(receipts.get(0).line(null).check().warnings())
                .containsExactly("Record 3 of the file has the same DOI or identifier, and replaces this one.");
        assertThat(app.studies())
                .extracting(study -> study.heading().title())
                .containsExactly("Später", "Schülerbefragung Welle 2");
    }

    @Test
    void whatHasNoNameOrIsTooMuchIsRefusedAndNothingIsStored() {
        assertThat(app.deliver("own", Dara.study(1).without("doi"))
                        .get(0)
                        .refusal()
                        .english())
                .contains("neither a DOI nor an OAI identifier");
        assertThatThrownBy(() -> app.deliver("own", "Titel;DOI")).hasMessageContaining("no records");
        assertThatThrownBy(() -> app.deliver(
                        "own", Endpoint.list(Endpoint.record("r", DAY_ONE, null).repeat(Deliveries.MAX_RECORDS + 1))))
                .hasMessageContaining("limit of 20000");
        assertThat(app.records()).isEmpty();
    }

    @Test
    void aWithdrawnRecordComesBackWithItsNextDelivery() {
        app.deliver("own", Dara.study(1));
        app.run();
        assertThat(app.get(Deliveries.class).withdraw(source, "10.5072/test.2")).isFalse();
        assertThat(app.get(Deliveries.class).withdraw(source, "doi:10.5072/test.1"))
                .isTrue();
        app.run();
        assertThat(app.studies()).extracting(Study::withdrawn).containsExactly(true);
        app.deliver("own", Dara.study(1));
        app.run();
        assertThat(app.studies()).extracting(Study::withdrawn).containsExactly(false);
    }

    @Test
    void anotherCentresDoiIsADuplicateAndAHarvestedSourceTakesNoDelivery() {
        try (Endpoint endpoint = new Endpoint().withStudies(1)) {
            app.source("dara", endpoint.url());
            app.run();
            app.deliver("own", Endpoint.record("r1", DAY_TWO, Dara.study(1).title("Feindliche Übernahme"), "138"));
            app.get(Automation.class).permit(source.id(), new Automation.Permission(true, true));
            app.run();
            assertThat(app.states()).containsExactly("r1 imported", "r1 duplicate");
            app.get(Deliveries.class).withdraw(source, "10.5072/Test.1");
            app.run();
            assertThat(app.studies())
                    .extracting(study -> study.heading().title(), Study::withdrawn)
                    .containsExactly(tuple("Schülerbefragung Welle 1", false));
            assertThatThrownBy(() -> app.deliver("dara", Dara.study(2))).hasMessageContaining("takes no deliveries");
            assertThatThrownBy(() ->
                            app.edit("own", new SourceDraft(null, null, null, null, null, null, null, null, "dara")))
                    .hasMessageContaining("predecessor");
        }
    }

    @Test
    void aFileOfMoreThanOneBatchArrivesWhole() {
        app.deliver(
                "own",
                Endpoint.list(IntStream.rangeClosed(1, 1100)
                        .mapToObj(number -> Endpoint.record("r" + number, DAY_ONE, Dara.study(number)))
                        .collect(joining())));
        app.runFull();
        assertThat(app.studies()).hasSize(1100).noneMatch(Study::withdrawn);
        assertThat(app.records().stream()
                        .map(record -> record.content().pageId())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void otherRulesReachWhatWasDeliveredAndCleanedBefore() {
        app.deliver("own", Dara.study(1).without("flag"));
        app.run();
        assertThat(app.records()).isEmpty();
        app.edit("own", new SourceDraft(null, null, null, null, null, "", null, null, null));
        app.run();
        assertThat(app.studies()).hasSize(1);
    }

    @Test
    void severalDescriptionsOutsideOneResponseAreRefusedAndNotCutToTheFirst() {
        String response = Endpoint.list(Endpoint.record("r1", DAY_ONE, Dara.study(1)));
        assertThat(List.of(
                        "<all>" + Dara.study(1) + Dara.study(2) + "</all>",
                        Dara.study(1) + "\n" + Dara.study(2),
                        response + response))
                .allSatisfy(file ->
                        assertThatThrownBy(() -> app.deliver("own", file)).hasMessageContaining("several"));
        assertThat(app.deliver("own", Dara.study(1).with("comment", "<!-- <resource> -->")))
                .hasSize(1)
                .allMatch(Receipt::isInOrder);
    }

    @Test
    void aBrokenRecordIsMendedByItsDoiAloneAndAStrayDeletionSaysSo() {
        app.deliver(
                "own",
                Endpoint.list(Endpoint.record("r1", DAY_ONE, Dara.study(1).with("title", "<titles>"))));
        app.run();
        assertThat(app.states()).containsExactly("r1 unreadable");
        app.deliver("own", Dara.study(1));
        assertThat(app.deliver("own", Endpoint.record("r9", DAY_ONE, null))
                        .get(0)
                        .line(null)
                        .check()
                        .warnings())
                .singleElement()
                .asString()
                .contains("nothing is withdrawn");
        app.run();
        assertThat(app.get(Standings.class).idsOf(new Centre(source, null)))
                .isEqualTo(Map.of(Progress.PUBLISHED, List.of(1L)));
        assertThat(app.get(StagingLists.class)
                        .count(new RecordFilter(
                                State.IMPORTED,
                                "welle Schüler",
                                null,
                                null,
                                null,
                                RecordFilter.Order.DATESTAMP,
                                false)))
                .isEqualTo(1);
    }

    @Test
    void deletingAnIdentifierWithdrawsEveryDoiThatCameUnderIt() {
        for (int number = 1; number <= 3; number++) {
            app.deliver("own", Endpoint.record("r", DAY_ONE, Dara.study(number)));
            app.run();
        }
        app.deliver("own", Endpoint.record("another", DAY_ONE, Dara.study(4)));

        assertThat(app.deliver("own", Endpoint.record("r", DAY_TWO, null))).hasSize(1);
        app.run();

        assertThat(app.studies()).extracting(Study::withdrawn).containsExactly(true, true, true, false);
    }
}

package fdb.harvester.staging;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_THREE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Run;
import fdb.harvester.metadata.Field;
import fdb.harvester.runs.Outcome;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The life of a record, on both databases. */
@ParameterizedClass
@EnumSource(Db.class)
class WorkflowTest {

    private final Endpoint endpoint = new Endpoint();
    private final TestApp app;

    WorkflowTest(Db db) {
        app = TestApp.shared(db);
        app.source("dara", endpoint.url());
    }

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private long documents() {
        return app.get(Database.class).number("select count(*) from document");
    }

    @Test
    void eachRecordGetsItsVerdictAndCleanRemovesWhatIsDue() {
        endpoint.withStudies(1);
        endpoint.put("gaps", DAY_ONE, Dara.study(2).without("unit"));
        endpoint.put("foreign", DAY_ONE, Dara.study(3).without("flag"));
        endpoint.put("gone", DAY_ONE, null);
        endpoint.put("odd", DAY_ONE, "<mods xmlns='urn:mods'/>");
        app.run(Job.DO_JOBS);
        assertThat(app.states()).hasSize(5).allMatch(state -> state.endsWith(" new"));
        assertThat(TestApp.problems(app.run(Job.PERFORM).get(0))).contains("<mods> in the namespace urn:mods");
        assertThat(app.states()).containsExactly("r1 ready", "gaps incomplete", "foreign unflagged", "odd unreadable");
        app.run(Job.IMPORT, Job.CLEAN);
        assertThat(app.states()).containsExactly("r1 imported", "gaps incomplete", "odd unreadable");

        app.advance(Duration.ofDays(31));
        app.run(Job.CLEAN);
        assertThat(app.states()).containsExactly("r1 imported");
        assertThat(documents()).as("the study's XML and description").isEqualTo(2);
        app.runFull(Job.DO_JOBS);
        assertThat(app.states())
                .as("only what was unreadable is tried again")
                .containsExactly("r1 imported", "odd new");
    }

    @Test
    void aSecondRunChangesNothingEvenWithNewDatestamps() {
        endpoint.withStudies(3);
        assertThat(app.run()).extracting(Run::outcome).containsOnly(Outcome.COMPLETE);
        List<Study> before = app.studies();
        long stored = documents();
        endpoint.put("r1", DAY_TWO, Dara.study(1));
        assertThat(app.runFull().get(0).counts()).containsEntry("unchanged", 3L);
        app.runForced();
        assertThat(app.studies()).isEqualTo(before).hasSize(3);
        assertThat(documents()).isEqualTo(stored);
    }

    @Test
    void anUpdateMakesARevisionThatKeepsItsXmlAndAnOlderOneIsIgnored() {
        endpoint.withStudies(1);
        app.run();
        endpoint.put("r1", DAY_THREE, Dara.study(1).title("Neuer Titel"));
        app.run();
        endpoint.put("r1", DAY_TWO, Dara.study(1).title("Alter Stand"));
        assertThat(app.run().get(0).counts()).containsEntry("older", 1L);
        assertThat(app.study("r1").heading().title()).isEqualTo("Neuer Titel");
        assertThat(app.get(Studies.class).revisions(app.study("r1").id()))
                .extracting(revision ->
                        app.get(Documents.class).text(revision.xmlId()).orElseThrow())
                .containsExactly(
                        Dara.study(1).title("Neuer Titel").toString(),
                        Dara.study(1).toString());
        app.runForced();
        assertThat(app.study("r1").heading().title()).isEqualTo("Alter Stand");
    }

    @Test
    void aDatestampInTheFutureBlocksNoUpdate() {
        endpoint.put("r1", "2999-01-01", Dara.study(1));
        app.run();
        endpoint.put("r1", DAY_ONE, Dara.study(1).title("Berichtigt"));
        app.run();
        assertThat(app.study("r1").revision()).isEqualTo(2);
    }

    @Test
    void aCompletedRecordIsImportedAndAnIncompleteUpdateLeavesTheStudy() {
        endpoint.put("r1", DAY_ONE, Dara.study(1).without("abstract"));
        app.run();
        assertThat(app.studies()).isEmpty();
        endpoint.put("r1", DAY_TWO, Dara.study(1));
        app.run();
        Study imported = app.study("r1");
        endpoint.put("r1", DAY_THREE, Dara.study(1).title("Anders").without("keywords"));
        app.run();
        assertThat(app.record("r1").finding().missing()).containsExactly(Field.KEYWORDS);
        app.advance(Duration.ofDays(8));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported");
        assertThat(app.study("r1")).isEqualTo(imported);
    }

    @Test
    void twinsByDoiOrTitleWaitAndTheEarlierWins() {
        endpoint.put("late", DAY_TWO, Dara.study(1));
        endpoint.put("b", DAY_ONE, Dara.study(2).title("SCHUELERBEFRAGUNG – Welle 1!"));
        endpoint.put("a", DAY_ONE, Dara.study(3).title("Schülerbefragung Welle 1"));
        endpoint.put("doi", DAY_TWO, Dara.study(4).doi("https://doi.org/10.5072/TEST.3"));
        endpoint.put("wave", DAY_TWO, Dara.study(11));
        app.run(Job.DO_JOBS, Job.PERFORM);
        endpoint.put("later", DAY_THREE, Dara.study(12).doi("doi:10.5072/test.11"));
        app.run();
        assertThat(app.states())
                .containsExactly(
                        "late duplicate",
                        "b duplicate",
                        "a imported",
                        "doi duplicate",
                        "wave imported",
                        "later duplicate");
        assertThat(app.get(StagingLists.class).candidates(app.records()).apply(app.record("b")))
                .extracting(Twins.Twin::study)
                .containsExactly(app.study("a"));
    }

    @Test
    void aTitleThatAStudyNoLongerHasIsFreeButAnothersDoiIsNot() {
        endpoint.withStudies(2);
        app.run();
        endpoint.put("r1", DAY_TWO, Dara.study(1).title("Umbenannt"));
        endpoint.put("r2", DAY_TWO, Dara.study(2).doi("10.5072/test.1"));
        app.run();
        endpoint.put("r3", DAY_THREE, Dara.study(3).title("Schülerbefragung Welle 1"));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported", "r2 duplicate", "r3 imported");
        assertThat(app.study("r2").heading().doi()).isEqualTo("10.5072/Test.2");
    }

    @Test
    void anEditMadeBetweenPerformAndImportIsNotOverwritten() {
        endpoint.withStudies(1);
        app.run();
        endpoint.put("r1", DAY_TWO, Dara.study(1).summary("Neu"));
        app.run(Job.DO_JOBS, Job.PERFORM);
        app.editStudy("r1", Field.TITLE, "Unser Titel");
        app.run();
        assertThat(app.states()).containsExactly("r1 update");
        assertThat(app.study("r1").heading().title()).isEqualTo("Unser Titel");
    }

    @Test
    void aStudyIsNoLongerEditedOnceItsSourceSaysTheSame() {
        endpoint.withStudies(1);
        app.run();
        app.editStudy("r1", Field.TITLE, "Berichtigt");
        endpoint.put("r1", DAY_TWO, Dara.study(1).title("Berichtigt"));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported");
        assertThat(app.study("r1").edited()).isFalse();
    }

    @Test
    void aDeletionOrLostFlagWithdrawsAndTheStudyReturnsWithItsRecord() {
        endpoint.withStudies(3);
        app.run();
        app.editStudy("r3", Field.TITLE, "Bearbeitet");
        endpoint.put("r1", DAY_TWO, null);
        endpoint.put("r2", DAY_TWO, Dara.study(2).without("flag"));
        endpoint.put("r3", DAY_TWO, null);
        app.run();
        assertThat(app.states()).containsExactly("r1 withdrawn", "r2 withdrawn", "r3 withdrawal");
        assertThat(app.studies()).extracting(Study::withdrawn).containsExactly(true, true, false);
        endpoint.put("r1", DAY_THREE, Dara.study(1));
        endpoint.put("r2", DAY_THREE, Dara.study(2).summary("Neu"));
        app.run();
        assertThat(app.studies())
                .extracting(Study::withdrawn, Study::revision)
                .startsWith(tuple(false, 1), tuple(false, 2));
    }

    @Test
    void absenceWaitsForACuratorAndIsFoundByTheWeeklyFullRun() {
        endpoint.withStudies(3);
        app.run();
        endpoint.remove("r2");
        app.run();
        assertThat(app.states()).contains("r2 imported");
        app.advance(Duration.ofDays(7));
        app.run();
        assertThat(app.states()).contains("r2 withdrawal");
        assertThat(app.study("r2").withdrawn()).isFalse();
        endpoint.withStudies(3);
        app.run();
        assertThat(app.states()).contains("r2 imported");
    }

    @ParameterizedTest
    @CsvSource({"30,10,WITHDRAWN", "30,11,WITHDRAWAL", "110,11,WITHDRAWN"})
    void manyWithdrawalsAtOnceWaitForACurator(int studies, int deleted, State expected) {
        endpoint.pageSize = 50;
        endpoint.withStudies(studies);
        app.run();
        IntStream.rangeClosed(1, deleted).forEach(number -> endpoint.put("r" + number, DAY_TWO, null));
        app.run();
        assertThat(app.records())
                .filteredOn(record -> record.state() == expected)
                .hasSize(deleted);
    }

    @Test
    void aNewProfileOrFlagHasRecordsCheckedAgain() {
        endpoint.put("r1", DAY_ONE, Dara.study(1).without("flag").without("unit"));
        app.run();
        app.edit("dara", new SourceDraft(null, null, null, null, "minimal", "", null, null, null));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported");
    }

    @Test
    void aBrokenProfileHoldsUpOnlyItsOwnSource() throws IOException {
        Path profile = Files.writeString(
                Files.createDirectory(app.folder.resolve("profiles")).resolve("own.yaml"), "required: [title]");
        app.get(Sources.class)
                .add(
                        "other",
                        new SourceDraft(
                                endpoint.withStudies(1).url(), null, null, null, "own", null, null, null, null));
        Files.writeString(profile, "required: [nonsense]");
        Run perform = app.run(Job.DO_JOBS, Job.PERFORM).get(2);
        assertThat(perform.outcome()).isEqualTo(Outcome.PARTIAL);
        assertThat(TestApp.problems(perform)).contains("other", "nonsense");
        assertThat(app.states()).containsExactly("r1 ready", "r1 new");
    }

    @Test
    void aSourceAddedAgainFindsItsLedger() {
        endpoint.withStudies(1);
        app.run();
        app.get(Sources.class).remove("dara");
        app.source("dara", endpoint.url());
        app.runFull();
        assertThat(app.states()).containsExactly("r1 imported");
    }

    @Test
    void aSuccessorContinuesStudiesAndTheyKeepWhatItsFormatCannotCarry() {
        endpoint.withStudies(2);
        app.run();
        long id = app.study("r1").id();
        try (Endpoint dataCite = new Endpoint()) {
            dataCite.put("d1", DAY_TWO, Dara.asDataCite(1, "Von DataCite"));
            app.get(Sources.class)
                    .add(
                            "datacite",
                            new SourceDraft(
                                    dataCite.url(),
                                    "oai_datacite",
                                    null,
                                    null,
                                    "kernset-datacite",
                                    null,
                                    null,
                                    null,
                                    null));
            app.run();
            assertThat(app.states()).contains("d1 duplicate");

            app.edit("datacite", new SourceDraft(null, null, null, null, null, null, null, null, "dara"));
            dataCite.put("d2", DAY_TWO, Dara.asDataCite(2, "Von DataCite"));
            app.run();
            endpoint.put("r1", DAY_THREE, null);
            endpoint.remove("r2");
            dataCite.put("d1", DAY_THREE, Dara.asDataCite(1, "Noch einmal geändert"));
            app.runFull();
        }
        assertThat(app.states()).containsExactly("d1 imported", "d2 imported");
        assertThat(app.studies()).extracting(Study::withdrawn).containsExactly(false, false);
        assertThat(app.study("d1").id()).isEqualTo(id);
        assertThat(app.description("d1").first(Field.ABSTRACT)).isEqualTo("Noch einmal geändert");
        assertThat(app.description("d1").first(Field.UNIVERSE)).isEqualTo("Alle Fünftklässler");
    }

    @Test
    void moreRecordsThanOneBatchWithOneDatestampAreAllImported() {
        endpoint.pageSize = 500;
        endpoint.withStudies(2100);
        app.run();
        assertThat(app.studies()).hasSize(2100);
    }

    @Test
    void aRecordWhoseVerdictCannotBeStoredHoldsUpNoOther() {
        endpoint.withStudies(5);
        Database database = app.get(Database.class);
        database.update("alter table finding add constraint trip check (doi <> '10.5072/Test.3')");
        Run perform = app.run().get(1);
        database.update("alter table finding drop constraint trip");
        assertThat(perform.outcome()).isEqualTo(Outcome.PARTIAL);
        assertThat(TestApp.problems(perform)).contains("r3 could not be checked");
        assertThat(app.states()).containsExactly("r1 imported", "r2 imported", "r3 new", "r4 imported", "r5 imported");
        app.run();
        assertThat(app.studies()).hasSize(5);
    }
}

package fdb.harvester.staging;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_THREE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.DecisionTable;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Snapshot;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.text.Refusal;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What curators decide takes effect, and holds for as long as the source says the same. */
@ParameterizedClass
@EnumSource(Db.class)
class DecisionsTest {

    private final Endpoint endpoint = new Endpoint();
    private final TestApp app;
    private final Decisions decisions;

    DecisionsTest(Db db) {
        app = TestApp.shared(db);
        decisions = app.get(Decisions.class);
        endpoint.pageSize = 50;
        app.source("dara", endpoint.url());
    }

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private void check(String oaiId) {
        decisions.markChecked(app.seen(oaiId), "curator");
    }

    private void publishOneAndHarvestItsTwin() {
        endpoint.withStudies(1).put("twin", DAY_TWO, Dara.study(1).doi("10.5072/twin"));
        app.run();
    }

    @Test
    void aStudyKeptAmongManyDeletedOnesOutlastsAForcedRunAndTheOthersStillWait() {
        endpoint.withStudies(13);
        app.run();
        IntStream.rangeClosed(1, 12).forEach(number -> endpoint.put("r" + number, DAY_TWO, null));
        app.run();
        check("r1");
        decisions.confirmWithdrawal(app.seen("r2"), "curator");
        app.runForced(Job.DO_JOBS, Job.PERFORM, Job.IMPORT);
        assertThat(app.states()).startsWith("r1 withdrawal, checked", "r2 withdrawn", "r3 withdrawal");
        app.run();
        app.runForced();
        assertThat(app.states()).startsWith("r1 imported", "r2 withdrawn", "r3 withdrawal");
        assertThat(app.studies()).filteredOn(Study::withdrawn).containsExactly(app.study("r2"));
    }

    @Test
    void aSecondDeletionIsANewCase() {
        endpoint.withStudies(1);
        app.run();
        app.editStudy("r1", Field.TITLE, "Bearbeitet");
        endpoint.put("r1", DAY_ONE, null);
        app.run();
        check("r1");
        endpoint.put("r1", DAY_TWO, Dara.study(1));
        app.run();
        endpoint.put("r1", DAY_THREE, null);
        app.run();
        assertThat(app.states()).containsExactly("r1 withdrawal");
    }

    @Test
    void aDuplicateThatVanishesIsNoCaseUntilItReturns() {
        publishOneAndHarvestItsTwin();
        Seen before = app.seen("twin");
        endpoint.remove("twin");
        app.runFull(Job.DO_JOBS);
        assertThatThrownBy(() -> decisions.importSeparately(before, "curator"))
                .hasMessageContaining("Nothing was saved");
        app.run();
        assertThat(app.states()).containsExactly("r1 imported");
        endpoint.put("twin", DAY_TWO, Dara.study(1).doi("10.5072/twin"));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported", "twin duplicate");
    }

    @Test
    void aDismissedDuplicateStaysOutEvenWhenItsTwinHasChanged() {
        publishOneAndHarvestItsTwin();
        check("twin");
        endpoint.put("r1", DAY_TWO, Dara.study(1).title("Umbenannt"));
        app.run();
        app.runForced();
        assertThat(app.states()).containsExactly("r1 imported");
        endpoint.put("twin", DAY_THREE, Dara.study(1).doi("10.5072/twin").summary("Geändert"));
        app.run();
        assertThat(app.states()).containsExactly("r1 imported", "twin imported");
    }

    @Test
    void aMarkCanBeSetTwiceAndTakenBackOnce() {
        publishOneAndHarvestItsTwin();
        check("twin");
        check("twin");
        decisions.unmark(app.seen("twin"), "curator");
        assertThat(app.record("twin").awaitsDecision()).isTrue();
        assertThatThrownBy(() -> decisions.unmark(app.seen("twin"), "curator")).isInstanceOf(Refusal.class);
    }

    @Test
    void aNewVersionTakesTheStudyOverAndWhatItReplacedIsKept() {
        publishOneAndHarvestItsTwin();
        Study before = app.study("r1");
        decisions.makeNewVersion(app.seen("twin"), before.id(), before.version(), "curator");
        endpoint.put("r1", DAY_THREE, null);
        app.runForced();
        assertThat(app.states()).containsExactly("twin imported");
        assertThat(app.study("twin"))
                .extracting(Study::id, Study::revision, Study::withdrawn)
                .containsExactly(before.id(), 2, false);
        Decision decision = app.get(RecordTables.class)
                .find(app.record("twin").id())
                .orElseThrow()
                .decisions()
                .get(0);
        Snapshot replaced = app.get(DecisionTable.class).replacedBy(decision).orElseThrow();
        assertThat(replaced.study()).isEqualTo(before);
        assertThat(replaced.status().verdict()).isEqualTo(Verdict.DUPLICATE);
        assertThat(replaced.formerRecord().id()).isEqualTo(before.origin().recordId());
    }

    @Test
    void aRecordWithAStudysDoiCanNeitherStandAloneNorContinueAnotherStudy() {
        endpoint.withStudies(2).put("twin", DAY_TWO, Dara.study(1).doi("10.5072/test.2"));
        app.run();
        assertThatThrownBy(() -> decisions.importSeparately(app.seen("twin"), "curator"))
                .hasMessageContaining("10.5072/test.2");
        Study sameTitle = app.study("r1");
        assertThatThrownBy(() ->
                        decisions.makeNewVersion(app.seen("twin"), sameTitle.id(), sameTitle.version(), "curator"))
                .hasMessageContaining("only become a version of that one");
        assertThat(app.states()).containsExactly("r1 imported", "r2 imported", "twin duplicate");
    }

    @Test
    void aDecisionOnAStudyThatWasEditedMeanwhileIsRefused() {
        endpoint.withStudies(1);
        app.run();
        app.editStudy("r1", Field.TITLE, "Bearbeitet");
        endpoint.put("r1", DAY_TWO, Dara.study(1).summary("Neu"));
        app.run();
        Seen seen = app.seen("r1");
        app.editStudy("r1", Field.TITLE, "Noch einmal");
        assertThatThrownBy(() -> decisions.overwrite(seen, "curator")).hasMessageContaining("Nothing was saved");
        decisions.merge(app.seen("r1"), Set.of(Field.TITLE), Set.of(Field.ABSTRACT), "curator");
        app.runForced();
        assertThat(app.states()).containsExactly("r1 imported");
        assertThat(app.description("r1"))
                .extracting(Description::title, merged -> merged.first(Field.ABSTRACT))
                .containsExactly("Noch einmal", "Neu");
    }
}

package fdb.harvester.staging;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_THREE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Reversals;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.SimilarStudies;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.cli.TestApp;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Outbox;
import fdb.harvester.store.Documents;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Taking decisions and edits back. */
@ParameterizedClass
@EnumSource(Db.class)
class UndoTest {

    private final Endpoint endpoint = new Endpoint();
    private final TestApp app;
    private final Decisions decisions;

    UndoTest(Db db) {
        app = TestApp.shared(db);
        decisions = app.get(Decisions.class);
        app.source("dara", endpoint.url());
        endpoint.withStudies(1).put("twin", DAY_TWO, Dara.study(1).doi("10.5072/twin"));
        app.run();
    }

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private long makeNewVersion() {
        decisions.makeNewVersion(
                app.seen("twin"), app.study("r1").id(), app.study("r1").version(), "curator");
        return app.lastDecision();
    }

    @Test
    void aWrongNewVersionIsUndoneAfterRunsAndTheStudyHearsItsOwnRecordAgain() {
        long decision = makeNewVersion();
        endpoint.put("r1", DAY_THREE, Dara.study(1).summary("Inzwischen geändert"));
        app.runForced();
        decisions.undo(decision, "curator");
        assertThat(app.get(Studies.class).dois(app.study("r1"))).containsExactly("10.5072/Test.1");
        app.run();
        assertThat(app.states()).containsExactly("r1 imported", "twin duplicate");
        assertThat(app.description("r1").first(Field.ABSTRACT)).isEqualTo("Inzwischen geändert");
        assertThatThrownBy(() -> decisions.undo(decision, "curator")).hasMessageContaining("already");
    }

    @Test
    void twoStepsAreUndoneInReverse() {
        app.editStudy("r1", Field.UNIVERSE, "Bearbeitet");
        List<Object> before = app.catalogue();
        long version = makeNewVersion();
        decisions.overwrite(app.seen("twin"), "colleague");
        assertThatThrownBy(() -> decisions.undo(version, "curator"))
                .hasMessageContaining("later decision on this record (by colleague)");
        decisions.undo(app.lastDecision(), "curator");
        decisions.undo(version, "curator");
        assertThat(app.catalogue()).isEqualTo(before);
    }

    @Test
    void aLaterEditStaysWhenTheNewVersionIsUndoneUnlessItIsOfWordsThatGo() {
        endpoint.put("twin", DAY_THREE, Dara.study(1).doi("10.5072/twin").summary("Ganz neu."));
        app.run();
        long decision = makeNewVersion();
        app.editStudy("twin", Field.TITLE, "Bearbeitet");
        app.editStudy("twin", Field.ABSTRACT, "Ganz frisch.");
        assertThatThrownBy(() -> decisions.undo(decision, "curator")).hasMessageContaining("Abstract");

        app.get(Reversals.class).undoEdit(app.study("twin").id(), 4, "curator");
        decisions.undo(decision, "curator");

        assertThat(app.description("r1"))
                .extracting(Description::doi, Description::title, undone -> undone.first(Field.ABSTRACT))
                .containsExactly("10.5072/Test.1", "Bearbeitet", "Eine Befragung über Lesegewohnheiten.");
        assertThat(app.get(Studies.class).revisions(app.study("r1").id()))
                .as("none is deleted")
                .hasSize(6);
        assertThat(app.get(StudyRecords.class).dois(app.study("r1"))).containsExactly("10.5072/Test.1");
    }

    @Test
    void anEditIsUndoneWithoutTheLaterOnesAndOnlyOnce() {
        Reversals reversals = app.get(Reversals.class);
        app.editStudy("r1", Field.ABSTRACT, "Eine kleine Befragung über Lesegewohnheiten.");
        app.editStudy("r1", Field.ABSTRACT, "Eine kleine Befragung über Schreibgewohnheiten.");
        app.editStudy("r1", Field.ABSTRACT, "Eine kleine Befragung über Hörgewohnheiten.");
        long id = app.study("r1").id();

        reversals.undoEdit(id, 2, "curator");

        assertThat(app.description("r1").first(Field.ABSTRACT)).isEqualTo("Eine Befragung über Hörgewohnheiten.");
        assertThatThrownBy(() -> reversals.undoEdit(id, 2, "curator")).hasMessageContaining("already");
        assertThatThrownBy(() -> reversals.undoEdit(id, 3, "curator")).hasMessageContaining("Abstract");
        reversals.undoEdit(id, 4, "curator");
        reversals.undoEdit(id, 3, "curator");
        assertThat(app.study("r1").edited()).isFalse();
    }

    private void hide(String oaiId, int revision, boolean hidden) {
        app.get(StudyEditor.class)
                .hideRevision(app.study(oaiId).id(), app.study(oaiId).version(), revision, hidden, "curator");
    }

    @Test
    void hiddenTextComesBackNeitherByUndoNorByRestoringNorByTheSource() {
        endpoint.put("twin", DAY_THREE, Dara.study(1).doi("10.5072/twin").summary("Unbedenklich."));
        app.run();
        long decision = makeNewVersion();
        hide("twin", 1, true);
        Study study = app.study("twin");

        assertThatThrownBy(() -> decisions.undo(decision, "curator")).hasMessageContaining("hidden");
        assertThatThrownBy(() -> app.get(StudyEditor.class).restore(study.id(), study.version(), 1, "curator"))
                .hasMessageContaining("hidden");
        endpoint.put("twin", "2025-01-04T10:00:00Z", Dara.study(1));
        app.run();
        assertThat(app.states()).containsExactly("twin update");
        assertThatThrownBy(() -> decisions.overwrite(app.seen("twin"), "curator"))
                .hasMessageContaining("hidden");

        hide("twin", 1, false);
        decisions.undo(decision, "curator");
        assertThat(app.study("r1").heading().doi()).isEqualTo("10.5072/Test.1");
    }

    @Test
    void aRevisionIsHiddenWithAllItsCopies() {
        app.editStudy("r1", Field.ABSTRACT, "Anders.");
        app.get(Reversals.class).undoEdit(app.study("r1").id(), 2, "curator");
        assertThatThrownBy(() -> hide("r1", 1, true)).hasMessageContaining("current");
        app.editStudy("r1", Field.ABSTRACT, "Bereinigt.");

        hide("r1", 1, true);

        assertThat(app.get(Studies.class).revisions(app.study("r1").id()))
                .filteredOn(Revision::isPublic)
                .map(Revision::number)
                .containsExactly(4);
    }

    @Test
    void aStudyThatWasOfflineWhenItsPublicationWasUndoneComesBackOffline() {
        endpoint.put("gaps", DAY_ONE, Dara.study(5).without("unit"));
        app.run();
        decisions.publishIncomplete(app.seen("gaps"), "Eilig", "curator");
        app.get(StudyEditor.class)
                .takeOffline(app.study("gaps").id(), app.study("gaps").version(), "Datenschutz", "curator");
        decisions.undo(app.lastDecision(), "curator");

        endpoint.put("gaps", DAY_TWO, Dara.study(5));
        app.run();

        assertThat(app.study("gaps").visibility().offlineReason()).isEqualTo("Datenschutz");
    }

    @Test
    void whatAStudyWasMadeFromOutlastsChangesAndClean() {
        app.editStudy("r1", Field.UNIVERSE, "Bearbeitet");
        endpoint.put("r1", DAY_TWO, Dara.study(1).summary("Abgelehnt."));
        app.run();
        decisions.keepOurs(app.seen("r1"), "curator");
        long version = makeNewVersion();
        decisions.overwrite(app.seen("twin"), "curator");
        endpoint.put("r1", DAY_THREE, Dara.study(1).without("unit"));
        app.run();

        decisions.undo(app.lastDecision(), "curator");
        decisions.undo(version, "curator");

        assertThat(app.get(Documents.class).text(app.study("r1").xmlId()).orElseThrow())
                .contains("Abgelehnt.");
        assertThat(app.get(Descriptions.class)
                        .get(app.study("r1").harvestedId())
                        .first(Field.ABSTRACT))
                .isEqualTo("Abgelehnt.");
        assertThat(app.states()).containsExactly("r1 incomplete", "twin duplicate");
    }

    @Test
    void aStudyWithEditsIsNotUndoneAndAMergeNotOnceTheSourceHasMovedOn() {
        decisions.importSeparately(app.seen("twin"), "curator");
        long separate = app.lastDecision();
        app.editStudy("twin", Field.UNIVERSE, "Bearbeitet");
        assertThatThrownBy(() -> decisions.undo(separate, "curator")).hasMessageContaining("edited");

        app.editStudy("r1", Field.UNIVERSE, "Bearbeitet");
        endpoint.put("r1", DAY_TWO, Dara.study(1).summary("Zwei."));
        app.run();
        decisions.overwrite(app.seen("r1"), "curator");
        endpoint.put("r1", DAY_THREE, Dara.study(1).summary("Drei."));
        app.run();
        assertThatThrownBy(() -> decisions.undo(app.lastDecision(), "curator"))
                .hasMessageContaining("the source has changed");
    }

    @Test
    void aDismissedCaseComesBackAfterCleanAndAnUndoneStudyCanBeImportedAgain() {
        decisions.markChecked(app.seen("twin"), "curator");
        app.run();
        decisions.undo(app.lastDecision(), "curator");
        decisions.importSeparately(app.seen("twin"), "curator");
        decisions.undo(app.lastDecision(), "curator");
        app.runForced();
        assertThat(app.studies()).hasSize(1);
        decisions.importSeparately(app.seen("twin"), "curator");
        assertThat(app.get(Studies.class).revisions(app.study("twin").id()))
                .filteredOn(Revision::isPublic)
                .hasSize(1);
    }

    @Test
    void anIncompleteRecordIsPublishedForAReasonUntilThatIsUndone() {
        endpoint.put("gaps", DAY_ONE, Dara.study(5).without("unit"));
        app.run();
        assertThatThrownBy(() -> decisions.publishIncomplete(app.seen("gaps"), " ", "curator"))
                .hasMessageContaining("reason");
        decisions.publishIncomplete(app.seen("gaps"), "Nicht zu ermitteln", "curator");
        app.runForced();
        assertThat(app.states()).contains("gaps imported");
        assertThat(app.get(Outbox.class).unsent()).isEmpty();
        decisions.undo(app.lastDecision(), "curator");
        app.run();
        assertThat(app.states()).contains("gaps incomplete");
        assertThat(app.studies()).hasSize(1);
        assertThat(app.get(Outbox.class).unsent()).hasSize(1);
    }

    @Test
    void joinedStudiesStayJoinedWhateverTheSourceSaysUntilTheyAreParted() {
        endpoint.put("like", DAY_TWO, Dara.study(2).title("Schülerbefragung Welle 1 (SUF)"));
        app.run();
        SimilarStudies similar = app.get(SimilarStudies.class);
        assertThat(similar.open()).hasSize(1);
        decisions.join(
                app.study("r1").id(),
                app.study("r1").version(),
                app.study("like").id(),
                app.study("like").version(),
                "curator");
        endpoint.put("like", DAY_THREE, Dara.study(2).title("Schülerbefragung Welle 1 (CUF)"));
        app.runForced();
        assertThat(app.study("like").visible()).isFalse();
        assertThat(similar.open()).isEmpty();
        decisions.undo(app.lastDecision(), "curator");
        app.run();
        assertThat(app.study("like"))
                .extracting(Study::visible, study -> study.heading().title())
                .containsExactly(true, "Schülerbefragung Welle 1 (CUF)");
        similar.setDifferent(app.study("like").id(), app.study("r1").id(), true, "curator");
        assertThat(similar.open()).isEmpty();
    }
}

package fdb.harvester.staging;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_THREE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.catalogue.SimilarStudies;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Outbox;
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
    void whatForbidsItIsNamed() {
        long decision = makeNewVersion();
        app.editStudy("twin", Field.TITLE, "Bearbeitet");
        assertThatThrownBy(() -> decisions.undo(decision, "curator")).hasMessageContaining("revision 3");
        endpoint.put("twin", DAY_THREE, null);
        app.run();
        assertThatThrownBy(() -> decisions.undo(decision, "curator")).hasMessageContaining("the source has changed");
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
        assertThat(app.study("twin").revision()).isEqualTo(1);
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

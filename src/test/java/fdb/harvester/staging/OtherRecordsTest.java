package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.jobs.Job;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.text.Refusal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A study hears all its records, and can follow any of them. */
@ParameterizedClass
@EnumSource(Db.class)
class OtherRecordsTest {

    private static DeskScene scene;
    private static int number;

    @Parameter
    Db db;

    private String one;
    private String two;
    private Dara first;
    private long id;

    @BeforeParameterizedClassInvocation
    static void start(Db db) {
        scene = new DeskScene(db);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        scene.close();
    }

    @BeforeEach
    void publishAStudy() {
        one = "one" + ++number;
        two = "two" + number;
        first = Dara.study(number).doi("10.5072/" + one);
        scene.harvest(one, first);
        id = scene.app.study(one).id();
    }

    private Dara second() {
        return Dara.study(number).doi("10.5072/" + two).summary("Die zweite Fassung.");
    }

    private String recordPage(String oaiId) {
        return "/admin/records/" + scene.app.record(oaiId).id();
    }

    @Test
    void aCuratorIsAskedWhenTheLeadingRecordGoesAndAJoinedOneStaysAndCanFollowThat() {
        scene.harvest(two, second().title("Dieselbe Studie " + number));
        long joined = scene.app.study(two).id();
        scene.join(one, two);

        scene.harvest(one, null);
        assertThat(scene.study(id).visible()).isTrue();
        scene.press(recordPage(one), "Follow this record");
        scene.app.runForced();

        assertThat(scene.study(id))
                .extracting(Study::visible, study -> study.heading().doi())
                .containsExactly(true, "10.5072/" + two);
        assertThat(scene.visitor.get("/studies/" + joined).header("Location")).endsWith("/studies/" + id);
        scene.assertFinds("10.5072/" + one, id);
        scene.harvest(two, second().title("Umbenannt " + number));
        assertThat(scene.study(id).heading().title()).startsWith("Umbenannt");
    }

    @Test
    void aWithdrawnStudyCanGoBackToItsOldVersion() {
        scene.harvest(two, second());
        scene.newVersion(two, one);
        scene.harvest(two, null);
        scene.press(recordPage(two), "Confirm");
        scene.app.runForced();
        assertThat(scene.app.states()).contains(two + " withdrawn");

        scene.press("/admin/studies/" + id, "Follow this record");

        assertThat(scene.study(id).visible()).isTrue();
        assertThat(scene.app.description(one).first(Field.ABSTRACT)).contains("Lesegewohnheiten");
    }

    @Test
    void whenAllRecordsGoNobodyIsAskedUntilOneOfThemReturns() {
        scene.harvest(two, second());
        scene.newVersion(two, one);

        scene.offer(two, null);
        scene.harvest(one, Dara.study(number).doi("10.5072/" + one).without("flag"));
        assertThat(scene.app.states()).contains(two + " withdrawn");

        scene.harvest(one, first);
        assertThat(scene.app.record(two).awaitsDecision()).isTrue();
        scene.press(recordPage(two), "Follow this record");
        assertThat(scene.study(id).visible()).isTrue();
    }

    @Test
    void aStaleCopyOfAWithdrawnDoiKeepsNoStudyAlive() {
        scene.harvest(two, Dara.study(number).doi("10.5072/" + one).summary("Umgezogen."));
        scene.newVersion(two, one);

        scene.harvest(two, null);

        assertThat(scene.study(id).withdrawn()).isTrue();
    }

    @Test
    void anIncompleteRecordIsNotFollowedAndNothingChanges() {
        scene.harvest(two, second());
        scene.newVersion(two, one);
        scene.harvest(one, first.without("unit"));
        List<Object> before = scene.app.everything();

        assertThat(scene.press("/admin/studies/" + id, "Follow this record")).contains("incomplete");

        assertThat(scene.app.everything()).isEqualTo(before);
    }

    @Test
    void neitherKeepingOursNorRestoringBringsTheOldDoiBack() {
        scene.app.editStudy(one, Field.UNIVERSE, "Bearbeitet");
        scene.harvest(two, second());
        scene.newVersion(two, one);
        assertThat(scene.study(id).heading().doi()).isEqualTo("10.5072/" + two);

        scene.decisions.keepOurs(scene.app.seen(two), "ada");
        assertThat(scene.app.description(two).doi()).isEqualTo("10.5072/" + two);
        scene.press("/admin/studies/" + id + "/revisions/1", "Restore");

        assertThat(scene.app.description(two))
                .extracting(Description::doi, restored -> restored.first(Field.UNIVERSE))
                .containsExactly("10.5072/" + two, "Alle Fünftklässler");
    }

    @Test
    void anotherDoiDoesNotMakeAHiddenTextAnother() {
        scene.harvest(one, Dara.study(number).doi("10.5072/" + one).summary("Berichtigt."));
        scene.app.get(StudyEditor.class).hideRevision(id, scene.study(id).version(), 1, true, "ada");
        scene.harvest(two, Dara.study(number).doi("10.5072/" + two));
        scene.newVersion(two, one);
        assertThat(scene.visitor.get("/studies/" + id).body()).doesNotContain("Lesegewohnheiten");
        assertThatThrownBy(() -> scene.app
                        .get(StudyEditor.class)
                        .hideRevision(id, scene.study(id).version(), 2, true, "ada"))
                .as("the study still says that")
                .isInstanceOf(Refusal.class);
    }

    @Test
    void aKeptStudySaysThatItsRecordWasDeletedAlsoAfterClean() {
        scene.app.editStudy(one, Field.UNIVERSE, "Bearbeitet");
        scene.harvest(one, null);
        scene.decisions.markChecked(scene.app.seen(one), "ada");
        scene.app.run();

        assertThat(scene.deskPage(id)).contains("deleted", "ada has kept the study");
        assertThat(scene.curator.get(recordPage(one)).body()).contains("ada has kept the study");
    }

    @Test
    void anEditBetweenPerformAndImportChangesTheVerdictAtOnce() {
        scene.offer(one, first.summary("Neu."));
        scene.app.run(Job.DO_JOBS, Job.PERFORM);
        assertThat(scene.app.states()).contains(one + " ready");

        scene.app.editStudy(one, Field.UNIVERSE, "Bearbeitet");

        assertThat(scene.app.states()).contains(one + " update");
    }

    @Test
    void anEditIsUndoneFromTheHistoryAndIsThenNoLongerPublic() {
        scene.app.editStudy(one, Field.UNIVERSE, "Versehentlich");
        scene.app.editStudy(one, Field.ABSTRACT, "Absichtlich");

        scene.press("/admin/studies/" + id, "Undo: Revision 2");

        assertThat(scene.visitor.get("/studies/" + id).body()).contains("Absichtlich", "Alle Fünftklässler");
        assertThat(List.of(2, 3))
                .allMatch(revision -> scene.visitor
                                .get("/studies/" + id + "?revision=" + revision)
                                .status()
                        == 404);
    }

    @Test
    void studiesArePartedOnlyOnceTheOneThatStaysFollowsItsOwnRecordAgain() {
        scene.harvest(two, second().title("Dieselbe Studie " + number));
        List<Object> before = scene.app.catalogue();
        long join = scene.join(one, two);
        scene.press("/admin/studies/" + id, "Follow this record");
        long follow = scene.app.lastDecision();

        assertThatThrownBy(() -> scene.decisions.undo(join, "ada")).isInstanceOf(Refusal.class);
        scene.decisions.undo(follow, "ada");
        scene.decisions.undo(join, "ada");

        assertThat(scene.app.catalogue()).isEqualTo(before);
    }
}

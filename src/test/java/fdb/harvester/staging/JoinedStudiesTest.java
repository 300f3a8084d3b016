package fdb.harvester.staging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.SimilarStudies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.text.Message;
import fdb.harvester.variables.ListImport;
import fdb.harvester.variables.VariableList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The DOIs, variables and notes of all its records belong to a study. */
@ParameterizedClass
@EnumSource(Db.class)
class JoinedStudiesTest {

    private static DeskScene scene;

    @Parameter
    Db db;

    @BeforeParameterizedClassInvocation
    static void start(Db db) {
        scene = new DeskScene(db);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        scene.close();
    }

    private static long publish(String name, int number) {
        scene.harvest(name, Dara.study(number).doi("10.5072/" + name));
        Study study = scene.app.study(name);
        String csv = "dataset,variable\nof" + name + ",var" + name;
        scene.app
                .get(ListImport.class)
                .attach(
                        study,
                        VariableList.read(List.of(new VariableList.Upload("list.csv", UTF_8.encode(csv)))),
                        ListImport.Options.NONE);
        return study.id();
    }

    @Test
    void whatWasJoinedIsFoundAtTheStudyThatStaysEvenThroughASecondJoin() {
        long alpha = publish("alpha", 1);
        long beta = publish("beta", 2);
        long gamma = publish("gamma", 3);
        scene.curator.submit("/admin/studies/" + gamma + "/note", "note", "Asked by telephone");
        scene.join("beta", "gamma");
        long second = scene.join("alpha", "beta");

        scene.assertFinds("10.5072/gamma", alpha);
        scene.assertFinds("vargamma", alpha);
        assertThat(scene.visitor.get("/api/v1/studies/" + alpha + "/variables").body())
                .contains("varalpha", "varbeta", "vargamma");
        assertThat(scene.visitor
                        .get("/api/v1/variables?q=vargamma")
                        .json()
                        .path("total")
                        .asInt())
                .isEqualTo(1);
        assertThat(scene.visitor.get("/studies/" + beta + "/datasets/ofbeta").header("Location"))
                .endsWith("/studies/" + alpha + "/datasets/ofbeta");
        assertThat(scene.visitor.get("/studies/" + alpha + "/datasets/ofbeta").body())
                .contains("varbeta");
        assertThat(scene.visitor.get("/studies/" + alpha).body()).contains("joined", "10.5072/beta", "10.5072/gamma");
        assertThat(scene.deskPage(alpha)).contains("Asked by telephone", "Schülerbefragung Welle 2", "10.5072/gamma");
        assertThat(scene.curator
                        .get("/admin/studies?q=10.5072/gamma")
                        .page()
                        .select("tbody a")
                        .eachAttr("href"))
                .contains("/admin/studies/" + alpha);

        scene.decisions.undo(second, "ada");

        scene.assertFinds("10.5072/gamma", beta);
        assertThat(scene.visitor.get("/api/v1/studies/" + alpha + "/variables").body())
                .doesNotContain("varbeta");
    }

    @Test
    void aNoteOnAnyOfItsRecordsStaysOnTheStudysPageHoweverMuchHappens() {
        long id = publish("first", 10);
        scene.harvest("second", Dara.study(10).doi("10.5072/second"));
        scene.curator.submit("/admin/records/" + scene.app.record("second").id() + "/note", "note", "Looks newer");
        scene.newVersion("second", "first");
        scene.harvest("third", Dara.study(10).doi("10.5072/third"));
        scene.newVersion("third", "second");
        IntStream.range(0, 110)
                .forEach(number -> scene.app.get(AuditTrail.class).note("ada", Message.of("deed.online"), null, id));

        assertThat(scene.deskPage(id)).contains("Looks newer");
    }

    @Test
    void aJoinedPairIsNoLongerListedAsDifferent() {
        long one = publish("one", 20);
        long two = publish("two", 21);
        SimilarStudies similar = scene.app.get(SimilarStudies.class);
        similar.setDifferent(one, two, true, "ada");

        long join = scene.join("one", "two");
        assertThat(similar.different()).isEmpty();

        scene.decisions.undo(join, "ada");
        assertThat(similar.different()).hasSize(1);
    }

    @Test
    void theDoiOfAnotherOfItsRecordsFoundsNoSecondStudy() {
        publish("old", 30);
        scene.harvest("new", Dara.study(30).doi("10.5072/new"));
        scene.newVersion("new", "old");

        scene.harvest("copy", Dara.study(31).doi("10.5072/OLD"));

        assertThat(scene.app.states()).contains("copy duplicate");
        assertThat(scene.app
                        .get(StagingLists.class)
                        .recommendation(scene.app.record("copy"))
                        .action())
                .isEqualTo(Recommendation.Action.CHECK);
    }
}

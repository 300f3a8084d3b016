package fdb.harvester.desk;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Two curators, and the form as their browsers send it. */
@ParameterizedClass
@EnumSource(Db.class)
class EditorTest {
    private static DeskScene scene;
    private static Visitor colleague;
    private static int number;

    @Parameter
    Db db;

    private String oaiId;
    private String path;

    @BeforeParameterizedClassInvocation
    static void start(Db db) {
        scene = new DeskScene(db);
        colleague = scene.signIn("bo");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        scene.close();
    }

    @BeforeEach
    void publishAStudy() {
        oaiId = "r" + ++number;
        scene.harvest(oaiId, Dara.study(number).summary("Eins zwei drei vier."));
        path = "/admin/studies/" + scene.app.study(oaiId).id() + "/edit";
    }

    /** The page's form, with the inputs of these names filled with these texts. */
    private static Element filled(Visitor.Got page, String... namesAndTexts) {
        Element form = page.page().selectFirst("form#page");
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            form.selectFirst("[name='" + namesAndTexts[i] + "']").val(namesAndTexts[i + 1]);
        }
        return form;
    }

    private static Visitor.Got save(Visitor who, Element form) {
        return who.press(form, "button:contains(Save)");
    }

    private List<String> texts(Field field) {
        return scene.app.description(oaiId).get(field).stream().map(Value::text).toList();
    }

    @Test
    void changesToDifferentWordsAreBothKept() {
        Element mine = filled(scene.curator.get(path), "abstract-de", "Eins zwei drei fünf.");
        colleague.follow(save(colleague, filled(colleague.get(path), "abstract-de", "Null zwei drei vier.")));
        scene.curator.follow(save(scene.curator, mine));
        assertThat(texts(Field.ABSTRACT)).containsExactly("Null zwei drei fünf.");
    }

    @ParameterizedTest
    @CsvSource({"mine, Eins mein drei vier.", "theirs, Eins ihr drei vier."})
    void onlyAnOverlapIsAskedAboutHoweverOftenSheTries(String choice, String expected) {
        Element mine = filled(scene.curator.get(path), "abstract-de", "Eins mein drei vier.", "keywords-de", "Rechnen");
        colleague.follow(save(
                colleague, filled(colleague.get(path), "abstract-de", "Eins ihr drei vier.", "abstract-en", "Theirs")));

        Visitor.Got asked = save(scene.curator, filled(save(scene.curator, mine)));
        assertThat(asked.page().select(".alert").text()).contains("bo has changed the same places");
        assertThat(asked.page().select(".compare .words").eachText())
                .containsExactly("DE: Eins ihr drei vier.", "DE: Eins mein drei vier.");

        Element answer = filled(asked);
        answer.selectFirst("[value=" + choice + "]").attr("checked", true);
        scene.curator.follow(save(scene.curator, answer));
        scene.curator.follow(save(scene.curator, answer));
        assertThat(texts(Field.ABSTRACT)).containsExactly(expected, "Theirs");
        assertThat(texts(Field.KEYWORDS)).containsExactly("Rechnen");
    }

    @Test
    void choosingAWordingCostsNobodyAChangeElsewhereInTheSameTextOrList() {
        Element mine = filled(
                scene.curator.get(path), "abstract-de", "Mein zwei drei vier. Neu.", "creator.1.name", "Muster, Eri");
        colleague.follow(save(
                colleague,
                filled(
                        colleague.get(path),
                        "abstract-de",
                        "Ihr zwei vier.",
                        "creator.1.name",
                        "Muster, Rika",
                        "creator.2.name",
                        "Neu, Nina")));
        Element answer = filled(save(scene.curator, mine));
        answer.select("[value=mine]").attr("checked", "checked");
        scene.curator.follow(save(scene.curator, answer));
        assertThat(texts(Field.ABSTRACT)).containsExactly("Mein zwei vier. Neu.");
        assertThat(texts(Field.CREATOR)).containsExactly("Muster, Eri", "Neu, Nina");
    }

    @Test
    void anEditOfAStudyThatHasBeenJoinedMeanwhileIsRefusedAndItsTextKept() {
        Element mine = filled(scene.curator.get(path), "title-de", "Zu spät");
        scene.harvest("kept" + number, Dara.study(1000 + number));
        scene.join("kept" + number, oaiId);
        Visitor.Got refused = save(scene.curator, mine);
        assertThat(refused.page().select(".alert-danger").text()).contains("joined");
        assertThat(refused.page().select("#title-de").text()).isEqualTo("Zu spät");
    }

    @Test
    void anAnswerDoesNotCoverWhatWasSavedAfterTheQuestion() {
        Element mine = filled(scene.curator.get(path), "title-de", "Mein");
        scene.app.editStudy(oaiId, Field.TITLE, "Ihr");
        Element answer = filled(save(scene.curator, mine));
        answer.selectFirst("[value=mine]").attr("checked", true);
        scene.app.editStudy(oaiId, Field.TITLE, "Dritter");
        assertThat(save(scene.curator, answer).page().select(".compare").text()).contains("Dritter");
        assertThat(texts(Field.TITLE)).containsExactly("Dritter");
    }

    @Test
    void aDoubleClickIsConfirmedMakesOneRevisionAndCanBeUndone() {
        Element form = filled(scene.curator.get(path), "creator.2.name", "Neu, Nora");
        save(scene.curator, form);
        Element confirmation =
                scene.curator.follow(save(scene.curator, form)).page().selectFirst(".alert-success");
        assertThat(texts(Field.CREATOR)).containsExactly("Muster, Erika", "Neu, Nora");
        assertThat(scene.app.study(oaiId).revision()).isEqualTo(2);

        scene.curator.follow(scene.curator.press(confirmation.selectFirst("form"), "button"));
        assertThat(scene.app.study(oaiId).edited()).isFalse();
    }

    @Test
    void restoringTwiceIsConfirmedTwice() {
        scene.app.editStudy(oaiId, Field.TITLE, "Anders");
        Element form = scene.curator
                .get(path.replace("edit", "revisions/1"))
                .page()
                .selectFirst("form:has(button:contains(Restore))");
        scene.curator.follow(scene.curator.press(form, "button"));
        assertThat(scene.curator
                        .follow(scene.curator.press(form, "button"))
                        .page()
                        .select(".alert-success"))
                .hasSize(1);
        assertThat(scene.app.study(oaiId).revision()).isEqualTo(3);
    }

    @Test
    void stepsBeforeSavingOutlastARefusalAndChangeNothingByThemselves() {
        Visitor.Got added = scene.curator.press(
                filled(scene.curator.get(path), "creator.2.name", "Neu, Nora", "abstract-de.words", "zwei"),
                "[name='abstract-de.style']");
        Visitor.Got moved = scene.curator.press(filled(added), "[name='creator.2.up']");
        Visitor.Got refused = save(scene.curator, filled(moved, "creator.1.orcid", "1234", "keywords-de", "Rechnen"));
        assertThat(refused.page().select(".alert").text()).contains("1234");
        assertThat(scene.app.study(oaiId).revision()).isEqualTo(1);

        scene.curator.follow(save(scene.curator, filled(refused, "creator.1.orcid", "")));
        assertThat(texts(Field.CREATOR)).containsExactly("Neu, Nora", "Muster, Erika");
        assertThat(texts(Field.ABSTRACT)).containsExactly("Eins <strong>zwei</strong> drei vier.");
        assertThat(texts(Field.KEYWORDS)).containsExactly("Rechnen");
    }

    @Test
    void oneOfThousandsOfRowsIsChangedAndMovedToTheTop() {
        scene.harvest(
                oaiId,
                Dara.study(number)
                        .with(
                                "creator",
                                IntStream.rangeClosed(1, 5000)
                                        .mapToObj(i -> "<creator><person><firstName>A</firstName><lastName>N" + i
                                                + "</lastName></person></creator>")
                                        .collect(joining("", "<creators>", "</creators>"))));
        Element first = filled(scene.curator.get(path), "creator.2.name", "Zwei, A");
        first.select("select[name='creator.page'] option")
                .removeAttr("selected")
                .last()
                .attr("selected", true);
        Visitor.Got last = scene.curator.press(first, "[name='creator.turn']");
        scene.curator.follow(
                save(scene.curator, filled(last, "creator.5000.name", "Letzte, B", "creator.5000.place", "1")));
        assertThat(texts(Field.CREATOR))
                .hasSize(5000)
                .startsWith("Letzte, B", "N1, A", "Zwei, A")
                .endsWith("N4999, A");
    }
}

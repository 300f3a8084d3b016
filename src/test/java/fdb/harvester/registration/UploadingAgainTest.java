package fdb.harvester.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import fdb.harvester.testing.Db;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.ListImport;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Db.class)
class UploadingAgainTest {

    private static final String ONE = "https://example.org/one";

    private static PidScene scene;

    @Parameter
    Db db;

    @BeforeParameterizedClassInvocation
    static void start(Db db) {
        scene = new PidScene(db);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        scene.close();
    }

    @BeforeEach
    void takeAStudy() {
        scene.nextStudy();
    }

    @Test
    void aRegisteredVariableStandsOnceWhateverPidASchemeWouldGiveIt() {
        String before = scene.register("age", ONE);
        scene.upload("soep", "", "v1", "d,age", "d,sex");
        String after = scene.register("sex", ONE);

        ListImport.Result again = scene.upload("soep", "", "v1", "d,age", "d,sex");

        assertThat(List.of(scene.register("age", ONE), scene.register("sex", ONE)))
                .containsExactly(before, after);
        assertThat(scene.variables()).containsExactly("v1 d.age " + before, "v1 d.sex " + after);
        assertThat(again.notes())
                .extracting(Message::english)
                .anyMatch(note -> note.contains("keep") && note.endsWith("2"));
    }

    @Test
    void aSchemeGivesANewReleaseNoPidThatIsCitedForAnother() {
        scene.upload("soep", "", "v1", "d,age");
        String pid = Plain.split(scene.variables().get(0), " ").get(2);
        scene.register("age", ONE, "pidProposal", pid);

        ListImport.Result second = scene.upload("soep", "", "v2", "d,age");

        assertThat(scene.variables()).containsExactly("v2 d.age -", "v1 d.age " + pid);
        assertThat(second.notes()).extracting(Message::english).anyMatch(note -> note.contains("{release}"));
    }

    @Test
    void aSchemeThatPredictsTheSamePidsForTwoReleasesSaysSo() {
        assertThat(scene.upload("soep", "", "v2", "d,age").notes()).isEmpty();

        assertThat(scene.upload("soep", "", "v1", "d,age", "d,sex").notes())
                .extracting(Message::english)
                .anyMatch(note -> note.contains("another release has too: 1") && note.contains("{release}"));
    }

    @Test
    void anEarlierReleaseLeadsToTheCurrentOneAfterThatHasGotAnotherSeries() {
        String series = "former" + scene.study.id();
        scene.upload("", series, "v1", "d,age");
        scene.upload("", "new" + scene.study.id(), "v2", "d,age");

        assertThat(scene.visitor
                        .get("/pid/?lang=en&study=" + series + "&version=v1&dataset=d&variable=age")
                        .body())
                .contains("current release v2");
    }

    private int landing(String series, String release) {
        return scene.visitor
                .get("/pid/?study=" + series + "&version=" + release + "&dataset=d&variable=age")
                .status();
    }

    @Test
    void theSeriesStaysIsShownAndIsOfferedForTheNextUpload() {
        String series = "panel" + scene.study.id();
        scene.upload("", series, "v1", "d,age");

        scene.upload("", "", "v1", "d,age");
        assertThat(landing(series, "v1")).isEqualTo(302);
        scene.upload("", "", "v2", "d,age");
        assertThat(List.of(landing(series, "v1"), landing(series, "v2"))).containsExactly(200, 302);

        org.jsoup.nodes.Document page =
                scene.admin.get("/admin/variables/" + scene.study.id()).page();
        assertThat(page.select(".panel").text()).contains("Series: " + series);
        assertThat(page.selectFirst("#series").val()).isEqualTo(series);
    }

    @Test
    void aListWithoutAReleaseIsRefusedWhereItWouldBeInvisible() {
        assertThat(scene.upload("", "", "", "d,first").release()).isEqualTo("1.0.0");
        scene.upload("", "", "", "d,second");
        assertThat(scene.shown()).containsExactly("second");
        scene.upload("", "", "v1", "d,third");

        assertThatThrownBy(() -> scene.upload("", "", "", "d,fourth"))
                .hasMessageContaining("names no release")
                .hasMessageContaining("v1");
        assertThat(scene.upload("", "", "0.9", "d,old").notes())
                .extracting(Message::english)
                .anyMatch(note -> note.contains("shows the release v1"));
        assertThat(scene.shown()).containsExactly("third");
    }

    private String remove(String release) {
        String page = "/admin/variables/" + scene.study.id();
        scene.admin.submit(page + "/remove", "doi", scene.doi, "release", release);
        return scene.admin.get(page).page().select(".alert").text();
    }

    @Test
    void aWrongUploadCanBeRemovedButNotAReleaseThatMayBeCited() {
        scene.upload("", "", "v1", "d,real");
        scene.register("real", ONE);
        scene.upload("soep", "", "v9", "d,wronglyuploaded");
        String search = "/api/v1/variables?q=wronglyuploaded";
        await().until(() -> scene.visitor.get(search).json().path("total").asInt() == 1);
        assertThat(scene.admin
                        .get("/admin/variables/" + scene.study.id())
                        .page()
                        .select("form[action$=remove]"))
                .hasSize(1);

        assertThat(remove("v9")).contains("was removed");

        assertThat(scene.shown()).containsExactly("real");
        await().until(() -> scene.visitor.get(search).json().path("total").asInt() == 0);
        assertThat(remove("v9")).as("a double click").contains("has no release v9");
        assertThat(remove("v1")).contains("may be cited");
        assertThat(scene.shown()).containsExactly("real");
    }
}

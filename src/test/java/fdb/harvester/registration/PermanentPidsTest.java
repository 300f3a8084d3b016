package fdb.harvester.registration;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.testing.Db;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Releases;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Db.class)
class PermanentPidsTest {

    private static final String ONE = "https://example.org/one";
    private static final String TWO = "https://example.org/two";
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
    void aSecondReleaseGetsItsOwnPidAndARequestThatCannotSayWhichIsRefused() {
        scene.upload("", "", "v1", "d,age");
        String first = scene.register("age", ONE, "dataset", "d");
        scene.upload("", "", "v2", "d,age");

        assertThat(scene.register("age", TWO, "dataset", "d"))
                .contains("variables[0].release", "v1, v2", "\"release\"");
        assertThat(scene.register("age", TWO, "release", "v2", "pidProposal", first))
                .contains("belongs to the release v1");
        String second = scene.register("age", TWO, "release", "V2");

        assertThat(scene.variables()).containsExactly("v2 d.age " + second, "v1 d.age " + first);
        assertThat(Stream.of(first, second).map(scene::landingPageOf)).containsExactly(ONE, TWO);
        assertThat(scene.register("age", ONE + "/moved", "pidProposal", first)).isEqualTo(first);
        assertThat(scene.register("age", ONE + "/again", "release", "v1")).isEqualTo(first);
        assertThat(Stream.of(first, second).map(scene::landingPageOf)).containsExactly(ONE + "/again", TWO);
    }

    @Test
    void anEarlierReleasesPidLandsOnItsOwnVariableEvenIfTheSchemeGivesBothTheSame() {
        scene.upload("soep", "", "v1", "d,age");
        scene.upload("soep", "", "v2", "d,age");
        String pid = Plain.split(scene.variables().get(0), " ").get(2);
        assertThat(scene.register("age", ONE, "pidProposal", pid)).contains("v1, v2");

        scene.admin.submit(
                "/admin/registrations/new", "study", "" + scene.study.id(), "release", "v1", "style", "soep");
        scene.awaitQueue();
        scene.admin.submit(
                "/admin/registrations/new", "study", "" + scene.study.id(), "release", "v2", "style", "soep");

        assertThat(scene.admin.get("/admin/variables/" + scene.study.id()).body())
                .contains("belongs to the release v1");
        assertThat(scene.variables()).containsExactly("v2 d.age -", "v1 d.age " + pid);
        assertThat(scene.landingPageOf(pid)).contains("version=v1");
    }

    @Test
    void releasesWithoutAListAreToldApartTooAndHideNoList() {
        scene.upload("", "", "v1", "d,age", "d,sex");
        String second = scene.register("age", TWO, "release", "v2");
        String third = scene.register("age", ONE, "release", "v3");

        assertThat(scene.shown()).containsExactlyInAnyOrder("age", "age", "sex");
        scene.upload("", "", "v2", "d,age");
        assertThat(scene.variables())
                .containsExactly("v3 -.age " + third, "v2 d.age " + second, "v1 d.age -", "v1 d.sex -");
    }

    @Test
    void aVariableKeepsItsPidWithOrWithoutItsDatasetUnlessThatCannotBeTold() {
        String named = scene.register("age", ONE, "dataset", "d");
        String unnamed = scene.register("sex", ONE);

        assertThat(scene.register("age", TWO)).isEqualTo(named);
        assertThat(scene.register("sex", TWO, "dataset", "d")).isEqualTo(unnamed);
        String other = scene.register("sex", ONE, "dataset", "e");
        assertThat(scene.register("sex", ONE)).contains("variables[0].dataset", "d, e");
        assertThat(scene.variables()).containsExactly("- d.age " + named, "- d.sex " + unnamed, "- e.sex " + other);
        assertThat(Stream.of(named, unnamed).map(scene::landingPageOf)).containsOnly(TWO);
    }

    @Test
    void aNameThatSeveralDatasetsHaveNeedsItsDatasetInAnyLetterCase() {
        scene.upload("", "", "v1", "w1,age", "w2,age");

        assertThat(scene.register("age", ONE)).contains("variables[0].dataset", "w1, w2");
        String pid = scene.register("age", ONE, "dataset", "W1");

        assertThat(scene.register("age", TWO, "dataset", "w1")).isEqualTo(pid);
        assertThat(scene.register("age", TWO, "dataset", "W1", "pidProposal", pid))
                .isEqualTo(pid);
        assertThat(scene.variables()).containsExactly("v1 w1.age " + pid, "v1 w2.age -");
    }

    @Test
    void sendingAVariableAgainTakesItsNewDescriptionWhereItsListHasNone() {
        scene.upload("", "", "v1", "d,listed");
        for (String name : List.of("listed", "alone")) {
            scene.register(name, ONE, "description", "First words");
            scene.register(name, ONE, "description", "Better words");
            scene.register(name, ONE);
        }

        assertThat(scene.app
                        .get(Listings.class)
                        .all(scene.app.get(Releases.class).of(scene.study)))
                .extracting(entry -> entry.variable().details().description().all())
                .containsExactly(List.of("Better words"), List.of("Better words"));
    }
}

package fdb.harvester.registration;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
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
class LandingPagesTest {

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

    /** The text of the page that an address leads to. */
    private String at(String path) {
        Visitor.Got got = scene.visitor.get(path);
        got = got.status() == 302 ? scene.visitor.get(got.header("Location")) : got;
        return got.status() + " " + got.page().select("main").text();
    }

    @Test
    void aPidThatCameByTheApiAloneHasTheLandingPageThatWasRegisteredAndOneByItsDoi() {
        String own = "/pid/?study=panel" + scene.study.id() + "&version=v1&dataset=d&variable=age";
        String byDoi = "/pid/?study=" + scene.doi + "&variable=age";
        String pid = scene.register("age", scene.app.url() + own, "dataset", "d");
        assertThat(List.of(own, byDoi))
                .allSatisfy(path -> assertThat(at(path)).startsWith("200").contains(pid));

        scene.upload("", "another-series", "2024", "d,age");
        scene.upload("", "", "2025", "d,age");

        assertThat(List.of(own, byDoi))
                .allSatisfy(path -> assertThat(at(path)).startsWith("200").contains(pid));
        assertThat(at(own.replace("v1", "v2"))).startsWith("404");
        scene.app.get(StudyEditor.class).takeOffline(scene.study.id(), scene.study.version(), "A reason", "admin");
        assertThat(List.of(own, byDoi))
                .allSatisfy(path -> assertThat(at(path)).startsWith("410").doesNotContain("Label of"));
    }

    @Test
    void soHasOneWhoseStudyIsNotInTheCatalogue() {
        scene.doi = "10.5072/elsewhere";
        scene.handles.landingPages.put(scene.doi, ONE);
        String pid = scene.register("age", ONE);

        assertThat(at("/pid/?study=10.5072/elsewhere&variable=age"))
                .startsWith("200")
                .contains(pid, "Label of age", scene.doi);
    }

    @Test
    void theLandingPageOfADatasetThatIsGoneLinksTheStudy() {
        String series = "gone" + scene.study.id();
        scene.upload("", series, "v1", "pretest,age");
        scene.upload("", series, "v2", "main,age");

        assertThat(scene.visitor
                        .get("/pid/?study=" + series + "&version=v1&dataset=pretest&variable=age")
                        .page()
                        .select("main a")
                        .eachAttr("href"))
                .contains("/studies/" + scene.study.id());
    }
}

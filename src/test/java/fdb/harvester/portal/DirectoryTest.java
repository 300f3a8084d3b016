package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class DirectoryTest {
    private static final String FUNDING =
            "<fundingReferences><fundingReference><funderName>Stiftung Muster</funderName><awardTitle>Lesen &amp; Schreiben / 2</awardTitle></fundingReference></fundingReferences></resource>";

    @Test
    void aStudyLeadsToThePagesOfItsCentreAndItsProjectWhichListWhatIsPublic() {
        try (DeskScene scene = new DeskScene(Db.H2)) {
            scene.app.edit("dara", new SourceDraft(null, null, null, null, "minimal", "", null, null, null));
            scene.offer("r1", Dara.asDataCite(1, "Eine Studie.").replace("</resource>", FUNDING));
            scene.offer("r2", Dara.asDataCite(2, "Noch eine.").replace("</resource>", FUNDING));
            scene.harvest("r3", Dara.study(3));
            await().untilAsserted(() -> assertThat(scene.visitor
                            .get("/projects")
                            .page()
                            .select(".names li")
                            .eachText())
                    .containsExactly("Lesen & Schreiben / 2 2 studies"));

            String projectPath = scene.visitor
                    .get("/studies/1")
                    .page()
                    .selectFirst("main a[href^=/projects]")
                    .attr("href");
            Element project = scene.visitor.get(projectPath).page();
            assertThat(project.select("h1").text()).isEqualTo("Lesen & Schreiben / 2");
            assertThat(project.select(".hit")).hasSize(2);
            assertThat(scene.visitor
                            .get(project.selectFirst(".names a:contains(Stiftung)")
                                    .attr("href"))
                            .page()
                            .select("#total")
                            .text())
                    .isEqualTo("2 studies");

            String centrePath = scene.visitor
                    .get("/studies/3")
                    .page()
                    .selectFirst("main a[href^=/centres]")
                    .attr("href");
            assertThat(scene.visitor.get(centrePath).page().select(".hit a").eachAttr("href"))
                    .contains("/studies/3");

            scene.app.get(StudyEditor.class).takeOffline(2, scene.study(2).version(), "Anfrage", "ada");
            assertThat(scene.visitor.get(projectPath).page().select(".hit")).hasSize(1);
            assertThat(scene.visitor.get("/projects?name=Unbekannt").status()).isEqualTo(404);
        }
    }
}

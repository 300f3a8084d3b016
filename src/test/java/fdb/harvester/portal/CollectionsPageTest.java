package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.staging.DeskScene;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CollectionsPageTest {
    private final DeskScene scene = new DeskScene(Db.H2);

    @AfterEach
    void close() {
        scene.close();
    }

    private Element page(String path) {
        return scene.visitor.get(path).page();
    }

    @Test
    void aStudyListsItsCollectionsEachWithItsOwnWayToTheData() {
        scene.offer("study", Dara.study(1).title("Unterricht"));
        scene.harvest("videos", Dara.study(2).title("Videos 1 &lt; 2").related("IsPartOf 10.5072/Test.1"));

        Element line = page("/studies/1").selectFirst(".collection");
        assertThat(line.text()).contains("Videos 1 < 2", "Survey and aggregate data", "Download");
        assertThat(scene.visitor.get(line.select("a.btn").attr("href")).header("Location"))
                .isEqualTo("https://doi.org/10.5072/Test.2");
        assertThat(page("/studies/2").select("#parent a").attr("href")).isEqualTo("/studies/1");
        assertThat(page("/studies/2").select("#series")).isEmpty();
    }

    @Test
    void aCuratorSetsAndReleasesAParentAndTakesThatBack() {
        scene.offer("study", Dara.study(1).title("Unterricht"));
        scene.offer("other", Dara.study(2).title("Ganztag"));
        scene.harvest("videos", Dara.study(3).title("Videos").related("IsPartOf 10.5072/Test.1"));

        assertThat(scene.press("/admin/studies/3", "study of its own")).contains("as a study of its own");
        assertThat(page("/studies/1").select(".collection")).isEmpty();
        scene.curator.submit("/admin/studies/3/parent", "parent", "https://doi.org/10.5072/test.2");
        assertThat(page("/studies/2").select(".collection").text()).contains("Videos");
        assertThat(scene.press("/admin/studies/3", "Follow the data centre")).contains("Unterricht");
        assertThat(scene.curator
                        .follow(scene.curator.submit("/admin/studies/1/parent", "parent", "3"))
                        .page()
                        .select(".alert-danger"))
                .hasSize(1);
    }

    @Test
    void aThousandCollectionsComeInPages() {
        scene.offer("study", Dara.study(1).title("Unterricht"));
        IntStream.rangeClosed(2, 1001)
                .forEach(number -> scene.offer(
                        "part" + number,
                        Dara.study(number).title("Video " + number).related("IsPartOf 10.5072/Test.1")));
        scene.app.run();
        String path = "/studies/" + scene.app.study("study").id();

        assertThat(page(path).select("#collections h2").text()).isEqualTo("Data collections (1,000)");
        assertThat(page(path + "?page=77").select(".collection"))
                .hasSize(100)
                .last()
                .extracting(Element::text)
                .asString()
                .startsWith("Video 1001");
    }
}

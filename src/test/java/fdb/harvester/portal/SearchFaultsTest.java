package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.metadata.Field;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SearchFaultsTest {
    private static DeskScene scene;

    @BeforeAll
    static void publish() {
        scene = new DeskScene(Db.H2);
        scene.app.edit("dara", new SourceDraft(null, null, null, null, "minimal", null, null, null, null));
        scene.offer("r1", Dara.study(1).title("Lesen in der Grundschule").without("temporalCoverage"));
        scene.offer(
                "r2",
                Dara.study(2)
                        .title("Hintergrund von Muster")
                        .summary("Die Schule ist hier kein Thema, und zwar aus einem guten Grund.")
                        .note("Erhebungseinheit: Lehrkräfte"));
        scene.offer("r3", Dara.study(3).title("Videostudie").summary("Mathematikunterricht in Bayern."));
        scene.offer(
                "r4",
                Dara.study(4)
                        .title("Aufnahmen aus Turnhallen")
                        .related("IsPartOf 10.5072/Test.3")
                        .note("Erhebungseinheit: Studierende"));
        scene.app.run();
        scene.assertFinds("Turnhallen", 4);
    }

    @AfterAll
    static void close() {
        scene.close();
    }

    private static Element page(String query) {
        return scene.visitor.get("/?" + query).page();
    }

    @Test
    void theWordsOfACompoundHaveToStandTogether() {
        scene.assertFinds("Grundschule", 1);
    }

    @Test
    void aFieldsNameNarrowsAWord() {
        scene.assertFinds("titel:Muster", 2);
        scene.assertFinds("Author:\"Erika Muster\" Lesen -title:Aufnahmen -creator:Hintergrund grundschule", 1);
        scene.assertFinds("creator:Videostudie");
    }

    @Test
    void aWordThatStandsOnlyInCompoundsIsOfferedForASlip() {
        assertThat(page("q=Mathematk").select(".offer a").text()).isEqualTo("Mathematik");
    }

    @Test
    void theApiTakesFacetsAndListsCollections() {
        assertThat(scene.visitor
                        .get("/api/v1/studies?unit=Studierende")
                        .json()
                        .path("items")
                        .toString())
                .isEqualTo(
                        "[{\"id\":4,\"doi\":\"10.5072/Test.4\",\"title\":\"Aufnahmen aus Turnhallen\",\"year\":2021,\"creators\":[\"Muster, Erika\"],\"archive\":\"FDZ Muster\",\"partOf\":3}]");
        assertThat(scene.visitor.get("/api/v1/studies").json().path("total").asInt())
                .isEqualTo(4);
    }

    @Test
    void thePortalCountsStudiesAndNamesTheCollectionThatMatched() {
        await().untilAsserted(() -> assertThat(page("").select("#total").text()).isEqualTo("3 studies"));
        Element found = page("q=Bayern+Turnhallen&unit=Studierende");
        assertThat(found.select(".hit h2").text()).isEqualTo("Videostudie");
        assertThat(found.select(".reason").text()).isEqualTo("In the data collection: Aufnahmen aus Turnhallen");
    }

    @Test
    void theYearsOfCollectionAndOfPublicationAreApartButAnOldAddressKeepsItsMeaning() {
        assertThat(page("collected=2021").select(".hit")).isEmpty();
        assertThat(page("year=2021").select(".hit h2").text()).isEqualTo("Lesen in der Grundschule");
        assertThat(page("published.from=2021&collected.to=2019").select(".hit")).hasSize(2);
    }

    @Test
    void withoutHitsTheFacetsStayAndAPageBeyondTheLastIsTheLast() {
        Element nothing = page("q=xyzzy&sort=title");
        assertThat(nothing.select("[name='collected.from']")).hasSize(1);
        assertThat(scene.visitor
                        .get("/" + nothing.selectFirst(".facets a").attr("href"))
                        .page()
                        .select(".hit"))
                .isNotEmpty();
        assertThat(nothing.select(".hero [name=sort]").val()).isEqualTo("title");
        assertThat(page("page=50").select(".hit")).hasSize(3);
    }

    @Test
    void anEarlierRevisionOffersItsOwnCitation() {
        scene.app.editStudy("r2", Field.CREATOR, "Anders, Ada");
        String link = scene.visitor
                .get("/studies/2?revision=1")
                .page()
                .select("a[href*='.ris']")
                .attr("href");
        assertThat(scene.visitor.get(link).body()).contains("Muster, Erika");
    }
}

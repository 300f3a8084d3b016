package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.catalogue.Reversals;
import fdb.harvester.coreset.FieldText;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.coreset.TermEntry;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.rules.VocabularyChange;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The network's terms and defaults as visitors and curators meet them. */
class OwnTermsTest {
    private final DeskScene scene = new DeskScene(Db.H2);

    @AfterEach
    void close() {
        scene.close();
    }

    private void put(Field field, String german, String english, String... synonyms) {
        VocabularyStore store = scene.app.get(VocabularyStore.class);
        Vocabulary before = store.current().of(field);
        Vocabulary after = VocabularyChange.put(field, TermEntry.of("", german, english, List.of(synonyms), false))
                .step()
                .apply(before);
        scene.app.get(Database.class).exclusively(() -> store.replace(before, after));
    }

    private static Dara withKeyword(int number, String keyword) {
        return Dara.study(number)
                .with(
                        "keywords",
                        "<freeKeywords><freeKeyword><keywords><keyword>" + keyword
                                + "</keyword></keywords></freeKeyword></freeKeywords>");
    }

    private List<String> facet(String path, String key) {
        return scene.visitor
                .get(path)
                .page()
                .select(".facets a[href*='" + key + ".any']")
                .eachText();
    }

    @Test
    void aConceptsLabelsAreOneFacetValueAndWidenNoSearch() {
        put(Field.KEYWORDS, "Wahlen", "Elections", "Urnengang");
        scene.offer("r1", withKeyword(1, "Wahlen"));
        scene.offer("r2", withKeyword(2, "elections"));
        scene.harvest("r3", withKeyword(3, "Urnengang"));

        await().untilAsserted(() -> assertThat(facet("/?lang=de", "keyword")).containsExactly("Wahlen 3"));
        assertThat(facet("/?lang=en", "keyword")).containsExactly("Elections 3");
        assertThat(scene.visitor
                        .get("/?keyword=Urnengang")
                        .page()
                        .select("#total")
                        .text())
                .startsWith("3");
        scene.assertFinds("Urnengang", 3);
    }

    @Test
    void anOwnTermIsShownInTheReadersLanguageAndTheDeskKeepsTheCentresWording() {
        put(Field.UNIT, "Pflegekräfte", "Nurses", "Pfleger");
        scene.harvest("r1", Dara.study(1).note("Erhebungseinheit: Pfleger"));

        assertThat(scene.visitor.get("/studies/1").page().text())
                .contains("Nurses")
                .doesNotContain("Pfleger");
        assertThat(scene.deskPage(1)).contains("writes \"Pfleger\" for \"Nurses\"");
        assertThat(scene.curator
                        .get("/admin/studies/1/edit")
                        .page()
                        .select("input[type=checkbox]")
                        .eachAttr("value"))
                .contains("Pflegekräfte");
        await().untilAsserted(() -> assertThat(facet("/", "unit")).containsExactly("Nurses 1"));
    }

    @Test
    void aDefaultIsShownAsTheNetworksAdditionUntilACuratorChangesItAndAgainAfterTheUndo() {
        IntakeRules rules = new IntakeRules(
                List.of(new FieldText(Field.UNIVERSE, "Alle <b>Kinder</b>")), List.of(), List.of(), false);
        scene.app
                .get(Database.class)
                .exclusively(() -> scene.app.get(IntakeRuleStore.class).save(1, rules));
        scene.harvest("r1", Dara.study(1).without("universe"));
        assertThat(scene.visitor.get("/studies/1").page().text()).contains("Alle <b>Kinder</b> added by the network");
        assertThat(scene.visitor.get("/api/v1/studies/1").json().path("added").toString())
                .isEqualTo("[\"universe\"]");

        scene.app.editStudy("r1", Field.UNIVERSE, "Manche");
        assertThat(scene.visitor.get("/studies/1").page().text()).doesNotContain("added by the network");
        scene.app.get(Reversals.class).undoEdit(1, 2, "ada");
        assertThat(scene.deskPage(1)).contains("added by the network");
        assertThat(scene.study(1).edited()).isFalse();
    }
}

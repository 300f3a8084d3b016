package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The admin's pages for rules, through their forms. */
class RulesDeskTest {
    private final DeskScene scene = new DeskScene(Db.H2);
    private final TestApp app = scene.app;
    private final Visitor admin = scene.signInAsAdmin();

    @AfterEach
    void close() {
        scene.close();
    }

    private Visitor.Got press(Element page, String words) {
        String button = "button:contains(" + words + ")";
        return admin.press(page.selectFirst("form:has(" + button + ")"), button);
    }

    private void assertUnits(String oaiId, String... units) {
        await().untilAsserted(() -> assertThat(app.description(oaiId).get(Field.UNIT))
                .extracting(Value::text)
                .containsExactly(units));
    }

    @Test
    void oneClickMapsAnUnknownTermAndItIsTakenBackAfterAPreview() {
        scene.offer("r1", Dara.study(1).note("Erhebungseinheit: Lehrpersonen"));
        scene.harvest("r2", Dara.study(2).note("Erhebungseinheit: &lt;Hunde&gt;; Lehrpersonen"));
        assertThat(scene.curator.get("/admin/terms").status()).isEqualTo(403);
        Element unknown = admin.get("/admin/terms").page();
        assertThat(unknown.select("tbody th").eachText())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("Lehrpersonen");

        press(unknown, "Means");
        press(unknown, "Means");
        assertUnits("r1", "Lehrkräfte");
        press(admin.get("/admin/terms").page(), "Make it a term");
        assertThat(admin.get("/admin/terms").page().select("tbody tr")).isEmpty();
        assertThat(admin.get("/admin/audit").page().select("td:contains(Lehrpersonen)"))
                .hasSize(1);

        Element preview =
                press(admin.get("/admin/vocabularies/unit").page(), "Take back").page();
        assertThat(preview.text()).contains("Studies that change: 2", "Welle 1");
        assertUnits("r1", "Lehrkräfte");
        press(preview, "Save it like this");
        assertUnits("r1", "Lehrpersonen");
    }

    @Test
    void aFileIsPreviewedBeforeItIsLoadedAndABrokenOneNamesItsLine() {
        scene.harvest("r1", Dara.study(1).note("Erhebungseinheit: Patienten"));
        assertThat(admin.upload("/admin/vocabularies/unit?action=load", "code,de\n1,A\n2,")
                        .page()
                        .select(".alert")
                        .text())
                .contains("test.xml", "line 3");
        Element preview = admin.upload("/admin/vocabularies/unit?action=load", "de;synonyms\nKranke;Patienten")
                .page();
        assertThat(preview.text()).contains("Studies that change: 1");
        press(preview, "Save it like this");
        assertUnits("r1", "Kranke");
    }

    @Test
    void aThousandPastedDoisArePreviewedAndAFormThatIsChangedAfterwardsIsPreviewedAgain() {
        scene.offer("r1", Dara.study(1));
        scene.harvest("r2", Dara.study(5000));
        Element form = admin.get("/admin/sources/1/rules").page();
        form.selectFirst("[name=only-field-0] [value=doi]").attr("selected", true);
        form.selectFirst("[name=only-text-0]")
                .text(IntStream.range(0, 1000)
                        .mapToObj(number -> "10.5072/test." + number)
                        .collect(Collectors.joining("\n")));
        Element preview = press(form, "Show the preview").page();
        assertThat(preview.text()).contains("Studies that go: 1", "Welle 5000");

        preview.selectFirst("[name=approve]").attr("checked", true);
        Visitor.Got again = press(preview, "Save it like this");
        assertThat(again.status()).isEqualTo(200);
        admin.follow(press(again.page(), "Save it like this"));
        await().untilAsserted(() -> assertThat(app.states()).containsExactly("r1 imported", "r2 withdrawn"));

        form.selectFirst("[name=only-text-0]").text("10.5072/*");
        assertThat(press(press(form, "Show the preview").page(), "Save it like this")
                        .page()
                        .select(".alert-danger"))
                .isNotEmpty();
    }

    @Test
    void aProfileFromTheDeskIsChosenForASourceAndChangedWithAPreview() {
        scene.harvest("r1", Dara.study(1).without("unit"));
        Element profile = admin.get("/admin/profiles/edit").page();
        profile.selectFirst("#name").val("Medizin");
        admin.follow(press(profile, "Save"));

        Element source = admin.get("/admin/sources/1").page();
        source.select("#profile option")
                .removeAttr("selected")
                .select("[value=medizin]")
                .attr("selected", "selected");
        Element preview = press(source, "Save").page();
        assertThat(preview.text()).contains("Studies that come: 1");
        admin.follow(press(preview, "Save it like this"));
        app.run(Job.PERFORM, Job.IMPORT);
        assertThat(app.states()).containsExactly("r1 imported");

        profile = admin.get("/admin/profiles/edit?name=medizin").page();
        profile.select("#need-unit option")
                .removeAttr("selected")
                .select("[value=required]")
                .attr("selected", "selected");
        assertThat(press(profile, "Save").page().text()).contains("Records that become incomplete: 1");
        assertThat(admin.follow(admin.submit("/admin/profiles/delete", "name", "medizin"))
                        .page()
                        .select(".alert")
                        .text())
                .contains("source dara uses it");
    }
}

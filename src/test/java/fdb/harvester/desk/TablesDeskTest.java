package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.cli.TestApp;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TablesDeskTest {
    private final DeskScene scene = new DeskScene(Db.H2);
    private final TestApp app = scene.app;
    private final Visitor curator = scene.curator;

    @AfterEach
    void close() {
        scene.close();
    }

    private Visitor.Got press(Element page, String button) {
        return curator.press(page.selectFirst("form:has(" + button + ")"), button);
    }

    private Element bulk(String change, String field, String value, String replacement) {
        return curator.submit(
                        "/admin/studies/bulk/value",
                        "scope",
                        "all",
                        "q",
                        "Welle",
                        "change",
                        change,
                        "field",
                        field,
                        "value",
                        value,
                        "replacement",
                        replacement)
                .page();
    }

    @Test
    void theColumnsOfATableAreChosenOnceAndTheNoticeAdvisesInColumns() {
        String path = "/centre/deliveries?source=" + app.deliveredSource("own").id();
        String table = "Name;Nummer;Intern\nLesen;10.5072/a;x\n";
        Element preview = curator.upload(path, table).page();
        assertThat(preview.select("[value=deliver]")).isEmpty();
        preview.selectFirst("[name=target-0] [value=title]").attr("selected", true);
        preview.selectFirst("[name=target-1] [value=doi]").attr("selected", true);
        preview = press(preview, "[value=preview]").page();
        assertThat(preview.text()).contains("\"Intern\" was left out", "row 2", "column \"Universe\"");
        assertThat(app.records()).isEmpty();

        curator.follow(press(preview, "[value=deliver]"));
        await().untilAsserted(() -> assertThat(app.states()).containsExactly("doi:10.5072/a incomplete"));
        assertThat(app.deliver("own", table))
                .singleElement()
                .matches(receipt -> receipt.check().title().equals("Lesen"));
        await().untilAsserted(
                        () -> assertThat(curator.get("/admin/outbox/1").page().text())
                                .contains("Spalte „Grundgesamtheit“")
                                .doesNotContain("XML"));
        assertThat(curator.get("/admin/records/descriptions.csv?q=Lesen").body())
                .contains("\"10.5072/a\",\"Lesen\"");
    }

    @Test
    void aValueIsReplacedAndRemovedOnAllHitsAndADoubleClickChangesNothingMore() {
        scene.endpoint.withStudies(2);
        scene.harvest("other", Dara.study(9).title("Anders"));
        Element preview = bulk("replace", "creator", "muster, erika", "Muster, Erica");
        assertThat(preview.text()).contains("would change: 2;");
        curator.follow(press(preview, "[name=confirmed]"));
        assertThat(curator.follow(press(preview, "[name=confirmed]")).page().text())
                .contains("saved already");
        assertThat(app.description("r2").get(Field.CREATOR))
                .singleElement()
                .matches(name -> name.text().equals("Muster, Erica") && name.code() != null);
        assertThat(app.studies()).extracting(Study::revision).containsExactly(2, 2, 1);

        assertThat(bulk("remove", "keywords", "Lesen", "").text()).contains("would change: 0;", "with a problem: 2");
        preview = bulk("remove", "unit", "Parents", "");
        app.editStudy("r1", Field.UNIT, "Andere");
        assertThat(press(preview, "[name=confirmed]").page().text())
                .contains("changed since the preview", "would change: 1;");
    }

    @Test
    void anExportIsChangedUploadedAndUndoneFromTheLog() {
        scene.endpoint.withStudies(2);
        app.run();
        String changed = curator.get("/admin/studies.csv?q=welle+2").body().replace("Lesegewohnheiten", "Bücher");
        Element preview = curator.upload("/admin/studies/bulk/table?", changed).page();
        assertThat(preview.select("ins").eachText()).containsExactly("Bücher");
        curator.follow(press(preview, "[name=confirmed]"));
        assertThat(app.studies()).extracting(Study::edited).containsExactly(false, true);

        assertThat(scene.press("/admin/audit", "Undo")).contains("studies: 1");
        assertThat(app.studies()).noneMatch(Study::edited);
        assertThat(curator.get("/admin/audit").page().select("main button")).isEmpty();
    }

    @Test
    void thePortalGivesItsHitsInFourFormatsWithoutWhatIsOffline() {
        scene.endpoint.withStudies(3);
        scene.harvest("r4", Dara.study(4).title("=SUMME(A1)"));
        scene.assertFinds("Welle", 1, 2, 3);
        app.get(StudyEditor.class).takeOffline(2, scene.study(2).version(), "why", "ada");

        assertThat(scene.visitor.get("/studies.ris?q=Welle").body().lines().filter(line -> line.startsWith("DO ")))
                .containsExactly("DO  - 10.5072/Test.1", "DO  - 10.5072/Test.3");
        assertThat(scene.visitor.get("/studies.bib?q=Welle&unit=none").body()).isEmpty();
        assertThat(scene.visitor.get("/studies.csv").body())
                .contains("\"'=SUMME(A1)\"")
                .hasLineCount(4);
        assertThat(scene.visitor.get("/studies.xlsx").body()).startsWith("PK");
    }
}

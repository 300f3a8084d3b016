package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.metadata.Field;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.staging.RuleChanges;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ApprovalsTest {
    private final DeskScene scene = new DeskScene(Db.H2);
    private final TestApp app = scene.app;

    @AfterEach
    void close() {
        scene.close();
    }

    private String decideAll(String action) {
        org.jsoup.nodes.Element form =
                scene.curator.get("/admin/records?state=proposed").page().selectFirst("form:has([name=seen])");
        form.select("[name=seen]").attr("checked", "checked");
        return scene.curator
                .follow(scene.curator.press(form, "[value=" + action + "]"))
                .page()
                .select("[name=decision]")
                .val();
    }

    @Test
    void proposedRecordsAreApprovedOrRejectedTogetherAndThatIsUndone() {
        assertThat(scene.curator.get("/admin").body()
                        + scene.curator.get("/admin/records").body())
                .doesNotContain("Approvals", "Filtered out");
        app.get(RuleChanges.class)
                .save(
                        app.get(Sources.class).named("dara"),
                        new IntakeRules(List.of(), List.of(), List.of(), true),
                        0,
                        "root");
        scene.endpoint.withStudies(3);
        app.run();
        assertThat(scene.curator.get("/admin").page().text()).contains("3 Approvals");

        scene.curator.submit("/admin/decisions/undo", "decision", decideAll("approve"));
        assertThat(app.states()).hasSize(3).allMatch(state -> state.endsWith("proposed"));
        assertThat(scene.press("/admin/records/1", "Approve")).contains("has been approved");
        String rejected = decideAll("check");
        app.runForced();
        assertThat(app.states()).containsExactly("r1 imported");

        scene.curator.submit("/admin/decisions/undo", "decision", rejected);
        assertThat(app.states()).containsExactly("r1 imported", "r2 proposed", "r3 proposed");
    }

    @Test
    void aRecordOutsideTheListIsFetchedByItsDoiTakenAndKeptCurrent() {
        String outside = "doi:10.5072/test.2";
        scene.endpoint.rewrite(page -> Endpoint.list(Endpoint.record("r1", Endpoint.DAY_ONE, Dara.study(1))));
        scene.offer(outside, Dara.study(2).without("flag"));
        app.run();
        assertThat(scene.curator
                        .submit("/admin/records/fetch", "source", "1", "name", "10.5072/none")
                        .page()
                        .select(".alert")
                        .text())
                .contains("knows no record");

        org.jsoup.nodes.Element page = scene.curator
                .follow(scene.curator.submit(
                        "/admin/records/fetch", "source", "1", "name", "https://doi.org/10.5072/Test.2"))
                .page();
        page.selectFirst("#reason").val("Asked for by its authors");
        scene.curator.follow(scene.curator.press(page.selectFirst("form:has([value=take])"), "[value=take]"));
        scene.offer(outside, Dara.study(2).without("flag").summary("Neu"));
        app.runFull();
        assertThat(app.description(outside).first(Field.ABSTRACT)).contains("Neu");

        scene.endpoint.remove(outside);
        app.runFull();
        assertThat(app.states()).contains(outside + " withdrawal");
    }
}

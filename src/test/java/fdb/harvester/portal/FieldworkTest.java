package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.http.WebAddress;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.variables.ListImport;
import fdb.harvester.variables.VariableList;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FieldworkTest {
    private final DeskScene scene = new DeskScene(Db.H2);

    @AfterEach
    void close() {
        scene.close();
    }

    private void attach(String file, String content) {
        scene.harvest("r1", Dara.study(1));
        scene.app
                .get(ListImport.class)
                .attach(
                        scene.study(1),
                        VariableList.read(
                                List.of(new VariableList.Upload(file, StandardCharsets.UTF_8.encode(content)))),
                        new ListImport.Options(null, "reihe", "v1"));
    }

    private Element pageOfTheVariableFoundBy(String words) {
        await().until(() -> !scene.visitor
                .get("/variables?q=" + WebAddress.encode(words))
                .page()
                .select("main a[href^=/variables/]")
                .isEmpty());
        return scene.visitor
                .get(scene.visitor
                        .get("/variables?q=" + WebAddress.encode(words))
                        .page()
                        .selectFirst("main a[href^=/variables/]")
                        .attr("href"))
                .page();
    }

    @Test
    void aHarvestedCodebooksQuestionIsFoundAndShownWithItsCounts() throws IOException {
        scene.app.edit("dara", new SourceDraft(null, null, null, null, "minimal", "", null, null, null));
        scene.harvest("r1", Files.readString(Path.of("src/test/resources/more-cases/question-and-counts.xml")));

        assertThat(pageOfTheVariableFoundBy("schmökerst").select("main").text())
                .containsOnlyOnce("Wie gern schmökerst du in Büchern?")
                .contains(
                        "Nun zur Freizeit.",
                        "Universe Kinder mit eigenem Buch",
                        "Valid cases 4711",
                        "Mean 1.38",
                        "1 gern 2921",
                        "-9 verweigert missing value 83");
        scene.assertFinds("schmökerst", 1);
        assertThat(scene.visitor
                        .get("/api/v1/studies/1/variables?q=schmökerst")
                        .json()
                        .path("items")
                        .path(0)
                        .toString())
                .contains("\"count\":\"83\",\"missing\":true");
    }

    @Test
    void weightedFiguresAreMarkedAndNoPartOfAQuestionIsLost() {
        attach("liste.xml", """
      <codeBook><dataDscr><var name="v1"><txt>Gebildet aus zwei Fragen</txt>
        <qstn><qstnLit>Liest du?</qstnLit></qstn><qstn><qstnLit>Und schreibst du?</qstnLit><ivuInstr>Vorlesen</ivuInstr></qstn>
        <invalrng><item VALUE="99"/><range min="-9" max="-1"/></invalrng><sumStat type="mean" wgtd="wgtd">2.5</sumStat>
        <catgry><catValu>1</catValu><catStat type="percent">40</catStat><catStat wgtd="wgtd" type="freq">7.5</catStat><catStat>8</catStat></catgry>
      </var></dataDscr></codeBook>""");

        assertThat(pageOfTheVariableFoundBy("schreibst").select("main").text())
                .contains(
                        "Gebildet aus zwei Fragen",
                        "Liest du? Und schreibst du?",
                        "Vorlesen",
                        "99; ≥ -9, ≤ -1",
                        "Mean, weighted 2.5")
                .endsWith("1 8");
    }

    @Test
    void paneldatasFrequenciesAndMissingCodesAreKept() {
        attach("ah.json", """
      [{"name": "v1", "dataset": "ah", "label": "Haustier", "statistics": {"valid": 12, "Median": 1.0},
        "categories": {"values": [-1, 1], "labels": ["keine Angabe", "ja"], "missings": [true, false], "frequencies": [3, 12]}}]""");

        assertThat(pageOfTheVariableFoundBy("Haustier").select("main").text())
                .contains("Valid cases 12", "-1 keine Angabe missing value 3 1 ja 12");
    }

    @Test
    void aPidFindsItsVariableOnceItHasResolved() {
        attach("liste.csv", "Datensatz;Name;Fragetext;PID\nw1;v1;Magst du Hunde?;21.T11998/reihe.v1\n");
        assertThat(pageOfTheVariableFoundBy("Hunde").select("h1").text()).isEqualTo("v1");
        assertThat(scene.visitor
                        .get("/api/v1/variables?q=21.T11998/reihe.v1")
                        .json()
                        .path("total")
                        .asInt())
                .isZero();
        scene.app.get(Database.class).update("update variable set status = 'RESOLVED'");

        for (String typed : List.of(
                "21.T11998/reihe.v1",
                "hdl:21.t11998/REIHE.v1",
                " https://hdl.handle.net/21.T11998%2Freihe.v1?noredirect ")) {
            assertThat(scene.visitor
                            .get("/api/v1/variables?q=" + WebAddress.encode(typed))
                            .json()
                            .path("total")
                            .asInt())
                    .as(typed)
                    .isEqualTo(1);
            assertThat(scene.visitor.get("/?q=" + WebAddress.encode(typed)).header("Location"))
                    .endsWith("/variables/1");
        }
        scene.app.get(StudyEditor.class).takeOffline(1, scene.study(1).version(), "Anfrage", "ada");
        assertThat(scene.visitor.get("/?q=21.T11998/reihe.v1").status()).isEqualTo(200);
    }
}

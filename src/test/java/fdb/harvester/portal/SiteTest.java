package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.sources.SourceDraft;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SiteTest {
    private final DeskScene scene = new DeskScene(Db.H2);
    private final Visitor admin = scene.signInAsAdmin();

    @AfterEach
    void close() {
        scene.close();
    }

    @Test
    void theNetworksWordsStayTextOnItsPagesAndInItsMails() {
        assertThat(scene.visitor.get("/about").status()).isEqualTo(404);
        admin.follow(admin.submit(
                "/admin/site",
                "start-de",
                "<b>Willkommen</b> {0}\r\n\r\n[Mehr](https://example.org/)",
                "about-en",
                "We are ${1+1}.",
                "mail-opening-de",
                "Moin <i>,",
                "mail-closing-de",
                "Gruß\r\nDas Team"));

        assertThat(scene.visitor.get("/").page().select(".own-words[lang=de] p").eachText())
                .containsExactly("<b>Willkommen</b> {0}", "Mehr");
        assertThat(scene.visitor.get("/about").page().select(".own-words").text())
                .isEqualTo("We are ${1+1}.");
        scene.harvest("r1", Dara.study(1).without("unit"));
        org.jsoup.nodes.Element mail = admin.get("/admin/outbox/1").page();
        assertThat(mail.select(".letter.formatted").html())
                .contains("Moin &lt;i&gt;,", "Das Team")
                .doesNotContain("Kolleg");
    }

    @Test
    void aLogoAndADarkColourAreTakenAndOthersRefused() {
        assertThat(admin.submit("/admin/site", "colour", "#ffee00", "start-de", "Bleibt")
                        .page()
                        .text())
                .contains("too light", "Bleibt");
        assertThat(admin.submit("/admin/site", "colour", "red;}").page().text()).contains("is no colour");
        assertThat(admin.upload("/admin/site?colour=", "<html>").page().text()).contains("no picture");

        admin.follow(admin.upload("/admin/site?colour=803", "<svg xmlns='http://www.w3.org/2000/svg'/>"));
        org.jsoup.nodes.Element page = scene.visitor.get("/").page();
        assertThat(scene.visitor
                        .get(page.select("link[href*=colour]").attr("href"))
                        .body())
                .contains("--brand: rgb(136, 0, 51)");
        assertThat(scene.visitor.get(page.select(".brand img").attr("src")).header("Content-Security-Policy"))
                .contains("sandbox");
    }

    @Test
    void variablesAndPidsAreHiddenWhileThereAreNone() {
        assertThat(scene.visitor.get("/").page().select("a[href^=/variables]")).isEmpty();
        assertThat(admin.get("/admin").page().select(".desk-nav").text())
                .contains("Sources")
                .doesNotContain("Variable", "PID");
    }

    @Test
    void theSelfCheckAdvisesOnTheNetworksOwnFlag() {
        scene.app.edit("dara", new SourceDraft(null, null, null, null, null, "Pflegenetz", null, null, null));
        String flag = scene.visitor.get("/check").page().select("#flag").val();
        assertThat(scene.visitor
                        .post("/check", "flag", flag, "xml", Dara.study(1).toString())
                        .page()
                        .select("section")
                        .text())
                .contains("the flag \"Pflegenetz\"")
                .doesNotContain("VerbundFDB");
    }
}

package fdb.harvester.centres;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UsageTest {
    private static final String[] BROWSER = {
        "User-Agent", "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0"
    };

    @ParameterizedTest
    @EnumSource(Db.class)
    void peopleAreCountedWithoutCookiesOrWritesAndTheCountsOutlastARestart(Db db) {
        try (DeskScene scene = new DeskScene(db)) {
            scene.harvest("r1", Dara.study(1));
            Visitor stranger = new Visitor(scene.app.url());
            for (String path : List.of("", "", "", "/data", "/data", "/citation.ris")) {
                assertThat(stranger.get("/studies/1" + path, BROWSER).header("Set-Cookie"))
                        .isEmpty();
            }
            stranger.get(
                    "/studies/1",
                    "User-Agent",
                    "Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)");
            stranger.get("/studies/1/data", "User-Agent", "curl/8.5.0");
            stranger.get("/studies/1", BROWSER[0], BROWSER[1], "Sec-Purpose", "prefetch");
            stranger.send("HEAD", "/studies/1", null, BROWSER);
            stranger.get("/studies/77", BROWSER);
            scene.curator.get("/studies/1", BROWSER);
            assertThat(scene.app.get(Database.class).number("select count(*) from study_usage"))
                    .isZero();

            assertThat(scene.app.command("report", "--json").lines().get(0).toString())
                    .contains("\"views\":3,\"toData\":2,\"citations\":1");
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aCentreSeesItsOwnCountsByMonthAndNoOthers(Db db) {
        try (DeskScene scene = new DeskScene(db)) {
            scene.harvest("r1", Dara.study(1));
            Source own = scene.app.deliveredSource("eigene");
            scene.app.deliver("eigene", Dara.study(2));
            scene.app.run();
            scene.app
                    .get(CentreAccounts.class)
                    .tie(scene.app.get(Accounts.class).add("centre", Role.PROVIDER, "correct horse"), "eigene", "");
            Visitor centre = new Visitor(scene.app.url()).signIn("centre", "correct horse");
            Usage usage = scene.app.get(Usage.class);
            YearMonth earlier = YearMonth.of(usage.thisMonth().getYear() - 1, 3);
            usage.add(2, earlier, new Usage.Counts(40, 5, 2));
            scene.visitor.get("/studies/1", BROWSER);
            scene.visitor.get("/studies/2", BROWSER);

            String path = centre.get("/centre?lang=en")
                    .page()
                    .selectFirst("a[href^=/centre/usage]")
                    .attr("href");
            assertThat(centre.get(path).page().select("#studies tbody tr").eachText())
                    .singleElement()
                    .asString()
                    .endsWith("1 0 0");
            assertThat(centre.get(path + "&year=" + earlier.getYear())
                            .page()
                            .select("#months tbody tr")
                            .eachText())
                    .hasSize(13)
                    .contains("March 40 5 2");
            assertThat(centre.get(path.replace(
                                    "source=" + own.id(),
                                    "source=" + scene.study(1).origin().sourceId()))
                            .status())
                    .isEqualTo(403);
            assertThat(scene.curator
                            .get("/admin/report?year=" + earlier.getYear())
                            .page()
                            .select("tbody")
                            .text())
                    .contains("Views: 40");
        }
    }
}

package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.staging.Decisions;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BulkDecisionsTest {

    private static final String LIST = "/admin/records?state=duplicate&size=500";

    private final Endpoint endpoint = new Endpoint().withStudies(1);
    private final TestApp app = new TestApp(Db.H2).serve();
    private final Visitor curator;

    BulkDecisionsTest() {
        endpoint.pageSize = 250;
        app.source("dara", endpoint.url());
        app.get(Accounts.class).add("ada", Role.CURATOR, "correct horse");
        curator = new Visitor(app.url()).signIn("ada", "correct horse");
        curator.get("/?lang=en");
    }

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private void harvestTwins(int count) {
        IntStream.range(0, count)
                .forEach(number -> endpoint.put(
                        "t" + number, Endpoint.DAY_TWO, Dara.study(1).doi("10.5072/t" + number)));
        app.run();
    }

    /** Ticks every row, presses the button, and gives the confirmation. */
    private String tickAllAndPress(String action) {
        org.jsoup.nodes.Element form = curator.get(LIST).page().selectFirst("form:has([name=seen])");
        form.select("[name=seen]").attr("checked", "");
        return curator.follow(curator.press(form, "[value=" + action + "]"))
                .page()
                .select(".alert")
                .text();
    }

    @Test
    void acceptingRecommendationsLeavesWhatWasMarkedAsNotToBeImported() {
        harvestTwins(2);
        app.get(Decisions.class).markChecked(app.seen("t0"), "colleague");

        assertThat(tickAllAndPress("accept")).contains("Done for 1");

        assertThat(app.states()).containsExactly("r1 imported", "t0 duplicate, checked", "t1 imported");
    }

    @Test
    void aWholePageOfFiveHundredIsDecidedAndUndoneAtOnce() {
        harvestTwins(500);
        org.jsoup.nodes.Element form = curator.get(LIST).page().selectFirst("form:has([name=seen])");
        form.select("[name=seen]").attr("checked", "");

        Visitor.Got confirmation = curator.follow(curator.press(form, "[value=check]"));
        assertThat(app.states()).filteredOn(state -> state.endsWith("checked")).hasSize(500);

        curator.press(confirmation.page().selectFirst(".alert form"), "button");
        assertThat(app.states()).noneMatch(state -> state.endsWith("checked"));
    }
}

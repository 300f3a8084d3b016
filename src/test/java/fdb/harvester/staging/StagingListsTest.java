package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StagingListsTest {
    private static List<String> listed(
            TestApp app, State state, String text, RecordFilter.Order order, boolean descending) {
        return app
                .get(StagingLists.class)
                .list(new RecordFilter(state, text, null, null, null, order, descending), 0, 99)
                .stream()
                .map(StagedRecord::oaiId)
                .toList();
    }

    private static List<String> found(TestApp app, String text) {
        return listed(app, State.IMPORTED, text, RecordFilter.Order.DATESTAMP, false);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void listsAreSortedAndSearchedAlikeOnBothDatabasesAndFollowEachChange(Db db) {
        try (TestApp app = TestApp.shared(db);
                Endpoint endpoint = new Endpoint()) {
            endpoint.put("c", Endpoint.DAY_THREE, Dara.study(1).title("Ärztinnen – 100% Αθήνα"));
            endpoint.put("a", Endpoint.DAY_ONE, Dara.study(2).title("Zeugnisse 100"));
            endpoint.put("b", Endpoint.DAY_TWO, Dara.study(3).title("„bildung“ der Ärzte"));
            app.source("dara", endpoint.url());
            assertThat(found(app, "ärzt")).isEmpty();
            app.run(Job.DO_JOBS);
            assertThat(listed(app, State.NEW, "B", RecordFilter.Order.TITLE, false))
                    .as("no title yet")
                    .containsExactly("b");
            app.run();

            assertThat(listed(app, State.NEW, "", RecordFilter.Order.TITLE, false))
                    .isEmpty();
            assertThat(listed(app, State.IMPORTED, "", RecordFilter.Order.TITLE, false))
                    .containsExactly("c", "b", "a");
            assertThat(listed(app, State.IMPORTED, "", RecordFilter.Order.IDENTIFIER, false))
                    .containsExactly("a", "b", "c");
            assertThat(listed(app, State.IMPORTED, "", RecordFilter.Order.DATESTAMP, true))
                    .containsExactly("c", "b", "a");
            assertThat(found(app, "ÄRZT")).containsExactly("b", "c");
            assertThat(found(app, "100%")).containsExactly("c");
            assertThat(found(app, "αθήνα")).containsExactly("c");
            assertThat(found(app, "https://doi.org/10.5072/TEST.2")).containsExactly("a");
            assertThat(found(app, "10.5072 100%")).as("each word, anywhere").containsExactly("c");

            endpoint.put("a", Endpoint.DAY_THREE, Dara.study(2).title("Zahnärzte"));
            app.run();
            assertThat(found(app, "ärzte")).containsExactly("b", "a");
            assertThat(app.get(StagingLists.class).sample(RecordFilter.open(State.IMPORTED), 10))
                    .hasSize(3)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void everyStateHasItsCounter() {
        try (TestApp app = TestApp.shared(Db.H2)) {
            for (State state : State.values()) {
                long before = app.get(Ledger.class).versionOf(state);
                app.get(Database.class).draw("edition-" + state.key(), 1);
                assertThat(app.get(Ledger.class).versionOf(state)).isEqualTo(before + 1);
            }
        }
    }
}

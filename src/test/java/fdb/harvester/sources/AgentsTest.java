package fdb.harvester.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Db;
import org.junit.jupiter.api.Test;

class AgentsTest {
    @Test
    void anEntryIsStoredOnlyOnTheVersionThatWasSeen() {
        try (TestApp app = TestApp.shared(Db.H2)) {
            Agents agents = app.get(Agents.class);
            agents.update(new Agent(0, "host", "138", "FDZ", "fdz@example.org", "de", "soep", 0));
            assertThatThrownBy(() -> agents.update(new Agent(0, "host", "138", "Zu spät", "", "en", null, 0)))
                    .hasMessageContaining("Nothing was saved");
            assertThat(agents.all())
                    .extracting(Agent::name, Agent::email, Agent::pidScheme)
                    .containsExactly(tuple("FDZ", "fdz@example.org", "soep"));
        }
    }
}

package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.http.WebAddress;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LongSearchTest {

    @Test
    void aSearchThatIsCutSaysSoOnEachPageAndInTheApi() {
        try (TestApp app = new TestApp(Db.H2).serve()) {
            Visitor visitor = new Visitor(app.url());
            Map<String, Boolean> cut = Map.of(
                    "wort ".repeat(24),
                    false,
                    "wort ".repeat(25),
                    true,
                    "a".repeat(600),
                    false,
                    "a".repeat(601),
                    true,
                    '"' + "wort ".repeat(31) + '"',
                    true);

            cut.forEach((typed, expected) -> {
                String query = "?lang=en&q=" + WebAddress.encode(typed);
                assertThat(List.of("/", "/variables"))
                        .allMatch(page -> visitor.get(page + query).body().contains("too long") == expected, typed);
                assertThat(List.of("/api/v1/studies", "/api/v1/variables"))
                        .allMatch(
                                route -> visitor.get(route + query)
                                                .json()
                                                .path("queryCut")
                                                .asBoolean(!expected)
                                        == expected,
                                typed);
            });
        }
    }
}

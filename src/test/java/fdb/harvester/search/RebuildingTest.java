package fdb.harvester.search;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import org.junit.jupiter.api.Test;

class RebuildingTest {
    private static final int STUDIES = 3000;

    @Test
    void withoutAnIndexEveryStudyIsFoundFromTheFirstRequestOn() {
        try (TestApp app = new TestApp(Db.H2);
                Endpoint endpoint = new Endpoint().withStudies(STUDIES)) {
            endpoint.pageSize = 500;
            app.source("dara", endpoint.url());
            app.run();
            Visitor visitor = new Visitor(app.serve().url());

            assertThat(visitor.get("/api/v1/studies").json().get("complete").asBoolean())
                    .as("the index is still being built")
                    .isFalse();
            do {
                assertThat(visitor.get("/api/v1/studies?q=Schülerbefragung")
                                .json()
                                .get("total")
                                .asInt())
                        .isEqualTo(STUDIES);
                assertThat(visitor.get("/?q=10.5072/Test." + STUDIES)
                                .page()
                                .select(".hit h2")
                                .text())
                        .isEqualTo("Schülerbefragung Welle " + STUDIES);
            } while (app.get(Indexer.class).backlog() > 0);
            assertThat(visitor.get("/api/v1/studies?q=Lesegewohnheiten")
                            .json()
                            .get("total")
                            .asInt())
                    .isEqualTo(STUDIES);
        }
    }
}

package fdb.harvester.portal;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class EmbargoTest {
    @Test
    void anEmbargoEndsWithoutAHarvest() {
        try (TestApp app = new TestApp(Db.H2).serve();
                Endpoint endpoint = new Endpoint()) {
            endpoint.put(
                    "r1",
                    DAY_ONE,
                    Dara.study(1)
                            .with(
                                    "availability",
                                    "<availabilityType>Download</availabilityType><embargoDate>"
                                            + LocalDate.now(ZoneOffset.UTC).plusDays(10) + "</embargoDate>"));
            app.source("dara", endpoint.url());
            app.run();
            Visitor visitor = new Visitor(app.url());
            await().until(() ->
                    visitor.get("/?availability=own/embargoed").body().contains("Welle 1"));
            assertThat(visitor.get("/?availability=vf/2").body()).doesNotContain("Welle 1");
            assertThat(visitor.get("/studies/1").page().select(".side").text())
                    .contains("Gesperrt bis")
                    .doesNotContain("Download");
            assertThat(visitor.get("/api/v1/studies/1").body()).contains("embargo");

            app.advance(Duration.ofDays(11));
            assertThat(visitor.get("/studies/1").body()).contains("Download").doesNotContain("Gesperrt");
            assertThat(visitor.get("/api/v1/studies/1").body()).doesNotContain("embargo");
            await().until(() -> visitor.get("/?availability=vf/2").body().contains("Welle 1"));
        }
    }
}

package fdb.harvester.provider;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.http.Http;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResponseDateTest {
    @ParameterizedTest
    @EnumSource(Db.class)
    void aRequestNeitherWaitsForAWriterNorWritesNorIsDatedAfterAnOpenChange(Db db) {
        try (TestApp app = new TestApp(db).serve()) {
            Database database = app.get(Database.class);
            Visitor client = new Visitor(app.url());
            database.exclusively(() -> {
                Instant stamped = app.get(Clock.class).instant();
                // The date has whole seconds, so the change stays open into a later one.
                Http.pause(Duration.ofMillis(1100));
                String answer = CompletableFuture.supplyAsync(
                                () -> client.get("/oai?verb=Identify").body())
                        .orTimeout(1, TimeUnit.MINUTES)
                        .join();
                assertThat(Instant.parse(answer.replaceFirst("(?s).*<responseDate>(.*)</responseDate>.*", "$1")))
                        .isBeforeOrEqualTo(stamped);
            });

            long writes = database.generation();
            assertThat(client.get("/oai?verb=ListRecords&metadataPrefix=oai_dc").status())
                    .isEqualTo(200);
            assertThat(database.generation()).isEqualTo(writes);
        }
    }
}

package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Records are looked up by a hash of their identifier, and studies by one of their DOI. */
class IdentifiersTest {
    @ParameterizedTest
    @EnumSource(Db.class)
    void identifiersWithOneHashAndSourcesWithOneIdentifierAreKeptApart(Db db) {
        assertThat("Aa".hashCode()).isEqualTo("BB".hashCode());
        try (TestApp app = TestApp.shared(db);
                Endpoint first = new Endpoint();
                Endpoint second = new Endpoint()) {
            first.put("Aa", Endpoint.DAY_ONE, Dara.study(1));
            app.source("first", first.url());
            app.run();
            first.put("BB", Endpoint.DAY_TWO, Dara.study(2));
            second.put("Aa", Endpoint.DAY_TWO, Dara.study(3));
            app.source("second", second.url());
            app.runFull();
            app.runFull();
            assertThat(app.states()).containsExactlyInAnyOrder("Aa imported", "BB imported", "Aa imported");
            assertThat(app.studies()).hasSize(3).extracting(Study::revision).containsOnly(1);
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aStudyIsFoundByTheDoiThatItHasNowInAnyLetterCase(Db db) {
        try (TestApp app = TestApp.shared(db);
                Endpoint endpoint = new Endpoint().withStudies(2)) {
            app.source("dara", endpoint.url());
            app.run();
            endpoint.put("r1", Endpoint.DAY_TWO, Dara.study(1).doi("10.5072/Moved"));
            app.run();
            Studies studies = app.get(Studies.class);
            assertThat(studies.withDois(List.of("10.5072/Test.1", "10.5072/MOVED", "10.5072/test.2", "10.5072/none")))
                    .extracting(study -> study.origin().oaiId())
                    .containsExactlyInAnyOrder("r1", "r2");
            assertThat(studies.withDois(List.of("10.5072/Test.1"))).isEmpty();
        }
    }
}

package fdb.harvester.centres;

import static fdb.harvester.testing.Endpoint.DAY_ONE;
import static fdb.harvester.testing.Endpoint.DAY_THREE;
import static fdb.harvester.testing.Endpoint.DAY_TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fdb.harvester.cli.TestApp;
import fdb.harvester.metadata.Field;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.Progress;
import fdb.harvester.staging.Standings;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportTest {
    @ParameterizedTest
    @EnumSource(Db.class)
    void eachEventCountsInItsYearAndCleanedRecordsStayOpen(Db db) {
        try (TestApp app = TestApp.shared(db);
                Endpoint endpoint = new Endpoint().withStudies(3)) {
            Source source = app.source("dara", endpoint.url());
            endpoint.put("r4", DAY_ONE, Dara.study(4).without("unit").without("sampling"));
            endpoint.put("r5", DAY_ONE, Dara.study(5).without("unit"));
            endpoint.put("r6", DAY_ONE, Dara.study(6).without("flag"));
            endpoint.put("r7", DAY_TWO, Dara.study(1).doi("10.5072/twin"));
            app.run();
            app.advance(Duration.ofDays(366));
            endpoint.put("r1", DAY_TWO, Dara.study(1).summary("Neu."));
            endpoint.put("r2", DAY_TWO, null);
            app.run();
            endpoint.put("r1", DAY_THREE, Dara.study(1).summary("Noch neuer."));
            app.run();
            app.editStudy("r3", Field.TITLE, "Von uns geändert");

            List<Report.Entry> entries = app.get(Report.class).entries();
            assertThat(entries)
                    .extracting(
                            Report.Entry::name,
                            Report.Entry::published,
                            Report.Entry::updated,
                            Report.Entry::withdrawn,
                            Report.Entry::open)
                    .containsExactly(
                            tuple("FDZ Muster (138)", 0L, 1L, 1L, 0L), tuple("FDZ Muster (138)", 3L, 0L, 0L, 2L));
            assertThat(entries.get(1).missing())
                    .containsExactly(new Report.Gap(Field.UNIT, 2), new Report.Gap(Field.SAMPLING, 1));
            assertThat(app.get(Standings.class).idsOf(new Centre(source, "138")))
                    .isEqualTo(Map.of(
                            Progress.INCOMPLETE,
                            List.of(5L, 4L),
                            Progress.WAITING,
                            List.of(7L),
                            Progress.PUBLISHED,
                            List.of(3L, 1L),
                            Progress.WITHDRAWN,
                            List.of(2L),
                            Progress.NOT_TAKEN,
                            List.of(6L)));
        }
    }
}

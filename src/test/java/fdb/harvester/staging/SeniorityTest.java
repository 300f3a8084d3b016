package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.runs.Outcome;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Perform takes records as they lie, and has to come out as if it had gone by datestamp. */
class SeniorityTest {
    private record Made(String oaiId, String day, int title, int doi) {}

    private static void put(Endpoint endpoint, Made made) {
        endpoint.put(
                made.oaiId, made.day, Dara.study(0).title("Titel " + made.title).doi("10.5072/" + made.doi));
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void chainsOfTwinsOverSeveralBatchesAreSettledByDatestampAndThenIdentifier(Db db) {
        Random random = new Random(db.name().length());
        List<Made> all = IntStream.range(0, 1300)
                .mapToObj(i -> new Made(
                        "r" + i, "2020-01-" + (10 + random.nextInt(20)), random.nextInt(700), random.nextInt(1200)))
                .toList();
        Set<Integer> titles = new HashSet<>();
        Set<Integer> dois = new HashSet<>();
        List<String> expected = new ArrayList<>();
        for (Made made : all.stream()
                .sorted(Comparator.comparing(Made::day).thenComparing(Made::oaiId))
                .toList()) {
            boolean first = !titles.contains(made.title) && !dois.contains(made.doi);
            if (first) {
                titles.add(made.title);
                dois.add(made.doi);
            }
            expected.add(made.oaiId + (first ? " imported" : " duplicate"));
        }
        try (TestApp app = TestApp.shared(db);
                Endpoint endpoint = new Endpoint()) {
            endpoint.pageSize = 200;
            all.forEach(made -> put(endpoint, made));
            app.source("dara", endpoint.url());
            assertThat(app.run().get(1).counts())
                    .containsOnly(
                            Map.entry("checked", 1300L),
                            Map.entry("ready", (long) dois.size()),
                            Map.entry("duplicate", 1300L - dois.size()));
            assertThat(app.states()).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void afterAnInterruptedPerformTheSeniorStillWins() {
        try (TestApp app = TestApp.shared(Db.H2);
                Endpoint endpoint = new Endpoint()) {
            endpoint.pageSize = 200;
            put(endpoint, new Made("junior", "2020-01-20", 1, 1));
            IntStream.range(2, 600).forEach(i -> put(endpoint, new Made("r" + i, "2020-01-15", i, i)));
            put(endpoint, new Made("senior", "2020-01-10", 1, 1));
            app.source("dara", endpoint.url());
            app.run(Job.DO_JOBS);
            Database database = app.get(Database.class);
            database.update("alter table record_state add constraint trip check (id < 600 or state = 'NEW')");
            assertThat(app.run(Job.PERFORM, Job.IMPORT).get(0).outcome()).isEqualTo(Outcome.PARTIAL);
            assertThat(app.studies()).isEmpty();
            database.update("alter table record_state drop constraint trip");
            assertThat(app.run(Job.PERFORM, Job.IMPORT).get(0).counts())
                    .containsOnly(Map.entry("checked", 600L), Map.entry("ready", 599L), Map.entry("duplicate", 1L));
            assertThat(app.states()).contains("junior duplicate", "senior imported");
            assertThat(app.studies()).hasSize(599);
        }
    }

    @Test
    void aSeniorUpdateTakesItsNewTitleFromAJuniorThatLiesBeforeIt() {
        try (TestApp app = TestApp.shared(Db.H2);
                Endpoint endpoint = new Endpoint()) {
            app.source("dara", endpoint.url());
            endpoint.put("junior", "2020-01-01", Dara.study(1).without("unit"));
            put(endpoint, new Made("update", "2020-01-01", 2, 2));
            app.run();
            put(endpoint, new Made("junior", "2020-01-20", 3, 1));
            put(endpoint, new Made("update", "2020-01-10", 3, 2));
            app.runFull();
            assertThat(app.states()).containsExactly("junior duplicate", "update imported");
        }
    }

    @Test
    void aRecordThatWasReadyBeforeItsSeniorArrivedStaysReady() {
        try (TestApp app = TestApp.shared(Db.H2);
                Endpoint endpoint = new Endpoint()) {
            app.source("dara", endpoint.url());
            put(endpoint, new Made("junior", "2020-01-20", 1, 1));
            app.run(Job.DO_JOBS, Job.PERFORM);
            put(endpoint, new Made("senior", "2020-01-10", 1, 2));
            app.runFull(Job.DO_JOBS, Job.PERFORM);
            assertThat(app.states()).containsExactly("junior ready", "senior duplicate");
        }
    }

    @Test
    void aJuniorUpdateLosesItsNewDoiToASeniorRecordButMayShareItsTitle() {
        try (TestApp app = TestApp.shared(Db.H2);
                Endpoint endpoint = new Endpoint()) {
            app.source("dara", endpoint.url());
            put(endpoint, new Made("newDoi", "2020-01-10", 1, 1));
            put(endpoint, new Made("newTitle", "2020-01-10", 2, 2));
            app.run();
            put(endpoint, new Made("newDoi", "2020-01-20", 1, 3));
            put(endpoint, new Made("newTitle", "2020-01-20", 4, 2));
            put(endpoint, new Made("sameDoi", "2020-01-15", 3, 3));
            put(endpoint, new Made("sameTitle", "2020-01-15", 4, 4));
            app.runFull(Job.DO_JOBS, Job.PERFORM);
            assertThat(app.states())
                    .containsExactly("newDoi duplicate", "newTitle ready", "sameDoi ready", "sameTitle ready");
        }
    }
}

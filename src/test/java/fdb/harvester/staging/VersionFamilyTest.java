package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Study;
import fdb.harvester.jobs.Job;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Repositories such as Zenodo give a study one DOI for all its versions, and one for each. */
class VersionFamilyTest {
    private static DeskScene scene;
    private static int number;

    @BeforeAll
    static void start() {
        scene = new DeskScene(Db.H2);
    }

    @AfterAll
    static void stop() {
        scene.close();
    }

    @BeforeEach
    void nextStudy() {
        number++;
        permit(false);
    }

    private static void permit(boolean versions) {
        scene.app
                .get(Automation.class)
                .permit(scene.app.get(Sources.class).named("dara").id(), new Automation.Permission(versions, false));
    }

    private static String id(String member) {
        return member + "-" + number;
    }

    private static String doi(String member) {
        return "10.5072/" + id(member);
    }

    private static String relation(String type, String member) {
        return "<relation><identifier>%s</identifier><relationType>%s</relationType></relation>"
                .formatted(doi(member), type);
    }

    private static Dara member(String name) {
        Dara record = Dara.study(number).doi(doi(name));
        return switch (name) {
            case "all" -> record.with("relations", relation("HasVersion", "old") + relation("HasVersion", "new"));
            case "old" ->
                record.with("relations", relation("IsVersionOf", "all") + "<currentVersion>9</currentVersion>");
            default -> record.with("relations", relation("IsVersionOf", "all") + "<currentVersion>10</currentVersion>");
        };
    }

    static List<List<String>> orders() {
        return Stream.of("all old new", "all new old", "old all new", "old new all", "new all old", "new old all")
                .map(order -> List.of(order.split(" ")))
                .toList();
    }

    private static void assertOneStudy() {
        assertThat(scene.app.states())
                .filteredOn(state -> state.contains("-" + number + " "))
                .containsExactly(id("new") + " imported");
        Study study = scene.app.study(id("new"));
        assertThat(study.heading().doi()).isEqualTo(doi("new"));
        Stream.of("all", "old", "new").forEach(member -> scene.assertFinds(doi(member), study.id()));
    }

    @ParameterizedTest
    @MethodSource("orders")
    void unaskedTheNewestLeadsWhetherTheyComeTogetherOrOneByOne(List<String> order) {
        permit(true);
        order.forEach(name -> scene.offer(id(name), member(name)));
        scene.app.run();
        assertOneStudy();
        number++;
        order.forEach(name -> scene.harvest(id(name), member(name)));
        assertOneStudy();
    }

    @ParameterizedTest
    @MethodSource("orders")
    void oneClickOnEitherCaseSettlesBothAndOneUndoOpensThemAgain(List<String> order) {
        order.forEach(name -> scene.harvest(id(name), member(name)));
        List<Object> before = scene.app.catalogue();
        for (String waiting : order.subList(1, 3)) {
            long last = scene.app.get(Database.class).number("select coalesce(max(id), 0) from decision");
            assertThat(scene.press(
                            "/admin/records/" + scene.app.record(id(waiting)).id(), "Combine the versions"))
                    .contains("one study");
            assertOneStudy();
            assertThat(scene.app
                            .get(BulkDecisions.class)
                            .undo(
                                    LongStream.rangeClosed(last + 1, scene.app.lastDecision())
                                            .boxed()
                                            .toList(),
                                    "ada")
                            .refusals())
                    .isEmpty();
            assertThat(scene.app.catalogue()).isEqualTo(before);
        }
    }

    @Test
    void acceptingBothInTheListRefusesNeither() {
        Stream.of("all", "old", "new").forEach(name -> scene.harvest(id(name), member(name)));
        BulkDecisions.Decided decided = scene.app
                .get(BulkDecisions.class)
                .decide(
                        BulkDecisions.Action.ACCEPT,
                        Stream.of("old", "new")
                                .map(name -> new BulkDecisions.Selected(
                                        scene.app.seen(id(name)), Recommendation.Action.COMBINE))
                                .toList(),
                        "ada");
        assertThat(decided.refused()).isZero();
        assertThat(decided.decisionIds()).hasSize(2);
        assertOneStudy();
    }

    @Test
    void aVersionThatWasDismissedOrComesFromAnotherCentreIsLeftAlone() {
        Stream.of("all", "old", "new").forEach(name -> scene.harvest(id(name), member(name)));
        scene.endpoint.putRaw(id("foreign"), Endpoint.record(id("foreign"), "2030-01-01", member("foreign"), "999"));
        scene.decisions.markChecked(scene.app.seen(id("new")), "ada");
        permit(true);
        scene.app.runFull(Job.DO_JOBS, Job.PERFORM, Job.IMPORT);
        assertThat(scene.app.states())
                .contains(id("old") + " imported", id("new") + " duplicate, checked", id("foreign") + " duplicate");
    }
}

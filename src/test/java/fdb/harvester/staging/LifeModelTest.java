package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.runs.Scope;
import fdb.harvester.store.Documents;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random sequences of what a source does, what curators do, and runs. After each step the application has to agree with {@link LifeModel}. {@code -Dmodel.sequences} and {@code -Dmodel.seed} choose how many, and from which seed.
 */
class LifeModelTest {

    private static final int STEPS = 45;

    static Stream<Arguments> sequences() {
        long first = Long.getLong("model.seed", 0);
        return LongStream.range(first, first + Long.getLong("model.sequences", 40))
                .mapToObj(seed -> arguments(seed, seed % 4 == 0 ? Db.POSTGRES : Db.H2));
    }

    @ParameterizedTest
    @MethodSource("sequences")
    void noDecisionIsLostNoChangeSwallowedAndNoQuestionAskedTwice(long seed, Db db) {
        try (TestApp app = TestApp.shared(db);
                Endpoint endpoint = new Endpoint()) {
            Random random = new Random(seed * 7919);
            LifeModel model = new LifeModel();
            RandomSource source = new RandomSource(random, endpoint);
            RandomCurator curator = new RandomCurator(random, app, model);
            app.source("dara", endpoint.url());
            List<String> story = new ArrayList<>(List.of(run(app, model, source, true, false, true)));
            for (int step = 0; step < STEPS; step++) {
                story.add(source.act());
                boolean forced = random.nextInt(4) == 0;
                if (random.nextInt(4) > 0) {
                    story.add(run(app, model, source, forced || random.nextBoolean(), forced, random.nextInt(3) == 0));
                    compare(app, model, story);
                }
                for (int turn = random.nextInt(3); turn > 0; turn--) {
                    story.add(curator.act());
                    compare(app, model, story);
                }
            }
        }
    }

    private static String run(
            TestApp app, LifeModel model, RandomSource source, boolean full, boolean forced, boolean clean) {
        assertThat(app.run(new Scope(null, full, forced), Job.DO_JOBS, Job.PERFORM, Job.IMPORT))
                .allMatch(run -> run.outcome().isFinished());
        source.tell(model, full, forced);
        model.performAndImport();
        if (clean) {
            app.run(Job.CLEAN);
            model.clean();
        }
        return (forced ? "forced" : full ? "full" : "ordinary") + " run" + (clean ? " with clean" : "");
    }

    private static void compare(TestApp app, LifeModel model, List<String> story) {
        Supplier<String> told = () -> String.join("\n", story);
        assertThat(app.states()).as(told).containsExactlyInAnyOrderElementsOf(model.states());
        assertThat(app.studies())
                .map(study -> study.origin().oaiId() + " "
                        + RandomSource.textOf(
                                app.get(Descriptions.class).get(study.heading().descriptionId())) + " " + study.edited()
                        + " " + study.withdrawn())
                .as(told)
                .containsExactlyInAnyOrderElementsOf(model.catalogue());
        assertThat(app.studies())
                .as(told)
                .filteredOn(study -> study.heading().doi() != null)
                .allSatisfy(study -> assertThat(app.get(Studies.class)
                                .withDois(List.of(study.heading().doi())))
                        .containsExactly(study));
        List<Long> needed = Stream.concat(
                        app.records().stream()
                                .flatMap(record -> Stream.of(
                                        record.content().xmlId(),
                                        record.finding().descriptionId())),
                        app.studies().stream().flatMap(study -> Stream.of(study.xmlId(), study.harvestedId())))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        assertThat(app.get(Documents.class).all(needed)).as(told).containsOnlyKeys(needed);
    }
}

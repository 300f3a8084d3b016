package fdb.harvester.staging.model;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.runs.Tally;
import fdb.harvester.staging.Automation;
import fdb.harvester.staging.Cleaner;
import fdb.harvester.staging.Importer;
import fdb.harvester.staging.Intake;
import fdb.harvester.staging.Perform;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.text.Message;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Random sequences of what sources say, what jobs do, which rules hold and what curators choose. The {@link Promises} have to hold after each step.
 * {@code -Dmodel.sequences} and {@code -Dmodel.seed} choose how many, and from which seed.
 */
class StudyLifeTest {
    private static final int STEPS = 25;
    private static final long FIRST = Long.getLong("model.seed", 0);
    private static final long SEQUENCES = Long.getLong("model.sequences", 100);

    @TestFactory
    Stream<DynamicTest> thePromisesHold() {
        Map<RandomCurator.Deed, Integer> done = new EnumMap<>(RandomCurator.Deed.class);
        return Stream.concat(
                LongStream.range(FIRST, FIRST + SEQUENCES)
                        .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> play(seed, done))),
                Stream.of(DynamicTest.dynamicTest("every deed was done", () -> {
                            System.out.println("Deeds: " + done);
                            assertThat(done).containsOnlyKeys(RandomCurator.Deed.values());
                        }))
                        .limit(SEQUENCES < 100 ? 0 : 1));
    }

    private static void play(long seed, Map<RandomCurator.Deed, Integer> done) {
        try (TestApp app = TestApp.shared(seed % 10 == 0 ? Db.POSTGRES : Db.H2)) {
            Story story = new Story(app, seed);
            try {
                RandomSources sources = new RandomSources(story);
                RandomAdmin admin = new RandomAdmin(story);
                Promises promises = new Promises(story, sources, admin);
                RandomCurator curator = new RandomCurator(story, sources, promises);
                IntStream.range(0, 3).forEach(first -> sources.changeAny());
                for (int step = 0; step < STEPS; step++) {
                    if (story.random.nextInt(12) == 0) {
                        sources.sendAllAgain();
                    } else if (story.random.nextInt(4) > 0) {
                        sources.changeAny();
                    }
                    if (seed % 2 == 0 && story.random.nextInt(3) == 0) {
                        changeRules(story, admin);
                    }
                    // A curator may come between any two jobs.
                    runJobs(story, Math.min(story.random.nextInt(9), 2 + story.random.nextInt(2)));
                    promises.check(Promises.Cause.JOB);
                    for (int turn = story.random.nextInt(4); turn > 0; turn--) {
                        Optional<RandomCurator.Deed> deed = curator.act();
                        deed.ifPresent(its -> done.merge(its, 1, Integer::sum));
                        boolean undone = deed.filter(its -> its.name().startsWith("UNDO"))
                                .isPresent();
                        promises.check(undone ? Promises.Cause.UNDO : Promises.Cause.CURATOR);
                    }
                }
            } catch (RuntimeException | AssertionError broken) {
                throw new AssertionError(broken + "\n" + story, broken);
            }
        }
    }

    private static void changeRules(Story story, RandomAdmin admin) {
        switch (story.random.nextInt(6)) {
            case 0 -> admin.changeFilter();
            case 1 -> admin.changeApproval();
            case 2, 3 -> admin.changeWording();
            default -> {
                runJobs(story, 1);
                List<String> before = story.app.states();
                admin.changeWording();
                runJobs(story, 1);
                assertThat(story.app.states())
                        .filteredOn(state -> state.endsWith("update"))
                        .as("update reviews after a change of the rules")
                        .allMatch(before::contains);
            }
        }
    }

    /** The first so many of perform, import and clean. */
    static void runJobs(Story story, int jobs) {
        Tally tally = new Tally();
        story.tell(List.of("no job", "perform", "perform, import", "perform, import, clean")
                .get(jobs));
        if (jobs > 0) {
            story.get(Perform.class).run(null, tally);
        }
        if (jobs > 1) {
            story.get(Importer.class).run(null, tally);
            story.get(Automation.class).run(null, tally);
        }
        if (jobs > 2) {
            story.get(Cleaner.class).run(null, tally);
        }
        assertThat(tally.problems()).map(Message::english).isEmpty();
    }

    @Test
    void theOrderOfArrivalDoesNotMatter() {
        for (long seed = FIRST; seed < FIRST + SEQUENCES / 5; seed++) {
            assertThat(catalogue(seed, 1)).as("seed %d", seed).isEqualTo(catalogue(seed, 2));
        }
    }

    /** What one harvest makes of six records that come in a drawn order. */
    private static Set<Object> catalogue(long seed, long order) {
        try (TestApp app = TestApp.shared(Db.H2)) {
            Story story = new Story(app, seed);
            RandomSources sources = new RandomSources(story);
            List<String> ids = new ArrayList<>(List.of("a0", "a1", "a2", "a3", "b0", "b1"));
            Map<String, Instant> stamps = new HashMap<>();
            for (String id : ids) {
                sources.said.put(id, List.of(sources.fresh()));
                stamps.put(id, Instant.parse(Endpoint.DAY_ONE).plusSeconds(story.random.nextInt(4)));
            }
            Collections.shuffle(ids, new Random(new SplittableRandom(31 * seed + order).nextLong()));
            ids.forEach(id -> sources.send(id, stamps.get(id), Intake.Mode.INCREMENTAL));
            runJobs(story, 3);
            runJobs(story, 3);
            return Stream.<Object>concat(
                            app.states().stream(),
                            app.studies().stream()
                                    .map(study -> app.description(study.origin().oaiId())))
                    .collect(toSet());
        }
    }
}

package fdb.harvester.staging.model;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.coreset.FieldText;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.Intake;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules and then a harvest give the same catalogue as the harvest and then the rules. */
class RulesFirstOrLastTest {
    private static final List<String> RECORDS = List.of("a0", "a1", "a2", "a3", "a4", "a5");

    @Test
    void theOrderOfRulesAndHarvestDoesNotMatter() {
        Set<Object> outcomes = new HashSet<>();
        for (long seed = 0; seed < Long.getLong("model.sequences", 100) / 4; seed++) {
            List<Description> rulesFirst = catalogue(seed, true);
            assertThat(catalogue(seed, false)).as("seed %d", seed).isEqualTo(rulesFirst);
            outcomes.add(rulesFirst.size());
        }
        assertThat(outcomes).hasSizeGreaterThan(2);
    }

    /** No two records are twins, since a curator would have to choose between those. */
    private static List<Description> catalogue(long seed, boolean rulesFirst) {
        try (TestApp app = TestApp.shared(seed % 10 == 0 ? Db.POSTGRES : Db.H2)) {
            Story story = new Story(app, seed);
            RandomSources sources = new RandomSources(story);
            for (int i = 0; i < RECORDS.size(); i++) {
                RandomSources.Kind kind = story.random.nextInt(3) > 0
                        ? RandomSources.Kind.COMPLETE
                        : story.random.nextBoolean() ? RandomSources.Kind.INCOMPLETE : RandomSources.Kind.UNFLAGGED;
                sources.said.put(
                        RECORDS.get(i), List.of(new RandomSources.Statement(kind, i, i, story.newWord(), false)));
            }
            if (!rulesFirst) {
                harvest(story, sources);
            }
            RandomAdmin admin = new RandomAdmin(story);
            for (int step = 0; step < 10; step++) {
                if (story.random.nextInt(3) == 0) {
                    admin.changeFilter();
                } else {
                    admin.changeWording();
                }
                StudyLifeTest.runJobs(story, story.random.nextInt(4));
            }
            // A study stays when its record becomes incomplete, so a default for a required field is only ever added
            // here.
            admin.save(before -> new IntakeRules(
                    Stream.concat(before.defaults().stream(), Stream.of(new FieldText(Field.UNIVERSE, "Alle")))
                            .toList(),
                    before.only(),
                    before.except(),
                    false));
            if (rulesFirst) {
                harvest(story, sources);
            }
            StudyLifeTest.runJobs(story, 3);
            return app.studies().stream()
                    .filter(Study::visible)
                    .map(study -> app.description(study.origin().oaiId()))
                    .toList();
        }
    }

    private static void harvest(Story story, RandomSources sources) {
        RECORDS.forEach(id -> sources.send(id, Instant.parse(Endpoint.DAY_ONE), Intake.Mode.INCREMENTAL));
        StudyLifeTest.runJobs(story, 3);
    }
}

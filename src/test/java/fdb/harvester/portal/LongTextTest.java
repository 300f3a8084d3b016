package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.management.OperatingSystemMXBean;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.harvest.Deliveries;
import fdb.harvester.http.WebAddress;
import fdb.harvester.jobs.Job;
import fdb.harvester.search.Indexer;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.State;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Examples;
import fdb.harvester.testing.Repetitions;
import fdb.harvester.testing.Repetitions.Repetition;
import fdb.harvester.testing.Visitor;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes records that are full of long repetitions through every job and every output. The properties are LongTextReadingTest's. */
class LongTextTest {

    private static final long SEED = Long.getLong("repetitions.seed", 22);
    private static final List<String> OF_A_STUDY = Plain.split("""
            /studies/ID /studies/ID?lang=en /studies/ID/citation.txt /studies/ID/citation.bib /studies/ID/citation.ris \
            /studies/ID/citation.json /studies/ID/datacite.xml /studies/ID/schema.jsonld /api/v1/studies/ID \
            /oai?verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:fdb-harvester.local:ID \
            /oai?verb=GetRecord&metadataPrefix=oai_datacite&identifier=oai:fdb-harvester.local:ID \
            /admin/studies/ID /admin/studies/ID/edit /admin/studies/ID/revisions/1""", " ");
    private static final List<String> OF_THE_CATALOGUE = Plain.split("""
            / /?q=beispiel /api/v1/studies /sitemap.xml /oai?verb=ListSets /admin/similar /admin/studies /admin/records \
            /admin/records.csv /admin/agents /admin/report /centre?source=1""", " ");

    private static TestApp app;
    private static Visitor curator;
    private static int delivered;

    @BeforeAll
    static void start() throws IOException {
        app = new TestApp(Db.H2).serve();
        Files.writeString(
                Files.createDirectories(app.folder.resolve("profiles")).resolve("any.yaml"), "required: [title]");
        app.get(Sources.class)
                .addDelivered("odd", new SourceDraft(null, null, null, null, "any", "", null, null, null));
        app.get(Accounts.class).add("curator", Role.CURATOR, "correct horse");
        curator = new Visitor(app.url()).signIn("curator", "correct horse");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    static List<Repetition> repetitions() {
        return Repetitions.drawn(SEED, Integer.getInteger("repetitions.count", 6));
    }

    private static void assertAnswers(String path, Repetition repetition) {
        Visitor.Got got = curator.get(path);
        assertThat(got.status()).as("%s with %s", path, repetition).isEqualTo(200);
        assertThat(path.startsWith("/oai") && got.body().contains("<error"))
                .as(path)
                .isFalse();
    }

    /** Publishes it, has a twin reviewed, and withdraws both, so that each round meets the same catalogue. */
    private static long throughEverything(String format, Repetition repetition, int length, double share) {
        OperatingSystemMXBean process = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long before = process.getProcessCpuTime();
        List<String> ids = List.of("r" + ++delivered, "twin" + delivered);
        for (String id : ids) {
            String record = repetition
                    .in(Examples.whole(format), length, SEED + repetition.hashCode(), share)
                    .replace("10.5072/Beispiel", "10.5072/" + id)
                    .replace(">Beispiel<", ">Beispiel " + delivered + "<");
            app.deliver("odd", Endpoint.record(id, Endpoint.DAY_ONE, record));
        }
        assertThat(app.run(Job.PERFORM, Job.IMPORT, Job.RESOLVE))
                .allSatisfy(run ->
                        assertThat(TestApp.problems(run)).as("%s", repetition).doesNotContain("Error", "Exception"))
                .allMatch(run -> run.outcome().isFinished());
        await().atMost(Duration.ofMinutes(1)).until(() -> app.get(Indexer.class).backlog() == 0);
        assertThat(app.get(Indexer.class).skipped()).as("%s", repetition).isEmpty();

        for (StagedRecord record : app.records()) {
            if (record.content().presence() == Content.Presence.LIVE) {
                assertAnswers("/admin/records/" + record.id(), repetition);
                if (record.state() == State.IMPORTED) {
                    OF_A_STUDY.forEach(path -> assertAnswers(path.replace("ID", "" + record.studyId()), repetition));
                }
            }
        }
        OF_THE_CATALOGUE.forEach(path -> assertAnswers(path, repetition));
        assertAnswers("/?q=" + WebAddress.encode(repetition.text(500)), repetition);
        long work = process.getProcessCpuTime() - before;

        Source source = app.get(Sources.class).named("odd");
        app.records().forEach(record -> app.get(Deliveries.class).withdraw(source, record));
        app.run(Job.PERFORM, Job.IMPORT);
        return work;
    }

    @Test
    void whatOnceStoppedTheIndexIsPublishedAndIndexed() {
        throughEverything("oai_dc", Repetitions.KNOWN.get(0), 8008, 1);
        throughEverything("datacite", Repetitions.KNOWN.get(1), 40_000, 1);
        throughEverything("datacite", Repetitions.KNOWN.get(5), 40_000, 1);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("repetitions")
    void everyOutputAnswersInAboutLinearTime(Repetition repetition) {
        List<String> formats = List.copyOf(Examples.FRAMES.keySet());
        String format = formats.get(Math.floorMod(repetition.hashCode(), formats.size()));
        Repetitions.assertGrowsAboutLinearly(
                format + " " + repetition,
                48_000,
                Duration.ofSeconds(3),
                length -> throughEverything(format, repetition, length, 0.4));
    }
}

package fdb.harvester.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.search.Indexer;
import fdb.harvester.store.Json;
import fdb.harvester.store.OldSchema;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/**
 * The fixtures are the data folder and a backup of release 1.2.0's demo, whose data is made up, and what that release
 * answered about them. Before they were taken, cases were decided, one decision was undone, two studies were joined, others
 * were edited, a revision was hidden, another was restored, and PIDs were registered through the API. They are never
 * replaced.
 */
class SecondReleaseTest {

    private static final Path FIXTURES = Path.of("src/test/resources/backups");
    private static final Path BACKUP = FIXTURES.resolve("release-1.2.0-demo.backup");
    private static final long NEW_VERSION = 2;
    private static final long JOIN = 8;

    enum Way {
        FOLDER_OPENED(Db.H2),
        FOLDER_MOVED_TO_POSTGRES(Db.POSTGRES),
        POSTGRES_UPGRADED(Db.POSTGRES),
        RESTORED_TO_H2(Db.H2),
        RESTORED_TO_POSTGRES(Db.POSTGRES);

        final Db db;

        Way(Db db) {
            this.db = db;
        }
    }

    private static void unpackFolder(Path into) throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(FIXTURES.resolve("release-1.2.0-demo-data.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = into.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
    }

    private static void bringIn(Way way, TestApp app) throws IOException {
        switch (way) {
            case FOLDER_OPENED -> unpackFolder(app.folder);
            case FOLDER_MOVED_TO_POSTGRES -> {
                try (TestApp before = new TestApp(Db.H2)) {
                    unpackFolder(before.folder);
                    Path file = before.folder.resolve("move.backup");
                    before.get(Backup.class).write(file);
                    app.get(Restore.class).load(file);
                }
            }
            case POSTGRES_UPGRADED -> {
                try (OldSchema old = new OldSchema(app, 16)) {
                    new RowLoader(old.pool, old.database).load(BACKUP);
                }
            }
            case RESTORED_TO_H2, RESTORED_TO_POSTGRES -> app.get(Restore.class).load(BACKUP);
        }
    }

    private static List<JsonNode> answers(String having) throws IOException {
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(FIXTURES.resolve("release-1.2.0-demo-answers.jsonl.gz")))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> Json.read(line, JsonNode.class))
                    .filter(answer -> answer.has(having))
                    .toList();
        }
    }

    /** Later releases may add keys. */
    private static void assertStillSays(JsonNode now, JsonNode then, String where) {
        if (then.isObject()) {
            then.properties()
                    .forEach(
                            key -> assertStillSays(now.path(key.getKey()), key.getValue(), where + "." + key.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertStillSays(now.path(i), then.path(i), where + "." + i));
        } else {
            assertThat(now).as(where).isEqualTo(then);
        }
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void itsDemoGivesTheSameAnswersAndItsDecisionsCanBeUndone(Way way) throws IOException {
        try (TestApp app = new TestApp(way.db)) {
            bringIn(way, app);
            app.run(Job.PERFORM, Job.IMPORT);
            assertThat(answers("command")).hasSize(2).allSatisfy(then -> {
                String command = then.path("command").asString();
                String lines = app.command(command, "--json").out().lines().collect(joining(",", "[", "]"));
                assertStillSays(Json.read(lines, JsonNode.class), then.path("lines"), command);
            });

            Visitor visitor = new Visitor(app.serve().url());
            assertThat(answers("path")).hasSize(244).allSatisfy(then -> {
                String path = then.path("path").asString();
                Visitor.Got now = visitor.get(path);
                assertThat(now.status()).as(path).isEqualTo(then.path("status").asInt());
                if (now.status() == 200) {
                    assertStillSays(now.json(), then.path("body"), path);
                }
            });
            assertThat(visitor.get("/pid/?study=studstart&version=v1&dataset=person&variable=festnetz")
                            .body())
                    .contains("21.T11998/soep.hsw.studstart.1.person.festnetz");
            assertThat(visitor.get("/studies/10?revision=1").status()).isEqualTo(404);

            visitor.signIn("curator", "correct horse");
            assertThat(visitor.get("/admin/records/130").body()).contains("Beim Datenzentrum nachgefragt.");
            visitor.submit("/admin/decisions/undo", "decision", NEW_VERSION + "," + JOIN);
            assertThat(app.states()).contains("oai:dara.example.org:1050 duplicate");
            assertThat(visitor.get("/studies/141").status()).isEqualTo(200);
        }
    }

    @Test
    void itsIndexAnswersUntilTheNewOneIsWritten() throws Exception {
        try (TestApp app = new TestApp(Db.H2)) {
            unpackFolder(app.folder);
            Visitor visitor = new Visitor(app.serve().url());
            long visible = app.studies().stream().filter(Study::visible).count();
            do {
                assertThat(visitor.get("/api/v1/studies").json().get("total").asLong())
                        .isEqualTo(visible);
                assertThat(visitor.get("/?q=Wortschatz").page().select(".hit")).isNotEmpty();
            } while (app.get(Indexer.class).backlog() > 0);
            assertThat(app.get(Indexer.class).skipped()).isEmpty();
            assertThat(visitor.get("/?lacks=licence").page().select(".hit")).isNotEmpty();
        }
    }
}

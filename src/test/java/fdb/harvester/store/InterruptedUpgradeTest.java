package fdb.harvester.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.zaxxer.hikari.HikariDataSource;
import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.h2.store.fs.Recorder;
import org.h2.store.fs.rec.FilePathRec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A kill or a full disk leaves H2's file as it was before one of its writes. These tests keep the file at such moments of
 * an upgrade, and open each copy. {@code -Dupgrade.every=1} takes every moment.
 */
class InterruptedUpgradeTest {

    private static final int EVERY = Integer.getInteger("upgrade.every", 13);

    @TempDir
    Path folder;

    private static HikariDataSource open(String file) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(StoreConfiguration.withOptions("jdbc:h2:" + file));
        return pool;
    }

    private static void fill(JdbcTemplate sql) {
        sql.execute("""
                insert into record (id, source_id, oai_id, datestamp, content_hash, set_specs, presence, harvested_at,
                  state, performed_at, missing, match_keys, study_id, checked_at, checked_by, checked_case, version)
                select x, 1, 'r' || x, now(), 'h', '', 'LIVE', now(), 'IMPORTED', now(), '', '0', x, now(), 'curator',
                  'imported h', 1 from system_range(1, 30)""");
        sql.execute("""
                insert into study (id, doi_key, match_keys, source_id, record_id, oai_id, revision, description_id,
                  harvested_id, xml_id, edited, changed_at, change_number)
                select id, oai_id, '0', 1, id, oai_id, 1, 1, 1, 1, false, now(), id from record""");
        sql.execute("insert into mail (message_id, language, status, created_at) values ('m', 'de', 'SENT', now())");
        sql.execute("insert into audit (happened_at, actor, deed) values (now(), 'curator', '{}')");
    }

    /** The columns, keys and indexes, and how many rows each table has. */
    private static List<String> shape(HikariDataSource pool) {
        JdbcTemplate sql = new JdbcTemplate(pool);
        sql.execute("insert into mail (message_id, language, status, created_at) values ('n', 'de', 'SENT', now())");
        List<String> shape = new ArrayList<>(sql.queryForList("""
                select concat_ws(' ', table_name, column_name, is_nullable, is_identity)
                from information_schema.columns where table_schema = 'PUBLIC'
                union all select concat_ws(' ', table_name, constraint_type)
                from information_schema.table_constraints where table_schema = 'PUBLIC'
                union all select concat_ws(' ', table_name, case when not is_generated then index_name end)
                from information_schema.indexes where table_schema = 'PUBLIC'""", String.class));
        sql
                .queryForList(
                        "select table_name from information_schema.tables where table_schema = 'PUBLIC'", String.class)
                .stream()
                .filter(table -> !table.startsWith("flyway"))
                .forEach(table ->
                        shape.add(table + " " + sql.queryForObject("select count(*) from " + table, Long.class)));
        shape.add("last mail " + sql.queryForObject("select max(id) > 1 from mail", Boolean.class));
        return shape;
    }

    /** The file before some of the writes of an upgrade, without the ending that H2 adds. */
    private List<Path> momentsOfAnUpgrade(Path store) {
        List<Path> moments = new ArrayList<>();
        AtomicInteger writes = new AtomicInteger();
        FilePathRec.register();
        try (HikariDataSource pool = open("rec:" + store)) {
            FilePathRec.setRecorder((operation, file, data, position) -> {
                if (operation == Recorder.WRITE && writes.getAndIncrement() % EVERY == 0) {
                    Path moment = folder.resolve("before-write-" + writes);
                    moments.add(moment);
                    try {
                        Files.copy(Path.of(store + ".mv.db"), Path.of(moment + ".mv.db"));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
            });
            Migrations.apply(pool, false);
        } finally {
            FilePathRec.setRecorder(null);
        }
        return moments;
    }

    /** @param schema that of a release; 0 for the very first start */
    @ParameterizedTest
    @ValueSource(ints = {0, 5, 16})
    void whereverItStopsTheNextStartFinishesItAsIfNothingHadHappened(int schema) throws IOException {
        Path store = folder.resolve("store");
        if (schema > 0) {
            try (HikariDataSource old = open("file:" + store)) {
                Migrations.flyway(old, false).target("5").load().migrate();
                fill(new JdbcTemplate(old));
                Migrations.flyway(old, false)
                        .target(String.valueOf(schema))
                        .load()
                        .migrate();
            }
        }
        List<Path> moments = momentsOfAnUpgrade(store);
        List<String> undisturbed;
        try (HikariDataSource pool = open("file:" + store)) {
            undisturbed = shape(pool);
        }

        System.out.printf("From schema %d: %d moments%n", schema, moments.size());
        assertThat(moments).isNotEmpty().allSatisfy(moment -> {
            try (HikariDataSource pool = open("file:" + moment)) {
                assertThatCode(() -> Migrations.apply(pool, false)).doesNotThrowAnyException();
                List<String> found = shape(pool);
                assertThat(found.stream().filter(line -> !undisturbed.contains(line)))
                        .isEmpty();
                assertThat(undisturbed.stream().filter(line -> !found.contains(line)))
                        .isEmpty();
                assertThat(found.size()).isEqualTo(undisturbed.size());
            }
            Files.delete(Path.of(moment + ".mv.db"));
        });
    }

    @Test
    void aCopyThatAnEarlierReleaseLeftInAnUpgradedStoreIsCleared() {
        try (TestApp app = new TestApp(Db.H2);
                Endpoint endpoint = new Endpoint().withStudies(2)) {
            app.source("dara", endpoint.url());
            app.run();
            // Work has gone on since, so the copy may even have more rows than the table.
            app.get(Database.class)
                    .update("create table study_copy_4_12 as select * from study union all select * from study");

            assertThat(app.command("studies").out().lines()).hasSize(2);
            assertThat(app.get(Database.class)
                            .number("select count(*) from information_schema.tables where table_name like '%COPY%'"))
                    .isZero();
        }
    }
}

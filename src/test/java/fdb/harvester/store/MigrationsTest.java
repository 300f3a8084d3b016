package fdb.harvester.store;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.runs.Scope;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.EndpointLogins;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.Records;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.text.Message;
import fdb.harvester.variables.Feeds;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;

class MigrationsTest {

    /** A row of release 1.1.0's table "record", with the hash "h", and how it is to stand after the upgrade. */
    private record OldRecord(String presence, String state, Long xmlId, Long studyId, String mark, String expected) {}

    private static final List<OldRecord> OLD_RECORDS = List.of(
            new OldRecord("LIVE", "IMPORTED", 1L, 1L, "imported h", "imported, checked"),
            new OldRecord("LIVE", "DUPLICATE", 1L, null, "duplicate h", "duplicate, checked"),
            new OldRecord("LIVE", "DUPLICATE", 1L, null, "duplicate earlier", "duplicate"),
            new OldRecord("LIVE", "UPDATE", 1L, 4L, "duplicate h", "update"),
            new OldRecord("LIVE", null, null, null, "duplicate h", "null"),
            new OldRecord("LIVE", null, null, 1L, null, "null"),
            new OldRecord("LIVE", "INCOMPLETE", 1L, null, null, "incomplete"),
            new OldRecord("LIVE", "READY", 1L, null, null, "ready"),
            new OldRecord("DELETED", "WITHDRAWAL", null, 9L, "withdrawal h", "withdrawal, checked"),
            new OldRecord("DELETED", "READY", null, 10L, "withdrawal h", "new"),
            new OldRecord("ABSENT", "DUPLICATE", 1L, null, null, "new"),
            new OldRecord("ABSENT", "IMPORTED", 1L, 12L, null, "new"),
            new OldRecord("ABSENT", "IMPORTED", null, 13L, "withdrawal h", "imported"),
            new OldRecord("ABSENT", null, null, null, null, "null"));

    private static void asTheFirstRelease(TestApp app, Consumer<JdbcTemplate> filling) {
        try (OldSchema old = new OldSchema(app, 5)) {
            filling.accept(new JdbcTemplate(old.pool));
        }
    }

    private static void addOldRecords(JdbcTemplate sql, Db db) {
        long id = 0;
        for (OldRecord row : OLD_RECORDS) {
            id++;
            sql.update(
                    """
        insert into record (id, source_id, oai_id, datestamp, content_hash, set_specs, presence, xml_id, harvested_at,
          state, performed_at, missing, match_keys, study_id, checked_at, checked_by, checked_case, version)
        values (?, 1, ?, now(), 'h', '', ?, ?, now(), ?, now(), '', '0', ?, ?, 'curator', ?, 3)""",
                    id,
                    "old" + id,
                    row.presence,
                    row.xmlId,
                    row.state,
                    row.studyId,
                    row.mark == null ? null : OffsetDateTime.now(ZoneOffset.UTC),
                    row.mark);
        }
        sql.execute("""
        insert into study (id, match_keys, source_id, record_id, oai_id, revision, description_id, harvested_id,
          xml_id, edited, changed_at, change_number)
        select id, '0', 1, id, oai_id, 1, 1, 1, 1, false, now(), id from record where study_id = id""");
        sql.execute("update counter set last_value_given = 99 where name in ('record', 'change')");
        if (db == Db.H2) {
            // As if the upgrade had been killed just before Flyway noted the script as done.
            Migrations.flyway(sql.getDataSource(), false).target("7").load().migrate();
            sql.execute("delete from \"flyway_schema_history\" where \"version\" = '7'");
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void theRecordsAndMarksOfTheFirstReleaseKeepTheirMeaningAndWorkGoesOn(Db db) {
        try (TestApp app = new TestApp(db);
                Endpoint endpoint = new Endpoint().withStudies(1)) {
            asTheFirstRelease(app, sql -> addOldRecords(sql, db));
            List<StagedRecord> upgraded = app.get(Records.class)
                    .all(LongStream.rangeClosed(1, OLD_RECORDS.size()).boxed().toList());
            assertThat(upgraded)
                    .map(record ->
                            (record.state() == null ? "null" : record.state().key())
                                    + (record.isChecked() ? ", checked" : ""))
                    .isEqualTo(OLD_RECORDS.stream().map(OldRecord::expected).toList());
            for (State state : State.values()) {
                assertThat(app.get(StagingLists.class).list(RecordFilter.open(state), 0, 99))
                        .containsExactlyInAnyOrderElementsOf(upgraded.stream()
                                .filter(record -> record.state() == state && !record.isChecked())
                                .toList());
            }
            assertThat(app.get(Database.class).number("select count(*) from decision"))
                    .isEqualTo(8);
            assertThat(app.get(RecordTables.class).byIdentifier(1, Set.of("old1", "old14", "old99")))
                    .containsOnlyKeys("old1", "old14");

            app.source("dara", endpoint.url());
            app.run(Job.PERFORM);
            assertThat(app.states())
                    .contains("old10 withdrawal, checked", "old12 withdrawal")
                    .noneMatch(state -> state.startsWith("old11"));
            app.source("second", endpoint.url());
            app.run(new Scope("second", false, false));
            assertThat(app.states()).contains("r1 imported");
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void theLatestVersionIsTheLastScriptsAndANewerDatabaseIsRefused(Db db) {
        try (TestApp app = new TestApp(db)) {
            assertThat(Migrations.version(app.get(DataSource.class))).isEqualTo(Migrations.LATEST);
            app.get(Database.class)
                    .update("update \"flyway_schema_history\" set \"version\" = '999' where \"version\" = '1'");
            assertThat(app.command("studies").err()).contains("newer release");
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aLoginLeavesItsUrlAndACuratorsListStaysOutOfPrivateAddresses(Db db) {
        try (TestApp app = new TestApp(db)) {
            asTheFirstRelease(app, sql -> {
                sql.execute("""
                    insert into source (name, url, prefix, profile, pause_millis, paused, removed, version)
                    values ('a', 'https://Ada:s%40cret@example.org/oai?to=x@y', 'dara', 'kernset', 0, false, false, 1),
                        ('b', 'https://example.org/oai?to=x@y', 'dara', 'kernset', 0, false, false, 1)""");
                sql.execute(
                        "insert into agent (endpoint, agent_key, email, language, version) values ('ada:s%40cret@example.org/oai?to=x@y', '138', 'a@example.org', 'de', 1)");
                sql.execute(
                        "insert into account (name, role, enabled, version) values ('curator', 'CURATOR', true, 1), ('admin', 'ADMIN', true, 1)");
                sql.execute(
                        "insert into variable_feed (study_id, url, options) values (1, 'http://127.0.0.1:9', '{}'), (2, 'http://127.0.0.1:9', '{}')");
                sql.update(
                        "insert into audit (happened_at, actor, deed, study_id) values (now(), 'curator', ?, 1), (now(), 'admin', ?, 2)",
                        Json.write(Message.of("list.imported")),
                        Json.write(Message.of("list.imported")));
            });
            List<Source> sources = app.get(Sources.class).all();
            assertThat(sources).extracting(Source::url).containsOnly("https://example.org/oai?to=x@y");
            assertThat(sources)
                    .extracting(source ->
                            app.get(EndpointLogins.class).of(source.id()).userInfo())
                    .containsExactly("Ada:s%40cret", null);
            assertThat(app.get(Agents.class)
                            .directory()
                            .entry(sources.get(0).endpoint(), "138")
                            .email())
                    .isEqualTo("a@example.org");
            assertThat(Stream.of(1L, 2L)
                            .map(id -> app.get(Feeds.class).of(id).orElseThrow().publicOnly()))
                    .containsExactly(true, false);
        }
    }
}

package fdb.harvester.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import fdb.harvester.cli.TestApp;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import javax.sql.DataSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;

class MigrationsTest {

    @ParameterizedTest
    @EnumSource(Db.class)
    void aDatabaseOfTheFirstReleaseIsUpgradedWholeAndWorkGoesOn(Db db) {
        try (TestApp app = new TestApp(db);
                Endpoint endpoint = new Endpoint().withStudies(1)) {
            String url = app.arguments().stream()
                    .filter(word -> word.contains("datasource.url="))
                    .findFirst()
                    .orElseThrow()
                    .split("=", 2)[1];
            try (HikariDataSource old = new HikariDataSource()) {
                old.setJdbcUrl(url.isEmpty() ? "jdbc:h2:file:" + app.folder.resolve("harvester") : url);
                Migrations.flyway(old, db == Db.POSTGRES).target("4").load().migrate();
                new JdbcTemplate(old).execute("""
                update counter set last_value_given = 1 where name = 'record';
                insert into record (id, source_id, oai_id, datestamp, content_hash, set_specs, presence, harvested_at,
                  state, missing, match_keys, version)
                values (1, 1, 'old', current_timestamp, '', '', 'ABSENT', current_timestamp, 'DUPLICATE', '', '0', 1)""");
            }
            assertThat(app.get(StagingLists.class).counts())
                    .containsEntry(State.DUPLICATE, 1L)
                    .containsEntry(State.IMPORTED, 0L);
            app.source("dara", endpoint.url());
            app.run();
            assertThat(app.states()).containsExactly("old duplicate", "r1 imported");
            assertThat(app.get(StagingLists.class).counts()).containsEntry(State.IMPORTED, 1L);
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
}

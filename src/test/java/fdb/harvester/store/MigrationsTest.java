package fdb.harvester.store;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Db;
import javax.sql.DataSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MigrationsTest {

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

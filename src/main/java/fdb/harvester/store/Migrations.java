package fdb.harvester.store;

import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.springframework.core.io.ClassPathResource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/** Brings the schema up to date with Flyway. */
public final class Migrations {

    /** The version of the last migration, here or in db/migration; a test holds that it is. */
    public static final int LATEST = 32;

    private Migrations() {}

    static void apply(DataSource dataSource, boolean postgres) {
        int found = version(dataSource);
        if (found > LATEST) {
            throw new Refusal("store.newer");
        }
        try {
            if (!postgres) {
                new UpgradeLeftovers(dataSource).clear(found);
            }
            // Loading Flyway only to find nothing to do would add half a second to every command.
            if (found < LATEST) {
                flyway(dataSource, postgres).load().migrate();
            }
        } catch (FlywayException | DataAccessException e) {
            throw new Refusal("store.migration", Message.causeOf(e));
        }
    }

    static FluentConfiguration flyway(DataSource dataSource, boolean postgres) {
        return Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(dataSource)
                .placeholders(Map.of(
                        "bytewise",
                        postgres ? "collate \"C\"" : "",
                        "random_uuid",
                        postgres ? "gen_random_uuid()" : "random_uuid()"))
                .javaMigrations(new V2__quartz(postgres), new V16__narrow_indexes(postgres));
    }

    static int version(DataSource dataSource) {
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("""
                        select max(cast("version" as integer)) from "flyway_schema_history" where "success"
                        """)) {
            return row.next() ? row.getInt(1) : 0;
        } catch (SQLException notMigratedYet) {
            return 0;
        }
    }

    /** Quartz's tables, from the scripts in its own jar. Flyway takes the version from the class's name. */
    private static final class V2__quartz extends BaseJavaMigration {

        private final boolean postgres;

        V2__quartz(boolean postgres) {
            this.postgres = postgres;
        }

        @Override
        public void migrate(Context context) {
            ScriptUtils.executeSqlScript(
                    context.getConnection(),
                    new ClassPathResource(
                            "org/quartz/impl/jdbcjobstore/tables_" + (postgres ? "postgres" : "h2") + ".sql"));
        }
    }
}

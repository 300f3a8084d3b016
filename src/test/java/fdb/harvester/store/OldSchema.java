package fdb.harvester.store;

import com.zaxxer.hikari.HikariDataSource;
import fdb.harvester.cli.TestApp;
import java.sql.SQLException;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;

/** A test application's database as an earlier release made it, before the application has opened it. */
public final class OldSchema implements AutoCloseable {

    public final HikariDataSource pool = new HikariDataSource();
    public final Database database;

    public OldSchema(TestApp app, int version) {
        String url = app.arguments().stream()
                .filter(word -> word.contains("datasource.url="))
                .findFirst()
                .orElseThrow()
                .split("=", 2)[1];
        pool.setJdbcUrl(url.isEmpty() ? "jdbc:h2:file:" + app.folder.resolve("harvester") : url);
        Migrations.flyway(pool, !url.isEmpty())
                .target(String.valueOf(version))
                .load()
                .migrate();
        try {
            database = new Database(pool, new DataSourceTransactionManager(pool));
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}

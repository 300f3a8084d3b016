package fdb.harvester.store;

import com.zaxxer.hikari.HikariDataSource;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.nio.file.Path;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.util.FileSystemUtils;

/**
 * An H2 database with an earlier schema, which is deleted when it is closed. An old backup is loaded into one, so that
 * the same migrations bring it up to date that bring a database up to date.
 */
public final class ScratchDatabase implements AutoCloseable {

    private final Path folder;
    private final HikariDataSource pool = new HikariDataSource();

    /** @param folder is emptied first, since a killed process may have left its files there */
    public ScratchDatabase(Path folder) {
        this.folder = folder;
        FileSystemUtils.deleteRecursively(folder.toFile());
        pool.setJdbcUrl(StoreConfiguration.withOptions(StoreConfiguration.fileIn(folder)));
    }

    public DataSource dataSource() {
        return pool;
    }

    /** Runs the migrations up to that version of the schema. */
    public Database migratedTo(int schema) {
        try {
            Migrations.flyway(pool, false).target(String.valueOf(schema)).load().migrate();
            return new Database(pool, new DataSourceTransactionManager(pool));
        } catch (FlywayException | SQLException e) {
            throw new Refusal("store.migration", Message.causeOf(e));
        }
    }

    @Override
    public void close() {
        pool.close();
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}

package fdb.harvester.backup;

import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.store.Migrations;
import fdb.harvester.store.ScratchDatabase;
import java.nio.file.Path;
import java.time.Clock;
import javax.sql.DataSource;
import org.springframework.stereotype.Component;

/** Loads a backup into an empty store: all of it, or nothing. */
@Component
public class Restore {

    private final DataSource dataSource;
    private final Database database;
    private final Settings settings;
    private final Clock clock;

    Restore(DataSource dataSource, Database database, Settings settings, Clock clock) {
        this.dataSource = dataSource;
        this.database = database;
        this.settings = settings;
        this.clock = clock;
    }

    /** Gives the number of rows that were loaded. */
    public long load(Path file) {
        int schema = BackupFile.schemaOf(file);
        RowLoader store = new RowLoader(dataSource, database);
        if (schema == Migrations.LATEST) {
            return store.load(file);
        }
        store.requireEmpty();
        // A damaged file is refused before any work is done on it.
        BackupFile.read(file, table -> row -> {});
        Path folder = settings.dataDir().resolve("restore-scratch");
        try (ScratchDatabase scratch = new ScratchDatabase(folder)) {
            long rows = new RowLoader(scratch.dataSource(), scratch.migratedTo(schema)).load(file);
            Path upToDate = folder.resolve("up-to-date.backup");
            new Backup(scratch.dataSource(), scratch.migratedTo(Migrations.LATEST), clock).write(upToDate);
            store.load(upToDate);
            return rows;
        }
    }
}

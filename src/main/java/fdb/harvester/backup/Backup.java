package fdb.harvester.backup;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.store.Database;
import fdb.harvester.store.Migrations;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import javax.sql.DataSource;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes a backup: gzipped JSON Lines. A header comes first; then for each table an object that names it and its
 * columns, and an array for each row; last, the number of rows. It is one snapshot, whatever runs meanwhile.
 */
@Component
public class Backup {

    static final String NAME = "fdb-harvester-backup";
    static final int FORMAT = 1;

    private final DataSource dataSource;
    private final Database database;
    private final Clock clock;

    Backup(DataSource dataSource, Database database, Clock clock) {
        this.dataSource = dataSource;
        this.database = database;
        this.clock = clock;
    }

    record Header(String name, int format, int schema, String createdAt) {}

    record Table(String table, List<String> columns) {}

    record End(long rows) {}

    /**
     * The file appears only once it is whole and has been read back, and only its owner can read it. Gives the number of rows.
     *
     * @throws Refusal where something would be lost: another kind of file, or a backup for that of an empty store
     */
    public long write(Path file) {
        if (Files.isRegularFile(file) && file.toFile().length() > 0) {
            if (!BackupFile.beginsLikeOne(file)) {
                throw new Refusal("backup.otherFile", file);
            }
            if (Tables.areEmpty(database)) {
                throw new Refusal("backup.emptyStore", file);
            }
        }
        try {
            Path partial = Files.createTempFile(
                    requireNonNullElse(file.toAbsolutePath().getParent(), Path.of(".")), "backup", ".partial");
            try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
                long rows = write(out);
                out.getFD().sync();
                readBack(partial, file);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
                return rows;
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException | JacksonException e) {
            throw new Refusal(
                    "backup.unwritable",
                    file,
                    e instanceof NoSuchFileException ? Message.of("backup.noFolder") : Message.causeOf(e));
        }
    }

    /** Reads it as restore would, to its checksum and its count of rows. */
    private static void readBack(Path written, Path name) {
        try {
            BackupFile.read(written, table -> row -> {});
        } catch (Refusal damaged) {
            throw new Refusal("backup.notReadBack", name);
        }
    }

    /** Leaves the stream open. One that is cut short lacks its end, and restore refuses it. */
    public long write(OutputStream out) throws IOException {
        List<String> tables = Tables.of(database);
        GZIPOutputStream packed = new GZIPOutputStream(out, 64 * 1024) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        };
        JsonGenerator json = JsonMapper.builder(tools.jackson.core.json.JsonFactory.builder()
                        .rootValueSeparator("\n")
                        .build())
                .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .build()
                .createGenerator(packed);
        json.writePOJO(
                new Header(NAME, FORMAT, Migrations.LATEST, clock.instant().toString()));
        long rows = 0;
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            // H2 takes its snapshot of all tables at once only at this level.
            connection.setTransactionIsolation(
                    database.isPostgres()
                            ? Connection.TRANSACTION_REPEATABLE_READ
                            : Connection.TRANSACTION_SERIALIZABLE);
            statement.setFetchSize(200);
            streamResults(statement, true);
            try {
                database.exclusively(() -> begin(statement));
                for (String table : tables) {
                    rows += table(table, statement, json);
                }
            } finally {
                connection.rollback();
                streamResults(statement, false);
            }
        } catch (SQLException e) {
            throw new Refusal("store.unreachable", Message.causeOf(e));
        }
        json.writePOJO(new End(rows));
        json.writeRaw('\n');
        json.flush();
        packed.finish();
        return rows;
    }

    /** Takes the snapshot, between two transactions of any job. */
    private static void begin(Statement statement) {
        try {
            statement
                    .executeQuery("select count(*) from counter where name <> ''")
                    .close();
        } catch (SQLException e) {
            throw new Refusal("store.unreachable", Message.causeOf(e));
        }
    }

    private void streamResults(Statement statement, boolean on) throws SQLException {
        if (!database.isPostgres()) {
            statement.execute("set lazy_query_execution " + on);
        }
    }

    private static long table(String table, Statement statement, JsonGenerator json) throws SQLException {
        long rows = 0;
        try (ResultSet result = statement.executeQuery("select * from " + table)) {
            ResultSetMetaData shape = result.getMetaData();
            List<String> columns = new ArrayList<>();
            for (int i = 1; i <= shape.getColumnCount(); i++) {
                columns.add(shape.getColumnName(i).toLowerCase(Locale.ROOT));
            }
            json.writePOJO(new Table(table, columns));
            for (; result.next(); rows++) {
                json.writeStartArray();
                for (int i = 1; i <= columns.size(); i++) {
                    json.writePOJO(
                            isTime(shape.getColumnType(i))
                                    ? Objects.toString(result.getObject(i, OffsetDateTime.class), null)
                                    : result.getObject(i));
                }
                json.writeEndArray();
            }
        }
        return rows;
    }

    static boolean isTime(int type) {
        return type == Types.TIMESTAMP || type == Types.TIMESTAMP_WITH_TIMEZONE;
    }
}

package fdb.harvester.backup;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import fdb.harvester.bytes.Spool;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

/** Copies the rows of a backup into an empty database of the same schema, in one transaction, after reading all of it once. */
final class RowLoader {

    private static final Logger log = LoggerFactory.getLogger(RowLoader.class);
    private static final int BATCH = 500;

    private final DataSource dataSource;
    private final Database database;

    RowLoader(DataSource dataSource, Database database) {
        this.dataSource = dataSource;
        this.database = database;
    }

    /** Gives the number of rows that were loaded. Release 1.2.0 also wrote tables that are not ours, and those are left out. */
    long load(Path file) {
        Map<String, Map<String, Integer>> schema =
                Tables.of(database).stream().collect(toMap(table -> table, this::columnTypes));
        Map<String, Long> lastIds = new HashMap<>();
        AtomicLong leftOut = new AtomicLong();
        BackupFile.read(file, table -> {
            if (!Tables.isOurs(table.table())) {
                log.warn("{}", Message.of("backup.leftOut", table.table()).english());
                return row -> leftOut.incrementAndGet();
            }
            if (!schema.getOrDefault(table.table(), Map.of()).keySet().containsAll(table.columns())
                    || table.columns().isEmpty()) {
                throw new Refusal("backup.damaged", file, Message.of("backup.unknownTable", table.table()));
            }
            int id = table.columns().indexOf("id");
            return row -> lastIds.merge(table.table(), id < 0 ? 0 : row.path(id).asLong(0), Math::max);
        });
        requireEmpty();
        // Before the transaction, since H2 would commit at each of these.
        Tables.withIdentity(database)
                .forEach(table -> database.update("alter table " + table + " alter column id restart with "
                        + (lastIds.getOrDefault(table, 0L) + 1)));
        return database.exclusivelyGet(() -> {
            requireEmpty();
            List<TableLoader> loaders = new ArrayList<>();
            long rows = BackupFile.read(file, table -> {
                loaders.forEach(TableLoader::flush);
                if (!Tables.isOurs(table.table())) {
                    return row -> {};
                }
                if (table.table().equals(Tables.COUNTERS)) {
                    return row -> database.setCounter(
                            row.path(0).asString(), row.path(1).asLong());
                }
                TableLoader loader = new TableLoader(
                        table,
                        table.columns().stream()
                                .map(requireNonNull(schema.get(table.table()))::get)
                                .toList());
                loaders.add(loader);
                return loader::add;
            });
            loaders.forEach(TableLoader::flush);
            return rows - leftOut.get();
        });
    }

    void requireEmpty() {
        if (!Tables.areEmpty(database)) {
            throw new Refusal("backup.notEmpty");
        }
    }

    private Map<String, Integer> columnTypes(String table) {
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("select * from " + table + " where false")) {
            Map<String, Integer> types = new HashMap<>();
            for (int i = 1; i <= none.getMetaData().getColumnCount(); i++) {
                types.put(
                        none.getMetaData().getColumnName(i).toLowerCase(Locale.ROOT),
                        none.getMetaData().getColumnType(i));
            }
            return types;
        } catch (SQLException e) {
            throw new Refusal("store.unreachable", Message.causeOf(e));
        }
    }

    private final class TableLoader {

        private final String sql;
        private final List<Integer> types;
        private final List<JsonNode> rows = new ArrayList<>();
        private long chars;

        TableLoader(Backup.Table table, List<Integer> types) {
            this.sql = "insert into " + table.table() + " (" + String.join(", ", table.columns()) + ") values (?"
                    + ", ?".repeat(types.size() - 1) + ")";
            this.types = types;
        }

        void add(JsonNode row) {
            rows.add(row);
            chars += row.valueStream()
                    .filter(JsonNode::isString)
                    .mapToInt(cell -> cell.asString().length())
                    .sum();
            if (rows.size() == BATCH || chars > 8 * Spool.MEGABYTE) {
                flush();
            }
        }

        void flush() {
            database.batch(
                    sql,
                    rows,
                    row -> Database.values(IntStream.range(0, types.size())
                            .mapToObj(i -> value(row.path(i), types.get(i)))
                            .toArray()));
            rows.clear();
            chars = 0;
        }
    }

    private static @Nullable Object value(JsonNode cell, int type) {
        if (cell.isNull()) {
            return null;
        }
        if (Backup.isTime(type)) {
            return OffsetDateTime.parse(cell.asString());
        }
        return switch (type) {
            case Types.BINARY, Types.VARBINARY -> Base64.getDecoder().decode(cell.asString());
            case Types.BOOLEAN, Types.BIT -> cell.asBoolean();
            case Types.BIGINT, Types.INTEGER -> cell.asLong();
            default -> cell.asString();
        };
    }
}

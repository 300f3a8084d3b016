package fdb.harvester.store;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Clears what a kill or a full disk has left of an upgrade on H2, which cannot change a schema in a transaction.
 * PostgreSQL can, and needs none of this.
 *
 * <p>To alter a table, H2 fills a copy such as {@code STUDY_COPY_4_12}, drops the original, gives the copy its name, and
 * then takes the copy's name off the front of each index. It may have been stopped after any of these steps.
 */
final class UpgradeLeftovers {

    private static final Logger log = LoggerFactory.getLogger(UpgradeLeftovers.class);

    /** The groups are the original's name and, for an index, its own. */
    private static final Pattern COPY = Pattern.compile("(\\w+?)_COPY_\\d+_\\d+(?:_(\\w+))?");

    private static final String HISTORY = "flyway_schema_history";

    /** The scripts up to this one make a new store. Unlike the later ones, they cannot be repeated. */
    private static final int LAST_OF_A_NEW_STORE = 4;

    private final JdbcTemplate sql;

    UpgradeLeftovers(DataSource dataSource) {
        sql = new JdbcTemplate(dataSource);
    }

    /** @param version that of the last script that has finished */
    void clear(int version) {
        List<String> tables = names("table_name", "tables");
        if (!tables.contains(HISTORY)) {
            return;
        }
        if (version < LAST_OF_A_NEW_STORE && holdNoData(tables)) {
            sql.execute("drop all objects");
            return;
        }
        // Several interruptions leave several copies, and the last was the most complete.
        copiesAmong(tables)
                .sorted(comparingLong((Matcher copy) -> columns(copy.group()))
                        .thenComparingLong(copy -> rows(copy.group()))
                        .reversed())
                .forEach(copy -> settle(copy.group(), copy.group(1)));
        if (version < Migrations.LATEST) {
            restoreIndexNames();
            // Flyway refuses to repeat a script that it has noted as failed.
            sql.update("delete from \"" + HISTORY + "\" where not \"success\"");
        }
    }

    private boolean holdNoData(List<String> tables) {
        return tables.stream()
                .filter(table -> !List.of(HISTORY, "COUNTER", "INSTALLATION").contains(table))
                .allMatch(table -> rows(table) == 0);
    }

    /** H2 drops the original only once the copy is whole. */
    private void settle(String copy, String original) {
        sql.execute(
                names("table_name", "tables").contains(original)
                        ? "drop table " + copy
                        : "alter table " + copy + " rename to " + original);
        log.info("Cleared the table {}, which an interrupted upgrade had left", copy);
    }

    /** Later scripts know the indexes by their names. */
    private void restoreIndexNames() {
        List<String> names = names("index_name", "indexes");
        copiesAmong(names)
                .filter(copy -> copy.group(2) != null && !names.contains(copy.group(2)))
                .forEach(copy -> sql.execute("alter index " + copy.group() + " rename to " + copy.group(2)));
    }

    private static Stream<Matcher> copiesAmong(List<String> names) {
        return names.stream().map(COPY::matcher).filter(Matcher::matches);
    }

    private List<String> names(String column, String view) {
        return sql.query(
                "select " + column + " from information_schema." + view + " where table_schema = current_schema",
                (row, number) -> row.getString(1));
    }

    private long rows(String table) {
        return requireNonNull(sql.queryForObject("select count(*) from \"" + table + "\"", Long.class));
    }

    private long columns(String table) {
        return requireNonNull(sql.queryForObject(
                "select count(*) from information_schema.columns where table_name = ?", Long.class, table));
    }
}

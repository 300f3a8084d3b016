package fdb.harvester.backup;

import fdb.harvester.store.Database;
import java.util.List;
import java.util.regex.Pattern;

/** The tables that a backup holds: all that the schema has, so that a new one cannot be forgotten, less the transient. */
final class Tables {

    /** Quartz's are rebuilt from the settings. A restored store is a new installation, so no search index is taken for its own. */
    private static final Pattern TRANSIENT =
            Pattern.compile("qrtz_.*|spring_session.*|flyway_.*|api_token|password_reset|last_backup|installation");

    static final String COUNTERS = "counter";

    private Tables() {}

    static List<String> of(Database database) {
        return database
                .list(
                        "select lower(table_name) as name from information_schema.tables where table_schema = current_schema and table_type = 'BASE TABLE'",
                        row -> row.text("name"))
                .stream()
                .filter(TRANSIENT.asMatchPredicate().negate())
                .sorted()
                .toList();
    }

    /** A new store has its counters, and nothing else. */
    static boolean areEmpty(Database database) {
        return of(database).stream()
                .noneMatch(
                        table -> !table.equals(COUNTERS) && database.number("select 1 from " + table + " limit 1") > 0);
    }

    /** Those whose ids the database generates. */
    static List<String> withIdentity(Database database) {
        return database.list(
                "select lower(table_name) as name from information_schema.columns where table_schema = current_schema and is_identity = 'YES'",
                row -> row.text("name"));
    }
}

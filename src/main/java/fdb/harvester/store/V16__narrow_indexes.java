package fdb.harvester.store;

import java.util.List;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Replaces two indexes whose keys are long and arrive in no order. H2 writes a whole page for each key that it inserts,
 * and those pages took more room than the records. Records are now found by a hash of their identifier, and studies by
 * the fingerprint of their DOI. PostgreSQL has no such cost, and keeps both indexes as constraints.
 *
 * <p>Flyway takes the version from the class's name. H2 commits each statement on its own, so every one can be repeated
 * after a kill.
 */
final class V16__narrow_indexes extends BaseJavaMigration {
    private static final int BATCH = 5000;

    private final boolean postgres;

    V16__narrow_indexes(boolean postgres) {
        this.postgres = postgres;
    }

    private record Identifier(long id, String oaiId) {}

    @Override
    public void migrate(Context context) {
        JdbcTemplate sql = new JdbcTemplate(new SingleConnectionDataSource(context.getConnection(), true));
        sql.execute("alter table ledger add column if not exists oai_hash bigint");
        for (List<Identifier> batch : Batches.after(
                0,
                after -> sql.query(
                        "select id, oai_id from ledger where id > ? order by id limit " + BATCH,
                        (row, number) -> new Identifier(row.getLong(1), row.getString(2)),
                        after),
                Identifier::id)) {
            sql.batchUpdate(
                    "update ledger set oai_hash = ? where id = ?",
                    batch.stream()
                            .map(one -> new Object[] {one.oaiId().hashCode(), one.id()})
                            .toList());
        }
        sql.execute("alter table ledger alter column oai_hash set not null");
        sql.execute("create index if not exists ledger_by_hash on ledger (oai_hash)");
        if (!postgres) {
            sql.execute("drop index if exists ledger_by_identifier");
            sql.queryForList("""
                select constraint_name from information_schema.key_column_usage
                where table_schema = current_schema and lower(table_name) = 'study' and lower(column_name) = 'doi_key'""", String.class)
                    .forEach(name -> sql.execute("alter table study drop constraint \"" + name + "\""));
        }
    }
}

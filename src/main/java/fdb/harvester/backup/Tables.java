package fdb.harvester.backup;

import fdb.harvester.store.Database;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Set;

/**
 * The tables that a backup holds. Any other table in the database is left alone, be it an operator's or the leftover of an
 * upgrade. A test holds that none of the schema's is forgotten.
 *
 * <p>Sessions, tokens, uploads that wait for a confirmation, and Quartz's tables are left out, since they are short-lived or made again from the settings. So is
 * {@code installation}: a restored store is a new one, and no search index is taken for its own.
 */
final class Tables {

    /** Of today's schema and of the earlier ones, which an old backup is loaded into. */
    private static final Set<String> OURS = Set.copyOf(Plain.split("""
            account account_address account_centre account_identity account_tie agent applied_rules audit automation bulk_edit chosen_column counter dataset decision \
            delivered dictionary different_studies document fetched_record finding form_draft former_agent handle intake_rules kept_document ledger link_check mail match_key notice other_record page parent_ruling part_claim study_part study_usage \
            pass pass_page profile provenance publication_mail question record record_state refused_address registration registration_job registration_queue release \
            reminder revision run schedule source source_login site_text study term term_mapping variable variable_feed variable_harvest watermark""", " "));

    static final String COUNTERS = "counter";

    private Tables() {}

    static List<String> of(Database database) {
        return database
                .list(
                        "select lower(table_name) as name from information_schema.tables where table_schema = current_schema and table_type = 'BASE TABLE'",
                        row -> row.text("name"))
                .stream()
                .filter(Tables::isOurs)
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
        return database
                .list(
                        "select lower(table_name) as name from information_schema.columns where table_schema = current_schema and is_identity = 'YES'",
                        row -> row.text("name"))
                .stream()
                .filter(Tables::isOurs)
                .toList();
    }

    static boolean isOurs(String table) {
        return OURS.contains(table);
    }
}

package fdb.harvester.rules;

import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code intake_rules}. */
@Component
public class IntakeRuleStore {
    private final Database database;

    IntakeRuleStore(Database database) {
        this.database = database;
    }

    public IntakeRules of(long sourceId) {
        return database.first(
                        "select rules from intake_rules where source_id = ?",
                        row -> Json.read(row.text("rules"), IntakeRules.class),
                        sourceId)
                .orElse(IntakeRules.NONE);
    }

    /** Rises with each change of the source's rules; 0 if it has never had any. */
    public long edition(long sourceId) {
        return database.number("select edition from intake_rules where source_id = ?", sourceId);
    }

    /** To be called inside {@link Database#exclusively}. */
    public void save(long sourceId, IntakeRules rules) {
        database.update("delete from intake_rules where source_id = ?", sourceId);
        database.update(
                "insert into intake_rules (source_id, rules, edition) values (?, ?, ?)",
                sourceId,
                Json.write(rules),
                database.draw("edition-intake-rules", 1));
    }
}

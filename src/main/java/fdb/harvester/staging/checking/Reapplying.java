package fdb.harvester.staging.checking;

import fdb.harvester.catalogue.RuleRevisions;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Lets changed rules reach what is stored, without asking the source. It corrects each study in place, and hands a record to
 * {@link RecordChecker} only if its verdict may change. Holds all SQL on the table {@code applied_rules}.
 */
@Component
public class Reapplying {
    private static final int BATCH = 200;

    /** Equals no key, so a pass that was killed is made again even if the rules are put back as they were. */
    private static final String UNDER_WAY = "";

    private final Database database;
    private final RecordTables tables;
    private final Ledger ledger;
    private final RuleEffects effects;
    private final RuleRevisions revisions;
    private final RulesInForce inForce;

    Reapplying(
            Database database,
            RecordTables tables,
            Ledger ledger,
            RuleEffects effects,
            RuleRevisions revisions,
            RulesInForce inForce) {
        this.database = database;
        this.tables = tables;
        this.ledger = ledger;
        this.effects = effects;
        this.revisions = revisions;
        this.inForce = inForce;
    }

    /** Does nothing unless the source's rules have changed since it last ran to its end. */
    public void toSource(SourceRules rules, Tally tally) {
        long sourceId = rules.source().id();
        if (applied(sourceId).filter(rules.key()::equals).isPresent()) {
            return;
        }
        note(sourceId, UNDER_WAY);
        for (List<Long> batch : Batches.of(tables.judgedIds(sourceId), BATCH)) {
            tally.checkNotStopped();
            List<Long> concerned = concerned(batch, rules);
            long revised = concerned.isEmpty() ? 0 : toRecords(concerned, rules);
            if (revised > 0) {
                tally.worked();
                tally.count("revisedByRules", revised);
            }
        }
        note(sourceId, rules.key());
    }

    /** Most records are not, and are read without the writers' lock. */
    private List<Long> concerned(List<Long> batch, SourceRules rules) {
        long generation = database.generation();
        try {
            List<Long> found = effects.of(tables.all(batch), rules.rules(), true).stream()
                    .map(effect -> effect.record().id())
                    .toList();
            // An edit in the meantime may have made a study differ that did not.
            return database.generation() == generation ? found : batch;
        } catch (Refusal replacedMeanwhile) {
            return batch;
        }
    }

    /** Gives the number of studies that it has revised. */
    public long toRecords(List<Long> ids, SourceRules rules) {
        return database.exclusivelyGet(() -> {
            List<RuleEffects.Effect> found = effects.of(tables.all(ids), rules.rules(), false);
            List<RuleRevisions.Correction> corrections = found.stream()
                    .map(RuleEffects.Effect::correction)
                    .filter(Objects::nonNull)
                    .toList();
            corrections.forEach(revisions::apply);
            ledger.save(
                    found.stream()
                            .filter(effect -> effect.turn() != RuleEffects.Turn.NONE)
                            .map(RuleEffects.Effect::record)
                            .toList(),
                    LedgerRecord::reopened);
            return corrections.stream()
                    .filter(RuleRevisions.Correction::revises)
                    .count();
        });
    }

    /** Whether the source's rules have changed, and perform has yet to hold its records to them. */
    public boolean isDue(Source source) {
        try {
            return applied(source.id())
                    .filter(key -> !key.equals(inForce.keyOf(source)))
                    .isPresent();
        } catch (Refusal brokenProfile) {
            return !source.removed();
        }
    }

    private Optional<String> applied(long sourceId) {
        return database.first(
                "select rules_key from applied_rules where source_id = ?", row -> row.text("rules_key"), sourceId);
    }

    private void note(long sourceId, String key) {
        database.exclusively(() -> {
            database.update("delete from applied_rules where source_id = ?", sourceId);
            database.update("insert into applied_rules (source_id, rules_key) values (?, ?)", sourceId, key);
        });
    }
}

package fdb.harvester.staging.checking;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Formats;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Agents;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Lets better readers reach what older ones have read, from the stored XML. It corrects each study in place, and then hands the record to {@link RecordChecker}, which finds nothing new in it unless it has turned out incomplete, withdrawn, or to have another study's DOI.
 */
@Component
public class Rereading {

    /** Records are parsed while the writers' lock is held, so a curator waits for this many at most. */
    private static final int BATCH = 200;

    private final Database database;
    private final RecordTables tables;
    private final Ledger ledger;

    private final Descriptions descriptions;

    private final Catalogue catalogue;
    private final Agents agents;
    private final StoredXml stored;

    Rereading(
            Database database,
            RecordTables tables,
            Ledger ledger,
            Descriptions descriptions,
            Catalogue catalogue,
            Agents agents,
            StoredXml stored) {
        this.database = database;
        this.tables = tables;
        this.ledger = ledger;

        this.descriptions = descriptions;

        this.catalogue = catalogue;
        this.agents = agents;

        this.stored = stored;
    }

    public void readAgain(long[] ids, Map<Long, SourceRules> rules, Tally tally) {
        for (List<Long> batch : Batches.of(ids, BATCH)) {
            tally.checkNotStopped();
            long revised = database.exclusivelyGet(() -> readAgain(
                    tables.all(batch).stream()
                            .filter(record ->
                                    record.status().reader() < Formats.VERSION && rules.containsKey(record.sourceId()))
                            .toList(),
                    rules));
            if (revised > 0) {
                tally.worked();
                tally.count("corrected", revised);
            }
        }
    }

    private long readAgain(List<LedgerRecord> records, Map<Long, SourceRules> rules) {
        Map<Long, Study> theirs = ledger.studiesOf(records);
        long revised = 0;
        for (LedgerRecord record : records) {
            SourceRules ofSource = requireNonNull(rules.get(record.sourceId()));
            Study study = theirs.get(record.studyId());
            if (study != null && study.follows(record.id())) {
                revised += correct(study, record, ofSource) ? 1 : 0;
            } else if (!record.finding().missing().isEmpty()) {
                stored.read(record.content().xmlId(), record, ofSource.rules())
                        .ifPresent(reading -> noteAgent(record.finding().agent(), record, reading, ofSource));
            }
        }
        ledger.save(records.stream().filter(record -> !record.needsXmlAgain()).toList(), LedgerRecord::readAgain);
        return revised;
    }

    private boolean correct(Study study, LedgerRecord record, SourceRules rules) {
        Long own = record.content().xmlId();
        long xmlId = StoredXml.idFor(study, record);
        Assessment reading = stored.read(xmlId, record, rules.rules()).orElse(null);
        if (reading == null) {
            return false;
        }
        noteAgent(study.origin().agent(), record, reading, rules);
        Description corrected = stored.completed(reading.description(), study, record, rules.rules());
        Description before = descriptions.get(study.harvestedId());
        if (own != null && own != xmlId) {
            // This XML may be that of the record that has led the study before.
            corrected = corrected.with(Field.DOI, before.get(Field.DOI));
        }
        boolean losesAField = rules.profile().missing(corrected).stream().anyMatch(before::has);
        return !losesAField && !corrected.has(Field.WITHDRAWN) && catalogue.correct(study, corrected, xmlId);
    }

    private void noteAgent(@Nullable String former, LedgerRecord record, Assessment reading, SourceRules rules) {
        String agent = rules.agentOf(record, reading.description().first(Field.PUBLISHER));
        if (former != null && !former.equals(agent)) {
            agents.noteFormerKey(rules.source().endpoint(), agent, former);
        }
    }
}

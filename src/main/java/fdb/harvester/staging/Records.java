package fdb.harvester.staging;

import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Looks records up by their ids. */
@Component
public class Records {
    private final RecordTables tables;

    Records(RecordTables tables) {
        this.tables = tables;
    }

    public Optional<StagedRecord> find(long id) {
        return tables.find(id).map(LedgerRecord::view);
    }

    /** In the order given. */
    public List<StagedRecord> all(Collection<Long> ids) {
        return tables.all(ids).stream().map(LedgerRecord::view).toList();
    }

    public Optional<StagedRecord> find(long sourceId, String oaiId) {
        return Optional.ofNullable(tables.byIdentifier(sourceId, Set.of(oaiId)).get(oaiId))
                .map(LedgerRecord::view);
    }

    /** Of the source's records that were last seen with this bare DOI, the latest first. */
    public List<String> identifiersWithDoi(long sourceId, String doi) {
        return tables.identifiersWithDoi(sourceId, doi);
    }
}

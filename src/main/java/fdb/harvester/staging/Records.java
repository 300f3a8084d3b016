package fdb.harvester.staging;

import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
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
}

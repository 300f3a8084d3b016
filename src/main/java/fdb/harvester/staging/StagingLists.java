package fdb.harvester.staging;

import fdb.harvester.catalogue.MatchIndex;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.store.Database;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the staging store for people. */
@Component
public class StagingLists {

    private static final String CHECKED = "coalesce(checked_case = lower(state) || ' ' || content_hash, false)";

    private final Database database;
    private final Records records;
    private final Studies studies;
    private final MatchIndex matchIndex;

    StagingLists(Database database, Records records, Studies studies, MatchIndex matchIndex) {
        this.database = database;
        this.records = records;
        this.studies = studies;
        this.matchIndex = matchIndex;
    }

    /** In the order of the ledger. */
    public List<StagedRecord> after(long id, @Nullable State state, int limit) {
        return database.list(
                "select * from record where id > ? and coalesce(state, '') like ? order by id limit ?",
                Records::record,
                id,
                state == null ? "_%" : state.name(),
                limit);
    }

    /** The candidates of each duplicate among the records, as they are now. Empty for any other record. */
    public Function<StagedRecord, List<Twins.Twin>> candidates(List<StagedRecord> listed) {
        Twins twins = new Twins(
                listed.stream()
                        .filter(record -> record.state() == State.DUPLICATE)
                        .map(record -> record.finding().keys())
                        .toList(),
                matchIndex,
                studies,
                records);
        return record -> record.state() == State.DUPLICATE
                ? twins.of(record, record.finding().keys())
                : List.of();
    }
}

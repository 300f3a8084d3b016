package fdb.harvester.staging.ledger;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.runs.Tally;
import fdb.harvester.staging.State;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Stores the transitions of records. Unless a method says otherwise, it is to be called inside {@link Database#exclusively}. */
@Component
public class Ledger {

    private static final int BATCH = 1000;

    private final Database database;
    private final RecordTables tables;
    private final Studies studies;
    private final Catalogue catalogue;

    Ledger(Database database, RecordTables tables, Studies studies, Catalogue catalogue) {
        this.database = database;
        this.tables = tables;
        this.studies = studies;
        this.catalogue = catalogue;
    }

    public void add(List<LedgerRecord> records) {
        tables.insert(records);
        noteChanges(records.stream());
    }

    /** Stores the transitions, and deletes the documents that nothing needs after them. */
    public void save(List<RecordChange> changes) {
        saveKeepingDocuments(changes);
        Set<Long> released = new HashSet<>();
        Set<Long> studyIds = new HashSet<>();
        for (RecordChange change : changes) {
            List<Long> gone = new ArrayList<>(change.before().documents());
            gone.removeAll(change.after().documents());
            released.addAll(gone);
            if (!gone.isEmpty() && change.after().studyId() != null) {
                studyIds.add(change.after().studyId());
            }
        }
        catalogue.release(released, studyIds);
    }

    /** Makes the same transition for each of the records. */
    public void save(List<LedgerRecord> records, UnaryOperator<LedgerRecord> transition) {
        save(records.stream()
                .map(record -> new RecordChange(record, transition.apply(record)))
                .toList());
    }

    /** For transitions that hand their documents on to a study, or to a decision that may be taken back. */
    public void saveKeepingDocuments(List<RecordChange> changes) {
        tables.update(changes);
        noteChanges(changes.stream().flatMap(change -> Stream.of(change.before(), change.after())));
    }

    /** The studies of those records that have one, by their ids. */
    public Map<Long, Study> studiesOf(List<LedgerRecord> records) {
        return studies.all(records.stream()
                .map(LedgerRecord::studyId)
                .filter(Objects::nonNull)
                .toList());
    }

    /**
     * Works through the sources' records in a state. It takes the writers' lock itself, for one batch at a time.
     *
     * @param work gives a key to count for each thing that it did; they are counted once they are committed
     */
    public void eachBatch(
            State state, Collection<Long> sourceIds, Function<List<LedgerRecord>, List<String>> work, Tally tally) {
        eachBatch(tables.ids(state, sourceIds), record -> record.state() == state, work, tally);
    }

    /** The same for records in a given order. One that is no longer wanted when its turn comes is passed over. */
    public void eachBatch(
            long[] ids, Predicate<LedgerRecord> wanted, Function<List<LedgerRecord>, List<String>> work, Tally tally) {
        for (List<Long> batch : Batches.of(ids, BATCH)) {
            tally.checkNotStopped();
            for (String count : database.exclusivelyGet(
                    () -> work.apply(tables.all(batch).stream().filter(wanted).toList()))) {
                tally.worked();
                tally.count(count, 1);
            }
        }
    }

    /** A number that rises whenever a record in that state comes, changes or goes, on whichever node. Needs no lock. */
    public long versionOf(State state) {
        return database.counter(counterOf(state));
    }

    private void noteChanges(Stream<LedgerRecord> records) {
        records.map(LedgerRecord::state)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(state -> database.draw(counterOf(state), 1));
    }

    private static String counterOf(State state) {
        return "edition-" + state.key();
    }
}

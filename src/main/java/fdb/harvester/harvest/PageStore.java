package fdb.harvester.harvest;

import fdb.harvester.staging.Intake;
import fdb.harvester.store.Database;
import java.util.BitSet;
import org.springframework.stereotype.Component;

/** Stores a page's records and the position behind it in one transaction. */
@Component
class PageStore {

    private final Database database;
    private final Intake intake;
    private final Pages pages;
    private final Passes passes;

    PageStore(Database database, Intake intake, Pages pages, Passes passes) {
        this.database = database;
        this.intake = intake;
        this.pages = pages;
        this.passes = passes;
    }

    record Stored(Pass pass, Intake.Receipt receipt) {}

    Stored store(long sourceId, Pass before, Fetched fetched, BitSet seen) {
        return database.exclusivelyGet(() -> {
            Intake.Receipt receipt = intake.receive(
                    sourceId,
                    fetched.arrivals(),
                    before.mode(),
                    id -> seen.get(Math.toIntExact(id)),
                    () -> pages.add(sourceId, fetched.response(), fetched.packed()));
            boolean doubts = receipt.fates().contains(Intake.Fate.REPEATED)
                    || receipt.recordIds().stream().anyMatch(id -> seen.get(Math.toIntExact(id)))
                    || fetched.page().records().stream()
                            .anyMatch(record -> record.identifier().isEmpty());
            Pass after = before.after(fetched.page(), fetched.page().token(), doubts);
            passes.save(sourceId, after, receipt.recordIds());
            return new Stored(after, receipt);
        });
    }

    /** A record that was fetched on its own. It is staged even if it has not changed. */
    void storeAlone(long sourceId, Fetched fetched) {
        database.exclusively(() -> intake.receive(
                sourceId,
                fetched.arrivals(),
                Intake.Mode.FORCED,
                id -> false,
                () -> pages.add(sourceId, fetched.response(), fetched.packed())));
    }
}

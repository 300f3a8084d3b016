package fdb.harvester.harvest;

import fdb.harvester.staging.Intake;
import fdb.harvester.store.Database;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import org.springframework.stereotype.Component;

/** Stores the records of some pages and the position behind them in one transaction. */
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

    /** @param idle whether the page held no record that the pass had not met yet */
    record Stored(Fetched page, Pass pass, Intake.Receipt receipt, boolean idle) {}

    /** @param seen the ledger ids that the pass has met; those of these pages are added */
    List<Stored> store(long sourceId, Pass before, List<Fetched> group, BitSet seen) {
        return database.exclusivelyGet(() -> {
            List<Stored> stored = new ArrayList<>();
            Pass pass = before;
            for (Fetched fetched : group) {
                stored.add(receive(sourceId, pass, fetched, seen));
                pass = stored.get(stored.size() - 1).pass();
            }
            passes.save(
                    sourceId,
                    pass,
                    stored.stream()
                            .flatMap(page -> page.receipt().recordIds().stream())
                            .toList());
            return stored;
        });
    }

    private Stored receive(long sourceId, Pass before, Fetched fetched, BitSet seen) {
        LongPredicate met = id -> seen.get(Math.toIntExact(id));
        Intake.Receipt receipt = intake.receive(
                sourceId,
                fetched.arrivals(),
                before.mode(),
                met,
                () -> pages.add(sourceId, fetched.response(), fetched.packed()));
        long metBefore = receipt.recordIds().stream().filter(met::test).count();
        receipt.recordIds().forEach(id -> seen.set(Math.toIntExact(id)));
        boolean doubts = metBefore > 0
                || receipt.fates().contains(Intake.Fate.REPEATED)
                || fetched.page().records().stream()
                        .anyMatch(record -> record.identifier().isEmpty());
        return new Stored(
                fetched,
                before.after(fetched.page(), fetched.page().token(), doubts),
                receipt,
                metBefore == receipt.recordIds().size());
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

package fdb.harvester.harvest;

import fdb.harvester.sources.Source;
import fdb.harvester.staging.Intake;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.store.Packer;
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
    private final UnfinishedLists unfinishedLists;
    private final Documents documents;

    PageStore(Database database, Intake intake, Pages pages, UnfinishedLists unfinishedLists, Documents documents) {
        this.database = database;
        this.intake = intake;
        this.pages = pages;
        this.unfinishedLists = unfinishedLists;
        this.documents = documents;
    }

    /** @param idle whether the page held no record that earlier pages of the list had not */
    record Stored(FetchedPage page, ListProgress progress, Intake.Receipt receipt, boolean idle) {}

    /** Sources with the same metadata prefix share a dictionary. */
    Packer packerFor(Source source) {
        return documents.packer("xml " + source.prefix());
    }

    /** @param seen the ledger ids that the list has held so far; those of these pages are added */
    List<Stored> store(long sourceId, ListProgress before, List<FetchedPage> group, BitSet seen) {
        return database.exclusivelyGet(() -> {
            List<Stored> stored = new ArrayList<>();
            ListProgress progress = before;
            for (FetchedPage fetched : group) {
                stored.add(receive(sourceId, progress, fetched, seen));
                progress = stored.get(stored.size() - 1).progress();
            }
            unfinishedLists.save(
                    sourceId,
                    progress,
                    stored.stream()
                            .flatMap(page -> page.receipt().recordIds().stream())
                            .toList());
            return stored;
        });
    }

    private Stored receive(long sourceId, ListProgress before, FetchedPage fetched, BitSet seen) {
        LongPredicate met = id -> seen.get(Math.toIntExact(id));
        Intake.Receipt receipt = intake.receive(
                sourceId,
                fetched.arrivals(),
                before.mode(),
                met,
                () -> pages.add(sourceId, fetched.response(), fetched.packed().get()));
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

    /** A record that was fetched on its own. */
    void storeAlone(long sourceId, FetchedPage fetched, Intake.Mode mode) {
        database.exclusively(() -> intake.receive(
                sourceId,
                fetched.arrivals(),
                mode,
                id -> false,
                () -> pages.add(sourceId, fetched.response(), fetched.packed().get())));
    }
}

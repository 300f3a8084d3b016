package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;

import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.checking.WithdrawalGuard;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.studies.Publisher;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that publishes ready records, or withdraws their studies. */
@Component
public class Importer {

    private final Ledger ledger;
    private final Sources sources;
    private final Publisher publisher;
    private final WithdrawalGuard guard;

    Importer(Ledger ledger, Sources sources, Publisher publisher, WithdrawalGuard guard) {
        this.ledger = ledger;
        this.sources = sources;
        this.publisher = publisher;
        this.guard = guard;
    }

    /** @param only the one source to work on, or null */
    public void run(@Nullable Source only, Tally tally) {
        guard.hold(tally);
        tally.count("imported", 0);
        ledger.eachBatch(State.READY, sources.idsOf(only), this::publish, tally);
    }

    /** Gives each record's count. */
    private List<String> publish(List<LedgerRecord> ready) {
        return publisher.carryOut(ready).stream()
                .map(change -> change.after().state() == State.IMPORTED
                                && change.before().studyId() != null
                        ? "updated"
                        : requireNonNull(change.after().state()).key())
                .toList();
    }
}

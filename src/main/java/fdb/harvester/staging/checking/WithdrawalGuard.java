package fdb.harvester.staging.checking;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.ledger.Findings;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import java.util.List;
import java.util.function.LongSupplier;
import org.springframework.stereotype.Component;

/** Many withdrawals at once are more likely an endpoint's fault than a data centre's wish, so a curator is asked. */
@Component
public class WithdrawalGuard {

    private static final int TOLERATED = 10;

    private final Database database;
    private final RecordTables tables;
    private final Ledger ledger;
    private final Studies studies;
    private final Sources sources;

    WithdrawalGuard(Database database, RecordTables tables, Ledger ledger, Studies studies, Sources sources) {
        this.database = database;
        this.tables = tables;
        this.ledger = ledger;
        this.studies = studies;
        this.sources = sources;
    }

    /** All of a source's withdrawals are held in one transaction; after a kill in between, the rest might look like few. */
    public void hold(Tally tally) {
        for (Source source : sources.byId().all()) {
            database.exclusively(() -> {
                long[] pending = tables.readyToWithdraw(source.id());
                if (areTooMany(pending.length, () -> studies.published(source.id()))) {
                    for (List<Long> ids : Batches.of(pending, 1000)) {
                        ledger.save(
                                tables.all(ids),
                                record -> record.judged(
                                        Verdict.WITHDRAWAL,
                                        Findings.withdrawing(record.finding(), Finding.Withdrawal.MANY)));
                    }
                    tally.problem(Message.of("perform.manyWithdrawals", pending.length, source.name()));
                }
            });
        }
    }

    /** @param published counts the source's public studies, which takes a while */
    static boolean areTooMany(int withdrawals, LongSupplier published) {
        return withdrawals > TOLERATED && withdrawals * 10L > published.getAsLong();
    }
}

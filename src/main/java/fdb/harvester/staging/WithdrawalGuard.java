package fdb.harvester.staging;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Many withdrawals at once are more likely an endpoint's fault than a data centre's wish, so a curator is asked. */
@Component
class WithdrawalGuard {

    private static final int TOLERATED = 10;

    private final Database database;
    private final Studies studies;
    private final Sources sources;
    private final Editions editions;

    WithdrawalGuard(Database database, Studies studies, Sources sources, Editions editions) {
        this.editions = editions;
        this.database = database;
        this.studies = studies;
        this.sources = sources;
    }

    private record Pending(long sourceId, long withdrawals) {}

    void hold(Tally tally) {
        database.exclusively(() -> {
            for (Pending pending :
                    database.list("""
                    select source_id, count(*) as withdrawals from record
                    where state = 'READY' and withdrawal is not null group by source_id""", row -> new Pending(row.number("source_id"), row.number("withdrawals")))) {
                if (pending.withdrawals() > TOLERATED
                        && pending.withdrawals() * 10 > studies.published(pending.sourceId())) {
                    database.update("""
                            update record set state = 'WITHDRAWAL', withdrawal = 'MANY', version = version + 1
                            where state = 'READY' and withdrawal is not null and source_id = ?""", pending.sourceId());
                    editions.advance(Stream.of(State.READY, State.WITHDRAWAL));
                    tally.problem(Message.of(
                            "perform.manyWithdrawals",
                            pending.withdrawals(),
                            sources.byId().get(pending.sourceId()).name()));
                }
            }
        });
    }
}

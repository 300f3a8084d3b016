package fdb.harvester.staging;

import fdb.harvester.accounts.AccountAddresses;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.notices.Outbox;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Tells the curators who have asked for it that cases wait, once a day. */
@Component
public class DailyMail {

    private final Database database;
    private final StagingLists lists;
    private final AccountAddresses addresses;
    /** Fetched only when somebody wants the mail, so that other runs need not start Spring Data. */
    private final ObjectProvider<Accounts> accounts;

    private final Outbox outbox;
    private final Settings settings;
    private final Clock clock;

    DailyMail(
            Database database,
            StagingLists lists,
            AccountAddresses addresses,
            ObjectProvider<Accounts> accounts,
            Outbox outbox,
            Settings settings,
            Clock clock) {
        this.database = database;
        this.lists = lists;
        this.addresses = addresses;
        this.accounts = accounts;
        this.outbox = outbox;
        this.settings = settings;
        this.clock = clock;
    }

    /** The caller holds the lock that {@link Outbox#deliver} asks for. What cannot be sent stays in the outbox, and the next perform reports it. */
    public void send() {
        if (!addresses.anyWantsDailyMail()) {
            return;
        }
        Object[] waiting = Stream.of(State.DUPLICATE, State.UPDATE, State.WITHDRAWAL, State.PROPOSED)
                .map(state -> lists.count(RecordFilter.open(state)))
                .toArray();
        if (Arrays.stream(waiting).allMatch(Long.valueOf(0)::equals)) {
            return;
        }
        boolean any = database.exclusivelyGet(() -> {
            List<AccountAddresses.Address> due = addresses.takeDue(settings.today(clock)).stream()
                    .filter(address -> accounts.getObject()
                            .find(address.account())
                            .filter(account -> account.enabled() && account.role() != Role.PROVIDER)
                            .isPresent())
                    .toList();
            due.forEach(address -> outbox.tell(
                    address.email(),
                    address.language(),
                    Message.of("daily.subject"),
                    Message.of("daily.body", waiting)));
            return !due.isEmpty();
        });
        if (any) {
            outbox.deliver(new Tally());
        }
    }
}

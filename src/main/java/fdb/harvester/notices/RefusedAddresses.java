package fdb.harvester.notices;

import static java.util.Objects.requireNonNull;

import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The addresses that the mail server has refused for good. No mail tries them again until they are forgotten here. */
@Component
class RefusedAddresses {
    private final Database database;

    RefusedAddresses(Database database) {
        this.database = database;
    }

    Optional<Message> reasonFor(String address) {
        return database.first(
                "select reason from refused_address where address = ?",
                row -> requireNonNull(row.messageOrNull("reason")),
                key(address));
    }

    void add(String address, Message reason) {
        forget(List.of(address));
        database.update("insert into refused_address (address, reason) values (?, ?)", key(address), reason);
    }

    void forget(List<String> addresses) {
        database.updateAny(
                "delete from refused_address where address = any(?)",
                addresses.stream().map(RefusedAddresses::key).toList());
    }

    private static String key(String address) {
        return address.toLowerCase(Locale.ROOT);
    }
}

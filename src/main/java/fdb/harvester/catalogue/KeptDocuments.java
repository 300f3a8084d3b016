package fdb.harvester.catalogue;

import fdb.harvester.store.Database;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code kept_document}, which lists documents that are never deleted. */
@Component
class KeptDocuments {

    private final Database database;

    KeptDocuments(Database database) {
        this.database = database;
    }

    void add(Collection<Long> ids) {
        Set<Long> absent = new HashSet<>(ids);
        absent.removeAll(among(ids));
        database.batch("insert into kept_document (id) values (?)", absent, Database::values);
    }

    Set<Long> among(Collection<Long> ids) {
        return Set.copyOf(
                database.listAny("select id from kept_document where id = any(?)", row -> row.number("id"), ids));
    }
}

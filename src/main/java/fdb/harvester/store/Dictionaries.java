package fdb.harvester.store;

import fdb.harvester.bytes.Dictionary;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code dictionary}. A row is never changed or deleted, since documents depend on it. */
@Component
class Dictionaries {
    private final Map<Long, Dictionary> loaded = new ConcurrentHashMap<>();
    private final Database database;

    Dictionaries(Database database) {
        this.database = database;
    }

    Dictionary withId(long id) {
        return loaded.computeIfAbsent(
                id,
                absent -> database.first(
                                "select content from dictionary where id = ?",
                                row -> new Dictionary(row.bytes("content")),
                                id)
                        .orElseThrow(() -> new IllegalStateException("The table dictionary lacks the row " + id)));
    }

    Optional<Dictionary> ofKind(String kind) {
        return database.first("select id from dictionary where kind = ?", row -> row.number("id"), kind)
                .map(this::withId);
    }

    /** Gives the kind's dictionary, which is another if another node has been quicker. */
    Dictionary add(String kind, byte[] content) {
        long id = new Dictionary(content).id();
        database.exclusively(() -> {
            if (database.number("select count(*) from dictionary where kind = ? or id = ?", kind, id) == 0) {
                database.update("insert into dictionary (id, kind, content) values (?, ?, ?)", id, kind, content);
            }
        });
        return ofKind(kind).orElseGet(() -> withId(id));
    }
}

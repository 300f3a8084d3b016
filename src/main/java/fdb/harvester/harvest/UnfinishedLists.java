package fdb.harvester.harvest;

import static java.util.stream.Collectors.joining;

import fdb.harvester.store.Database;
import fdb.harvester.text.Plain;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The tables {@code pass} and {@code pass_page}: how far each unfinished list has come. They are written with each page, so that the next run goes on behind it. */
@Component
class UnfinishedLists {

    private final Database database;

    UnfinishedLists(Database database) {
        this.database = database;
    }

    Optional<ListProgress> of(long sourceId) {
        return database.first(
                "select * from pass where source_id = ?",
                row -> new ListProgress(
                        row.text("list_key"),
                        row.text("check_key"),
                        row.is("is_full"),
                        row.is("is_forced"),
                        row.instant("began_at"),
                        row.textOrNull("token"),
                        row.number("delivered"),
                        row.number("announced"),
                        row.is("doubtful")),
                sourceId);
    }

    /** The ledger ids that the list has held so far: a bit for each, so 600,000 take 75 KB. */
    BitSet seen(long sourceId) {
        BitSet seen = new BitSet();
        database.list("select record_ids from pass_page where source_id = ?", row -> row.text("record_ids"), sourceId)
                .forEach(ids -> Plain.split(ids, " ").forEach(id -> seen.set(Integer.parseInt(id))));
        return seen;
    }

    void save(long sourceId, ListProgress progress, List<Long> recordIds) {
        if (database.update(
                        "update pass set token = ?, delivered = ?, announced = ?, doubtful = ? where source_id = ?",
                        progress.token(),
                        progress.delivered(),
                        progress.announced(),
                        progress.doubtful(),
                        sourceId)
                == 0) {
            database.update(
                    """
                    insert into pass (source_id, list_key, check_key, is_full, is_forced, began_at, token, delivered,
                      announced, doubtful)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    sourceId,
                    progress.listKey(),
                    progress.checkKey(),
                    progress.full(),
                    progress.forced(),
                    progress.beganAt(),
                    progress.token(),
                    progress.delivered(),
                    progress.announced(),
                    progress.doubtful());
        }
        if (!recordIds.isEmpty()) {
            database.update(
                    "insert into pass_page (source_id, delivered, record_ids) values (?, ?, ?)",
                    sourceId,
                    progress.delivered(),
                    recordIds.stream().map(String::valueOf).collect(joining(" ")));
        }
    }

    void forget(long sourceId) {
        database.transaction(() -> {
            database.update("delete from pass where source_id = ?", sourceId);
            database.update("delete from pass_page where source_id = ?", sourceId);
        });
    }
}

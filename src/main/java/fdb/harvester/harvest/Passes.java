package fdb.harvester.harvest;

import static java.util.stream.Collectors.joining;

import fdb.harvester.store.Database;
import fdb.harvester.text.Plain;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Unfinished passes, stored with each page so that the next run goes on behind it. */
@Component
class Passes {

    private final Database database;

    Passes(Database database) {
        this.database = database;
    }

    Optional<Pass> of(long sourceId) {
        return database.first(
                "select * from pass where source_id = ?",
                row -> new Pass(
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

    /** The ledger ids that the pass has met: a bit for each, so 600,000 take 75 KB. */
    BitSet seen(long sourceId) {
        BitSet seen = new BitSet();
        database.list("select record_ids from pass_page where source_id = ?", row -> row.text("record_ids"), sourceId)
                .forEach(ids -> Plain.split(ids, " ").forEach(id -> seen.set(Integer.parseInt(id))));
        return seen;
    }

    void save(long sourceId, Pass pass, List<Long> recordIds) {
        if (database.update(
                        "update pass set token = ?, delivered = ?, announced = ?, doubtful = ? where source_id = ?",
                        pass.token(),
                        pass.delivered(),
                        pass.announced(),
                        pass.doubtful(),
                        sourceId)
                == 0) {
            database.update(
                    """
                    insert into pass (source_id, list_key, check_key, is_full, is_forced, began_at, token, delivered,
                      announced, doubtful)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    sourceId,
                    pass.listKey(),
                    pass.checkKey(),
                    pass.full(),
                    pass.forced(),
                    pass.beganAt(),
                    pass.token(),
                    pass.delivered(),
                    pass.announced(),
                    pass.doubtful());
        }
        if (!recordIds.isEmpty()) {
            database.update(
                    "insert into pass_page (source_id, delivered, record_ids) values (?, ?, ?)",
                    sourceId,
                    pass.delivered(),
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

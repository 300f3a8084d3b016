package fdb.harvester.harvest;

import fdb.harvester.store.Database;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The table {@code watermark}: from when each source is asked next, and how its last harvests went. */
@Component
public class Watermarks {

    private final Database database;

    Watermarks(Database database) {
        this.database = database;
    }

    public Optional<Watermark> of(long sourceId) {
        return database.first(
                "select * from watermark where source_id = ?",
                row -> new Watermark(
                        row.text("list_key"),
                        row.text("check_key"),
                        row.instantOrNull("harvested_until"),
                        row.instantOrNull("last_full_at"),
                        row.instantOrNull("last_success_at"),
                        row.instantOrNull("not_before"),
                        row.is("failing")),
                sourceId);
    }

    /** A changed list is harvested from its beginning. */
    Watermark open(long sourceId, String listKey, String checkKey) {
        Optional<Watermark> stored = of(sourceId);
        if (stored.isEmpty()) {
            database.update(
                    "insert into watermark (source_id, list_key, check_key, failing) values (?, ?, ?, false)",
                    sourceId,
                    listKey,
                    checkKey);
        } else if (!stored.get().listKey().equals(listKey)) {
            database.update(
                    "update watermark set list_key = ?, harvested_until = null, not_before = null where source_id = ?",
                    listKey,
                    sourceId);
            note(sourceId, ShortLists.NONE);
        }
        return of(sourceId).orElseThrow();
    }

    /** Only after a whole list. */
    void advance(long sourceId, ListProgress progress, Instant now) {
        database.update(
                "update watermark set harvested_until = ?, check_key = ? where source_id = ?",
                progress.beganAt(),
                progress.checkKey(),
                sourceId);
        if (progress.full()) {
            database.update("update watermark set last_full_at = ? where source_id = ?", now, sourceId);
        }
    }

    void succeeded(long sourceId, Instant now) {
        database.update(
                "update watermark set last_success_at = ?, not_before = null, failing = false where source_id = ?",
                now,
                sourceId);
    }

    /** Lets the next harvest ask the endpoint, although that has asked to be left alone for longer. */
    public void endWait(long sourceId) {
        database.update("update watermark set not_before = null where source_id = ?", sourceId);
    }

    void failed(long sourceId, @Nullable Instant notBefore) {
        database.update("update watermark set failing = true, not_before = ? where source_id = ?", notBefore, sourceId);
    }

    ShortLists shortLists(long sourceId) {
        return database.first(
                        "select short_lists, miscount from watermark where source_id = ?",
                        row -> new ShortLists(row.integer("short_lists"), row.number("miscount")),
                        sourceId)
                .orElse(ShortLists.NONE);
    }

    void note(long sourceId, ShortLists known) {
        database.update(
                "update watermark set short_lists = ?, miscount = ? where source_id = ?",
                known.inARow(),
                known.miscount(),
                sourceId);
    }
}

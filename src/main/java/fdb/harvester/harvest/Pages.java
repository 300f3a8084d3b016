package fdb.harvester.harvest;

import fdb.harvester.bytes.Compression;
import fdb.harvester.oai.OaiClient;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.store.Row;
import java.io.InputStream;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The responses that brought new or changed records, as they were received. */
@Component
public class Pages {

    private final Database database;
    private final Documents documents;
    private final Settings settings;
    private final Clock clock;

    Pages(Database database, Documents documents, Settings settings, Clock clock) {
        this.database = database;
        this.documents = documents;
        this.settings = settings;
        this.clock = clock;
    }

    public record Page(long id, String url, long documentId, Instant fetchedAt) {}

    long add(long sourceId, OaiClient.Response response, byte[] packed) {
        return add(sourceId, response.uri().toString(), response.reply().charset(), packed);
    }

    /** @param origin a request's URL, or a delivered file's name */
    long add(long sourceId, String origin, @Nullable String charset, byte[] packed) {
        return database.insert(
                "insert into page (source_id, url, charset, document_id, fetched_at) values (?, ?, ?, ?, ?)",
                sourceId,
                origin,
                charset,
                documents.add(packed),
                clock.instant());
    }

    public Optional<Page> find(long id) {
        return database.first("select * from page where id = ?", Pages::page, id);
    }

    public Optional<InputStream> content(long id) {
        return find(id).flatMap(page -> documents.packed(page.documentId())).map(Compression::unpacking);
    }

    /** Deletes the pages that are past their time. */
    public void clean(Tally tally) {
        Instant expired = clock.instant().minus(settings.retention().pages());
        for (List<Page> batch : Batches.after(
                0,
                id -> database.list(
                        "select * from page where id > ? and fetched_at <= ? order by id limit 200",
                        Pages::page,
                        id,
                        expired),
                Page::id)) {
            tally.checkNotStopped();
            database.transaction(() -> {
                documents.delete(batch.stream().map(Page::documentId).toList());
                database.updateAny(
                        "delete from page where id = any(?)",
                        batch.stream().map(Page::id).toList());
            });
            tally.worked();
            tally.count("pagesDeleted", batch.size());
        }
    }

    private static Page page(Row row) throws SQLException {
        return new Page(row.number("id"), row.text("url"), row.number("document_id"), row.instant("fetched_at"));
    }
}

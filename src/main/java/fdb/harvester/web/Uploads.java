package fdb.harvester.web;

import fdb.harvester.bytes.Compression;
import fdb.harvester.bytes.Spool;
import fdb.harvester.store.Database;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.Principal;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/** Keeps a file between its preview and the confirmation, for whichever node gets that. All SQL on the table {@code upload}. */
@Component
public class Uploads {
    private static final Duration KEPT = Duration.ofDays(1);

    private final Database database;
    private final Clock clock;

    Uploads(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** @param id null until it is kept */
    public record Upload(@Nullable String id, String name, ByteBuffer content) {}

    /**
     * The file that a form has sent, or else the one that the same person has sent earlier under that id.
     *
     * @throws Refusal if there is neither, or the file is larger than the limit
     */
    public Upload of(@Nullable MultipartFile file, @Nullable String id, int limit, Principal user) {
        try {
            if (file != null && !file.isEmpty()) {
                return new Upload(
                        null, Plain.line(file.getOriginalFilename()), Spool.read(file.getInputStream(), limit));
            }
            if (id == null || id.isEmpty()) {
                throw new Refusal("delivery.noFile");
            }
            Map.Entry<String, byte[]> kept = database.first(
                            "select name, content from upload where id = ? and account = ?",
                            row -> Map.entry(row.text("name"), row.bytes("content")),
                            id,
                            user.getName())
                    .orElseThrow(() -> new Refusal("upload.expired"));
            try (InputStream content = Compression.unpacking(kept.getValue())) {
                return new Upload(id, kept.getKey(), Spool.read(content, limit));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives the id by which it is found again for a day. */
    public String keep(Upload upload, Principal user) {
        if (upload.id() != null) {
            return upload.id();
        }
        String id = UUID.randomUUID().toString();
        database.update(
                "delete from upload where uploaded_at < ?", clock.instant().minus(KEPT));
        database.update(
                "insert into upload (id, account, name, content, uploaded_at) values (?, ?, ?, ?, ?)",
                id,
                user.getName(),
                upload.name(),
                Compression.pack(upload.content().duplicate()),
                clock.instant());
        return id;
    }
}

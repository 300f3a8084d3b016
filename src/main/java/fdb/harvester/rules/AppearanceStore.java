package fdb.harvester.rules;

import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.store.VersionedCache;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code site_text}. */
@Component
public class AppearanceStore {
    private static final String EDITION = "edition-site";

    private final Database database;
    private final VersionedCache<String, Appearance> cache = new VersionedCache<>(1);

    AppearanceStore(Database database) {
        this.database = database;
    }

    /** Rises with each change. */
    public long edition() {
        return database.counter(EDITION);
    }

    public Appearance current() {
        return cache.get(
                EDITION,
                edition(),
                () -> new Appearance(
                        text("words")
                                .map(json -> List.of(Json.read(json, Appearance.Words[].class)))
                                .orElse(List.of()),
                        text("colour").orElse(null),
                        logo().isPresent()));
    }

    public Optional<Logo> logo() {
        return text("logo")
                .map(stored -> Logo.of(ByteBuffer.wrap(Base64.getDecoder().decode(stored))));
    }

    private Optional<String> text(String name) {
        return database.first("select content from site_text where name = ?", row -> row.text("content"), name);
    }

    /** @param logo null to keep the present one, if the appearance has one */
    public void save(Appearance appearance, @Nullable Logo logo) {
        database.exclusively(() -> {
            put("words", Json.write(appearance.words()));
            put("colour", appearance.colour());
            if (logo != null || !appearance.hasLogo()) {
                put("logo", logo == null ? null : Base64.getEncoder().encodeToString(logo.bytes()));
            }
            database.draw(EDITION, 1);
        });
    }

    private void put(String name, @Nullable String content) {
        database.update("delete from site_text where name = ?", name);
        if (content != null) {
            database.update("insert into site_text (name, content) values (?, ?)", name, content);
        }
    }
}

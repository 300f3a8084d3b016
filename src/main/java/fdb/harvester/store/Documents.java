package fdb.harvester.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.bytes.Compression;
import fdb.harvester.bytes.Dictionary;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Compressed XML and descriptions. A document never changes; rows refer to it by id. */
@Component
public class Documents {

    private static final int SMALL_BYTES = 32 * 1024;

    private final Map<String, Packer> packers = new ConcurrentHashMap<>();
    private final Database database;
    private final Dictionaries dictionaries;

    Documents(Database database, Dictionaries dictionaries) {
        this.database = database;
        this.dictionaries = dictionaries;
    }

    /** @param kind names documents that are alike, such as the XML of one format */
    public Packer packer(String kind) {
        return packers.computeIfAbsent(kind, absent -> new Packer(kind, dictionaries));
    }

    /** Stores what a {@link Packer} or {@link Compression#pack} gave under consecutive ids, and gives the first. In a transaction. */
    public long addAll(List<byte[]> packed) {
        long first = database.draw("document", packed.size());
        database.batch(
                "insert into document (id, content) values (?, ?)",
                IntStream.range(0, packed.size()).boxed().toList(),
                index -> Database.values(first + index, packed.get(index)));
        return first;
    }

    public long add(byte[] packed) {
        return addAll(List.of(packed));
    }

    /** As {@link #packed} gives them. Ids that no longer exist are left out. */
    public Map<Long, byte[]> all(Collection<Long> ids) {
        Map<Long, byte[]> found = allStored(ids);
        found.replaceAll((id, stored) -> standingAlone(stored));
        return found;
    }

    /** For {@link #unpack}. Ids that no longer exist are left out. */
    public Map<Long, byte[]> allStored(Collection<Long> ids) {
        Map<Long, byte[]> found = new HashMap<>();
        database.listAny(
                        "select id, content from document where id = any(?)",
                        row -> Map.entry(row.number("id"), row.bytes("content")),
                        ids)
                .forEach(document -> found.put(document.getKey(), document.getValue()));
        return found;
    }

    /**
     * For going through many documents one at a time, each as {@link #stored} gives it. The small ones are fetched together now, and each large one when it is asked for, so that the large ones never lie in memory side by side.
     */
    public LongFunction<Optional<byte[]>> lookup(Collection<Long> ids) {
        Map<Long, byte[]> small = new HashMap<>();
        database.listAny(
                        "select id, content from document where id = any(?) and octet_length(content) <= "
                                + SMALL_BYTES,
                        row -> Map.entry(row.number("id"), row.bytes("content")),
                        ids)
                .forEach(document -> small.put(document.getKey(), document.getValue()));
        return id -> Optional.ofNullable(small.get(id)).or(() -> stored(id));
    }

    /** For {@link #unpack}. */
    public Optional<byte[]> stored(long id) {
        return database.first("select content from document where id = ?", row -> row.bytes("content"), id);
    }

    public byte[] unpack(byte[] stored) {
        long dictionary = Dictionary.neededFor(stored);
        return dictionary == 0
                ? Compression.unpack(stored)
                : dictionaries.withId(dictionary).unpack(stored);
    }

    /** In a form that {@link Compression} can unpack without a dictionary. */
    public Optional<byte[]> packed(long id) {
        return stored(id).map(this::standingAlone);
    }

    private byte[] standingAlone(byte[] stored) {
        return Dictionary.neededFor(stored) == 0 ? stored : Compression.pack(unpack(stored));
    }

    public Optional<String> text(long id) {
        return stored(id).map(stored -> new String(unpack(stored), UTF_8));
    }

    /** @param packed as {@link #packed} gives it */
    public static String text(byte[] packed) {
        return new String(Compression.unpack(packed), UTF_8);
    }

    public void delete(Collection<Long> ids) {
        database.batch("delete from document where id = ?", ids, id -> Database.values(id));
    }
}

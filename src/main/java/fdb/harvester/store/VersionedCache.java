package fdb.harvester.store;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * Keeps in memory what is slow to read from the database. Each value is tied to a number in the database that rises
 * whenever the value changes, so a node also notices what other nodes have changed.
 */
public final class VersionedCache<K, V> {

    private record Entry<V>(long version, V value) {}

    private final Cache<K, Entry<V>> entries;

    /** Keeps up to that many values. */
    public VersionedCache(int capacity) {
        this(capacity, value -> 1);
    }

    /** Keeps values until their weights add up to the capacity. One that weighs more is kept alone. */
    public VersionedCache(int capacity, ToIntFunction<V> weight) {
        entries = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(capacity)
                .weigher((K key, Entry<V> entry) -> Math.min(capacity, weight.applyAsInt(entry.value())))
                .build();
    }

    /** The value in that version or a later one. Those who ask for the same key at once share one load. */
    public V get(K key, long version, Supplier<V> load) {
        Entry<V> known = entries.getIfPresent(key);
        if (known != null && known.version() >= version) {
            return known.value();
        }
        return requireNonNull(entries.asMap()
                        .compute(
                                key,
                                (same, present) -> present != null && present.version() >= version
                                        ? present
                                        : new Entry<>(version, load.get())))
                .value();
    }
}

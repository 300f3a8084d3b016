package fdb.harvester.search;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the latest searches gave. Those that find few studies are quick, and kept apart so as not to push slow ones out. */
final class Remembered<K, V> {
    private static final int MANY_STUDIES = 300;
    private static final int SLOW_KEPT = 500;
    private static final int QUICK_KEPT = 50;

    private final Map<K, V> slow = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<K, V> quick = new LinkedHashMap<>();

    synchronized @Nullable V get(K key) {
        V value = slow.get(key);
        return value != null ? value : quick.get(key);
    }

    synchronized void put(K key, V value, int studies) {
        boolean many = studies >= MANY_STUDIES;
        Map<K, V> kept = many ? slow : quick;
        kept.put(key, value);
        if (kept.size() > (many ? SLOW_KEPT : QUICK_KEPT)) {
            kept.remove(kept.keySet().iterator().next());
        }
    }
}

package fdb.harvester.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class VersionedCacheTest {
    @Test
    void aValueIsLoadedAgainOnlyWhenItsVersionHasRisen() {
        VersionedCache<String, String> cache = new VersionedCache<>(1);
        assertThat(cache.get("key", 1, () -> "first")).isEqualTo("first");
        assertThat(cache.get("key", 1, () -> "needless")).isEqualTo("first");
        assertThat(cache.get("key", 2, () -> "second")).isEqualTo("second");
        assertThat(cache.get("key", 1, () -> "needless")).isEqualTo("second");
    }

    @Test
    void valuesGoWhenTheyWeighTooMuchTogetherButOneHeavyValueStays() {
        VersionedCache<Integer, String> cache = new VersionedCache<>(5, String::length);
        cache.get(0, 1, () -> "heavier than all");
        assertThat(cache.get(0, 1, () -> "gone")).isEqualTo("heavier than all");
        cache.get(1, 1, () -> "kept");
        assertThat(List.of(cache.get(1, 1, () -> "gone"), cache.get(0, 1, () -> "gone")))
                .contains("gone");
    }
}

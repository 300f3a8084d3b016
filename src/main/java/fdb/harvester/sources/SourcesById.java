package fdb.harvester.sources;

import static java.util.Comparator.comparing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The sources as they were at one moment, for work on many records. */
public final class SourcesById {

    private final Map<Long, Source> known;
    private final Sources sources;

    SourcesById(Map<Long, Source> known, Sources sources) {
        this.known = new ConcurrentHashMap<>(known);
        this.sources = sources;
    }

    /** One that was added since is looked up. */
    public Source get(long id) {
        return known.computeIfAbsent(id, added -> sources.find(added).orElseThrow());
    }

    public List<Source> all() {
        return known.values().stream().sorted(comparing(Source::name)).toList();
    }

    /** The ids of its predecessor, that one's predecessor, and so on. */
    public Set<Long> ancestors(Source source) {
        Set<Long> ancestors = new LinkedHashSet<>();
        Long id = source.predecessorId();
        while (id != null && ancestors.add(id)) {
            id = get(id).predecessorId();
        }
        return ancestors;
    }
}

package fdb.harvester.variables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.store.Database;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Searches and pages through releases. The names and labels of the releases last asked for are kept in memory, where
 * 100,000 are searched in a few milliseconds; a release's version tells when they are out of date.
 */
@Component
public class Listings {

    private static final int MAX_CACHED_VARIABLES = 400_000;

    private final Database database;
    private final Releases releases;
    private final Variables variables;
    private final Map<Long, Listing> cache = new LinkedHashMap<>(16, 0.75f, true);

    Listings(Database database, Releases releases, Variables variables) {
        this.database = database;
        this.releases = releases;
        this.variables = variables;
    }

    public record Entry(Dataset dataset, Variable variable) {}

    public record DatasetSize(Dataset dataset, int variables) {}

    private record SearchableVariable(long id, long datasetId, int place, String words) {}

    private record Listing(long version, List<SearchableVariable> lines, List<DatasetSize> datasets) {}

    private synchronized Listing listing(Release release) {
        Listing listing = cache.get(release.id());
        if (listing == null || listing.version() < release.version()) {
            List<SearchableVariable> lines = new ArrayList<>(database.list(
                    "select id, dataset_id, place, name, label_de, label_en, label_other from variable where release_id = ?",
                    row -> new SearchableVariable(
                            row.number("id"),
                            row.number("dataset_id"),
                            row.integer("place"),
                            Plain.folded(row.text("name") + " "
                                    + String.join(" ", Variables.label(row).all()))),
                    release.id()));
            lines.sort(Comparator.comparingLong(SearchableVariable::datasetId)
                    .thenComparingInt(SearchableVariable::place)
                    .thenComparingLong(SearchableVariable::id));
            Map<Long, Long> sizes = lines.stream().collect(groupingBy(SearchableVariable::datasetId, counting()));
            listing = new Listing(
                    release.version(),
                    lines,
                    releases.datasets(release.id()).stream()
                            .filter(dataset -> sizes.containsKey(dataset.id()))
                            .map(dataset -> new DatasetSize(
                                    dataset,
                                    sizes.getOrDefault(dataset.id(), 0L).intValue()))
                            .toList());
            cache.put(release.id(), listing);
            while (cache.size() > 1
                    && (cache.size() > 500
                            || cache.values().stream()
                                            .mapToInt(cached -> cached.lines().size())
                                            .sum()
                                    > MAX_CACHED_VARIABLES)) {
                cache.remove(cache.keySet().iterator().next());
            }
        }
        return listing;
    }

    public List<DatasetSize> datasets(List<Release> of) {
        return of.stream()
                .flatMap(release -> listing(release).datasets().stream())
                .toList();
    }

    /**
     * The ids, in the order of their lists, of the variables whose name or labels hold every word.
     *
     * @param dataset null for all
     */
    public List<Long> search(List<Release> of, @Nullable String dataset, String words) {
        List<String> wanted = Plain.split(Plain.folded(Plain.abbreviate(words, 200)), " ");
        Set<Long> datasets = datasets(of).stream()
                .map(DatasetSize::dataset)
                .filter(one -> one.name().equals(dataset))
                .map(Dataset::id)
                .collect(toSet());
        List<Long> ids = new ArrayList<>();
        for (Release release : of) {
            for (SearchableVariable line : listing(release).lines()) {
                if ((dataset == null || datasets.contains(line.datasetId())) && holdsAll(line.words(), wanted)) {
                    ids.add(line.id());
                }
            }
        }
        return ids;
    }

    private static boolean holdsAll(String words, List<String> wanted) {
        for (String word : wanted) {
            if (!words.contains(word)) {
                return false;
            }
        }
        return true;
    }

    /** A stretch of what {@link #search} found. */
    public List<Entry> entries(List<Long> ids, int offset, int limit) {
        return withDatasets(
                variables.all(ids.subList(Math.min(offset, ids.size()), Math.min(offset + limit, ids.size()))));
    }

    public List<Entry> withDatasets(List<Variable> found) {
        Map<Long, Dataset> datasets =
                releases.datasets(found.stream().map(Variable::datasetId).toList());
        return found.stream()
                .map(variable -> new Entry(requireNonNull(datasets.get(variable.datasetId())), variable))
                .toList();
    }

    /** Every variable of the releases, read a thousand at a time. */
    public Stream<Entry> all(List<Release> of) {
        List<Long> ids = search(of, null, "");
        return IntStream.iterate(0, offset -> offset < ids.size(), offset -> offset + 1000)
                .boxed()
                .flatMap(offset -> entries(ids, offset, 1000).stream());
    }

    /** The distinct names and labels, for the portal's search. Reading them also has them ready for the study's page. */
    public List<String> texts(List<Release> of) {
        return of.stream()
                .flatMap(release -> listing(release).lines().stream())
                .map(SearchableVariable::words)
                .distinct()
                .toList();
    }
}

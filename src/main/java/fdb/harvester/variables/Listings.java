package fdb.harvester.variables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.store.Batches;
import fdb.harvester.store.VersionedCache;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Searches and pages through releases. The names and labels of the releases last asked for are kept in memory, where
 * 100,000 are searched in a few milliseconds; a release's version tells when they are out of date.
 */
@Component
public class Listings {

    private static final int MAX_CACHED_VARIABLES = 400_000;

    /** A small release counts as this many variables, so that at most 500 releases are kept. */
    private static final int LEAST_WEIGHT = 800;

    private final Releases releases;
    private final Variables variables;
    private final VersionedCache<Long, Listing> cache = new VersionedCache<>(
            MAX_CACHED_VARIABLES,
            listing -> Math.max(LEAST_WEIGHT, listing.variables().size()));

    Listings(Releases releases, Variables variables) {
        this.releases = releases;
        this.variables = variables;
    }

    public record Entry(Dataset dataset, Variable variable) {}

    public record DatasetSize(Dataset dataset, int variables) {}

    private record Listing(List<SearchableVariable> variables, List<DatasetSize> datasets) {}

    private Listing listing(Release release) {
        return cache.get(release.id(), release.version(), () -> read(release));
    }

    private Listing read(Release release) {
        List<SearchableVariable> searchable = variables.searchable(release.id()).stream()
                .sorted(Comparator.comparingLong(SearchableVariable::datasetId)
                        .thenComparingInt(SearchableVariable::place)
                        .thenComparingLong(SearchableVariable::id))
                .toList();
        Map<Long, Long> sizes = searchable.stream().collect(groupingBy(SearchableVariable::datasetId, counting()));
        return new Listing(
                searchable,
                releases.datasets(release.id()).stream()
                        .filter(dataset -> sizes.containsKey(dataset.id()))
                        .map(dataset -> new DatasetSize(
                                dataset, sizes.getOrDefault(dataset.id(), 0L).intValue()))
                        .toList());
    }

    public List<DatasetSize> datasets(List<Release> of) {
        return of.stream()
                .flatMap(release -> listing(release).datasets().stream())
                .toList();
    }

    /**
     * The ids, in the order of their lists, of the variables whose name, labels or question hold every word.
     *
     * @param dataset null for all
     */
    public List<Long> search(List<Release> of, @Nullable String dataset, String words) {
        List<String> wanted =
                Plain.split(Plain.folded(words), " ").stream().distinct().toList();
        Set<Long> datasets = datasets(of).stream()
                .map(DatasetSize::dataset)
                .filter(one -> one.name().equals(dataset))
                .map(Dataset::id)
                .collect(toSet());
        List<Long> ids = new ArrayList<>();
        for (Release release : of) {
            for (SearchableVariable variable : listing(release).variables()) {
                if ((dataset == null || datasets.contains(variable.datasetId()))
                        && holdsAll(variable.words(), wanted)) {
                    ids.add(variable.id());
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

    /** Reads a release a thousand variables at a time, and keeps nothing in memory. */
    public Stream<List<Variable>> batches(Release release) {
        return StreamSupport.stream(
                        Batches.of(variables.idsIn(release.id()), 1000).spliterator(), false)
                .map(variables::all);
    }

    /** The distinct names, labels and questions, for the portal's search. Reading them also has them ready for the study's page. */
    public List<String> texts(List<Release> of) {
        return of.stream()
                .flatMap(release -> listing(release).variables().stream())
                .map(SearchableVariable::words)
                .distinct()
                .toList();
    }
}

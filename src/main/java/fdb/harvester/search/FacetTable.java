package fdb.harvester.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.lucene.facet.FacetsConfig;
import org.apache.lucene.facet.sortedset.DefaultSortedSetDocValuesReaderState;
import org.apache.lucene.facet.sortedset.SortedSetDocValuesReaderState;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Every study's facet values for one state of the index, as numbers in memory. Lucene's own counting decodes them from the index for each search, which took half of a search's time.
 */
final class FacetTable {
    private static final int MOST_VALUES = 60;

    private final SortedSetDocValuesReaderState state;

    /** The values of document N are those from {@code starts[N]} up to {@code starts[N + 1]}. */
    private final int[] starts;

    private final int[] values;

    FacetTable(IndexReader reader) throws IOException {
        state = new DefaultSortedSetDocValuesReaderState(reader, StudyDocument.FACETS);
        starts = new int[reader.maxDoc() + 1];
        SortedSetDocValues sizes = state.getDocValues();
        for (int document = 0; document < reader.maxDoc(); document++) {
            starts[document + 1] = starts[document] + (sizes.advanceExact(document) ? sizes.docValueCount() : 0);
        }
        values = new int[starts[reader.maxDoc()]];
        SortedSetDocValues stored = state.getDocValues();
        for (int document = stored.nextDoc(); document != DocIdSetIterator.NO_MORE_DOCS; document = stored.nextDoc()) {
            for (int at = starts[document]; at < starts[document + 1]; at++) {
                values[at] = (int) stored.nextOrd();
            }
        }
    }

    /** The commonest values among the documents, by {@link Facet#dimension}. */
    Map<String, List<Search.Count>> count(FixedBitSet documents) throws IOException {
        return count(documents, List.of(Facet.values()), MOST_VALUES);
    }

    /** Every value of one facet that is the same in both languages. */
    List<Search.Count> all(Facet facet, FixedBitSet documents) throws IOException {
        return count(documents, List.of(facet), Integer.MAX_VALUE).getOrDefault(facet.key(), List.of());
    }

    private Map<String, List<Search.Count>> count(FixedBitSet documents, List<Facet> facets, int most)
            throws IOException {
        int[] counts = new int[state.getSize()];
        BitSetIterator each = new BitSetIterator(documents, 0);
        for (int document = each.nextDoc(); document != DocIdSetIterator.NO_MORE_DOCS; document = each.nextDoc()) {
            add(document, counts);
        }
        SortedSetDocValues labels = state.getDocValues();
        Map<String, List<Search.Count>> byDimension = new HashMap<>();
        for (Facet facet : facets) {
            for (String dimension : StudyDocument.LANGUAGES.stream()
                    .map(facet::dimension)
                    .distinct()
                    .toList()) {
                List<Search.Count> commonest = new ArrayList<>();
                for (int value : commonest(state.getOrdRange(dimension), counts, most)) {
                    String[] path =
                            FacetsConfig.stringToPath(labels.lookupOrd(value).utf8ToString());
                    commonest.add(new Search.Count(new Search.Choice(facet, path[1]), counts[value]));
                }
                byDimension.put(dimension, commonest);
            }
        }
        return byDimension;
    }

    private void add(int document, int[] counts) {
        for (int at = starts[document]; at < starts[document + 1]; at++) {
            counts[values[at]]++;
        }
    }

    /** @param range null if no study has a value for the facet */
    private static List<Integer> commonest(
            SortedSetDocValuesReaderState.@Nullable OrdRange range, int[] counts, int most) {
        if (range == null) {
            return List.of();
        }
        Comparator<Integer> commonestFirst =
                Comparator.<Integer>comparingInt(value -> -counts[value]).thenComparing(Comparator.naturalOrder());
        PriorityQueue<Integer> best = new PriorityQueue<>(commonestFirst.reversed());
        int toBeat = 0;
        for (int value = range.start; value <= range.end; value++) {
            if (counts[value] > toBeat) {
                best.add(value);
                if (best.size() > most) {
                    best.remove();
                    toBeat = counts[best.element()];
                }
            }
        }
        return best.stream().sorted(commonestFirst).toList();
    }
}

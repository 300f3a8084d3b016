package fdb.harvester.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.facet.DrillDownQuery;
import org.apache.lucene.facet.FacetResult;
import org.apache.lucene.facet.Facets;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.facet.FacetsCollectorManager;
import org.apache.lucene.facet.sortedset.DefaultSortedSetDocValuesReaderState;
import org.apache.lucene.facet.sortedset.SortedSetDocValuesFacetCounts;
import org.apache.lucene.facet.sortedset.SortedSetDocValuesReaderState;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.store.AlreadyClosedException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Searches the published studies. */
@Component
public class Search {

    private static final int FACET_VALUES = 60;
    private static final int REMEMBERED = 300;

    /** A search that finds fewer studies is quick, and would only push a slow one out of memory. */
    private static final int WORTH_REMEMBERING = 1000;

    private final Indexer indexer;
    private @Nullable Snapshot snapshot;

    Search(Indexer indexer) {
        this.indexer = indexer;
    }

    public enum Order {
        RELEVANCE,
        NEWEST,
        OLDEST,
        TITLE
    }

    /** One value of a facet. */
    public record Choice(Facet facet, String value) {}

    /** @param choices all of which a study must have */
    public record Request(SearchText text, List<Choice> choices, Order order, String language) {

        private Query query() {
            if (choices.isEmpty() && text.isEmpty()) {
                return new MatchAllDocsQuery();
            }
            BooleanQuery.Builder query = new BooleanQuery.Builder().add(text.query(), BooleanClause.Occur.MUST);
            for (Choice choice : choices) {
                DrillDownQuery one = new DrillDownQuery(StudyDocument.FACETS);
                one.add(choice.facet().key(), choice.value());
                query.add(one, BooleanClause.Occur.FILTER);
            }
            return query.build();
        }

        private Sort sort() {
            SortField first = switch (order) {
                case RELEVANCE ->
                    text.isEmpty()
                            ? new SortField(StudyDocument.DATE, SortField.Type.STRING, true)
                            : SortField.FIELD_SCORE;
                case NEWEST, OLDEST -> new SortField(StudyDocument.DATE, SortField.Type.STRING, order == Order.NEWEST);
                case TITLE -> new SortField(StudyDocument.SORT_TITLE + language, SortField.Type.STRING);
            };
            return new Sort(first, new SortField(StudyDocument.ID, SortField.Type.LONG));
        }
    }

    public record Count(Choice choice, int studies) {}

    public record Result(int total, List<Long> studyIds) {}

    /** What is worked out once for each state of the index. */
    private record Snapshot(
            IndexReader reader,
            SortedSetDocValuesReaderState facets,
            Map<Query, List<Count>> counts,
            Map<Window, Result> results) {}

    private record Window(Query query, Sort sort, int offset, int limit) {}

    private interface Reading<T> {
        T with(IndexSearcher searcher) throws IOException;
    }

    public Result find(Request request, int offset, int limit) {
        Window window = new Window(request.query(), request.sort(), offset, limit);
        return read(new Result(0, List.of()), searcher -> {
            if (searcher.getIndexReader().numDocs() == 0) {
                return new Result(0, List.of());
            }
            Map<Window, Result> results = snapshot(searcher.getIndexReader()).results();
            Result result = results.get(window);
            if (result == null) {
                result = find(searcher, window);
                remember(results, window, result, result.total());
            }
            return result;
        });
    }

    /** Counting apart lets the ranking pass over the studies that cannot reach the page. */
    private static Result find(IndexSearcher searcher, Window window) throws IOException {
        int total = searcher.count(window.query());
        int wanted = Math.max(1, Math.min(window.offset() + window.limit(), total));
        TopDocs top = searcher.search(
                window.query(), new TopFieldCollectorManager(window.sort(), wanted, null, wanted, false));
        return new Result(
                total,
                Arrays.stream(top.scoreDocs)
                        .skip(window.offset())
                        .map(hit -> (Long) ((FieldDoc) hit).fields[1])
                        .toList());
    }

    private static <K, V> void remember(Map<K, V> known, K key, V value, int studies) {
        if (studies >= WORTH_REMEMBERING) {
            if (known.size() >= REMEMBERED) {
                known.keySet().stream().findAny().ifPresent(known::remove);
            }
            known.put(key, value);
        }
    }

    /** For each facet its commonest values among the studies that are found. */
    public List<Count> counts(Request request) {
        Query query = request.query();
        return read(List.of(), searcher -> {
            if (searcher.getIndexReader().numDocs() == 0) {
                return List.of();
            }
            Snapshot current = snapshot(searcher.getIndexReader());
            List<Count> counts = current.counts().get(query);
            if (counts == null) {
                FacetsCollector found = searcher.search(query, new FacetsCollectorManager());
                counts = count(new SortedSetDocValuesFacetCounts(current.facets(), found), current);
                remember(
                        current.counts(),
                        query,
                        counts,
                        found.getMatchingDocs().stream()
                                .mapToInt(segment -> segment.totalHits)
                                .sum());
            }
            return counts;
        });
    }

    private static List<Count> count(Facets facets, Snapshot snapshot) throws IOException {
        List<Count> counts = new ArrayList<>();
        for (Facet facet : Facet.values()) {
            FacetResult result = snapshot.facets().getOrdRange(facet.key()) == null
                    ? null
                    : facets.getTopChildren(FACET_VALUES, facet.key());
            if (result != null) {
                Arrays.stream(result.labelValues)
                        .forEach(
                                value -> counts.add(new Count(new Choice(facet, value.label), value.value.intValue())));
            }
        }
        return counts;
    }

    private synchronized Snapshot snapshot(IndexReader reader) throws IOException {
        if (snapshot == null || !snapshot.reader().equals(reader)) {
            snapshot = new Snapshot(
                    reader,
                    new DefaultSortedSetDocValuesReaderState(reader, StudyDocument.FACETS),
                    new ConcurrentHashMap<>(),
                    new ConcurrentHashMap<>());
        }
        return snapshot;
    }

    /** An index that cannot be read finds nothing until it has been rebuilt, which then begins. */
    private <T> T read(T meanwhile, Reading<T> reading) {
        SearcherManager searchers = indexer.searchers();
        try {
            IndexSearcher searcher = searchers.acquire();
            try {
                return reading.with(searcher);
            } finally {
                searchers.release(searcher);
            }
        } catch (AlreadyClosedException | IndexSearcher.TooManyClauses e) {
            return meanwhile;
        } catch (IOException | InternalError e) {
            indexer.reportDamage();
            return meanwhile;
        }
    }
}

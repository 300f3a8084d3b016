package fdb.harvester.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.facet.DrillDownQuery;
import org.apache.lucene.facet.FacetResult;
import org.apache.lucene.facet.Facets;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.facet.FacetsCollectorManager;
import org.apache.lucene.facet.FacetsConfig;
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
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.store.AlreadyClosedException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Searches the published studies. */
@Component
public class Search {

    private static final int FACET_VALUES = 60;
    private static final int REMEMBERED_SEARCHES = 1000;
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

        private Query matching() {
            return choices.isEmpty() && text.isEmpty()
                    ? new MatchAllDocsQuery()
                    : narrowed(text.matching()).build();
        }

        private BooleanQuery.Builder narrowed(Query words) {
            BooleanQuery.Builder query = new BooleanQuery.Builder().add(words, BooleanClause.Occur.MUST);
            for (Choice choice : choices) {
                query.add(
                        new TermQuery(DrillDownQuery.term(
                                FacetsConfig.DEFAULT_INDEX_FIELD_NAME,
                                choice.facet().key(),
                                choice.value())),
                        BooleanClause.Occur.FILTER);
            }
            return query;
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
            Cache<Query, Census> censuses,
            Cache<Window, Result> results) {}

    /** How many studies a query finds, in all and by facet. */
    private record Census(int total, List<Count> counts) {}

    private record Window(Query query, Sort sort, int offset, int limit) {}

    private interface Reading<T> {
        T with(IndexSearcher searcher) throws IOException;
    }

    public Result find(Request request, int offset, int limit) {
        Window window = new Window(request.matching(), request.sort(), offset, limit);
        return read(new Result(0, List.of()), searcher -> {
            Cache<Window, Result> results = snapshot(searcher.getIndexReader()).results();
            Result result = results.getIfPresent(window);
            if (result == null) {
                int total = census(searcher, window.query()).total();
                int wanted = Math.max(1, Math.min(offset + limit, total));
                result = new Result(
                        total,
                        Arrays.stream(first(searcher, request, window, wanted))
                                .skip(offset)
                                .map(hit -> (Long) ((FieldDoc) hit).fields[1])
                                .toList());
                results.put(window, result);
            }
            return result;
        });
    }

    /** The studies that have every word in their title come first, and are often enough without scoring the rest. */
    private static ScoreDoc[] first(IndexSearcher searcher, Request request, Window window, int wanted)
            throws IOException {
        TopFieldCollectorManager top = new TopFieldCollectorManager(window.sort(), wanted, null, wanted, false);
        if (!window.sort().needsScores()) {
            return searcher.search(window.query(), top).scoreDocs;
        }
        BooleanQuery.Builder ranking = request.narrowed(request.text().ranking());
        Query anywhere = ranking.build();
        ScoreDoc[] byTitle = searcher.search(
                        ranking.add(request.text().allInTitle(), BooleanClause.Occur.FILTER)
                                .build(),
                        top)
                .scoreDocs;
        return byTitle.length == wanted
                ? byTitle
                : searcher.search(anywhere, new TopFieldCollectorManager(window.sort(), wanted, null, wanted, false))
                        .scoreDocs;
    }

    /** For each facet its commonest values among the studies that are found. */
    public List<Count> counts(Request request) {
        return read(List.of(), searcher -> census(searcher, request.matching()).counts());
    }

    private Census census(IndexSearcher searcher, Query query) throws IOException {
        Snapshot current = snapshot(searcher.getIndexReader());
        Census census = current.censuses().getIfPresent(query);
        if (census == null) {
            FacetsCollector found = searcher.search(query, new FacetsCollectorManager());
            census = new Census(
                    found.getMatchingDocs().stream()
                            .mapToInt(segment -> segment.totalHits)
                            .sum(),
                    count(new SortedSetDocValuesFacetCounts(current.facets(), found), current));
            current.censuses().put(query, census);
        }
        return census;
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
                    recentSearches(),
                    recentSearches());
        }
        return snapshot;
    }

    private static <K, V> Cache<K, V> recentSearches() {
        return Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumSize(REMEMBERED_SEARCHES)
                .build();
    }

    /** An empty index finds nothing. Nor does one that cannot be read, until it has been rebuilt, which then begins. */
    private <T> T read(T meanwhile, Reading<T> reading) {
        SearcherManager searchers = indexer.searchers();
        try {
            IndexSearcher searcher = searchers.acquire();
            try {
                return searcher.getIndexReader().numDocs() == 0 ? meanwhile : reading.with(searcher);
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

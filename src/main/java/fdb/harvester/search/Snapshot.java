package fdb.harvester.search;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import fdb.harvester.coreset.Vocabularies;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.springframework.util.function.SingletonSupplier;

/** One state of the index of studies, with what is worked out once for it. */
final class Snapshot {

    private static final int REMEMBERED_BYTES = 24_000_000;
    private static final int REMEMBERED_RANKINGS = 200_000;

    final IndexSearcher searcher;
    private final Vocabularies vocabularies;
    final Lexicon lexicon;
    private final FacetTable facets;
    private final Matches matches;

    /** A page of results needs the same queries three times: to count the hits, to rank them and to mark their words. */
    private final Cache<SearchText, Queries> recentQueries =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(100).build();

    private final Supplier<Series> series;
    private final Cache<Selection, Census> censuses;
    private final Cache<Window, List<Ranked>> rankings = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(REMEMBERED_RANKINGS)
            .<Window, List<Ranked>>weigher((window, ranked) -> ranked.size() + 100)
            .build();

    /** Which studies a request finds, whatever their order. A flat list has collections beside studies; the portal has them inside. */
    record Selection(SearchText text, List<Search.Choice> allOf, Narrowing narrowing, boolean flat) {}

    /** @param counts by {@link Facet#dimension} */
    record Census(FixedBitSet documents, int total, Map<String, List<Search.Count>> counts) {}

    record Ranked(int document, long studyId) {}

    private record Window(Selection selection, Sort sort, int size) {}

    Snapshot(IndexSearcher searcher, Vocabularies vocabularies) throws IOException {
        this.vocabularies = vocabularies;
        this.searcher = searcher;
        // Whole searches are remembered here, so Lucene need not keep their parts as well.
        searcher.setQueryCache(null);
        lexicon = new Lexicon(searcher.getIndexReader());
        facets = new FacetTable(searcher.getIndexReader());
        matches = new Matches(searcher);
        series = SingletonSupplier.of(() -> new Series(searcher.getIndexReader()));
        censuses = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumSize(REMEMBERED_BYTES / (searcher.getIndexReader().maxDoc() / 8 + 30_000))
                .build();
    }

    Series series() {
        return series.get();
    }

    Queries queries(SearchText text) {
        return recentQueries.get(text, same -> new Queries(text, lexicon));
    }

    Census census(Selection selection) throws IOException {
        Census census = censuses.getIfPresent(selection);
        if (census == null) {
            FixedBitSet documents =
                    matches.of(narrowed(queries(selection.text()).matching(StudyDocument.SEARCHED), selection));
            census = new Census(documents, documents.cardinality(), facets.count(documents));
            censuses.put(selection, census);
        }
        return census;
    }

    /** The first of the selection's studies, or all if there are fewer. */
    List<Ranked> first(Selection selection, Sort sort, int size) throws IOException {
        Window window = new Window(
                selection, sort, Math.max(1, Math.min(size, census(selection).total())));
        List<Ranked> ranked = rankings.getIfPresent(window);
        if (ranked == null) {
            ranked = Arrays.stream(new Ranking(searcher, matches)
                            .first(window.size(), census(selection).documents(), sort, queries(selection.text())))
                    .map(hit -> new Ranked(hit.doc, (Long) ((FieldDoc) hit).fields[1]))
                    .toList();
            rankings.put(window, ranked);
        }
        return ranked;
    }

    private BooleanQuery narrowed(BooleanQuery words, Selection selection) throws IOException {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        words.forEach(query::add);
        Narrowing narrowing = selection.narrowing();
        selection.allOf().forEach(choice -> query.add(anyOf(Stream.of(choice)), BooleanClause.Occur.FILTER));
        narrowing.anyOf().stream()
                .collect(groupingBy(Search.Choice::facet))
                .values()
                .forEach(choices -> query.add(anyOf(choices.stream()), BooleanClause.Occur.FILTER));
        query.add(
                hiddenIn(selection.flat() ? StudyDocument.FLAT_LIST : StudyDocument.PORTAL),
                BooleanClause.Occur.MUST_NOT);
        for (Narrowing.Years years : narrowing.allYears()) {
            // The facet's years have four digits, so their order as text is their order in time.
            Term from = yearTerm(years.facet(), requireNonNullElse(years.from(), 0));
            query.add(
                    new TermRangeQuery(
                            from.field(),
                            from.bytes(),
                            yearTerm(years.facet(), requireNonNullElse(years.to(), 9999))
                                    .bytes(),
                            true,
                            true),
                    BooleanClause.Occur.FILTER);
        }
        if (narrowing.seriesOf() != null) {
            StoredFields stored = searcher.storedFields();
            List<BytesRef> ids = new ArrayList<>();
            for (int document : seriesOf(narrowing.seriesOf())) {
                ids.add(new BytesRef(stored.document(document).get(StudyDocument.ID)));
            }
            query.add(new TermInSetQuery(StudyDocument.ID, ids), BooleanClause.Occur.FILTER);
        }
        return query.build();
    }

    private static Term yearTerm(Facet facet, int year) {
        return facet.terms(String.format(Locale.ROOT, "%04d", year), Vocabularies.BUILT_IN)
                .findFirst()
                .orElseThrow();
    }

    private Query anyOf(Stream<Search.Choice> choices) {
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        choices.flatMap(choice -> choice.facet().terms(choice.value(), vocabularies))
                .forEach(term -> any.add(new TermQuery(term), BooleanClause.Occur.SHOULD));
        return any.build();
    }

    private static Query hiddenIn(String list) {
        return new TermQuery(new Term(StudyDocument.HIDDEN_IN, list));
    }

    /** The best of a study's collections that the text finds, as documents. */
    List<Integer> partsFinding(long studyId, SearchText text, int most) throws IOException {
        Query query = new BooleanQuery.Builder()
                .add(queries(text).matching(StudyDocument.SEARCHED), BooleanClause.Occur.MUST)
                .add(new TermQuery(new Term(StudyDocument.PARENT, String.valueOf(studyId))), BooleanClause.Occur.FILTER)
                .build();
        return Arrays.stream(searcher.search(query, most).scoreDocs)
                .map(hit -> hit.doc)
                .toList();
    }

    List<Search.Count> allValues(Facet facet, Selection selection) throws IOException {
        return facets.all(facet, census(selection).documents());
    }

    /** The documents of a study's series, its own among them. None if the study is not in the index. */
    List<Integer> seriesOf(long studyId) throws IOException {
        ScoreDoc[] found = searcher.search(
                        new BooleanQuery.Builder()
                                .add(
                                        new TermQuery(new Term(StudyDocument.ID, String.valueOf(studyId))),
                                        BooleanClause.Occur.FILTER)
                                .add(hiddenIn(StudyDocument.PORTAL), BooleanClause.Occur.MUST_NOT)
                                .build(),
                        1)
                .scoreDocs;
        return found.length == 0 ? List.of() : series().membersWith(found[0].doc);
    }
}

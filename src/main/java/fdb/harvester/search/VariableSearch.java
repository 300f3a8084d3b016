package fdb.harvester.search;

import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.handle.Handles;
import fdb.harvester.variables.Dataset;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Release;
import fdb.harvester.variables.Releases;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.Variables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.springframework.stereotype.Component;

/** Searches the variables of all published studies by name, label, question, value label and PID. */
@Component
public class VariableSearch {
    /** How far a list of hits can be paged. */
    public static final int DEEPEST = 100_000;

    private final VariableIndexer indexer;
    private final Listings listings;
    private final Releases releases;
    private final StudyRecords studyRecords;
    private final Variables variables;

    VariableSearch(
            VariableIndexer indexer,
            Listings listings,
            Releases releases,
            StudyRecords studyRecords,
            Variables variables) {
        this.indexer = indexer;
        this.listings = listings;
        this.releases = releases;
        this.studyRecords = studyRecords;
        this.variables = variables;
    }

    public record Hit(Study study, Release release, Dataset dataset, Variable variable) {}

    public record Result(int total, List<Hit> hits, Highlighter highlighter) {}

    private record Found(int total, List<Long> ids, Queries queries) {}

    public Result find(SearchText text, int offset, int limit) {
        List<Long> named = withPid(text);
        if (!named.isEmpty()) {
            List<Hit> hits = hits(named, named.size());
            return new Result(
                    hits.size(),
                    hits.stream().skip(offset).limit(limit).toList(),
                    new Highlighter(new Queries(text, Lexicon.empty())));
        }
        Found found = indexer.index.read(
                new Found(0, List.of(), new Queries(text, Lexicon.empty())),
                searcher -> find(searcher, text, offset, limit));
        return new Result(found.total(), hits(found.ids(), limit), new Highlighter(found.queries()));
    }

    /** The public variable that has the text as its PID, in whichever release. */
    public Optional<Hit> byPid(SearchText text) {
        return hits(withPid(text), 100).stream().findFirst();
    }

    private List<Long> withPid(SearchText text) {
        return Handles.inAddress(text.line).map(variables::idsWithPid).orElse(List.of());
    }

    private List<Hit> hits(List<Long> ids, int limit) {
        Map<Long, Release> known = new HashMap<>();
        Map<Release, Optional<Study>> owners = new HashMap<>();
        List<Hit> hits = new ArrayList<>();
        for (Listings.Entry entry : listings.entries(ids, 0, limit)) {
            Release release = known.computeIfAbsent(entry.variable().releaseId(), releases::get);
            owners.computeIfAbsent(
                            release, any -> studyRecords.find(release.doiKey()).filter(Study::visible))
                    .ifPresent(study -> hits.add(new Hit(study, release, entry.dataset(), entry.variable())));
        }
        return hits;
    }

    private static Found find(IndexSearcher searcher, SearchText text, int offset, int limit) throws IOException {
        Queries queries = new Queries(text, new Lexicon(searcher.getIndexReader()));
        int total = searcher.count(ofVariables(queries.matching(VariableIndexer.SEARCHED), text));
        int wanted = Math.min(Math.min(offset + limit, DEEPEST), total);
        if (wanted <= offset) {
            return new Found(total, List.of(), queries);
        }
        Sort sort = new Sort(SortField.FIELD_SCORE, new SortField(VariableIndexer.ID, SortField.Type.LONG));
        ScoreDoc[] top =
                searcher.search(ofVariables(queries.ranking(VariableIndexer.SEARCHED), text), wanted, sort).scoreDocs;
        return new Found(
                total,
                Arrays.stream(top)
                        .skip(offset)
                        .map(hit -> (Long) ((FieldDoc) hit).fields[1])
                        .toList(),
                queries);
    }

    /** A search that asks for no word would find the studies' stamps as well. */
    private static Query ofVariables(Query query, SearchText text) {
        return !text.required.isEmpty()
                ? query
                : new BooleanQuery.Builder()
                        .add(query, BooleanClause.Occur.MUST)
                        .add(new FieldExistsQuery(VariableIndexer.ID), BooleanClause.Occur.FILTER)
                        .build();
    }

    /** Whether the index is so far behind that a search lacks much. */
    public boolean isBuilding() {
        return indexer.index.isBuilding();
    }
}

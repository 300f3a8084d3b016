package fdb.harvester.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;

/**
 * Works out which documents of one state of the index a query finds, as one bit for each. A word stands for some two
 * hundred terms, and Lucene would step through all their lists side by side. Here their bits are set one list after
 * another, and what one word finds is remembered for other searches. Together with {@link Ranking}, this takes a third
 * off a search.
 */
final class Matches {
    private static final int REMEMBERED_BYTES = 24_000_000;
    private static final int BYTES_OF_A_QUERY = 15_000;

    private final IndexSearcher searcher;
    private final int size;
    private final FixedBitSet live;
    private final Cache<Query, FixedBitSet> remembered;

    Matches(IndexSearcher searcher) {
        this.searcher = searcher;
        size = searcher.getIndexReader().maxDoc();
        Bits undeleted = MultiBits.getLiveDocs(searcher.getIndexReader());
        live = new FixedBitSet(size);
        IntStream.range(0, size)
                .filter(document -> undeleted == null || undeleted.get(document))
                .forEach(live::set);
        remembered = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumSize(REMEMBERED_BYTES / (size / 8 + BYTES_OF_A_QUERY))
                .build();
    }

    /** The caller may change the set that it gets. Clauses that only add to the score are not looked at. */
    FixedBitSet of(BooleanQuery query) throws IOException {
        FixedBitSet found = live.clone();
        boolean anyRequired = query.clauses().stream().anyMatch(BooleanClause::isRequired);
        if (!anyRequired) {
            FixedBitSet any = new FixedBitSet(size);
            for (BooleanClause clause : query) {
                if (!clause.isProhibited()) {
                    add(clause.getQuery(), any);
                }
            }
            found.and(any);
        }
        for (BooleanClause clause : query) {
            if (clause.isRequired()) {
                found.and(remembering(clause.getQuery()));
            } else if (clause.isProhibited()) {
                found.andNot(remembering(clause.getQuery()));
            }
        }
        return found;
    }

    private FixedBitSet remembering(Query query) throws IOException {
        FixedBitSet found = remembered.getIfPresent(query);
        if (found == null) {
            found = new FixedBitSet(size);
            add(query, found);
            remembered.put(query, found);
        }
        return found;
    }

    private void add(Query query, FixedBitSet found) throws IOException {
        if (query instanceof BoostQuery boosted) {
            add(boosted.getQuery(), found);
        } else if (query instanceof BooleanQuery combined) {
            found.or(of(combined));
        } else if (query instanceof DisjunctionMaxQuery ways) {
            for (Query way : ways) {
                add(way, found);
            }
        } else if (query instanceof SynonymQuery synonyms) {
            addTerms(synonyms, found);
        } else {
            addByLucene(query, found);
        }
    }

    private void addTerms(SynonymQuery synonyms, FixedBitSet found) throws IOException {
        List<Term> terms = synonyms.getTerms();
        for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
            TermsEnum present =
                    Terms.getTerms(segment.reader(), synonyms.getField()).iterator();
            PostingsEnum documents = null;
            for (Term term : terms) {
                if (present.seekExact(term.bytes())) {
                    documents = present.postings(documents, PostingsEnum.NONE);
                    set(documents, segment, found);
                }
            }
        }
    }

    private void addByLucene(Query query, FixedBitSet found) throws IOException {
        Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
            Scorer scorer = weight.scorer(segment);
            if (scorer != null) {
                set(scorer.iterator(), segment, found);
            }
        }
    }

    private static void set(DocIdSetIterator documents, LeafReaderContext segment, FixedBitSet found)
            throws IOException {
        for (int document = documents.nextDoc();
                document != DocIdSetIterator.NO_MORE_DOCS;
                document = documents.nextDoc()) {
            found.set(segment.docBase + document);
        }
    }
}

package fdb.harvester.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Finds the first of some documents in an order. By relevance, it scores only those whose rank could put them there. */
final class Ranking {
    private final IndexSearcher searcher;
    private final Matches matches;

    Ranking(IndexSearcher searcher, Matches matches) {
        this.searcher = searcher;
        this.matches = matches;
    }

    /** The documents that have one of the {@link Queries#ranks}. */
    private record Holders(FixedBitSet documents, float score) {}

    /** @param found what the queries find, or a part of it */
    ScoreDoc[] first(int size, FixedBitSet found, Sort sort, Queries queries) throws IOException {
        TopFieldCollector collector =
                new TopFieldCollectorManager(sort, size, null, Integer.MAX_VALUE, false).newCollector();
        if (!sort.needsScores()) {
            collect(found, null, List.of(), collector);
            return collector.topDocs().scoreDocs;
        }
        List<Holders> ranks = new ArrayList<>();
        FixedBitSet contenders = new FixedBitSet(found.length());
        for (Queries.Rank rank : queries.ranks(StudyDocument.SEARCHED)) {
            FixedBitSet holders = matches.of(rank.condition());
            holders.and(found);
            ranks.add(new Holders(holders, rank.score()));
            if (rank.isDecisive() && contenders.cardinality() < size) {
                contenders.or(holders);
            }
        }
        Weight words = searcher.createWeight(
                searcher.rewrite(queries.matching(StudyDocument.SEARCHED)), ScoreMode.COMPLETE, 1);
        collect(contenders.cardinality() < size ? found : contenders, words, ranks, collector);
        return collector.topDocs().scoreDocs;
    }

    /** @param words scores the documents; null if the order needs no score */
    private void collect(FixedBitSet documents, @Nullable Weight words, List<Holders> ranks, Collector collector)
            throws IOException {
        BitSetIterator each = new BitSetIterator(documents, 0);
        each.nextDoc();
        for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
            int end = segment.docBase + segment.reader().maxDoc();
            if (each.docID() >= end) {
                continue;
            }
            Scorer scorer = words == null ? null : words.scorer(segment);
            Score score = new Score();
            LeafCollector inSegment = collector.getLeafCollector(segment);
            inSegment.setScorer(score);
            for (; each.docID() < end; each.nextDoc()) {
                score.document = each.docID() - segment.docBase;
                score.value = scorer == null ? 0 : scoreOf(score.document, scorer);
                for (Holders rank : ranks) {
                    score.value += rank.documents().get(each.docID()) ? rank.score() : 0;
                }
                inSegment.collect(score.document);
            }
        }
    }

    private static float scoreOf(int document, Scorer scorer) throws IOException {
        int reached = scorer.docID() < document ? scorer.iterator().advance(document) : scorer.docID();
        return reached == document ? scorer.score() : 0;
    }

    /** Hands the current document's score to a collector. */
    private static final class Score extends Scorable {
        int document;
        float value;

        @Override
        public float score() {
            return value;
        }

        @Override
        public int docID() {
            return document;
        }
    }
}

package fdb.harvester.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;

/** Which documents of one state of the index form a series: those that {@link SeriesKeys} link, directly or through others. */
final class Series {
    /** For each document, another of its series, and at last one that stands for all. */
    private final int[] leaders;

    private final Map<Integer, List<Integer>> members = new HashMap<>();

    Series(IndexReader reader) {
        leaders = IntStream.range(0, reader.maxDoc()).toArray();
        try {
            link(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (int document = 0; document < leaders.length; document++) {
            leaders[document] = follow(document);
            if (leaders[document] != document) {
                members.computeIfAbsent(leaders[document], leader -> new ArrayList<>(List.of(leader)))
                        .add(document);
            }
        }
    }

    private void link(IndexReader reader) throws IOException {
        SortedSetDocValues keys = MultiDocValues.getSortedSetValues(reader, StudyDocument.SERIES);
        if (keys == null) {
            return;
        }
        Bits live = MultiBits.getLiveDocs(reader);
        int[] firstWith = new int[Math.toIntExact(keys.getValueCount())];
        Arrays.fill(firstWith, -1);
        for (int document = keys.nextDoc(); document != DocIdSetIterator.NO_MORE_DOCS; document = keys.nextDoc()) {
            for (int left = live == null || live.get(document) ? keys.docValueCount() : 0; left > 0; left--) {
                int key = (int) keys.nextOrd();
                if (firstWith[key] < 0) {
                    firstWith[key] = document;
                } else {
                    leaders[follow(document)] = follow(firstWith[key]);
                }
            }
        }
    }

    private int follow(int document) {
        int at = document;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }

    int leaderOf(int document) {
        return leaders[document];
    }

    /** The document itself is among them. */
    List<Integer> membersWith(int document) {
        return members.getOrDefault(leaders[document], List.of(document));
    }

    /** How many series the documents are of, counting one that stands alone as a series. */
    int countAmong(FixedBitSet documents) {
        FixedBitSet met = new FixedBitSet(leaders.length);
        for (int document = 0; document < leaders.length; document++) {
            if (documents.get(document)) {
                met.set(leaders[document]);
            }
        }
        return met.cardinality();
    }
}

package fdb.harvester.search;

import static java.util.stream.Collectors.toSet;

import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Marks the words of a search in a text, in any form that the index takes for the same. */
final class Highlighter {
    private static final int SNIPPET = 260;

    private final Map<String, Set<String>> stems = new HashMap<>();
    /** Stemming is most of the work, and is spared for a word that begins unlike every stem. */
    private final Set<String> beginnings = new HashSet<>();

    private final boolean completing;

    /** @param completing whether a word that only begins with one of them counts */
    Highlighter(List<String> wanted, boolean completing) {
        this.completing = completing;
        for (String language : Analysis.LANGUAGES) {
            Set<String> own = wanted.stream()
                    .flatMap(text -> Analysis.words(language, text).stream())
                    .map(Analysis.Word::stem)
                    .collect(toSet());
            stems.put(language, own);
            own.forEach(stem -> beginnings.add(stem.substring(0, Math.min(stem.length(), stem.length() > 3 ? 2 : 1))));
        }
    }

    List<SearchText.Piece> whole(String text) {
        return pieces(text, hits(text), 0, text.length());
    }

    List<SearchText.Piece> snippet(String whole) {
        String text = Plain.abbreviate(whole, 20_000);
        BitSet hits = hits(text);
        int first = hits.nextSetBit(0);
        int start = first < SNIPPET * 2 / 3 ? 0 : Math.min(first, text.indexOf(' ', first - SNIPPET / 3) + 1);
        int space = text.indexOf(' ', start + SNIPPET);
        int end = Math.min(space < 0 ? text.length() : space, start + 2 * SNIPPET);
        List<SearchText.Piece> pieces = pieces(text, hits, start, end);
        if (start > 0) {
            pieces.add(0, new SearchText.Piece("… ", false));
        }
        if (end < text.length()) {
            pieces.add(new SearchText.Piece(" …", false));
        }
        return pieces;
    }

    private BitSet hits(String text) {
        BitSet hits = new BitSet();
        for (Analysis.Word word :
                beginnings.isEmpty() ? List.<Analysis.Word>of() : Analysis.words(Analysis.UNSTEMMED, text)) {
            if (beginsLikeAStem(word.stem()) && isWanted(text.substring(word.start(), word.end()))) {
                hits.set(word.start(), word.end());
            }
        }
        return hits;
    }

    private boolean beginsLikeAStem(String folded) {
        for (String beginning : beginnings) {
            if (folded.startsWith(beginning)) {
                return true;
            }
        }
        return false;
    }

    private boolean isWanted(String word) {
        return stems.entrySet().stream()
                .anyMatch(wanted -> Analysis.words(wanted.getKey(), word).stream()
                        .map(Analysis.Word::stem)
                        .anyMatch(stem -> wanted.getValue().contains(stem)
                                || (completing && wanted.getValue().stream().anyMatch(stem::startsWith))));
    }

    private static List<SearchText.Piece> pieces(String text, BitSet hits, int from, int to) {
        List<SearchText.Piece> pieces = new ArrayList<>();
        for (int start = from, end; start < to; start = end) {
            end = hits.get(start) ? hits.nextClearBit(start) : hits.nextSetBit(start);
            end = end < 0 ? to : Math.min(end, to);
            pieces.add(new SearchText.Piece(text.substring(start, end), hits.get(start)));
        }
        return pieces;
    }
}

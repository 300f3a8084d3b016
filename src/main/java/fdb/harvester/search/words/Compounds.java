package fdb.harvester.search.words;

import de.danielnaber.jwordsplitter.EmbeddedGermanDictionary;
import de.danielnaber.jwordsplitter.GermanWordSplitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes German compounds apart, with jWordSplitter's dictionary. */
final class Compounds {
    private static final int SHORTEST = 7;
    private static final int LONGEST = 50;

    /** Beside a part that the dictionary lacks, a shorter one is mostly chance, like the "sport" in "Transport". */
    private static final int TELLING_PART = 6;

    /** Endings that look like the nouns "Tier" and "Fisch", and a prefix that looks like a word. */
    private static final Pattern NO_COMPOUND = Pattern.compile(
            ".*(?:[in]tier(?:en|ung|ungen|t|te[mnrs]?)|(?:i|ra)fisch(?:e[mnrs]?)?)|interess\\p{L}{0,3}");

    private static final GermanWordSplitter SPLITTER = splitter();

    private Compounds() {}

    private static GermanWordSplitter splitter() {
        try {
            GermanWordSplitter splitter = new GermanWordSplitter(false);
            splitter.setStrictMode(true);
            return splitter;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The pieces in their order; none if the word is no compound. */
    static List<String> pieces(String word) {
        if (word.length() < SHORTEST
                || word.length() > LONGEST
                || NO_COMPOUND.matcher(word).matches()) {
            return List.of();
        }
        for (String spelling : new LinkedHashSet<>(
                List.of(word, word.replace("ae", "ä").replace("oe", "ö").replace("ue", "ü")))) {
            List<String> pieces = SPLITTER.splitWord(spelling);
            if (pieces.size() > 1) {
                return pieces;
            }
        }
        return isKnown(word) ? List.of() : aroundKnownPart(word);
    }

    /** The pieces, the runs of them such as "lehrkräfte" in "grundschullehrkräfte", and the halves of a piece such as "grundschul". */
    static Set<String> parts(String word, List<String> pieces) {
        Set<String> parts = new LinkedHashSet<>();
        for (int from = 0; from < pieces.size(); from++) {
            for (int to = from + 1; to <= pieces.size() && to - from < pieces.size(); to++) {
                parts.add(String.join("", pieces.subList(from, to)));
            }
        }
        for (String piece : pieces.isEmpty() && word.length() <= LONGEST ? List.of(word) : pieces) {
            for (int cut = 4;
                    cut <= piece.length() - 4 && !NO_COMPOUND.matcher(piece).matches();
                    cut++) {
                if (isKnown(piece.substring(0, cut)) && isKnown(piece.substring(cut))) {
                    parts.addAll(List.of(piece.substring(0, cut), piece.substring(cut)));
                }
            }
        }
        return parts;
    }

    private static List<String> aroundKnownPart(String word) {
        for (int length = word.length() - 4; length >= TELLING_PART; length--) {
            for (int cut : List.of(word.length() - length, length)) {
                if (isKnown(cut == length ? word.substring(0, cut) : word.substring(cut))) {
                    return List.of(word.substring(0, cut), word.substring(cut));
                }
            }
        }
        return List.of();
    }

    private static boolean isKnown(String word) {
        return EmbeddedGermanDictionary.getWords().contains(word);
    }
}

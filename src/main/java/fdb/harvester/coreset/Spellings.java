package fdb.harvester.coreset;

import fdb.harvester.text.Plain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds a term by any of its spellings, without regard to case, spacing and punctuation. What was added first wins. */
final class Spellings {
    /** In a list that is longer than this, only spellings with the same first letter are tried as suggestions. */
    private static final int SHORT_LIST = 2000;

    private static final int SHORTEST_STEM = 4;

    /** An empty entry stands for a spelling that several terms share, and that therefore matches none. */
    private final NavigableMap<String, Optional<Term>> byKey = new TreeMap<>();

    /** Most records write a term just as the vocabulary does, and need no folding. This also tells "C++" from "C#". */
    private final Map<String, Term> byText = new HashMap<>();

    static String key(String text) {
        return Plain.folded(text).replace(" ", "");
    }

    void add(String spelling, Term term) {
        byKey.computeIfAbsent(key(spelling), absent -> Optional.of(term))
                .ifPresent(meant -> byText.putIfAbsent(spelling, meant));
    }

    /** Adds spellings of equal rank: one that two of these terms share means neither. */
    void addAll(List<TermEntry> entries, Function<TermEntry, List<String>> spellings) {
        Map<String, Optional<Term>> keys = new HashMap<>();
        Map<String, Optional<Term>> texts = new HashMap<>();
        for (TermEntry entry : entries) {
            for (String spelling : spellings.apply(entry)) {
                String key = key(spelling);
                if (!key.isEmpty() && !byKey.containsKey(key)) {
                    keys.merge(key, Optional.of(entry.term()), Spellings::ifSame);
                    texts.merge(spelling, Optional.of(entry.term()), Spellings::ifSame);
                }
            }
        }
        byKey.putAll(keys);
        texts.forEach((text, term) -> term.ifPresent(only -> byText.put(text, only)));
    }

    private static Optional<Term> ifSame(Optional<Term> one, Optional<Term> other) {
        return one.equals(other) ? one : Optional.empty();
    }

    Optional<Term> find(String text) {
        Term exact = byText.get(text);
        return exact != null ? Optional.of(exact) : byKey.getOrDefault(key(text), Optional.empty());
    }

    /** Every spelling, as it was written or as its key. */
    Stream<String> all() {
        return Stream.concat(byText.keySet().stream(), byKey.keySet().stream());
    }

    long ambiguous() {
        return byKey.values().stream().filter(Optional::isEmpty).count();
    }

    /** The term whose spelling is most like the text, if one is a slip away from it, holds it, or has the same stem. */
    Optional<Term> nearest(String text) {
        String key = key(text);
        if (key.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Optional<Term>> tried = byKey.size() <= SHORT_LIST
                ? byKey
                : byKey.subMap(key.substring(0, 1), key.substring(0, 1) + Character.MAX_VALUE);
        Optional<Term> best = Optional.empty();
        double most = 0;
        for (Map.Entry<String, Optional<Term>> known : tried.entrySet()) {
            double likeness =
                    known.getValue().isPresent() ? likeness(key, known.getKey(), byKey.size() > SHORT_LIST) : 0;
            if (likeness > most) {
                most = likeness;
                best = known.getValue();
            }
        }
        return best;
    }

    /** 0 for no likeness. A slip ranks above a common stem, and that above a part. */
    private static double likeness(String one, String other, boolean inLongList) {
        double longer = Math.max(one.length(), other.length());
        int shorter = Math.min(one.length(), other.length());
        int slips = new LevenshteinDistance((int) longer / (inLongList ? 8 : 4)).apply(one, other);
        if (slips >= 0) {
            return 3 - slips / longer;
        }
        int stem = 0;
        while (stem < shorter && one.charAt(stem) == other.charAt(stem)) {
            stem++;
        }
        // Among thousands of terms, something resembles any word. Only another ending counts there.
        if (inLongList) {
            return stem >= SHORTEST_STEM && stem == shorter && longer - stem <= 2 ? 1 + stem / longer : 0;
        }
        if (stem >= SHORTEST_STEM && stem * 3 >= shorter) {
            return 1 + stem / longer;
        }
        return shorter > SHORTEST_STEM && (one.contains(other) || other.contains(one)) ? shorter / longer : 0;
    }
}

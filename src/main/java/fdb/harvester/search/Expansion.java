package fdb.harvester.search;

import fdb.harvester.search.words.Analysis;
import fdb.harvester.search.words.Forms;
import fdb.harvester.search.words.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.TermQuery;
import org.jspecify.annotations.Nullable;

/** All the ways in which an index can hold something that is wanted. The same terms make the query and mark the hits. */
final class Expansion {
    /** What a word counts for inside a compound. */
    private static final float PART = 0.3f;

    /** What the pieces of a compound count for where they stand apart. */
    private static final float APART = 0.3f;

    /** By how many places a piece may stand away from where it would follow the other. "Unterricht im Fach Mathematik" needs four. */
    private static final int NEAR = 6;

    private static final int SHORTEST_HALF = 3;
    private static final int SHORTEST_BEGINNING = 4;

    /** Without these, "Populismus" also begins "populistisch". */
    private static final Pattern ENDING =
            Pattern.compile("(?<=\\p{L}{5})(?:ismus|ism|ität|ity|ung(?:en)?|isch(?:e[nmrs]?)?|ie|s|y)$");

    final Wanted wanted;

    /** The stems of the word, or of the chain written as one word. */
    private final Set<String> whole = new LinkedHashSet<>();

    /** The terms of compounds that hold it. */
    private final Set<String> within = new LinkedHashSet<>();

    /** The same, written as several words. */
    private final List<List<Forms>> sequences = new ArrayList<>();

    /** Found if all of them stand close together. */
    private final List<Forms> pieces = new ArrayList<>();

    private final @Nullable String beginning;

    /** @param loosely whether compounds and their pieces count */
    Expansion(Wanted wanted, Lexicon lexicon, boolean loosely) {
        this.wanted = wanted;
        List<String> words = wanted.tokens().stream().map(Token::word).toList();
        String word = String.join("", words);
        beginning = wanted.completing() ? Forms.of(word).german() : null;
        if (words.size() > 1) {
            sequences.add(words.stream().map(Forms::of).toList());
        }
        if (words.size() > 1 && !Token.joinedAt(wanted.tokens(), 0).contains(word)) {
            return;
        }
        whole.addAll(Forms.of(word).stems());
        if (!wanted.phrase() && wanted.tokens().stream().noneMatch(Token::isNumber)) {
            addSeparateSpellings(word, lexicon);
            if (loosely) {
                addCompounds(word, words, lexicon);
            }
        }
    }

    /** "homeoffice" finds "home office", if the catalogue has both of those words. */
    private void addSeparateSpellings(String word, Lexicon lexicon) {
        for (int cut = SHORTEST_HALF; cut <= word.length() - SHORTEST_HALF && sequences.size() < 3; cut++) {
            List<String> halves = List.of(word.substring(0, cut), word.substring(cut));
            if (halves.stream().allMatch(half -> !Forms.isStopWord(half) && lexicon.has(half))) {
                sequences.add(halves.stream().map(Forms::of).toList());
            }
        }
    }

    private void addCompounds(String word, List<String> words, Lexicon lexicon) {
        String part = Forms.asPart(Forms.of(word).german());
        within.add(part);
        if (word.length() >= SHORTEST_BEGINNING) {
            // The dictionary lacks many words, and knows no English.

            lexicon.compoundsBeginningWith(ENDING.matcher(word).replaceFirst("")).stream()
                    .map(Forms::of)
                    .filter(compound -> !compound.parts().contains(part))
                    .forEach(compound -> within.add(compound.german()));
        }
        within.removeAll(whole);
        List<String> apart = words.size() > 1 ? words : Forms.of(word).pieces();
        if (apart.isEmpty() && !lexicon.has(word) && !sequences.isEmpty()) {
            pieces.addAll(sequences.get(0));
        }
        // Short pieces are found everywhere, and a word that ends in "mann" is mostly a name.
        if (apart.stream().allMatch(piece -> piece.length() >= SHORTEST_BEGINNING) && !word.endsWith("mann")) {
            apart.forEach(piece -> pieces.add(Forms.of(piece)));
        }
    }

    /** Finds it as it was typed, apart from endings, spaces and hyphens. */
    Query exactlyIn(String field) {
        return in(field, Set.of());
    }

    /** Finds it with the very ending that was typed. */
    Query asTyped() {
        return new TermQuery(new Term(Lexicon.FIELD, wanted.tokens().get(0).word()));
    }

    /** Finds it so, or inside a compound. */
    Query in(String field) {
        return in(field, within);
    }

    private Query in(String field, Set<String> weaker) {
        List<Query> ways = new ArrayList<>();
        if (!whole.isEmpty()) {
            ways.add(anyOf(field, whole, weaker));
        }
        if (beginning != null) {
            ways.add(new PrefixQuery(new Term(field, beginning)));
        }
        for (List<Forms> sequence : sequences) {
            Stream.<Function<Forms, String>>of(Forms::german, Forms::english)
                    .map(stem ->
                            new PhraseQuery(field, sequence.stream().map(stem).toArray(String[]::new)))
                    .distinct()
                    .forEach(ways::add);
        }
        return ways.size() == 1 ? ways.get(0) : new DisjunctionMaxQuery(ways, 0);
    }

    /** Finds all of its pieces as words of their own, close together in one of the fields. Empty if it has none. */
    Optional<Query> apartIn(List<WeightedField> fields) {
        return pieces.isEmpty()
                ? Optional.empty()
                : Optional.of(new BoostQuery(WeightedField.sum(fields, this::apartIn), APART / pieces.size()));
    }

    private Query apartIn(String field) {
        return new DisjunctionMaxQuery(
                Stream.<Function<Forms, String>>of(Forms::german, Forms::english)
                        .<Query>map(stem -> new PhraseQuery(
                                NEAR, field, pieces.stream().map(stem).toArray(String[]::new)))
                        .distinct()
                        .toList(),
                0);
    }

    private static Query anyOf(String field, Collection<String> terms, Collection<String> weaker) {
        SynonymQuery.Builder any = new SynonymQuery.Builder(field);

        terms.forEach(term -> any.addTerm(new Term(field, term), 1f));
        weaker.forEach(term -> any.addTerm(new Term(field, term), PART));
        return any.build();
    }

    /** Which of the tokens it is found in, as a whole. */
    BitSet hitsIn(List<Token> tokens) {
        BitSet hits = new BitSet();
        for (int place = 0; place < tokens.size(); place++) {
            Forms forms = Forms.of(tokens.get(place).word());
            if (holds(forms.terms())) {
                hits.set(place);
            } else if (place + 1 < tokens.size()
                    && tokens.get(place + 1).attached()
                    && Token.joinedAt(tokens, place).stream()
                            .anyMatch(joined -> holds(Forms.of(joined).stems()))) {
                hits.set(place, place + 2);
            }
            for (List<Forms> sequence : sequences) {
                if (standsAt(sequence, tokens, place)) {
                    hits.set(place, place + sequence.size());
                }
            }
        }
        return hits;
    }

    private boolean holds(List<String> terms) {
        for (String term : terms) {
            if (whole.contains(term) || within.contains(term) || (beginning != null && term.startsWith(beginning))) {
                return true;
            }
        }
        return false;
    }

    private static boolean standsAt(List<Forms> sequence, List<Token> tokens, int place) {
        for (int i = 0; i < sequence.size(); i++) {
            if (place + i >= tokens.size()
                    || Collections.disjoint(sequence.get(i).stems(), Analysis.termsAt(tokens, place + i))) {
                return false;
            }
        }
        return true;
    }

    /** Which of the tokens are its pieces, where all of them stand close together. */
    BitSet piecesIn(List<Token> tokens) {
        List<BitSet> places = pieces.stream()
                .map(piece -> {
                    BitSet hits = new BitSet();
                    IntStream.range(0, tokens.size())
                            .filter(place -> !Collections.disjoint(piece.stems(), Analysis.termsAt(tokens, place)))
                            .forEach(hits::set);
                    return hits;
                })
                .toList();
        BitSet found = new BitSet();
        places.stream().limit(1).flatMapToInt(BitSet::stream).forEach(first -> {
            int[] near = IntStream.range(0, places.size())
                    .map(index -> index == 0 ? first : places.get(index).nextSetBit(Math.max(0, first + index - NEAR)))
                    .toArray();
            if (IntStream.range(0, near.length)
                    .allMatch(index -> near[index] >= 0 && near[index] <= first + index + NEAR)) {
                IntStream.of(near).forEach(found::set);
            }
        });
        return found;
    }
}

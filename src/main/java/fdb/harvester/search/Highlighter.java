package fdb.harvester.search;

import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.search.words.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Marks what a search has found in a text, and says where else in a study it has found something. */
public final class Highlighter {
    private static final int SNIPPET = 260;
    private static final int SHORT_SNIPPET = 110;

    private final List<List<Expansion>> required;
    private final Vocabularies vocabularies;

    /** For texts that hold no terms. */
    Highlighter(Queries queries) {
        this(queries, Vocabularies.BUILT_IN);
    }

    Highlighter(Queries queries, Vocabularies vocabularies) {
        this.vocabularies = vocabularies;
        required = queries.required;
    }

    /** @param field null for the study's variables, of which there is no text */
    public record Reason(@Nullable Field field, List<SearchText.Piece> text) {}

    public List<SearchText.Piece> whole(String text) {
        return pieces(text, hits(text), 0, text.length());
    }

    /** The beginning of a text, or the stretch around its first hit. */
    public List<SearchText.Piece> snippet(String text) {
        return snippet(text, hits(text), SNIPPET);
    }

    /** Whether anything in the text would be marked. */
    public boolean finds(String text) {
        return !hits(text).isEmpty();
    }

    /** Accounts for each word of the search that the text that is shown of a study does not account for. */
    public List<Reason> reasonsBeyond(
            String shown, Study study, Description description, Supplier<List<String>> dois, String language) {
        List<Token> seen = Token.of(shown);
        Set<Reason> reasons = new LinkedHashSet<>();
        for (List<Expansion> alternatives : required) {
            if (alternatives.stream()
                    .anyMatch(one -> !one.wanted.isDoi()
                            && one.wanted.isAnywhere()
                            && (!one.hitsIn(seen).isEmpty()
                                    || !one.piecesIn(seen).isEmpty()))) {
                continue;
            }
            List<StudyTexts.Text> texts = StudyTexts.words(description, language, vocabularies).stream()
                    .filter(text -> alternatives.stream()
                            .anyMatch(one -> one.wanted.isAnywhere() || one.wanted.field() == text.field()))
                    .toList();
            reasons.addAll(first(
                            alternatives,
                            one -> asIdentifier(one, StudyTexts.identifiers(study, description, dois.get())))
                    .or(() -> first(
                            alternatives, one -> inTexts(one::hitsIn, texts).map(List::of)))
                    .or(() -> first(
                            alternatives, one -> inTexts(one::piecesIn, texts).map(List::of)))
                    .orElse(List.of(new Reason(null, List.of()))));
        }
        return List.copyOf(reasons);
    }

    private static Optional<List<Reason>> first(
            List<Expansion> alternatives, Function<Expansion, Optional<List<Reason>>> explaining) {
        return alternatives.stream()
                .flatMap(one -> explaining.apply(one).stream())
                .findFirst();
    }

    private static Optional<List<Reason>> asIdentifier(Expansion expansion, List<StudyTexts.Text> identifiers) {
        return identifiers.stream()
                .filter(one -> Wanted.identifier(one.text()).equals(expansion.wanted.identifier()))
                .findFirst()
                .map(one -> List.of(new Reason(one.field(), List.of(new SearchText.Piece(one.text(), true)))));
    }

    private static Optional<Reason> inTexts(Function<List<Token>, BitSet> finder, List<StudyTexts.Text> texts) {
        for (StudyTexts.Text text : texts) {
            List<Token> tokens = Token.of(text.text());
            BitSet found = finder.apply(tokens);
            if (!found.isEmpty()) {
                return Optional.of(
                        new Reason(text.field(), snippet(text.text(), characters(tokens, found), SHORT_SNIPPET)));
            }
        }
        return Optional.empty();
    }

    /** A compound's pieces are marked only in a text that lacks the compound. */
    private BitSet hits(String text) {
        List<Token> tokens = required.isEmpty() ? List.of() : Token.of(text);
        BitSet found = new BitSet();
        required.stream()
                .flatMap(List::stream)
                .filter(expansion -> !expansion.wanted.isDoi())
                .forEach(expansion -> {
                    BitSet whole = expansion.hitsIn(tokens);
                    found.or(whole);
                    if (whole.isEmpty()) {
                        found.or(expansion.piecesIn(tokens));
                    }
                });
        return characters(tokens, found);
    }

    private static BitSet characters(List<Token> tokens, BitSet found) {
        BitSet characters = new BitSet();
        found.stream()
                .forEach(place -> characters.set(
                        place > 0 && found.get(place - 1) && tokens.get(place).attached()
                                ? tokens.get(place - 1).end()
                                : tokens.get(place).start(),
                        tokens.get(place).end()));
        return characters;
    }

    private static List<SearchText.Piece> snippet(String text, BitSet hits, int length) {
        int first = hits.nextSetBit(0);
        int start = first < length * 2 / 3 ? 0 : Math.min(first, text.indexOf(' ', first - length / 3) + 1);
        start = first - start > length ? first : start;
        int space = text.indexOf(' ', start + length);
        int end = Math.min(space < 0 ? text.length() : space, start + 2 * length);
        List<SearchText.Piece> pieces = pieces(text, hits, start, end);
        if (start > 0) {
            pieces.add(0, new SearchText.Piece("… ", false));
        }
        if (end < text.length()) {
            pieces.add(new SearchText.Piece(" …", false));
        }
        return pieces;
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

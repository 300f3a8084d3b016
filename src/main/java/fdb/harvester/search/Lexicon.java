package fdb.harvester.search;

import fdb.harvester.search.words.Analysis;
import fdb.harvester.search.words.Forms;
import fdb.harvester.search.words.Token;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.search.spell.SuggestWord;
import org.apache.lucene.search.spell.SuggestWordScoreComparator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/** The words that an index holds, as they are written. */
final class Lexicon {
    /** Holds each word of a document once, in lower case. */
    static final String FIELD = "words";

    private static final int COMPLETIONS = 40;
    private static final int LOOKED_AT = 5000;

    private final IndexReader reader;

    Lexicon(IndexReader reader) {
        this.reader = reader;
    }

    static Lexicon empty() {
        try {
            return new Lexicon(new MultiReader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void add(Document document, List<Token> tokens) {
        document.add(Analysis.words(
                FIELD, tokens.stream().filter(token -> !token.isNumber()).toList()));
    }

    boolean has(String word) {
        try {
            return reader.docFreq(new Term(FIELD, word)) > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The commonest words that begin with this one, and have at least two more letters. */
    List<String> compoundsBeginningWith(String word) {
        Map<String, Integer> found = new HashMap<>();
        try {
            Terms terms = MultiTerms.getTerms(reader, FIELD);
            TermsEnum words = terms == null ? TermsEnum.EMPTY : terms.iterator();
            BytesRef prefix = new BytesRef(word);
            for (BytesRef next = words.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : words.term();
                    next != null && StringHelper.startsWith(next, prefix) && found.size() < LOOKED_AT;
                    next = words.next()) {
                if (next.length >= prefix.length + 2) {
                    found.put(next.utf8ToString(), words.docFreq());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found.keySet().stream()
                .sorted(Comparator.<String, Integer>comparing(found::get)
                        .reversed()
                        .thenComparing(Comparator.naturalOrder()))
                .limit(COMPLETIONS)
                .toList();
    }

    /** The nearest word that is there, for one that is not. The word that was meant may stand only inside compounds. */
    Optional<String> correction(String word) {
        String part = Forms.asPart(Forms.of(word).german());
        return nearest(new Term(FIELD, word))
                .map(suggestion -> suggestion.string)
                .or(() -> StudyDocument.SEARCHED.stream()
                        .flatMap(field -> nearest(new Term(field.name(), part)).stream())
                        .max(new SuggestWordScoreComparator())
                        .map(suggestion -> suggestion.string.substring(1)));
    }

    private Optional<SuggestWord> nearest(Term term) {
        try {
            return Stream.of(new DirectSpellChecker().suggestSimilar(term, 1, reader))
                    .findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

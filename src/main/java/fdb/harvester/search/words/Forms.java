package fdb.harvester.search.words;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.de.GermanLightStemFilter;
import org.apache.lucene.analysis.de.GermanNormalizationFilter;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/**
 * The terms under which a word is found. Every word gets a German and an English stem, since records often name the wrong language or none.
 *
 * @param stems the German one, and the English one if that differs
 * @param pieces of a compound, in their order
 * @param parts the terms for all that a compound holds, as {@link #asPart} gives them
 * @param terms the stems and then the parts
 */
public record Forms(List<String> stems, List<String> pieces, List<String> parts, List<String> terms) {
    private static final String GERMAN = "de";
    private static final String ENGLISH = "en";
    private static final Pattern FEMININE =
            Pattern.compile("(?<=\\p{L}{4})innen$|(?<=\\p{L}{3}(?:er|nt|st|or|og|ur))in$|(?<=[aä]rzt)in$");

    /**
     * Stemming and splitting are most of the work of indexing, and a catalogue uses the same words again and again. It is asked for each
     * word of each text, where a cache's bookkeeping would cost more than the look-up, so it is simply emptied when it is full.
     */
    private static final Map<String, Forms> KNOWN = new ConcurrentHashMap<>();

    private static final int MOST_KNOWN = 100_000;

    /** In German, ä, ae and a are alike. */
    private static final Analyzer STEMMERS = new Analyzer(Analyzer.PER_FIELD_REUSE_STRATEGY) {
        @Override
        protected TokenStreamComponents createComponents(String language) {
            Tokenizer word = new KeywordTokenizer();
            TokenStream folded = new ASCIIFoldingFilter(word);
            return new TokenStreamComponents(
                    word,
                    language.equals(GERMAN)
                            ? new GermanLightStemFilter(new GermanNormalizationFilter(folded))
                            : new PorterStemFilter(folded));
        }
    };

    /** @param word as a {@link Token} has it */
    public static Forms of(String word) {
        Forms forms = KNOWN.get(word);
        if (forms == null) {
            if (KNOWN.size() >= MOST_KNOWN) {
                KNOWN.clear();
            }
            forms = workOut(word);
            KNOWN.put(word, forms);
        }
        return forms;
    }

    private static Forms workOut(String word) {
        List<String> pieces = Compounds.pieces(word);
        List<String> stems =
                Stream.of(germanStem(word), stem(ENGLISH, word)).distinct().toList();
        List<String> parts = Compounds.parts(word, pieces).stream()
                .map(part -> asPart(germanStem(part)))
                .distinct()
                .toList();
        return new Forms(
                stems,
                pieces,
                parts,
                Stream.concat(stems.stream(), parts.stream()).toList());
    }

    public static String asPart(String stem) {
        return "~" + stem;
    }

    public String german() {
        return stems.get(0);
    }

    public String english() {
        return stems.get(stems.size() - 1);
    }

    public static boolean isStopWord(String word) {
        return GermanAnalyzer.getDefaultStopSet().contains(word)
                || EnglishAnalyzer.getDefaultStopSet().contains(word);
    }

    private static String germanStem(String word) {
        return stem(GERMAN, FEMININE.matcher(word).replaceFirst(""));
    }

    private static String stem(String language, String word) {
        try (TokenStream stream = STEMMERS.tokenStream(language, word)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            stream.reset();
            String stem = stream.incrementToken() ? term.toString() : word;
            stream.end();
            return stem;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

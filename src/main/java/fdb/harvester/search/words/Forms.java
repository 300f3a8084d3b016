package fdb.harvester.search.words;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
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
 */
public record Forms(List<String> stems, List<String> pieces, List<String> parts) {
    private static final String GERMAN = "de";
    private static final String ENGLISH = "en";
    private static final Pattern FEMININE =
            Pattern.compile("(?<=\\p{L}{4})innen$|(?<=\\p{L}{3}(?:er|nt|st|or|og|ur))in$|(?<=[aä]rzt)in$");

    /** Stemming and splitting are most of the work of indexing, and a catalogue uses the same words again and again. */
    private static final LoadingCache<String, Forms> KNOWN =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(100_000).build(Forms::workOut);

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
        return KNOWN.get(word);
    }

    private static Forms workOut(String word) {
        List<String> pieces = Compounds.pieces(word);
        List<String> stems =
                Stream.of(germanStem(word), stem(ENGLISH, word)).distinct().toList();
        return new Forms(
                stems,
                pieces,
                Compounds.parts(word, pieces).stream()
                        .map(part -> asPart(germanStem(part)))
                        .distinct()
                        .toList());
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

package fdb.harvester.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.de.GermanLightStemFilter;
import org.apache.lucene.analysis.de.GermanNormalizationFilter;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.en.EnglishPossessiveFilter;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** German and English stemming, chosen by the end of a field's name. In both, ä, ae and a are alike. */
final class Analysis extends Analyzer {

    static final Analysis INSTANCE = new Analysis();
    static final List<String> LANGUAGES = List.of("de", "en");

    private Analysis() {
        super(PER_FIELD_REUSE_STRATEGY);
    }

    /** In place of a language: words are folded, and keep their endings. */
    static final String UNSTEMMED = "";

    record Word(String stem, int start, int end) {}

    @Override
    protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new StandardTokenizer();
        TokenStream folded = new ASCIIFoldingFilter(
                new GermanNormalizationFilter(new EnglishPossessiveFilter(new LowerCaseFilter(words))));
        if (field.equals(UNSTEMMED)) {
            return new TokenStreamComponents(words, folded);
        }
        return new TokenStreamComponents(
                words, field.endsWith("en") ? new PorterStemFilter(folded) : new GermanLightStemFilter(folded));
    }

    /** So that no phrase runs from one value into the next. */
    @Override
    public int getPositionIncrementGap(String field) {
        return 10;
    }

    static boolean isStopWord(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return GermanAnalyzer.getDefaultStopSet().contains(lower)
                || EnglishAnalyzer.getDefaultStopSet().contains(lower);
    }

    static List<Word> words(String language, String text) {
        List<Word> words = new ArrayList<>();
        try (TokenStream tokens = INSTANCE.tokenStream(language, text)) {
            CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
            OffsetAttribute offset = tokens.addAttribute(OffsetAttribute.class);
            tokens.reset();
            while (tokens.incrementToken()) {
                words.add(new Word(term.toString(), offset.startOffset(), offset.endOffset()));
            }
            tokens.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }
}

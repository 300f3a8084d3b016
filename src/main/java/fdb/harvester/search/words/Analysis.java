package fdb.harvester.search.words;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** Has Lucene index a word's stems and parts, and what it makes together with its neighbours, all at the word's position. */
public final class Analysis extends Analyzer {
    public static final Analysis INSTANCE = new Analysis();

    private Analysis() {}

    @Override
    protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(new Terms());
    }

    /** So that no phrase runs from one value into the next. */
    @Override
    public int getPositionIncrementGap(String field) {
        return 10;
    }

    /** The terms at one position. */
    public static List<String> termsAt(List<Token> tokens, int place) {
        Forms forms = Forms.of(tokens.get(place).word());
        List<String> joined = Token.joinedAt(tokens, place);
        if (joined.isEmpty() && forms.parts().isEmpty()) {
            return forms.stems();
        }
        List<String> terms = new ArrayList<>(forms.stems());
        terms.addAll(forms.parts());
        joined.forEach(word -> terms.addAll(Forms.of(word).stems()));
        return terms;
    }

    private static final class Terms extends Tokenizer {
        private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
        private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
        private List<Token> tokens = List.of();
        private int place;
        private Iterator<String> atPlace = Collections.emptyIterator();

        @Override
        public void reset() throws IOException {
            super.reset();
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[256];
            for (int read = input.read(buffer); read >= 0; read = input.read(buffer)) {
                text.append(buffer, 0, read);
            }
            tokens = Token.of(text.toString());
            place = 0;
            atPlace = Collections.emptyIterator();
        }

        @Override
        public boolean incrementToken() {
            clearAttributes();
            if (atPlace.hasNext()) {
                step.setPositionIncrement(0);
            } else if (place < tokens.size()) {
                atPlace = termsAt(tokens, place++).iterator();
            } else {
                return false;
            }
            term.append(atPlace.next());
            return true;
        }
    }
}

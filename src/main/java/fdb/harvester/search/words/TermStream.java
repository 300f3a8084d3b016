package fdb.harvester.search.words;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** Gives Lucene the terms of some tokens, all those of one token at the same position. It can be used again and again. */
final class TermStream extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private List<Token> tokens = List.of();
    private Terms terms = Analysis::termsAt;
    private int place;
    private Iterator<String> atPlace = Collections.emptyIterator();

    /** Gives at least one term for the token at a place. */
    interface Terms {
        List<String> at(List<Token> tokens, int place);
    }

    void begin(List<Token> next, Terms nextTerms) {
        tokens = next;
        terms = nextTerms;
        place = 0;
        atPlace = Collections.emptyIterator();
    }

    @Override
    public boolean incrementToken() {
        clearAttributes();
        if (atPlace.hasNext()) {
            step.setPositionIncrement(0);
        } else if (place < tokens.size()) {
            atPlace = terms.at(tokens, place++).iterator();
        } else {
            return false;
        }
        term.append(atPlace.next());
        return true;
    }
}

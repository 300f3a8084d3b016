package fdb.harvester.search.words;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexableField;
import org.jspecify.annotations.Nullable;

/** Has Lucene index a word's stems and parts, and what it makes together with its neighbours, all at the word's position. */
public final class Analysis extends Analyzer {
    public static final Analysis INSTANCE = new Analysis();

    private static final FieldType PRESENCE_ONLY = presenceOnly();

    private Analysis() {}

    @Override
    protected TokenStreamComponents createComponents(String field) {
        TermStream terms = new TermStream();
        return new TokenStreamComponents(text -> terms.begin(Token.of(read(text)), Analysis::termsAt), terms);
    }

    private static String read(Reader text) {
        StringBuilder read = new StringBuilder();
        char[] buffer = new char[256];
        try {
            for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
                read.append(buffer, 0, length);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return read.toString();
    }

    /** A field that is indexed as this analyser would, for a text that has been taken apart already. Doing that once for this and for {@link #words} saves a sixth of indexing. */
    public static IndexableField field(String name, List<Token> tokens) {
        return new TokenField(name, TextField.TYPE_NOT_STORED, tokens, Analysis::termsAt);
    }

    /** A field that only tells which words a document has, as they are written. */
    public static IndexableField words(String name, List<Token> tokens) {
        return new TokenField(
                name,
                PRESENCE_ONLY,
                tokens,
                (all, place) -> List.of(all.get(place).word()));
    }

    private static FieldType presenceOnly() {
        FieldType type = new FieldType(StringField.TYPE_NOT_STORED);
        type.setTokenized(true);
        type.freeze();
        return type;
    }

    private static final class TokenField extends Field {
        private final List<Token> tokens;
        private final TermStream.Terms terms;

        TokenField(String name, FieldType type, List<Token> tokens, TermStream.Terms terms) {
            super(name, "", type);
            this.tokens = tokens;
            this.terms = terms;
        }

        @Override
        public TokenStream tokenStream(Analyzer analyzer, @Nullable TokenStream reuse) {
            TermStream stream = reuse instanceof TermStream used ? used : new TermStream();
            stream.begin(tokens, terms);
            return stream;
        }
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
        if (joined.isEmpty()) {
            return forms.terms();
        }
        List<String> terms = new ArrayList<>(forms.terms());
        joined.forEach(word -> terms.addAll(Forms.of(word).stems()));
        return terms;
    }
}

package fdb.harvester.search;

import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.search.words.Forms;
import fdb.harvester.search.words.Token;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a search asks for: a word, a phrase, or a chain such as "work-life" or "ZA9876".
 *
 * @param phrase whether it stood in quotes, so that only these very words in this order count
 * @param completing whether a star stood behind it
 * @param field the only one in which it counts; null for any
 */
record Wanted(
        String text,
        List<Token> tokens,
        boolean phrase,
        boolean completing,
        @Nullable Field field) {
    static final int MOST_TOKENS = 30;
    private static final Pattern RESOLVER =
            Pattern.compile("(?i)^(?:hdl:|https?://(?:hdl\\.handle\\.net|orcid\\.org|nbn-resolving\\.(?:org|de))/)");

    static Wanted of(String text, boolean phrase, @Nullable Field field) {
        List<Token> tokens = Token.of(text).stream().limit(MOST_TOKENS).toList();
        return new Wanted(text, tokens, phrase, !phrase && text.matches("\\p{L}{3,}\\*|\\p{L}+\\p{N}+\\*"), field);
    }

    boolean isStopWord() {
        return !phrase && tokens.size() == 1 && Forms.isStopWord(tokens.get(0).word());
    }

    boolean isAnywhere() {
        return field == null;
    }

    String asTyped() {
        return (field == null ? "" : field.key() + ":") + (phrase ? '"' + text + '"' : text);
    }

    boolean isDoi() {
        return Doi.parse(text).isPresent();
    }

    String identifier() {
        return identifier(text);
    }

    /** The form in which identifiers are compared: in lower case, and without the resolver of a DOI, a Handle or an ORCID iD. */
    static String identifier(String written) {
        return Plain.abbreviate(
                Doi.key(Doi.parse(written)
                        .orElseGet(() -> RESOLVER.matcher(written).replaceFirst(""))),
                500);
    }
}

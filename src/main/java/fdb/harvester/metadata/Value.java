package fdb.harvester.metadata;

import org.jspecify.annotations.Nullable;

/**
 * One statement of a field; {@link Field.Kind} says what the parts mean.
 *
 * @param language ISO 639-1 where there is such a code; null if the text holds in every language
 */
public record Value(
        String text, @Nullable String language, @Nullable String code) {

    /** The code that a reader gives a remark without a label. It may be a list of units, which only a vocabulary can tell. */
    public static final String BARE_NOTE = "bare note";

    public static Value of(String text) {
        return new Value(text, null, null);
    }
}

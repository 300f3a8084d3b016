package fdb.harvester.metadata;

import org.jspecify.annotations.Nullable;

/**
 * One statement of a field; {@link Field.Kind} says what the parts mean.
 *
 * @param language ISO 639-1 where there is such a code; null if the text holds in every language
 */
public record Value(
        String text,
        @Nullable String language,
        @Nullable String code,
        @Nullable Details details) {

    /** The code of the note in the field "access" that says the data can be used on site only. */
    public static final String ON_SITE = "OnSite";

    /** The code of the access level that says there is an embargo. */
    public static final String EMBARGOED = "own/embargoed";

    /** The code of a title that translates the main one. */
    public static final String TRANSLATED = "TranslatedTitle";

    /** The code that a reader gives a remark without a label. It may be a list of units, which only a vocabulary can tell. */
    public static final String BARE_NOTE = "bare note";

    public Value(String text, @Nullable String language, @Nullable String code) {
        this(text, language, code, null);
    }

    public static Value of(String text) {
        return new Value(text, null, null);
    }
}

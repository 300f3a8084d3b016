package fdb.harvester.metadata;

import fdb.harvester.metadata.markup.Markup;
import fdb.harvester.metadata.markup.Untagged;
import fdb.harvester.text.Plain;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one way by which a record's text becomes a value's, in every format: entities, markup and links, then placeholders. */
public final class Texts {

    private static final int LONGEST_PLACEHOLDER = 60;

    /** DataCite's codes, which may be followed by their meaning, and what people type instead of leaving a field empty. */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?iu)\\(:(?:unav|unas|tba|unkn|none|null|unap|unac|unal|etal)\\)[a-z ,]*|:(?:unav|unas|tba|unkn|none|null|unap|unac|unal|etal)|[-–—?._/… ]+|[(\\[]?(?:…|\\.{3}|n ?/ ?a|n\\. ?[an]|k\\.? ?a|o\\. ?[aj]|n\\. ?d|t\\.?b\\.?[ad]|keine angaben?|ohne angaben?|s\\. ?n|et al|not applicable|not specified|null)\\.?[)\\]]?");

    /** These are terms where availability is meant. */
    private static final Pattern NOT_KNOWN =
            Pattern.compile("(?iu)[(\\[]?(?:unknown|unbekannt|not available|nicht verfügbar)\\.?[)\\]]?");

    /** Spelt like this, they are names or abbreviations. */
    private static final Set<String> WORDS = Set.of("Ka", "KA", "Null");

    /** Each pair of letters with which a text that the patterns above match can begin; a new placeholder may need one more. Other texts skip the patterns, which saves a tenth of reading a record. */
    private static final Set<String> OPENINGS = Set.of("et", "ka", "ke", "na", "ni", "no", "nu", "oh", "tb", "un");

    /** An address or a DOI from our own advice, whose gap has not been filled in. */
    private static final Pattern UNFILLED = Pattern.compile("(?:https?:|10\\.)\\S*/\\[?(?:…|\\.{3})]?");

    private static final Pattern INITIALS = Pattern.compile("(?:\\p{Lu}\\. ?)++");
    private static final Pattern NO_DATE = Pattern.compile("(9999|0000)[-\\d]*");

    private Texts() {}

    /** In the form in which the field holds it; empty if nothing is left. */
    public static String normal(Field field, String source) {
        if (field.kind() == Field.Kind.RICH) {
            String html = RichText.clean(Markup.isEscapedTwice(source) ? Markup.decoded(source) : source);
            return startsWithText(html) || !RichText.plain(html).isBlank() ? html : "";
        }
        if (source.indexOf('<') < 0 && source.indexOf('&') < 0) {
            return Plain.line(source);
        }
        boolean isList = field == Field.UNIT || field == Field.TIME_DIMENSION || field == Field.RESEARCH_DESIGN;
        boolean isName = field == Field.TITLE || field == Field.OTHER_TITLE || field.kind() == Field.Kind.NAME;
        String lines = Untagged.of(Markup.decoded(source), !isName);
        return Plain.line(isList ? lines.replace("\n", "; ") : lines);
    }

    private static boolean startsWithText(String html) {
        int start = html.startsWith("<p>") ? 3 : 0;
        return html.length() > start && html.charAt(start) != '<';
    }

    /** A part of a name or reference as one line; null if it is empty or a placeholder. */
    public static @Nullable String part(@Nullable String source) {
        String line = source == null ? "" : normal(Field.CREATOR, source);
        return line.isEmpty() || isPlaceholder(Field.CREATOR, line) ? null : line;
    }

    /** As {@link #part}, but initials such as "K. A." are a name. */
    public static @Nullable String givenName(@Nullable String source) {
        return INITIALS.matcher(Plain.line(source)).matches() ? Plain.line(source) : part(source);
    }

    /** Whether a text in its normal form only says that there is nothing to say. */
    public static boolean isPlaceholder(Field field, String normal) {
        if (normal.length() > LONGEST_PLACEHOLDER) {
            return false;
        }
        String text = field.kind() == Field.Kind.RICH ? RichText.plain(normal) : normal;
        if (text.indexOf('/') > 0 && UNFILLED.matcher(text).matches()) {
            return true;
        }
        if (beginsLikeNoPlaceholder(text)) {
            return false;
        }
        return switch (field) {
            case PUBLICATION_DATE, TEMPORAL_COVERAGE -> NO_DATE.matcher(text).matches() || isAnyPlaceholder(text);
            case AVAILABILITY ->
                text.matches("NA|[Nn]one") || PLACEHOLDER.matcher(text).matches();
            // There it is Namibia's code.
            case GEOGRAPHIC_COVERAGE -> !text.equals("NA") && (text.equalsIgnoreCase("na") || isAnyPlaceholder(text));
            default -> isAnyPlaceholder(text);
        };
    }

    private static boolean isAnyPlaceholder(String text) {
        return text.equals("NA")
                || NOT_KNOWN.matcher(text).matches()
                || (PLACEHOLDER.matcher(text).matches() && !WORDS.contains(text));
    }

    private static boolean beginsLikeNoPlaceholder(String text) {
        return text.length() > 2
                && Character.isLetter(text.charAt(0))
                && Character.isLetter(text.charAt(1))
                && !OPENINGS.contains(text.substring(0, 2).toLowerCase(Locale.ROOT));
    }
}

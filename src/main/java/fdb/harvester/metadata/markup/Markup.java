package fdb.harvester.metadata.markup;

import static java.util.stream.Collectors.toSet;

import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;

/** Tells HTML's tags and entities from text that only looks like them, such as "p < 0,05", "<Trade Union>" or "R&D;". */
public final class Markup {

    /** Elements that only lay text out. Their names are no words, so they are markup wherever they stand. */
    private static final String LAYOUT =
            "p|br|strong|em|b|i|u|ol|ul|li|a|div|span|h[1-6]|sub|sup|font|hr|blockquote|tbody|thead|tr|td|th|dl|dt|dd|o:p";

    /** Elements whose names may be meant as words. They are markup only with attributes, or if they are closed. */
    private static final String WORDS =
            "img|pre|code|table|script|style|iframe|svg|object|embed|form|input|html|body|small";

    private static final String ATTRIBUTES = "\\s++[\\w:-]++\\s*+=[^<>]{0,2000}+";
    private static final String END = "(?:" + ATTRIBUTES + "|\\s*+/?)>";

    /** The groups are the slash of an end tag, and the name. */
    static final Pattern LAYOUT_TAG = Pattern.compile("(?i)<(/?)(" + LAYOUT + ")" + END);

    private static final Pattern ANY_TAG =
            Pattern.compile("(?i)<(/?)(?:(" + LAYOUT + ")|(" + WORDS + "))" + END + "|<!--[^<>]{0,2000}-->|<");
    private static final Pattern WORD_END_TAG = Pattern.compile("(?i)</(" + WORDS + ")\\s*+>");
    private static final Pattern ESCAPED_TAG =
            Pattern.compile("(?i)&lt;/?(?:" + LAYOUT + ")(?:\\s++[\\w:-]++\\s*+=[^<>]{0,2000}?|\\s*+/?)&gt;");
    private static final Pattern AMPERSAND = Pattern.compile("&(?:(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\w{2,31});)?");

    private Markup() {}

    /** Replaces each entity by its character, once. */
    public static String decoded(String text) {
        return text.indexOf('&') < 0
                ? text
                : AMPERSAND
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                isEntity(found) ? Parser.unescapeEntities(found.group(), false) : found.group()));
    }

    private static boolean isEntity(MatchResult ampersand) {
        String name = ampersand.group(1);
        return name != null && (name.startsWith("#") || Entities.isNamedEntity(name));
    }

    public static String withBareAmpersandsEscaped(String text) {
        return text.indexOf('&') < 0
                ? text
                : AMPERSAND
                        .matcher(text)
                        .replaceAll(found ->
                                isEntity(found) ? "$0" : "&amp;" + found.group().substring(1));
    }

    /** Escapes each {@code <} and {@code &} that begins neither a tag nor an entity, so that an HTML parser keeps it. */
    public static String withTextEscaped(String source) {
        Set<String> closed = WORD_END_TAG
                .matcher(source)
                .results()
                .map(tag -> tag.group(1).toLowerCase(Locale.ROOT))
                .collect(toSet());
        return ANY_TAG.matcher(withBareAmpersandsEscaped(source)).replaceAll(found -> {
            String word = found.group(3);
            if (word == null || closed.contains(word.toLowerCase(Locale.ROOT))) {
                return found.group().equals("<") ? "&lt;" : "$0";
            }
            // Left open, a script or a style would swallow all the text behind it.
            return found.group().contains("=")
                    ? ""
                    : Matcher.quoteReplacement("&lt;" + found.group().substring(1));
        });
    }

    /** Whether its HTML was escaped once too often. Beside real tags, an escaped one is meant as text; line breaks alone do not count, since DataCite has an element for them. */
    public static boolean isEscapedTwice(String source) {
        return source.contains("&lt;")
                && ESCAPED_TAG.matcher(source).find()
                && LAYOUT_TAG
                        .matcher(source)
                        .results()
                        .allMatch(tag -> tag.group(2).equalsIgnoreCase("br"));
    }
}

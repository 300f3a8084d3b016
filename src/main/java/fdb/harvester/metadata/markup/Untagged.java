package fdb.harvester.metadata.markup;

import static java.util.stream.Collectors.joining;

import fdb.harvester.text.Plain;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Takes the tags out of a text, and keeps what they said as far as plain text can. Entities are left as they are. */
public final class Untagged {

    private static final Pattern BREAK = Pattern.compile("(?i)p|br|li|ol|ul|div|h[1-6]|hr|blockquote|t[rdh]|d[ltd]");
    private static final Pattern SCRIPT = Pattern.compile("(?i)<(su[bp])>([-+=()\\d−]{1,20})</\\1>");
    private static final Pattern LINK = Pattern.compile(
            "(?i)<a\\s(?:[^<>]{0,200}?\\s)?href\\s*+=\\s*+[\"']?(https?://[^\"'\\s<>]++)[^<>]*+>(.{0,500}?)</a>");
    private static final String ON_THE_LINE = "0123456789+-−=()";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎";

    private Untagged() {}

    /** Gives a line for each paragraph or item. */
    public static String of(String html, boolean withAddresses) {
        if (html.indexOf('<') < 0) {
            return html;
        }
        String text = SCRIPT.matcher(html).replaceAll(Untagged::shifted);
        if (withAddresses) {
            text = LINK.matcher(text).replaceAll(link -> link.group(2).contains(link.group(1)) ? "$2" : "$2 ($1)");
        }
        return String.join(
                "\n",
                Plain.split(
                        Markup.LAYOUT_TAG
                                .matcher(text)
                                .replaceAll(tag -> BREAK.matcher(tag.group(2)).matches() ? "\n" : ""),
                        "\n"));
    }

    private static String shifted(MatchResult script) {
        String shifted = script.group(1).equalsIgnoreCase("sup") ? RAISED : LOWERED;
        return script.group(2)
                .chars()
                .mapToObj(c -> String.valueOf(shifted.charAt(ON_THE_LINE.indexOf(c))))
                .collect(joining());
    }
}

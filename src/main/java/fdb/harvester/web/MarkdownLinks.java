package fdb.harvester.web;

import fdb.harvester.text.Plain;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** SOEP's descriptions hold links as {@code [words](address)}. Nothing else of Markdown is read. */
final class MarkdownLinks {
    private static final Pattern LINK =
            Pattern.compile("\\[([^\\[\\]]{0,500})]\\((https?://(?:[^\\s()]++|\\([^\\s()]*+\\))++)\\)");

    private MarkdownLinks() {}

    static String html(String text) {
        StringBuilder html = new StringBuilder();
        int done = 0;
        for (MatchResult link : LINK.matcher(text).results().toList()) {
            String words = link.group(1).isBlank() ? link.group(2) : link.group(1);
            html.append(Plain.escaped(text.substring(done, link.start())))
                    .append("<a href=\"%s\">%s</a>".formatted(Plain.escaped(link.group(2)), Plain.escaped(words)));
            done = link.end();
        }
        return html + Plain.escaped(text.substring(done));
    }
}

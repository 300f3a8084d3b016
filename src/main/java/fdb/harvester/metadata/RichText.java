package fdb.harvester.metadata;

import fdb.harvester.text.Plain;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.jsoup.safety.Safelist;
import org.jspecify.annotations.Nullable;

/** Text with paragraphs, lists and emphasis, and nothing else. What {@link #clean} gives is safe to put in a page. */
public final class RichText {

    private static final String KNOWN =
            "p|br|strong|em|b|i|u|ol|ul|li|a|div|span|h[1-6]|sub|sup|font|img|hr|pre|code|blockquote|table|tbody|thead|tr|td|th|dl|dt|dd|script|style|iframe|svg|object|embed|form|input|html|body|small|o:p";
    private static final Pattern TAG = Pattern.compile("(?i)</?(?:" + KNOWN + ")(?:\\s[^<>]*)?/?>");
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#?\\w{1,31};)");
    private static final Pattern NOT_MARKUP =
            Pattern.compile("(?i)<(?!/?(?:" + KNOWN + ")(?:\\s[^<>]*)?/?>|!--)|" + BARE_AMPERSAND);
    private static final Pattern BLOCK =
            Pattern.compile("(?i)<(/?)(?:div|h[1-6]|tr|dt|dd|blockquote|pre)(?:\\s[^<>]*)?>");
    private static final Pattern BREAK = Pattern.compile("</?(?:p|br|li|ol|ul)>");
    private static final Pattern SPACE_AT_BREAK = Pattern.compile(" ?(</?(?:p|br|li|ol|ul)>) ?");
    private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t\\r]*\\n");

    private RichText() {}

    /** Takes HTML or plain text. A {@code <} that opens no HTML element stays text. */
    public static String clean(String source) {
        String text = Plain.line(source);
        if (text.indexOf('<') < 0 && text.indexOf('&') < 0) {
            String html = source.replace(">", "&gt;");
            return source.indexOf('\n') < 0 ? text.replace(">", "&gt;") : paragraphs(html);
        }
        String simple = simpleParagraphs(
                text.indexOf('&') < 0 ? text : BARE_AMPERSAND.matcher(text).replaceAll("&amp;"));
        return simple != null ? simple : parsed(source);
    }

    static String parsed(String source) {
        String html =
                NOT_MARKUP.matcher(source).replaceAll(found -> found.group().equals("<") ? "&lt;" : "&amp;");
        html = html.indexOf('<') < 0
                ? paragraphs(html)
                : BLOCK.matcher(html).replaceAll("<$1p>").replaceAll("(?i)</t[dh]>", " ");
        html = html.replaceAll("(?i)<(/?)b>", "<$1strong>").replaceAll("(?i)<(/?)i>", "<$1em>");
        String safe = Jsoup.clean(
                html,
                "",
                new Safelist().addTags("p", "br", "strong", "em", "ol", "ul", "li"),
                new Document.OutputSettings().prettyPrint(false));
        return SPACE_AT_BREAK
                .matcher(Plain.line(safe.replace("&nbsp;", " ")))
                .replaceAll("$1")
                .replace("<p></p>", "");
    }

    private static String paragraphs(String html) {
        List<String> paragraphs = BLANK_LINE
                .splitAsStream(html)
                .map(Plain::line)
                .filter(part -> !part.isEmpty())
                .toList();
        return paragraphs.size() < 2
                ? String.join("", paragraphs)
                : "<p>" + String.join("</p><p>", paragraphs) + "</p>";
    }

    /** Most rich text is no more than a row of paragraphs, which needs no HTML parser. Null for anything else. */
    private static @Nullable String simpleParagraphs(String text) {
        StringBuilder html = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int end = text.indexOf("</p>", at);
            if (!text.startsWith("<p>", at) || end < 0) {
                return null;
            }
            String paragraph = text.substring(at + 3, end).strip();
            if (!isSimple(paragraph)) {
                return null;
            }
            if (!paragraph.isEmpty()) {
                html.append("<p>").append(paragraph).append("</p>");
            }
            at = end + (text.startsWith(" ", end + 4) ? 5 : 4);
        }
        return html.toString();
    }

    /** Whether its only markup is escaped ampersands, and emphasis that is closed before anything else opens. */
    private static boolean isSimple(String paragraph) {
        for (int at = paragraph.indexOf('&'); at >= 0; at = paragraph.indexOf('&', at + 1)) {
            if (!paragraph.startsWith("&amp;", at)) {
                return false;
            }
        }
        int from = 0;
        for (int open = paragraph.indexOf('<'); open >= 0; open = paragraph.indexOf('<', from)) {
            String tag = paragraph.startsWith("<em>", open) ? "em>" : "strong>";
            int content = open + 1 + tag.length();
            int close = paragraph.indexOf('<', content);
            if (!paragraph.startsWith(tag, open + 1)
                    || !paragraph.startsWith("</" + tag, close)
                    || paragraph.indexOf('>', from) < open
                    || paragraph.indexOf('>', content) < close) {
                return false;
            }
            from = close + 2 + tag.length();
        }
        return paragraph.indexOf('>', from) < 0;
    }

    /** The text of what {@link #clean} gave, with a line for each paragraph or item. */
    public static String plain(String html) {
        if (html.indexOf('<') < 0 && html.indexOf('&') < 0) {
            return html;
        }
        String text = String.join(
                "\n",
                Plain.split(TAG.matcher(BREAK.matcher(html).replaceAll("\n")).replaceAll(""), "\n"));
        return text.indexOf('&') < 0 ? text : Parser.unescapeEntities(text, false);
    }

    /** Whether nothing is left of a line once markup and white space are gone. */
    static boolean isBlank(String line) {
        if (line.isEmpty()
                || (line.charAt(0) != '<' && line.charAt(0) != '&')
                || (line.startsWith("<p>") && line.length() > 3 && Character.isLetter(line.charAt(3)))) {
            return line.isEmpty();
        }
        return TAG.matcher(line).replaceAll("").replace("&nbsp;", "").isBlank();
    }
}

package fdb.harvester.metadata;

import fdb.harvester.metadata.markup.Markup;
import fdb.harvester.metadata.markup.SoundHtml;
import fdb.harvester.metadata.markup.Untagged;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Text with paragraphs, lists, emphasis, web links, and sub- and superscripts, and nothing else. What {@link #clean} gives is safe to put in a page. */
public final class RichText {

    private static final Pattern BLOCK =
            Pattern.compile("(?i)<(/?)(?:div|h[1-6]|tr|dt|dd|blockquote|pre)(?:\\s[^<>]*)?>");
    private static final Pattern TABLE = Pattern.compile("(?i)</?t(?:[dh]|able|body|head)\\b[^<>]*>");
    private static final Pattern BOLD_OR_ITALIC = Pattern.compile("(?i)<(/?)(?:(b)|i)>");
    private static final Pattern STRUCTURE = Pattern.compile("(?i)<(?:p|ol|ul|li|table)[\\s>]");
    private static final Pattern SPACE_AT_BREAK = Pattern.compile(" ?(</?(?:p|br|li|ol|ul)>) ?");
    private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t\\r]*+\\n");
    private static final Pattern LINE_BEFORE_ITEM =
            Pattern.compile("(?<=\\S)[ \\t\\r]*+\\n[ \\t]*+(?=(?:[-–•*]|\\d{1,2}[.)]) )");
    private static final Pattern BREAKS_IN_A_ROW = Pattern.compile("<br>(?=<br>[-–•*])");
    private static final Safelist KEPT = new Safelist()
            .addTags("p", "br", "strong", "em", "ol", "ul", "li", "sub", "sup", "a")
            .addAttributes("a", "href")
            .addProtocols("a", "href", "http", "https");

    private RichText() {}

    /** Takes HTML or plain text. A {@code <} or {@code &} that begins no tag or entity stays text. */
    public static String clean(String source) {
        if (source.indexOf('<') < 0 && source.indexOf('&') < 0) {
            return paragraphs(source.replace(">", "&gt;"));
        }
        String sound = SoundHtml.normal(STRUCTURE.matcher(source).find() ? source : paragraphs(source));
        return sound != null ? sound : parsed(source);
    }

    static String parsed(String source) {
        String html = TABLE.matcher(
                        BLOCK.matcher(Markup.withTextEscaped(source)).replaceAll("<$1p>"))
                .replaceAll(" ");
        html = BOLD_OR_ITALIC
                .matcher(STRUCTURE.matcher(html).find() ? html : paragraphs(html))
                .replaceAll(tag -> tag.group(2) != null ? "<$1strong>" : "<$1em>");
        Document safe = new Cleaner(KEPT).clean(Jsoup.parseBodyFragment(html));
        // Unwrapping each link that has lost its address would take quadratic time, so a second cleaning drops them.
        if (!safe.select("a:not([href])").tagName("span").isEmpty()) {
            safe = new Cleaner(KEPT).clean(safe);
        }
        // A link without words could be neither seen nor read out.
        safe.select("a").stream().filter(link -> !link.hasText()).forEach(link -> link.text(link.attr("href")));
        safe.outputSettings().prettyPrint(false);
        return SPACE_AT_BREAK
                .matcher(Plain.line(safe.body().html().replace("&nbsp;", " ")))
                .replaceAll("$1")
                .replace("<p></p>", "");
    }

    /** A blank line ends a paragraph, and an item of a list keeps its own line. Other line ends only wrap the text. */
    private static String paragraphs(String html) {
        if (html.indexOf('\n') < 0) {
            return Plain.line(html);
        }
        List<String> paragraphs = BLANK_LINE
                .splitAsStream(html)
                .map(part -> Plain.line(BREAKS_IN_A_ROW
                        .matcher(LINE_BEFORE_ITEM.matcher(part).replaceAll("<br>"))
                        .replaceAll("")))
                .filter(part -> !part.isEmpty())
                .toList();
        return paragraphs.size() < 2
                ? String.join("", paragraphs)
                : "<p>" + String.join("</p><p>", paragraphs) + "</p>";
    }

    /** The text of what {@link #clean} gave, with a line for each paragraph or item. */
    public static String plain(String html) {
        return Markup.decoded(Untagged.of(html, false));
    }

    /** As {@link #plain}, with each link's address in brackets behind its words. */
    public static String plainWithLinks(String html) {
        return Markup.decoded(Untagged.of(html, true));
    }
}

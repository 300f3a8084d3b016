package fdb.harvester.catalogue;

import static java.util.stream.Collectors.joining;

import fdb.harvester.text.Plain;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Rich text as a curator types it: blank lines between paragraphs, "- " or "1. " for items, **strong**, __emphasis__, [words](https://…) for a link, and ^{raised} and _{lowered} text. */
final class EditableText {

    private static final Pattern ITEM = Pattern.compile("(-|\\d{1,2}\\.) +(.*)");

    private EditableText() {}

    static String of(String html) {
        return text(Jsoup.parseBodyFragment(html).body())
                .replaceAll("\\n{3,}", "\n\n")
                .strip();
    }

    private static String text(Node node) {
        if (node instanceof TextNode words) {
            return words.getWholeText();
        }
        String inner = node.childNodes().stream().map(EditableText::text).collect(joining());
        return switch (node.nodeName()) {
            case "p", "ul", "ol" -> "\n\n" + inner + "\n\n";
            case "br" -> "\n";
            case "li" ->
                (node.parent() != null && node.parent().nodeName().equals("ol")
                                ? (node.siblingIndex() + 1) + ". "
                                : "- ")
                        + inner.strip() + "\n";
            case "strong" -> "**" + inner + "**";
            case "em" -> "__" + inner + "__";
            case "sup" -> "^{" + inner + "}";
            case "sub" -> "_{" + inner + "}";
            case "a" ->
                "[" + inner + "]("
                        + node.attr("href")
                                .replace(")", "%29")
                                .replace(" ", "%20")
                                .replace("__", "_%5F") + ")";
            default -> inner;
        };
    }

    static String toHtml(String typed) {
        List<String> blocks = Plain.split(
                Plain.escaped(typed)
                        .replaceAll("\\*\\*(.+?)\\*\\*", "<strong>$1</strong>")
                        .replaceAll("__(.+?)__", "<em>$1</em>")
                        .replaceAll("\\^\\{([^{}]+)}", "<sup>$1</sup>")
                        .replaceAll("_\\{([^{}]+)}", "<sub>$1</sub>")
                        .replaceAll("\\[([^\\[\\]]+)]\\((https?://[^\\s)<>]+)\\)", "<a href=\"$2\">$1</a>")
                        .replaceAll("\\n\\s*\\n", "\n\n"),
                "\n\n");
        StringBuilder html = new StringBuilder();
        for (String block : blocks) {
            List<String> lines = Plain.split(block, "\n");
            if (lines.stream().allMatch(ITEM.asMatchPredicate())) {
                String list = block.startsWith("-") ? "ul>" : "ol>";
                html.append(lines.stream()
                        .map(line -> ITEM.matcher(line).replaceFirst("<li>$2</li>"))
                        .collect(joining("", "<" + list, "</" + list)));
            } else {
                html.append(
                        blocks.size() == 1 ? String.join("<br>", lines) : "<p>" + String.join("<br>", lines) + "</p>");
            }
        }
        return html.toString();
    }
}

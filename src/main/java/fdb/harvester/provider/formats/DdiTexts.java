package fdb.harvester.provider.formats;

import fdb.harvester.coreset.TextLanguages;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** A study's values as DDI's elements, each with its language. */
record DdiTexts(Description study, Vocabularies vocabularies) {
    static final String XHTML = "http://www.w3.org/1999/xhtml";

    Stream<Node> each(String element, Field field) {
        return each(element, field, study.get(field));
    }

    /** A term stands once in German and once in English. */
    Stream<Node> each(String element, Field field, List<Value> values) {
        return values.stream().flatMap(value -> {
            String code = value.code();
            return code == null || !Vocabularies.isCoded(field)
                    ? Stream.of(one(element, field, value))
                    : Stream.of("de", "en")
                            .map(language -> Node.leaf(
                                            element, vocabularies.label(field, value, language), Node.LANG, language)
                                    .with(DdiTerms.concept(field, code)));
        });
    }

    Node one(String element, Field field, Value value) {
        Node node = Node.of(element, Node.LANG, TextLanguages.of(study, field, value));
        return field.holdsHtml(value) ? node.withOnly(prose(value.text())) : node.withText(value.text());
    }

    static Node link(String address, @Nullable String title, @Nullable String role) {
        return Node.of("ExtLink", "URI", address, "title", title, "role", role);
    }

    /** DDI takes XHTML's paragraphs and lists, and emphasis and links only inside those. */
    private static List<Node> prose(String html) {
        if (html.indexOf('<') < 0) {
            return List.of(Node.ofText(RichText.plain(html)));
        }
        List<Node> blocks = new ArrayList<>();
        List<Node> loose = new ArrayList<>();
        for (org.jsoup.nodes.Node child : Jsoup.parseBodyFragment(html).body().childNodes()) {
            if (child.nodeName().matches("p|ul|ol")) {
                closeParagraph(loose, blocks);
                xhtml(child, false).forEach(blocks::add);
            } else {
                xhtml(child, false).forEach(loose::add);
            }
        }
        closeParagraph(loose, blocks);
        return blocks;
    }

    private static void closeParagraph(List<Node> loose, List<Node> blocks) {
        if (loose.stream().anyMatch(node -> !node.text().isBlank())) {
            blocks.add(Node.of("xhtml:p").withOnly(List.copyOf(loose)));
        }
        loose.clear();
    }

    /**
     * A line break behind each block keeps words apart for those who drop the markup.
     *
     * @param inLine whether it stands in a paragraph, an emphasis or a link
     */
    private static Stream<Node> xhtml(org.jsoup.nodes.Node html, boolean inLine) {
        if (html instanceof TextNode text) {
            return Stream.of(Node.ofText(text.getWholeText()));
        }
        String name = html.nodeName();
        List<Node> content = html.childNodes().stream()
                .flatMap(child -> xhtml(
                        child, inLine || !name.matches("ul|ol|li") || (name.equals("li") && !isList(html.parent()))))
                .toList();
        boolean isBlock = name.matches("p|ul|ol|li");
        // XHTML has no block inside a line, and no item outside a list.
        if ((isBlock && inLine) || (name.equals("li") && !isList(html.parent()))) {
            return Stream.concat(content.stream(), Stream.of(Node.of("xhtml:br"), Node.ofText("\n")));
        }
        Node node = Node.of("xhtml:" + name, "href", Wording.uri(html.attr("href")));
        if (isList(html)) {
            return node.with(content.stream()
                            .filter(item -> !item.text().isBlank())
                            .map(item -> item.name().equals("xhtml:li")
                                    ? item
                                    : Node.of("xhtml:li").with(item)))
                    .unlessEmpty();
        }
        return isBlock
                ? Stream.of(node.withOnly(content).with(Node.ofText("\n")))
                : name.equals("br") ? Stream.of(node, Node.ofText("\n")) : Stream.of(node.withOnly(content));
    }

    private static boolean isList(org.jsoup.nodes.@Nullable Node html) {
        return html != null && html.nodeName().matches("ul|ol");
    }
}

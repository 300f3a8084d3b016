package fdb.harvester.portal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.text.Plain;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.springframework.core.io.ClassPathResource;

/**
 * A page of the manual that the product serves. Its source is the Markdown file of that name in docs, and in docs/de for German.
 *
 * @param html without the title
 */
record Guide(String name, String title, List<Section> sections, String html) {
    static final List<String> NAMES = List.of("curators", "data-centres", "tables", "glossary");

    private static final List<Extension> TABLES = List.of(TablesExtension.create());

    /** @param id is made from the English heading, so that a link to it holds in both languages */
    record Section(String id, String title) {}

    static Guide read(String name, String language) {
        Element english = body(name);
        Element own = language.equals("de") ? body("de/" + name) : english;
        Elements headings = own.select("h2");
        List<String> ids = english.select("h2").stream()
                .map(heading -> Plain.folded(heading.text()).replace(' ', '-'))
                .toList();
        IntStream.range(0, headings.size()).forEach(place -> headings.get(place).id(ids.get(place)));
        // The other guides lie beside this one, in the product as in the folder.
        own.select("a[href$=.md]")
                .forEach(link -> link.attr("href", link.attr("href").replace(".md", "")));
        for (Element table : own.select("table").addClass("table")) {
            List<String> columns = table.select("th").eachText();
            table.select("td").forEach(cell -> cell.attr("data-label", columns.get(cell.elementSiblingIndex())));
        }
        String title = own.select("h1").remove().text();
        return new Guide(
                name,
                title,
                headings.stream()
                        .map(heading -> new Section(heading.id(), heading.text()))
                        .toList(),
                own.html());
    }

    private static Element body(String file) {
        try {
            String markdown = new ClassPathResource("guides/" + file + ".md").getContentAsString(UTF_8);
            return Jsoup.parseBodyFragment(HtmlRenderer.builder()
                            .extensions(TABLES)
                            .escapeHtml(true)
                            .build()
                            .render(Parser.builder().extensions(TABLES).build().parse(markdown)))
                    .body();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

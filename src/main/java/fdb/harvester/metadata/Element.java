package fdb.harvester.metadata;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** A small tree of XML, for the formats whose real records vary too much for a binding. Names ignore namespaces. */
public final class Element {

    private static final Set<String> MARKUP = Set.of("p", "br", "strong", "em", "b", "i", "ol", "ul", "li");

    private final String name;
    private final @Nullable String language;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<Element> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private Element(String name, @Nullable String language) {
        this.name = name;
        this.language = language;
    }

    /** Reads the open element to its end, without the descendants that have one of the names to skip. */
    public static Element read(XMLStreamReader2 reader, @Nullable String inheritedLanguage, Set<String> skip)
            throws XMLStreamException {
        String own = reader.getAttributeValue(null, "lang");
        Element element = new Element(reader.getLocalName(), own != null ? own : inheritedLanguage);
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            element.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        for (int event = reader.next(); event != END_ELEMENT; event = reader.next()) {
            if (event == CHARACTERS || event == CDATA) {
                element.text.append(reader.getText());
            } else if (event == START_ELEMENT && skip.contains(reader.getLocalName())) {
                reader.skipElement();
            } else if (event == START_ELEMENT) {
                element.adopt(read(reader, element.language, skip));
            }
        }
        return element;
    }

    private void adopt(Element child) {
        children.add(child);
        String html = switch (child.name) {
            case "emph", "hi" -> "em";
            case "list" -> "ul";
            case "itm" -> "li";
            case "ExtLink", "Link", "a", "span", "div", "txt", "sub", "sup" -> "span";
            default -> MARKUP.contains(child.name) ? child.name : null;
        };
        if (html != null) {
            text.append(tag(html, true)).append(child.text).append(tag(html, false));
        }
    }

    /** An element inside a text as HTML: markup that {@link RichText} keeps, or nothing. */
    static String tag(String name, boolean start) {
        if (!MARKUP.contains(name) || (name.equals("br") && !start)) {
            return "";
        }
        return (start ? "<" : "</") + name + ">";
    }

    /** Its own text with the markup inside it; other children's text is not part of it. */
    public String text() {
        return text.toString();
    }

    public @Nullable String language() {
        return Languages.code(language);
    }

    /** Trimmed; empty if absent. */
    public String attribute(String key) {
        return Plain.line(attributes.get(key));
    }

    /** The descendants with one of these names, in document order, without looking inside those found. */
    public List<Element> all(String... names) {
        List<Element> found = new ArrayList<>();
        collect(Arrays.asList(names), found);
        return found;
    }

    private void collect(List<String> names, List<Element> found) {
        for (Element child : children) {
            if (names.contains(child.name)) {
                found.add(child);
            } else {
                child.collect(names, found);
            }
        }
    }

    public List<Element> children(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).toList();
    }

    /** The trimmed text of the first descendant of that name that has any; else empty. */
    public String textOf(String wanted) {
        return all(wanted).stream()
                .map(found -> Plain.line(found.text()))
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElse("");
    }

    void copy(Description.Builder study, Field field, String... names) {
        all(names).forEach(found -> study.add(field, found.text(), found.language));
    }
}

package fdb.harvester.metadata;

import static java.util.Objects.requireNonNullElse;
import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import fdb.harvester.metadata.reading.Languages;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** A small tree of XML, for the formats whose real records vary too much for a binding. Names ignore namespaces. */
public final class Element {

    private static final Set<String> MARKUP =
            Set.of("p", "br", "strong", "em", "b", "i", "ol", "ul", "li", "sub", "sup");
    private static final String OAI = "http://www.openarchives.org/OAI/2.0/";

    private final String name;
    private final @Nullable String language;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<Element> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    /** Where the first link begins in the text; -1 if there is none. */
    private int firstLink = -1;

    private Element(String name, @Nullable String language) {
        this.name = name;
        this.language = language;
    }

    /** Reads the open element to its end, without the descendants that have one of the names to skip. */
    public static Element read(XMLStreamReader2 reader, @Nullable String inheritedLanguage, Set<String> skip)
            throws XMLStreamException {
        return read(reader, inheritedLanguage, skip, namespace -> true);
    }

    /** For a format's root. Elements of other namespaces are no part of the format: they count as markup, or not at all. */
    public static Element readRoot(XMLStreamReader2 reader, Set<String> skip, Predicate<String> alsoOwn)
            throws XMLStreamException {
        return read(reader, null, skip, ownNamespaces(reader).or(alsoOwn));
    }

    /** The open element's, and those that an element has when its author has forgotten to name one. */
    public static Predicate<String> ownNamespaces(XMLStreamReader reader) {
        String root = requireNonNullElse(reader.getNamespaceURI(), "");
        return namespace -> namespace.equals(root) || namespace.isEmpty() || namespace.equals(OAI);
    }

    private static Element read(
            XMLStreamReader2 reader, @Nullable String inheritedLanguage, Set<String> skip, Predicate<String> isOwn)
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
                boolean counts = isOwn.test(requireNonNullElse(reader.getNamespaceURI(), ""));
                element.adopt(read(reader, element.language, skip, isOwn), counts);
            }
        }
        return element;
    }

    private void adopt(Element child, boolean counts) {
        if (counts) {
            children.add(child);
        }
        String html = switch (child.name) {
            case "emph", "hi" -> "em";
            case "list" -> "ul";
            case "itm" -> "li";
            case "ExtLink", "a" -> "a";
            case "Link", "span", "div", "txt", "u" -> "span";
            default -> MARKUP.contains(child.name) ? child.name : null;
        };
        if (html != null) {
            firstLink = firstLink < 0 && child.name.equals("ExtLink") ? text.length() : firstLink;
            text.append(tag(html, true, child.attribute("href") + child.attribute("URI")))
                    .append(child.text)
                    .append(tag(html, false, ""));
        }
    }

    /** An element inside a text as HTML: markup that {@link RichText} keeps, or nothing. */
    public static String tag(String name, boolean start, String address) {
        if (name.equals("a")) {
            return start
                    ? "<a href=\""
                            + address.replace("\"", "%22").replace("<", "%3C").replace(">", "%3E") + "\">"
                    : "</a>";
        }
        if (!MARKUP.contains(name) || (name.equals("br") && !start)) {
            return "";
        }
        return (start ? "<" : "</") + name + ">";
    }

    /** Its own text with the markup inside it; other children's text is not part of it. */
    public String text() {
        return text.toString();
    }

    /** For a name in DDI, whose identifiers follow it as links. If it begins with a link, that is the name. */
    public String textBeforeLinks() {
        return firstLink < 0 || text.substring(0, firstLink).isBlank() ? text() : text.substring(0, firstLink);
    }

    public String name() {
        return name;
    }

    public List<Element> children() {
        return children;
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

    /** That attribute of the first descendant of that name that has it; else empty. */
    public String attributeOf(String wanted, String key) {
        return all(wanted).stream()
                .map(found -> found.attribute(key))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    public void copy(Description.Builder study, Field field, String... names) {
        all(names).forEach(found -> study.add(field, found.text(), found.language));
    }
}

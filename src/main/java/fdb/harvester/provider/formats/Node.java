package fdb.harvester.provider.formats;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import fdb.harvester.xml.XmlWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable element of XML, or a stretch of text in one.
 *
 * @param name empty for text
 * @param characters empty for an element
 */
public record Node(String name, Map<String, String> attributes, List<Node> children, String characters) {
    static final String LANG = "xml:lang";

    /** @param attributes names and values in turn; one whose value is null is left out */
    public static Node of(String name, @Nullable String... attributes) {
        Map<String, String> given = new LinkedHashMap<>();
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1];
            if (value != null) {
                given.put(requireNonNull(attributes[i]), value);
            }
        }
        return new Node(name, given, List.of(), "");
    }

    /** An element with a text. */
    public static Node leaf(String name, String text, @Nullable String... attributes) {
        return of(name, attributes).withText(text);
    }

    /** As {@link #leaf}, but none if there is no text. */
    static Stream<Node> optional(String name, @Nullable String text, @Nullable String... attributes) {
        return Stream.ofNullable(text).map(given -> leaf(name, given, attributes));
    }

    static Node ofText(String text) {
        return new Node("", Map.of(), List.of(), text);
    }

    /** The root of a format, with its namespace as the default one. */
    public static Node root(String name, String namespace, String schema) {
        return of(
                name,
                name.contains(":") ? "xmlns:" + name.substring(0, name.indexOf(':')) : "xmlns",
                namespace,
                "xmlns:xsi",
                "http://www.w3.org/2001/XMLSchema-instance",
                "xsi:schemaLocation",
                namespace + " " + schema);
    }

    /** With more children behind those that it has. */
    public Node with(Stream<Node> more) {
        return withOnly(Stream.concat(children.stream(), more).toList());
    }

    public Node with(Node... more) {
        return with(Stream.of(more));
    }

    Node withOnly(List<Node> others) {
        return new Node(name, attributes, others, characters);
    }

    Node withText(String text) {
        return withOnly(text.isEmpty() ? List.of() : List.of(ofText(text)));
    }

    /** @param value null to take the attribute away */
    Node withAttribute(String key, @Nullable String value) {
        Map<String, String> changed = new LinkedHashMap<>(attributes);
        changed.compute(key, (same, old) -> value);
        return new Node(name, changed, children, characters);
    }

    /** For a container, which is left out if there is nothing in it. */
    Stream<Node> unlessEmpty() {
        return children.isEmpty() ? Stream.empty() : Stream.of(this);
    }

    boolean isText() {
        return name.isEmpty();
    }

    /** Trimmed; empty if absent. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "").strip();
    }

    /** All text in it, its descendants' included. */
    String text() {
        return isText() ? characters : children.stream().map(Node::text).collect(joining());
    }

    /** The descendants that pass the test, in their order, without looking inside those found. */
    Stream<Node> all(Predicate<String> hasName) {
        return children.stream().flatMap(child -> hasName.test(child.name) ? Stream.of(child) : child.all(hasName));
    }

    /** Without white space between its elements. */
    public String xml() {
        return XmlWriter.fragment(out -> write(out, false));
    }

    /** @param ownLine whether it begins a line. So do its children then, unless text stands among them */
    public void write(XmlWriter out, boolean ownLine) {
        if (isText()) {
            out.text(characters);
            return;
        }
        begin(out, ownLine);
        out.end();
    }

    /** Writes it with its children, and leaves it open for more. */
    void begin(XmlWriter out, boolean ownLine) {
        (ownLine ? out.text("\n") : out).start(name, attributes);
        boolean lines = ownLine && children.stream().noneMatch(Node::isText);
        children.forEach(child -> child.write(out, lines));
    }
}

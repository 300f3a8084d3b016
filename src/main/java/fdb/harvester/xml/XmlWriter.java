package fdb.harvester.xml;

import static java.util.Objects.requireNonNull;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes one XML document. A character that XML cannot hold becomes a space. */
public final class XmlWriter {
    private static final XMLOutputFactory FACTORY = new WstxOutputFactory();
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter out;

    private XmlWriter(XMLStreamWriter out) {
        this.out = out;
    }

    /** A document without a declaration, whose root has that namespace as its default. */
    public static String document(String root, String namespace, Consumer<XmlWriter> content) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter out = FACTORY.createXMLStreamWriter(text);
            out.writeStartElement(root);
            out.writeDefaultNamespace(namespace);
            content.accept(new XmlWriter(out));
            out.writeCharacters("\n");
            out.writeEndElement();
            out.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text.toString();
    }

    /** Writes a whole document, with its declaration, while the content is being made. */
    public static void stream(OutputStream bytes, Consumer<XmlWriter> content) {
        try {
            XMLStreamWriter out = FACTORY.createXMLStreamWriter(bytes, "UTF-8");
            out.writeStartDocument("UTF-8", "1.0");
            content.accept(new XmlWriter(out));
            out.writeCharacters("\n");
            out.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Elements without a declaration. Their namespaces are declared like any other attribute. */
    public static String fragment(Consumer<XmlWriter> content) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter out = FACTORY.createXMLStreamWriter(text);
            content.accept(new XmlWriter(out));
            out.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text.toString();
    }

    /** Begins an element with nothing before it, and with every attribute given, even an empty one. */
    public XmlWriter start(String name, Map<String, String> attributes) {
        try {
            out.writeStartElement(name);
            for (Map.Entry<String, String> attribute : attributes.entrySet()) {
                out.writeAttribute(attribute.getKey(), allowed(attribute.getValue()));
            }
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return this;
    }

    /**
     * Begins an element on a line of its own.
     *
     * @param attributes names and values in turn. One without a value is left out
     */
    public XmlWriter open(String name, @Nullable String... attributes) {
        Map<String, String> given = new LinkedHashMap<>();
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1];
            if (value != null && !value.isEmpty()) {
                given.put(requireNonNull(attributes[i]), value);
            }
        }
        return text("\n").start(name, given);
    }

    public XmlWriter text(String text) {
        try {
            out.writeCharacters(allowed(text));
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return this;
    }

    public XmlWriter end() {
        try {
            out.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return this;
    }

    /** A whole element with a text; none if there is no text. */
    public XmlWriter element(String name, @Nullable String text, @Nullable String... attributes) {
        return text == null || text.isEmpty()
                ? this
                : open(name, attributes).text(text).end();
    }

    private static String allowed(String text) {
        return FORBIDDEN.matcher(text).replaceAll(" ");
    }
}

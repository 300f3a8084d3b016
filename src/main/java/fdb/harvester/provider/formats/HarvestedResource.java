package fdb.harvester.provider.formats;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.coreset.Assessment;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Element;
import fdb.harvester.metadata.Format;
import fdb.harvester.metadata.Formats;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Xml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * A DataCite record as it came.
 *
 * @param items its statements, such as one title or one creator, without the lists around them
 * @param reading what they say before any edit or rule
 */
record HarvestedResource(List<Node> items, Description reading) {
    /** Stands for a record of another format. */
    static final HarvestedResource NONE = new HarvestedResource(List.of(), Description.EMPTY);

    static HarvestedResource of(String xml) {
        Format format = Formats.named("datacite").orElseThrow();
        try {
            XMLStreamReader2 reader = Xml.open(xml);
            for (; reader.hasNext(); reader.next()) {
                if (reader.isStartElement()
                        && format.recognises(requireNonNullElse(reader.getNamespaceURI(), ""), reader.getLocalName())) {
                    Predicate<String> isOwn = Element.ownNamespaces(reader)
                            .or(namespace -> namespace.startsWith("http://namespace.openaire.eu/schema/oaire"));
                    List<Node> items = tree(reader, null, isOwn)
                            .all(DataCiteSchema::isItem)
                            .toList();
                    return new HarvestedResource(items, read(items));
                }
            }
            return NONE;
        } catch (XMLStreamException | Refusal unreadable) {
            return NONE;
        }
    }

    /** What a record would say that has just these items. */
    static Description read(List<Node> items) {
        return items.isEmpty()
                ? Description.EMPTY
                : Assessment.of(Node.of("resource", "xmlns", DataCiteSchema.NAMESPACE)
                                .withOnly(items)
                                .xml())
                        .description();
    }

    /** Each element gets the language that holds for it. Elements of other namespaces are no part of DataCite, and count only as markup. */
    private static Node tree(XMLStreamReader2 reader, @Nullable String inherited, Predicate<String> isOwn)
            throws XMLStreamException {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String name = reader.getAttributeLocalName(i);
            attributes.put(name.equals("lang") ? Node.LANG : name, reader.getAttributeValue(i));
        }
        String language = attributes.computeIfAbsent(Node.LANG, absent -> inherited);
        String name = reader.getLocalName();
        List<Node> children = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                boolean counts = isOwn.test(requireNonNullElse(reader.getNamespaceURI(), ""))
                        || reader.getLocalName().matches("p|br|strong|em|b|i|u|ol|ul|li|sub|sup|a|span|div");
                Node child = tree(reader, language, isOwn);
                children.addAll(counts ? List.of(child) : List.of());
            } else if (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA) {
                children.add(Node.ofText(reader.getText()));
            }
        }
        return new Node(name, attributes, children, "");
    }
}

package fdb.harvester.metadata;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Xml;
import java.util.List;
import java.util.Optional;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Recognises a payload by an element and its namespace, at any depth, and reads it. */
public final class Formats {

    private static final List<Format> ALL = List.of(
            new DaraFormat(4), new DaraFormat(3), new DataCiteFormat(), new DdiFormat(), new DublinCoreFormat());

    private Formats() {}

    /** What a payload says, and in which format. */
    public record Reading(Format format, Description description) {}

    /** The payload is sound XML, but of no format that we read. */
    public static final class UnknownFormat extends Refusal {

        private UnknownFormat(QName root) {
            super(
                    root.getNamespaceURI().startsWith("ddi:instance")
                            ? "format.ddiLifecycle"
                            : root.getNamespaceURI().isEmpty() ? "format.unknownBare" : "format.unknown",
                    root.getLocalPart(),
                    root.getNamespaceURI());
        }
    }

    public static Optional<Format> named(@Nullable String name) {
        return ALL.stream().filter(format -> format.name().equals(name)).findFirst();
    }

    /** @throws Refusal if the XML is broken or its format unknown */
    public static Reading read(String xml) {
        try {
            XMLStreamReader2 reader = Xml.open(xml);
            QName root = reader.getName();
            do {
                if (reader.isStartElement()) {
                    for (Format format : ALL) {
                        if (format.recognises(
                                requireNonNullElse(reader.getNamespaceURI(), ""), reader.getLocalName())) {
                            Reading reading = new Reading(format, format.read(reader));
                            reader.close();
                            return reading;
                        }
                    }
                }
                reader.next();
            } while (!reader.isEndElement() || reader.getDepth() > 1);
            throw new UnknownFormat(root);
        } catch (XMLStreamException e) {
            throw new Refusal(Xml.explain(e));
        }
    }
}

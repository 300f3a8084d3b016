package fdb.harvester.metadata;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.dara.DaraFormat;
import fdb.harvester.metadata.datacite.DataCiteFormat;
import fdb.harvester.metadata.datacite.DublinCoreFormat;
import fdb.harvester.metadata.ddi.DdiLifecycleFormat;
import fdb.harvester.metadata.reading.PartRelations;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Xml;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Recognises a payload by an element and its namespace, at any depth, and reads it. */
public final class Formats {

    /** Raised whenever stored XML would now be read differently, so that perform reads it again. See docs/architecture.md for what goes with that. */
    public static final int VERSION = 4;

    private static final Pattern DOI_IN_HEADER = Pattern.compile("(?i)(?:^|:|doi\\.org/)(10\\.\\d{4,9}/\\S+)$");

    private static final List<Format> ALL = List.of(
            new DaraFormat(4),
            new DaraFormat(3),
            new DataCiteFormat(),
            new DdiFormat(),
            new DdiLifecycleFormat(),
            new DublinCoreFormat(),
            new TableRowFormat(),
            new FormFormat());

    private Formats() {}

    /** What a payload says, and in which format. */
    public record Reading(Format format, Description description) {}

    /** The payload is sound XML, but of no format that we read. */
    public static final class UnknownFormat extends Refusal {

        private UnknownFormat(QName root) {
            super(
                    root.getNamespaceURI().isEmpty() ? "format.unknownBare" : "format.unknown",
                    root.getLocalPart(),
                    root.getNamespaceURI());
        }
    }

    public static Optional<Format> named(@Nullable String name) {
        return ALL.stream().filter(format -> format.name().equals(name)).findFirst();
    }

    /** As {@link #read(String)}. A DOI in the OAI identifier counts if the payload declares none as its own, which Dublin Core cannot. */
    public static Reading read(String xml, String oaiId) {
        Reading reading = read(xml);
        Description description = reading.description();
        Matcher header = DOI_IN_HEADER.matcher(oaiId);
        Optional<String> own = header.find() ? Doi.parse(header.group(1)) : Optional.empty();
        String read = description.doi();
        if (own.isEmpty()
                || own.get().equalsIgnoreCase(read)
                || (read != null && !reading.format().name().equals(DublinCoreFormat.NAME))) {
            return reading;
        }
        List<Value> others = Stream.concat(
                        Stream.ofNullable(read).map(doi -> new Value(doi, null, "DOI")),
                        description.get(Field.ALTERNATIVE_ID).stream()
                                .filter(id -> !id.text().equalsIgnoreCase(own.get())))
                .toList();
        return new Reading(
                reading.format(),
                description.with(Field.DOI, List.of(Value.of(own.get()))).with(Field.ALTERNATIVE_ID, others));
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
                            Reading reading = new Reading(
                                    format,
                                    format instanceof DublinCoreFormat
                                                    || format instanceof DdiFormat
                                                    || format instanceof DdiLifecycleFormat
                                            ? PartRelations.added(format.read(reader), xml)
                                            : format.read(reader));
                            reader.close();
                            return reading;
                        }
                    }
                }
                reader.next();
            } while (!reader.isEndElement() || reader.getDepth() > 1);
            throw new UnknownFormat(root);
        } catch (XMLStreamException e) {
            throw new Refusal(Xml.explain(e, 0));
        }
    }
}

package fdb.harvester.oai;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.xml.Xml;
import java.nio.CharBuffer;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Reads one {@code record} element, and cuts its payload out of the text by the parser's offsets. */
final class RecordParser {

    static final int MAX_IDENTIFIER = 500;

    private final XMLStreamReader2 reader;
    private final CharBuffer text;
    private final int shift;
    private String identifier = "";
    private @Nullable Instant datestamp;
    private final Set<String> sets = new LinkedHashSet<>();
    private boolean deleted;
    private List<Origin> origins = List.of();
    private Payload payload = Payload.NONE;

    /** @param shift what to add to the reader's offsets to get an index into the text */
    RecordParser(XMLStreamReader2 reader, CharBuffer text, int shift) {
        this.reader = reader;
        this.text = text;
        this.shift = shift;
    }

    /** @param scope the namespaces that the envelope declares, by prefix */
    OaiRecord parse(Map<String, String> scope) throws XMLStreamException {
        int start = start();
        Map<String, String> inRecord = declared(reader, scope);
        while (Xml.nextChild(reader)) {
            switch (reader.getLocalName()) {
                case "header" -> header();
                case "metadata" -> metadata(inRecord);
                case "about" -> about();
                default -> reader.skipElement();
            }
        }
        Message defect = defect(end() - start);
        Payload content = defect != null ? Salvage.raw(text, start, end()) : deleted ? Payload.NONE : payload;
        return new OaiRecord(
                identifier.length() > MAX_IDENTIFIER ? "" : identifier,
                datestamp,
                List.copyOf(sets),
                deleted,
                content,
                List.of(),
                defect,
                origins);
    }

    private @Nullable Message defect(int length) {
        if (length > Xml.MAX_RECORD_CHARS) {
            return Xml.recordTooLarge();
        }
        if (identifier.length() > MAX_IDENTIFIER) {
            return Message.of("oai.longIdentifier", MAX_IDENTIFIER);
        }
        if (identifier.isEmpty()) {
            return Message.of("oai.noIdentifier");
        }
        return deleted || payload.text().hasRemaining() ? null : Message.of("oai.noMetadata");
    }

    private void header() throws XMLStreamException {
        deleted = Plain.line(reader.getAttributeValue(null, "status")).equalsIgnoreCase("deleted");
        while (Xml.nextChild(reader)) {
            String name = reader.getLocalName();
            String value = Plain.line(Xml.text(reader));
            if (name.equals("identifier")) {
                identifier = value;
            } else if (name.equals("datestamp")) {
                datestamp = Datestamps.parse(value).orElse(null);
            } else if (name.equals("setSpec") && !value.isEmpty()) {
                sets.add(Plain.abbreviate(value, MAX_IDENTIFIER));
            }
        }
    }

    private void about() throws XMLStreamException {
        List<Origin> named = Origin.inAbout(reader);
        origins = origins.isEmpty() ? named : origins;
    }

    /** The payload is the only child; if there are several, it is {@code metadata} itself. */
    private void metadata(Map<String, String> inRecord) throws XMLStreamException {
        int start = start();
        String inheritedByMetadata = inherited(inRecord);
        Map<String, String> inMetadata = declared(reader, inRecord);
        int children = 0;
        while (Xml.nextChild(reader)) {
            int childStart = start();
            String inherited = inherited(inMetadata);
            reader.skipElement();
            payload = new Payload(text.slice(childStart, end() - childStart), inherited);
            children++;
        }
        if (children > 1) {
            payload = new Payload(text.slice(start, end() - start), inheritedByMetadata);
        }
    }

    private String inherited(Map<String, String> scope) {
        Map<String, String> own = declared(reader, Map.of());
        StringBuilder attributes = new StringBuilder();
        scope.forEach((prefix, uri) -> {
            if (!own.containsKey(prefix)) {
                attributes
                        .append(prefix.isEmpty() ? " xmlns" : " xmlns:")
                        .append(prefix)
                        .append("=\"")
                        .append(Plain.escaped(uri))
                        .append('"');
            }
        });
        return attributes.toString();
    }

    /** The scope with the declarations of the element that the reader stands on. */
    static Map<String, String> declared(XMLStreamReader reader, Map<String, String> scope) {
        if (reader.getNamespaceCount() == 0) {
            return scope;
        }
        Map<String, String> wider = new TreeMap<>(scope);
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            wider.put(
                    requireNonNullElse(reader.getNamespacePrefix(i), ""),
                    requireNonNullElse(reader.getNamespaceURI(i), ""));
        }
        return wider;
    }

    private int start() {
        return (int) reader.getLocationInfo().getStartingCharOffset() + shift;
    }

    private int end() throws XMLStreamException {
        return (int) reader.getLocationInfo().getEndingCharOffset() + shift;
    }
}

package fdb.harvester.oai;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Repaired;
import fdb.harvester.xml.Xml;
import java.nio.CharBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.LocationInfo;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * Splits a response into records. A sound page is parsed once, strictly. Where that fails inside a record,
 * {@link Salvage} takes that record alone, and strict parsing goes on behind it.
 */
final class PageParser {

    private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]+:)?OAI-PMH[\\s>]");

    private final CharBuffer text;
    private final boolean strayBytes;
    private final boolean isFile;
    private final CharBuffer all;
    private final List<OaiRecord> records = new ArrayList<>();
    private @Nullable Instant responseDate;
    private @Nullable String token;
    private OaiPage.@Nullable ProtocolError error;
    private long completeListSize;
    private String verb = "";
    private Map<String, String> scope = Map.of();

    /** The start tags of the root and the list, which put a new parser where the failed one stood. */
    private String opening = "";

    /** Where the text that is not yet understood begins, while inside the list; else -1. */
    private int position = -1;

    /** The last count of lines, and where it ended. A file may have thousands of broken records, so counting goes on from there. */
    private int lines;

    private int linesCountedTo;

    /** @param isFile whether someone has this text in an editor. If not, a broken record's lines count from its own start */
    PageParser(Decoded response, boolean isFile) {
        this.isFile = isFile;
        all = response.text();
        Optional<Xml.Root> first = Xml.root(all);
        Matcher root = ROOT.matcher(all);
        if (first.isPresent() && first.get().name().equals("OAI-PMH")) {
            text = first.get().text();
        } else if (root.find()) {
            text = all.slice(root.start(), all.length() - root.start());
        } else {
            throw first.map(other -> new Refusal("oai.otherRoot", other.name()))
                    .orElseGet(() -> new Refusal("oai.notXml"));
        }
        strayBytes = response.damaged();
    }

    OaiPage parse() {
        int from = 0;
        while (true) {
            try {
                envelope(from);
                return new OaiPage(responseDate, verb, List.copyOf(records), token, completeListSize, error);
            } catch (XMLStreamException failure) {
                Salvage salvage = new Salvage(text, opening, scope);
                if (!salvage.hasEnd()) {
                    throw new Refusal("oai.cutShort");
                }
                int start = position < 0 ? -1 : salvage.recordAt(position);
                if (start < 0) {
                    return withMendedEnvelope(failure, from);
                }
                from = salvage.endOfRecord(start);
                records.add(salvage.rescue(start, from, isFile ? linesBefore(start) : 0));
                position = from;
            }
        }
    }

    /** A bare ampersand in the echoed request, a token or an error text is damage that loses nothing. */
    private OaiPage withMendedEnvelope(XMLStreamException failure, int parsedFrom) {
        int start = Math.max(position, 0);
        int end = position < 0 ? new Salvage(text, opening, scope).firstRecord() : text.length();
        if (text.length() <= Xml.MAX_RECORD_CHARS) {
            Repaired repaired = Repaired.of(text.subSequence(start, end).toString());
            if (!repaired.repairs().isEmpty()) {
                String mended = "\n".repeat(linesBefore(0))
                        + text.subSequence(0, start)
                        + repaired.text()
                        + text.subSequence(end, text.length());
                return new PageParser(new Decoded(CharBuffer.wrap(mended.toCharArray()), strayBytes), isFile).parse();
            }
        }
        int repeated = parsedFrom == 0 ? 0 : Xml.lineEnds(opening, 0, opening.length());
        throw new Refusal("oai.damagedEnvelope", Xml.explain(failure, linesBefore(parsedFrom) - repeated));
    }

    private int linesBefore(int index) {
        int end = all.length() - text.length() + index;
        lines = end < linesCountedTo ? Xml.lineEnds(all, 0, end) : lines + Xml.lineEnds(all, linesCountedTo, end);
        linesCountedTo = end;
        return lines;
    }

    private void envelope(int from) throws XMLStreamException {
        String prefix = from == 0 ? "" : opening;
        int shift = from - prefix.length();
        XMLStreamReader2 reader =
                Xml.open(Decoded.reader(CharBuffer.wrap(prefix), text.slice(from, text.length() - from)));
        String rootTag = from == 0 ? tag(reader) : "";
        Map<String, String> inRoot = RecordParser.declared(reader, Map.of());
        while (Xml.nextChild(reader)) {
            switch (reader.getLocalName()) {
                case "responseDate" ->
                    responseDate = Datestamps.parse(Xml.text(reader)).orElse(null);
                case "error" -> error(reader);
                case "resumptionToken" -> token(reader);
                case "ListRecords", "GetRecord", "ListSets" -> {
                    verb = reader.getLocalName();
                    scope = RecordParser.declared(reader, inRoot);
                    if (from == 0) {
                        opening = rootTag + tag(reader);
                    }
                    list(reader, shift);
                }
                case "request" -> reader.skipElement();
                default -> {
                    verb = verb.isEmpty() ? reader.getLocalName() : verb;
                    reader.skipElement();
                }
            }
        }
        reader.close();
    }

    private void list(XMLStreamReader2 reader, int shift) throws XMLStreamException {
        position = (int) reader.getLocationInfo().getEndingCharOffset() + shift;
        while (Xml.nextChild(reader)) {
            int start = (int) reader.getLocationInfo().getStartingCharOffset() + shift;
            switch (reader.getLocalName()) {
                case "record" -> {
                    OaiRecord record = new RecordParser(reader, text, shift).parse(scope);
                    int end = (int) reader.getLocationInfo().getEndingCharOffset() + shift;
                    boolean stray = strayBytes && Decoded.hasStrayBytes(text.subSequence(start, end));
                    records.add(
                            stray
                                    ? new Salvage(text, opening, scope)
                                            .rescue(start, end, isFile ? linesBefore(start) : 0)
                                    : record);
                }
                case "resumptionToken" -> token(reader);
                case "error" -> error(reader);
                default -> reader.skipElement();
            }
            position = (int) reader.getLocationInfo().getEndingCharOffset() + shift;
        }
    }

    private void token(XMLStreamReader2 reader) throws XMLStreamException {
        String size = Plain.line(reader.getAttributeValue(null, "completeListSize"));
        completeListSize = size.matches("\\d{1,9}") ? Long.parseLong(size) : 0;
        String value = Xml.text(reader).strip();
        token = value.isEmpty() ? null : value;
    }

    private void error(XMLStreamReader2 reader) throws XMLStreamException {
        String code = Plain.line(reader.getAttributeValue(null, "code"));
        error = new OaiPage.ProtocolError(code, Plain.line(Xml.text(reader)));
    }

    private String tag(XMLStreamReader2 reader) throws XMLStreamException {
        LocationInfo at = reader.getLocationInfo();
        return text.subSequence((int) at.getStartingCharOffset(), (int) at.getEndingCharOffset())
                .toString();
    }
}

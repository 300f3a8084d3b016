package fdb.harvester.oai;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.bytes.Spool;
import fdb.harvester.text.Message;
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
import org.codehaus.stax2.XMLStreamReader2;

/** Finds the bounds of a record that is not well-formed, and repairs or quarantines it. */
final class Salvage {

    private static final String PREFIX = "(?:[\\w.-]{1,40}:)?";
    private static final String RECORD = "<" + PREFIX + "record(?:\\s[^<>]{0,2000})?>";
    private static final Pattern RECORD_START = Pattern.compile(RECORD);
    private static final Pattern RECORD_WITH_HEADER =
            Pattern.compile(RECORD + "\\s*+(?:<!--[^>]{0,500}>\\s*+)?<" + PREFIX + "header[\\s>]");
    private static final Pattern HEADERLESS_RECORD =
            Pattern.compile("</" + PREFIX + "metadata>\\s*+</" + PREFIX + "record>\\s*+(?=" + RECORD + ")");
    private static final Pattern RECORD_END = Pattern.compile("</" + PREFIX + "record\\s*>");
    private static final Pattern LIST_END =
            Pattern.compile("(?:<" + PREFIX + "resumptionToken[^<>]*+>(?:[^<]*+(?:<!\\[CDATA\\[[^<]*+)?</" + PREFIX
                    + "resumptionToken>)?\\s*+)?</" + PREFIX + "(?:ListRecords|GetRecord)\\s*>");
    private static final Pattern ROOT_END = Pattern.compile("</" + PREFIX + "OAI-PMH\\s*>");
    private static final Pattern TOKEN_OR_ERROR = Pattern.compile("<" + PREFIX + "(?:resumptionToken|error)[\\s/>]");
    private static final Pattern ORDERLY_END =
            Pattern.compile("</" + PREFIX + "(?:metadata|about|header)>\\s*+</" + PREFIX + "record>\\s*+$");
    private static final Pattern HEADER_FIELD =
            Pattern.compile("<" + PREFIX + "(identifier|datestamp|setSpec)(?:\\s[^<>]*)?>([^<]{1,2000})<|</" + PREFIX
                    + "header>|<" + PREFIX + "metadata[\\s>]");
    private static final int RAW_LIMIT = Spool.MEGABYTE;

    private final CharBuffer text;
    private final String opening;
    private final Map<String, String> scope;

    Salvage(CharBuffer text, String opening, Map<String, String> scope) {
        this.text = text;
        this.opening = opening;
        this.scope = scope;
    }

    /** Whether the root's end tag is there, with no more than a server's notices behind it. */
    boolean hasEnd() {
        return ROOT_END.matcher(text)
                .region(Math.max(0, text.length() - 64 * 1024), text.length())
                .find();
    }

    int firstRecord() {
        Matcher record = RECORD_START.matcher(text);
        return record.find() ? record.start() : text.length();
    }

    /** The start of the first record from that position on, or -1. */
    int recordAt(int position) {
        Matcher record = RECORD_START.matcher(text);
        return record.find(position) ? record.start() : -1;
    }

    /** The record ends where the next begins, so no damage in it can swallow another. */
    int endOfRecord(int start) {
        Matcher next = RECORD_WITH_HEADER.matcher(text);
        boolean more = next.find(start + 1);
        Matcher headerless = HEADERLESS_RECORD.matcher(text).region(start, more ? next.start() : text.length());
        if (headerless.find()) {
            return headerless.end();
        }
        return more ? next.start() : endOfLastRecord(start);
    }

    private int endOfLastRecord(int start) {
        int listEnd =
                last(LIST_END, start, text.length()).map(Bounds::start).orElseThrow(() -> new Refusal("oai.cutShort"));
        int recordEnd = last(RECORD_END, start, listEnd).map(Bounds::end).orElse(listEnd);
        Matcher trailer = TOKEN_OR_ERROR.matcher(text).region(recordEnd, listEnd);
        int end = trailer.find() ? trailer.start() : listEnd;
        // On a cut page, what looks like the envelope's end may be the damaged record's own text.
        boolean swallowed = isOpen("<![CDATA[", "]]>", start, end) || isOpen("<!--", "-->", start, end);
        boolean orderly = ORDERLY_END.matcher(text).region(start, end).find();
        int rootEnd = last(ROOT_END, end, text.length()).map(Bounds::end).orElse(end);
        boolean lastWord = text.subSequence(rootEnd, text.length()).toString().isBlank();
        if (swallowed ? !(orderly && lastWord) : !(orderly || lastWord)) {
            throw new Refusal("oai.cutShort");
        }
        return end;
    }

    private boolean isOpen(String opener, String closer, int start, int end) {
        CharBuffer record = text.subSequence(start, end);
        for (int at = Xml.indexOf(record, opener, 0); at >= 0; at = Xml.indexOf(record, opener, at)) {
            at = Xml.indexOf(record, closer, at + opener.length());
            if (at < 0) {
                return true;
            }
        }
        return false;
    }

    private Optional<Bounds> last(Pattern pattern, int from, int to) {
        Matcher matcher = pattern.matcher(text).region(from, to);
        Bounds last = null;
        while (matcher.find()) {

            last = new Bounds(matcher.start(), matcher.end());
        }
        return Optional.ofNullable(last);
    }

    private record Bounds(int start, int end) {}

    /** @param linesBefore what to add to a line of the record when a fault is named */
    OaiRecord rescue(int start, int end, int linesBefore) {
        if (end - start > Xml.MAX_RECORD_CHARS) {
            return quarantined(start, end, Xml.recordTooLarge());
        }
        Repaired repaired = Repaired.of(text.subSequence(start, end).toString());
        CharBuffer alone = CharBuffer.wrap(opening + repaired.text());
        try {
            XMLStreamReader2 reader = Xml.open(Decoded.reader(alone));
            while (!reader.getLocalName().equals("record") && Xml.nextChild(reader)) {
                // Steps over the start tags of the envelope.
            }
            OaiRecord record = new RecordParser(reader, alone, 0).parse(scope);
            return record.after(
                    repaired.repairs().isEmpty() ? List.of(Message.of("repair.surroundings")) : repaired.repairs());
        } catch (XMLStreamException beyondRepair) {
            return quarantined(
                    start, end, Xml.explain(beyondRepair, linesBefore - Xml.lineEnds(opening, 0, opening.length())));
        }
    }

    private OaiRecord quarantined(int start, int end, Message cause) {
        String identifier = "";
        Instant datestamp = null;
        List<String> sets = new ArrayList<>();
        Matcher field = HEADER_FIELD.matcher(text).region(start, end);
        while (field.find() && field.group(1) != null) {
            String value = Plain.line(org.jsoup.parser.Parser.unescapeEntities(Decoded.mended(field.group(2)), true));
            switch (field.group(1)) {
                case "identifier" -> identifier = value.length() > RecordParser.MAX_IDENTIFIER ? "" : value;
                case "datestamp" -> datestamp = Datestamps.parse(value).orElse(null);
                default -> sets.add(Plain.abbreviate(value, RecordParser.MAX_IDENTIFIER));
            }
        }
        return new OaiRecord(identifier, datestamp, sets, false, raw(text, start, end), List.of(), cause);
    }

    /** The beginning of a record that cannot be used, for people to look at. */
    static Payload raw(CharBuffer text, int start, int end) {
        String kept = text.subSequence(start, Math.min(end, start + RAW_LIMIT)).toString();
        return new Payload(CharBuffer.wrap(Decoded.mended(kept).strip()), "");
    }
}

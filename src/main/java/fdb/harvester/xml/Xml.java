package fdb.harvester.xml;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import fdb.harvester.bytes.Spool;
import fdb.harvester.text.Message;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;

/** Woodstox, set up so that no DTD or external entity is ever loaded. */
public final class Xml {

    public static final int MAX_DOCUMENT_BYTES = 256 * Spool.MEGABYTE;
    public static final int MAX_RECORD_CHARS = 32 * Spool.MEGABYTE;
    public static final int MAX_DEPTH = 200;

    private static final Pattern START_TAG = Pattern.compile("<(?:[\\w.-]+:)?([\\p{L}_][\\p{L}\\w.-]*)[\\s/>]");
    private static final WstxInputFactory FACTORY = factory();

    private Xml() {}

    private static WstxInputFactory factory() {
        WstxInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Lazy parsing would let damage in skipped text pass.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(XMLInputFactory2.P_INTERN_NS_URIS, true);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_DEPTH);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, MAX_RECORD_CHARS);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, MAX_RECORD_CHARS);
        return factory;
    }

    /** A reader that stands on the root element. */
    public static XMLStreamReader2 open(Reader text) throws XMLStreamException {
        XMLStreamReader2 reader = (XMLStreamReader2) FACTORY.createXMLStreamReader(text);
        while (!reader.isStartElement()) {
            reader.next();
        }
        return reader;
    }

    public static XMLStreamReader2 open(String text) throws XMLStreamException {
        return open(new StringReader(text));
    }

    /** Moves to the next child of the open element; false at that element's end. */
    public static boolean nextChild(XMLStreamReader reader) throws XMLStreamException {
        while (true) {
            int event = reader.next();
            if (event == START_ELEMENT || event == END_ELEMENT) {
                return event == START_ELEMENT;
            }
        }
    }

    /** All text of the open element, its descendants' included. Leaves the reader on its end. */
    public static String text(XMLStreamReader reader) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (reader.next()) {
                case START_ELEMENT -> depth++;
                case END_ELEMENT -> depth--;
                case CHARACTERS, CDATA ->
                    text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                default -> {}
            }
        }
        return text.toString();
    }

    /** A document from its root element on, without blank lines, declarations, comments or a DOCTYPE before it. */
    public record Root(String name, CharBuffer text) {}

    public static Optional<Root> root(CharBuffer text) {
        Matcher tag = START_TAG.matcher(text);
        for (int at = indexOf(text, "<", 0); at >= 0; ) {
            if (tag.region(at, text.length()).lookingAt()) {
                return Optional.of(new Root(tag.group(1), text.slice(at, text.length() - at)));
            }
            int end = indexOf(text, startsWith(text, "<!--", at) ? "-->" : ">", at);
            at = end < 0 ? -1 : indexOf(text, "<", end);
        }
        return Optional.empty();
    }

    public static int indexOf(CharSequence text, String wanted, int from) {
        for (int at = from; at <= text.length() - wanted.length(); at++) {
            if (startsWith(text, wanted, at)) {
                return at;
            }
        }
        return -1;
    }

    public static boolean startsWith(CharSequence text, String wanted, int at) {
        for (int i = 0; i < wanted.length(); i++) {
            if (at + i >= text.length() || text.charAt(at + i) != wanted.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Why text cannot be parsed, naming the limit if it is one. */
    public static Message explain(XMLStreamException failure) {
        return limitPassed(failure).orElseGet(() -> Message.of("xml.malformed", Message.causeOf(failure)));
    }

    /**
     * The same, with the line of the fault.
     *
     * @param linesBefore what to add to the parser's line, since it may have been given only a part of the user's text
     */
    public static Message explain(XMLStreamException failure, int linesBefore) {
        return failure.getLocation() == null
                ? explain(failure)
                : limitPassed(failure)
                        .orElseGet(() -> Message.of(
                                "xml.malformedAt",
                                failure.getLocation().getLineNumber() + linesBefore,
                                Message.causeOf(failure)));
    }

    /** How many lines end in that stretch of the text, counted as the parser counts them. */
    public static int lineEnds(CharSequence text, int from, int to) {
        int ends = 0;
        for (int at = from; at < to; at++) {
            if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !startsWith(text, "\n", at + 1))) {
                ends++;
            }
        }
        return ends;
    }

    private static Optional<Message> limitPassed(XMLStreamException failure) {
        String said = String.valueOf(failure.getMessage());
        if (said.contains("Maximum Element Depth")) {
            return Optional.of(Message.of("xml.tooDeep", MAX_DEPTH));
        }
        return said.contains("limit (" + MAX_RECORD_CHARS) ? Optional.of(recordTooLarge()) : Optional.empty();
    }

    public static Message recordTooLarge() {
        return Message.of("xml.recordTooLarge", MAX_RECORD_CHARS / Spool.MEGABYTE);
    }
}

package fdb.harvester.oai;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Repaired;
import fdb.harvester.xml.Xml;
import java.nio.CharBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The records of a file that a person supplies: an OAI-PMH response, one {@code record}, or bare metadata. */
public final class RecordFile {

    private static final Pattern SECOND_RESPONSE = Pattern.compile("</OAI-PMH>\\s*+(?:<[?!][^>]*+>\\s*+){0,9}<OAI-PMH");

    /** The root of a description in any format that is read, or what opens a stretch that is not markup. */
    private static final Pattern DESCRIPTION =
            Pattern.compile("<(?:[\\w.-]+:)?(resource|codeBook|codebook|DDIInstance|dc)[\\s>]|<!--|<!\\[CDATA\\[");

    private RecordFile() {}

    /**
     * Bare metadata gives one record with an empty identifier.
     *
     * @throws Refusal if the file is not XML, is a response without records, or holds several descriptions outside a response
     */
    public static List<OaiRecord> parse(Decoded file) {
        Xml.Root root = Xml.root(file.text()).orElseThrow(() -> new Refusal("oai.fileNotXml"));
        if (root.name().equals("OAI-PMH")
                || Xml.indexOf(
                                root.text()
                                        .subSequence(
                                                0, Math.min(4096, root.text().length())),
                                "<OAI-PMH",
                                0)
                        >= 0) {
            if (SECOND_RESPONSE.matcher(root.text()).find()) {
                throw new Refusal("oai.several");
            }
            OaiPage page = new PageParser(file, true).parse();
            if (page.records().isEmpty()) {
                throw new Refusal(
                        page.error() != null ? page.error().explain() : Message.of("oai.noRecords", page.verb()));
            }
            return page.records();
        }
        if (root.text().length() > Xml.MAX_RECORD_CHARS) {
            throw new Refusal(Xml.recordTooLarge());
        }
        int linesBefore =
                Xml.lineEnds(file.text(), 0, file.text().length() - root.text().length());
        if (root.name().equals("record")) {
            String page = "<OAI-PMH><GetRecord>" + "\n".repeat(linesBefore) + root.text() + "</GetRecord></OAI-PMH>";
            return new PageParser(new Decoded(CharBuffer.wrap(page), file.damaged()), true)
                    .parse()
                    .records();
        }
        if (holdsSeveral(root.text())) {
            throw new Refusal("oai.several");
        }
        Repaired repaired = Repaired.of(root.text().toString());
        Payload payload = new Payload(CharBuffer.wrap(repaired.text()), "", linesBefore);
        return List.of(new OaiRecord("", null, List.of(), false, payload, repaired.repairs(), null));
    }

    /** The readers take the first description that they meet, so any other would be lost without a word. */
    private static boolean holdsSeveral(CharBuffer text) {
        Set<String> met = new HashSet<>();
        Matcher next = DESCRIPTION.matcher(text);
        for (int at = 0; at >= 0 && next.find(at); ) {
            if (next.group(1) != null && !met.add(next.group(1))) {
                return true;
            }
            at = next.group(1) != null
                    ? next.end()
                    : Xml.indexOf(text, next.group().equals("<!--") ? "-->" : "]]>", next.end());
        }
        return false;
    }
}

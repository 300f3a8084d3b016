package fdb.harvester.oai;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Repaired;
import fdb.harvester.xml.Xml;
import java.nio.CharBuffer;
import java.util.List;

/** The records of a file that a person supplies: an OAI-PMH response, one {@code record}, or bare metadata. */
public final class RecordFile {

    private RecordFile() {}

    /**
     * Bare metadata gives one record with an empty identifier.
     *
     * @throws Refusal if the file is not XML or is a response without records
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
            OaiPage page = OaiPage.parse(file);
            if (page.records().isEmpty()) {
                throw new Refusal(
                        page.error() != null ? page.error().explain() : Message.of("oai.noRecords", page.verb()));
            }
            return page.records();
        }
        if (root.text().length() > Xml.MAX_RECORD_CHARS) {
            throw new Refusal(Xml.recordTooLarge());
        }
        if (root.name().equals("record")) {
            String page = "<OAI-PMH><GetRecord>" + root.text() + "</GetRecord></OAI-PMH>";
            return OaiPage.parse(new Decoded(CharBuffer.wrap(page), file.damaged()))
                    .records();
        }
        Repaired repaired = Repaired.of(root.text().toString());
        Payload payload = new Payload(CharBuffer.wrap(repaired.text()), "");
        return List.of(new OaiRecord("", null, List.of(), false, payload, repaired.repairs(), null));
    }
}

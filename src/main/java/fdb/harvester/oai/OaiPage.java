package fdb.harvester.oai;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.text.Message;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One whole response.
 *
 * @param verb the name of the element that holds the answer; empty if there is an error instead
 * @param token the trimmed resumption token; null at the end of a list
 * @param completeListSize 0 if absent or nonsensical
 */
public record OaiPage(
        @Nullable Instant responseDate,
        String verb,
        List<OaiRecord> records,
        @Nullable String token,
        long completeListSize,
        @Nullable ProtocolError error) {

    /** An {@code error} element. */
    public record ProtocolError(String code, String text) {

        public Message explain() {
            return text.isEmpty() ? Message.of("oai.error", code) : Message.of("oai.errorWithText", code, text);
        }
    }

    /** @throws Refusal if the text is not OAI-PMH, is cut short, or has a damaged envelope */
    public static OaiPage parse(Decoded response) {
        return new PageParser(response, false).parse();
    }

    public boolean says(String errorCode) {
        return error != null && error.code().equalsIgnoreCase(errorCode);
    }
}

package fdb.harvester.oai;

import fdb.harvester.text.Message;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One record of a page.
 *
 * @param identifier empty if the record has none; it then has a defect
 * @param payload the metadata; for a record with a defect, the raw text
 * @param repairs what had to be done to the text before it could be parsed
 * @param defect why the record cannot be used
 * @param origins where it was before the endpoint passed it on, the latest first
 */
public record OaiRecord(
        String identifier,
        @Nullable Instant datestamp,
        List<String> sets,
        boolean deleted,
        Payload payload,
        List<Message> repairs,
        @Nullable Message defect,
        List<Origin> origins) {
    public OaiRecord(
            String identifier,
            @Nullable Instant datestamp,
            List<String> sets,
            boolean deleted,
            Payload payload,
            List<Message> repairs,
            @Nullable Message defect) {
        this(identifier, datestamp, sets, deleted, payload, repairs, defect, List.of());
    }

    /** Whether it can be acted on as a deletion: one without an identifier cannot. */
    public boolean isDeletion() {
        return deleted && defect == null;
    }

    OaiRecord after(List<Message> done) {
        return new OaiRecord(identifier, datestamp, sets, deleted, payload, done, defect, origins);
    }
}

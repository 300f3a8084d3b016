package fdb.harvester.staging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import fdb.harvester.bytes.Compression;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.oai.Payload;
import fdb.harvester.text.Digest;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A harvested record with the hash of its content: the payload and its sets, not the envelope.
 *
 * @param packedXml gives the payload as it is stored
 */
public record Arrival(String oaiId, String hash, OaiRecord record, Supplier<byte[]> packedXml) {

    private static final String UNIDENTIFIED = "unidentified:";

    /**
     * A record without an identifier is quarantined under one made from its text.
     *
     * @param likelyStored whether to pack it now, not when it turns out to be new
     */
    public static Arrival of(OaiRecord record, boolean likelyStored) {
        return of(record, likelyStored, Compression::pack);
    }

    /** The same, with another way to pack it. */
    public static Arrival of(OaiRecord record, boolean likelyStored, UnaryOperator<byte[]> packer) {
        String sets = (record.isDeletion() ? "deleted\n" : "\n")
                + record.sets().stream().sorted().collect(joining("\n"));
        Payload payload = record.payload();
        byte[] written = payload.asWritten();
        String hash = Digest.hex(written, sets.getBytes(UTF_8));
        String oaiId = record.identifier().isEmpty() ? UNIDENTIFIED + hash : record.identifier();
        if (likelyStored && !record.isDeletion()) {
            byte[] packed = packer.apply(payload.standalone(written));
            return new Arrival(oaiId, hash, record, () -> packed);
        }
        return new Arrival(oaiId, hash, record, () -> packer.apply(payload.standalone(payload.asWritten())));
    }
}

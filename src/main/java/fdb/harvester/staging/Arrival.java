package fdb.harvester.staging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import fdb.harvester.bytes.Compression;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.text.Digest;

/** A harvested record with the hash of its content: the payload and its sets, not the envelope. */
public record Arrival(String oaiId, String hash, OaiRecord record) {

    private static final String UNIDENTIFIED = "unidentified:";

    /** A record without an identifier is quarantined under one made from its text. */
    public static Arrival of(OaiRecord record) {
        String sets = (record.isDeletion() ? "deleted\n" : "\n")
                + record.sets().stream().sorted().collect(joining("\n"));
        String hash = Digest.hex(record.payload().asWritten(), sets.getBytes(UTF_8));
        return new Arrival(record.identifier().isEmpty() ? UNIDENTIFIED + hash : record.identifier(), hash, record);
    }

    byte[] packedXml() {
        return Compression.pack(record.payload().standalone(record.payload().asWritten()));
    }
}

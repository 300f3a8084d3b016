package fdb.harvester.staging.checking;

import static java.util.Objects.requireNonNull;

import fdb.harvester.bytes.Compression;
import fdb.harvester.bytes.Spool;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Documents;
import fdb.harvester.store.Packer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** Reads and parses unchecked records batch by batch, on all cores and outside any transaction. */
final class BatchParser {

    private static final int PORTION = 50;
    private static final int BATCH_RECORDS = 500;

    /** Of unpacked XML. The record that passes this limit ends its batch, so no two very large ones are parsed at once. */
    private static final int BATCH_BYTES = 6 * Spool.MEGABYTE;

    private final RecordTables tables;
    private final Documents documents;
    private final Packer packer;
    private final Map<Long, SourceRules> rules;
    private final Iterator<List<Long>> portions;
    private final Deque<LedgerRecord> waiting = new ArrayDeque<>();
    private LongFunction<Optional<byte[]>> xmlOfWaiting = id -> Optional.empty();

    BatchParser(RecordTables tables, Documents documents, Packer packer, Map<Long, SourceRules> rules, long[] ids) {
        this.tables = tables;
        this.documents = documents;
        this.packer = packer;
        this.rules = rules;
        portions = Batches.of(ids, PORTION).iterator();
    }

    record Read(LedgerRecord record, SourceRules rules, ParsedRecord reading) {}

    private record Unparsed(LedgerRecord record, Optional<byte[]> packedXml) {}

    /** Empty when there are no more. */
    List<Read> nextBatch() {
        List<Unparsed> batch = new ArrayList<>();
        long bytes = 0;
        while (batch.size() < BATCH_RECORDS && bytes < BATCH_BYTES && hasNext()) {
            LedgerRecord record = waiting.remove();
            Optional<byte[]> xml = Optional.ofNullable(record.content().xmlId()).flatMap(xmlOfWaiting::apply);
            batch.add(new Unparsed(record, xml));
            bytes += xml.map(Compression::unpackedSize).orElse(0L);
        }
        return batch.parallelStream().map(this::parse).toList();
    }

    private boolean hasNext() {
        while (waiting.isEmpty() && portions.hasNext()) {
            tables.all(portions.next()).stream()
                    .filter(record -> record.verdict() == Verdict.UNCHECKED && rules.containsKey(record.sourceId()))
                    .forEach(waiting::add);
            xmlOfWaiting = documents.lookup(waiting.stream()
                    .map(record -> record.content().xmlId())
                    .filter(Objects::nonNull)
                    .toList());
        }
        return !waiting.isEmpty();
    }

    private Read parse(Unparsed unparsed) {
        SourceRules ofSource = requireNonNull(rules.get(unparsed.record().sourceId()));
        Supplier<byte[]> xml = unparsed.packedXml()
                .<Supplier<byte[]>>map(packed -> () -> documents.unpack(packed))
                .orElse(null);
        return new Read(
                unparsed.record(), ofSource, ParsedRecord.of(unparsed.record(), xml, ofSource.rules(), packer::pack));
    }
}

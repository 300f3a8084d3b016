package fdb.harvester.staging;

import fdb.harvester.bytes.Spool;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.store.Documents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Reads and parses new records for perform, on all cores and outside any transaction. */
@Component
class Readings {
    /** How many ids to hand in at a time. */
    static final int PORTION = 50;

    private static final int BATCH_RECORDS = 500;
    private static final int BATCH_PACKED_BYTES = 4 * Spool.MEGABYTE;
    private static final int LARGE_PACKED_BYTES = 64 * 1024;

    private final Records records;
    private final Documents documents;

    Readings(Records records, Documents documents) {
        this.records = records;
        this.documents = documents;
    }

    record Read(StagedRecord record, Reading reading) {}

    /** Takes portions until the batch is full, in records or in bytes. Empty when there are no more. */
    List<Read> nextBatch(Iterator<List<Long>> portions, Predicate<StagedRecord> wanted, SourcesById sources) {
        List<StagedRecord> due = new ArrayList<>();
        Map<Long, byte[]> xml = new HashMap<>();
        for (long bytes = 0; portions.hasNext() && due.size() < BATCH_RECORDS && bytes < BATCH_PACKED_BYTES; ) {
            List<StagedRecord> portion = records.stillIn(State.NEW, portions.next()).stream()
                    .filter(wanted)
                    .toList();
            Map<Long, byte[]> theirs = documents.all(portion.stream()
                    .map(record -> record.content().xmlId())
                    .filter(Objects::nonNull)
                    .toList());
            due.addAll(portion);
            xml.putAll(theirs);
            bytes += theirs.values().stream().mapToLong(packed -> packed.length).sum();
        }
        // Very large records are parsed one at a time, to stay within the heap.
        boolean small = xml.values().stream().allMatch(packed -> packed.length < LARGE_PACKED_BYTES);
        return (small ? due.parallelStream() : due.stream())
                .map(record -> new Read(
                        record, Reading.of(record, xml.get(record.content().xmlId()), sources.get(record.sourceId()))))
                .toList();
    }
}

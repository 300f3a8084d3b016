package fdb.harvester.staging.checking;

import static java.util.Comparator.comparing;

import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.store.Batches;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A record's place among its twins. The earlier datestamp comes first, then the smaller identifier, then the older source. Ids do not count, since they depend on which source answered first. */
public record Seniority(Instant datestamp, String oaiId, long sourceId, long id) {

    private static final Comparator<Seniority> ORDER =
            comparing(Seniority::datestamp).thenComparing(Seniority::oaiId).thenComparing(Seniority::sourceId);

    /** The ids of these records, the most senior first. */
    public static long[] sort(long[] ids, RecordTables tables) {
        List<Seniority> all = new ArrayList<>();
        for (List<Long> batch : Batches.of(ids, 1000)) {
            tables.all(batch)
                    .forEach(record -> all.add(new Seniority(
                            record.content().datestamp(), record.oaiId(), record.sourceId(), record.id())));
        }
        return all.stream().sorted(ORDER).mapToLong(Seniority::id).toArray();
    }
}

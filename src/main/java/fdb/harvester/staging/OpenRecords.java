package fdb.harvester.staging;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Notice;
import fdb.harvester.notices.Reminders;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Batches;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** The records that wait for their data centres: the incomplete and the unreadable, cleaned or not. */
@Component
public class OpenRecords {
    private static final int BATCH = 1000;

    private final RecordTables tables;
    private final Standings standings;
    private final Reminders reminders;
    private final Sources sources;

    OpenRecords(RecordTables tables, Standings standings, Reminders reminders, Sources sources) {
        this.tables = tables;
        this.standings = standings;
        this.reminders = reminders;
        this.sources = sources;
    }

    /** @param since when its present content arrived */
    public record Open(long sourceId, String agent, Instant since, List<Field> missing) {}

    public void forEach(Consumer<Open> action) {
        for (List<Long> ids : Batches.of(tables.openIds(), BATCH)) {
            tables.all(ids)
                    .forEach(record -> action.accept(new Open(
                            record.sourceId(),
                            requireNonNullElse(record.finding().agent(), ""),
                            record.content().harvestedAt(),
                            standings.findingOf(record).missing())));
        }
    }

    public void remindWhenDue(Tally tally) {
        int reminded = reminders.queueDue(this::stillOpen);
        if (reminded > 0) {
            tally.count("reminded", reminded);
        }
    }

    /** Gives the number of records. Those whose notice or reminder still waits in the outbox are left out. */
    public int remindNow(Centre centre) {
        return reminders.queueNow(
                standings.idsOf(centre).getOrDefault(Progress.INCOMPLETE, List.of()), this::stillOpen);
    }

    /** Nothing that a centre does reaches a removed source, so it is not reminded of that. */
    private List<Notice> stillOpen(List<Notice> told) {
        SourcesById known = sources.byId();
        List<Notice> open = new ArrayList<>();
        for (int from = 0; from < told.size(); from += BATCH) {
            List<Notice> batch = told.subList(from, Math.min(told.size(), from + BATCH));
            Map<Long, LedgerRecord> records = tables
                    .all(batch.stream().map(Notice::recordId).toList())
                    .stream()
                    .collect(toMap(LedgerRecord::id, record -> record));
            for (Notice notice : batch) {
                LedgerRecord record = records.get(notice.recordId());
                if (record != null
                        && holds(notice, record)
                        && !known.get(record.sourceId()).removed()) {
                    open.add(notice.lacking(standings.findingOf(record).missing()));
                }
            }
        }
        return open;
    }

    private static boolean holds(Notice notice, LedgerRecord record) {
        return record.content().hash().equals(notice.contentHash())
                && record.verdict() == (notice.cause() == null ? Verdict.INCOMPLETE : Verdict.UNREADABLE);
    }
}

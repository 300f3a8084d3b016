package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Study;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.checking.Reapplying;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Clears the staging store of what is settled or past its time. Never removes a study or an undecided review. */
@Component
public class Cleaner {

    private final Settings settings;
    private final Clock clock;
    private final Sources sources;
    private final Ledger ledger;
    private final Reapplying reapplying;

    Cleaner(Settings settings, Clock clock, Ledger ledger, Sources sources, Reapplying reapplying) {
        this.sources = sources;
        this.ledger = ledger;
        this.settings = settings;
        this.clock = clock;
        this.reapplying = reapplying;
    }

    /** @param only the one source to work on, or null */
    public void run(@Nullable Source only, Tally tally) {
        Instant expired = clock.instant().minus(settings.retention().incomplete());
        tally.count("cleaned", 0);
        // Changed rules may yet want a record that the old ones have left out.
        SourcesById known = sources.byId();
        List<Long> settled = sources.idsOf(only).stream()
                .filter(id -> !reapplying.isDue(known.get(id)))
                .toList();
        for (State state : State.values()) {
            if (state.isCase() || state.isLeftOut()) {
                ledger.eachBatch(
                        state,
                        settled,
                        batch -> clean(batch.stream()
                                .filter(record -> isDue(record, expired))
                                .toList()),
                        tally);
            }
        }
    }

    private static boolean isDue(LedgerRecord record, Instant expired) {
        // A filtered record stays for a while, so that a filter can be corrected without a new harvest.
        boolean expires = record.state() == State.FILTERED
                || record.state() == State.INCOMPLETE
                || record.state() == State.UNREADABLE;
        return record.state() == State.UNFLAGGED
                || record.isChecked()
                || (expires && !requireNonNull(record.finding().performedAt()).isAfter(expired));
    }

    private List<String> clean(List<LedgerRecord> due) {
        Map<Long, Study> theirs = ledger.studiesOf(due);
        SourcesById known = sources.byId();
        ledger.save(
                due,
                record -> record.cleaned(
                        theirs.get(record.studyId()),
                        known.get(record.sourceId()).isDelivered()));
        return Collections.nCopies(due.size(), "cleaned");
    }
}

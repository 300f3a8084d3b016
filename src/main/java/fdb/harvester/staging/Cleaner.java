package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Source;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Clears the staging store of what is settled or past its time. Never removes a study or an undecided review. */
@Component
public class Cleaner {

    private final Records records;
    private final Studies studies;
    private final Settings settings;
    private final Clock clock;

    Cleaner(Records records, Studies studies, Settings settings, Clock clock) {
        this.records = records;
        this.studies = studies;
        this.settings = settings;
        this.clock = clock;
    }

    /** @param only the one source to work on, or null */
    public void run(@Nullable Source only, Tally tally) {
        Instant expired = clock.instant().minus(settings.retention().incomplete());
        tally.count("cleaned", 0);
        for (State state : State.values()) {
            if (state.isCase() || state == State.UNFLAGGED) {
                records.eachBatch(
                        state,
                        batch -> clean(batch.stream()
                                .filter(record ->
                                        (only == null || record.sourceId() == only.id()) && isDue(record, expired))
                                .toList()),
                        tally);
            }
        }
    }

    private static boolean isDue(StagedRecord record, Instant expired) {
        boolean expires = record.state() == State.INCOMPLETE || record.state() == State.UNREADABLE;
        return record.state() == State.UNFLAGGED
                || record.isChecked()
                || (expires && !requireNonNull(record.finding().performedAt()).isAfter(expired));
    }

    private List<String> clean(List<StagedRecord> due) {
        Map<Long, Study> theirs = studies.all(
                due.stream().map(StagedRecord::studyId).filter(Objects::nonNull).toList());
        records.save(due.stream()
                .map(record -> {
                    Study study = record.studyId() == null ? null : theirs.get(record.studyId());
                    return new Records.Change(
                            record,
                            study != null && study.follows(record.id()) ? record.backTo(study) : record.dropped());
                })
                .toList());
        return Collections.nCopies(due.size(), "cleaned");
    }
}

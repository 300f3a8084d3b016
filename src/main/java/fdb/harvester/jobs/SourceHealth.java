package fdb.harvester.jobs;

import fdb.harvester.harvest.Watermark;
import fdb.harvester.harvest.Watermarks;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.text.Message;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/** How each source is doing. */
@Component
@ConditionalOnWebApplication
public class SourceHealth {

    private static final Duration GRACE = Duration.ofHours(6);

    private final Sources sources;
    private final Watermarks watermarks;
    private final Runs runs;
    private final Timetable timetable;
    private final Clock clock;

    SourceHealth(Sources sources, Watermarks watermarks, Runs runs, Timetable timetable, Clock clock) {
        this.sources = sources;
        this.watermarks = watermarks;
        this.runs = runs;
        this.timetable = timetable;
        this.clock = clock;
    }

    /**
     * @param nextRun the first scheduled harvest that will ask the endpoint
     * @param overdue whether a scheduled harvest should have succeeded hours ago
     * @param waitsUntil null unless the endpoint has asked to be left alone until then
     */
    public record Standing(
            Source source,
            @Nullable Run lastRun,
            @Nullable Instant lastSuccess,
            @Nullable Instant nextRun,
            boolean overdue,
            @Nullable Instant waitsUntil) {

        public Standing(
                Source source,
                @Nullable Run lastRun,
                @Nullable Instant lastSuccess,
                @Nullable Instant nextRun,
                boolean overdue) {
            this(source, lastRun, lastSuccess, nextRun, overdue, null);
        }

        public boolean failing() {
            return !source.paused()
                    && lastRun != null
                    && lastRun.outcome() != null
                    && !lastRun.outcome().isFinished();
        }

        /** Whether the last harvest has finished, but its full list held no record at all. */
        public boolean listsNothing() {
            return !source.paused() && lastRun != null && lastRun.problems().contains(Message.of("harvest.empty"));
        }
    }

    public List<Standing> all() {
        return sources.all().stream().map(this::standingOf).toList();
    }

    private Standing standingOf(Source source) {
        Optional<Watermark> mark = watermarks.of(source.id());
        Instant success = mark.map(Watermark::lastSuccessAt).orElse(null);
        Instant waitsUntil =
                mark.map(Watermark::notBefore).filter(clock.instant()::isBefore).orElse(null);
        Optional<Instant> next =
                waitsUntil == null ? timetable.next(Job.DO_JOBS) : timetable.dueAfter(Job.DO_JOBS, waitsUntil);
        boolean overdue = !source.paused()
                && success != null
                && timetable
                        .dueAfter(Job.DO_JOBS, success)
                        .filter(due -> due.plus(GRACE).isBefore(clock.instant()))
                        .isPresent();
        return new Standing(
                source,
                runs.lastHarvest(source.name()).orElse(null),
                success,
                source.paused() || source.isDelivered() ? null : next.orElse(null),
                overdue,
                waitsUntil);
    }
}

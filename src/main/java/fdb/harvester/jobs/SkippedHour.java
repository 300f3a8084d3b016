package fdb.harvester.jobs;

import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.Date;
import java.util.Objects;
import java.util.Optional;
import java.util.TimeZone;
import org.quartz.CronExpression;
import org.quartz.CronScheduleBuilder;
import org.quartz.CronTrigger;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.quartz.TriggerKey;

/** Quartz passes over a time of day that does not exist because the clocks go forward. This makes that run up, an hour later by the clock. */
final class SkippedHour {
    private static final DateTimeFormatter ONCE =
            DateTimeFormatter.ofPattern("s m H d M '?' uuuu").withZone(ZoneOffset.UTC);

    private SkippedHour() {}

    static TriggerKey keyFor(String job) {
        return TriggerKey.triggerKey(job + "-skipped-hour");
    }

    static void cover(Scheduler scheduler, String job, ZoneId zone, Instant now) throws SchedulerException {
        Trigger present = scheduler.getTrigger(keyFor(job));
        Instant planned = present == null || present.getNextFireTime() == null
                ? null
                : present.getNextFireTime().toInstant();
        Instant wanted = scheduler.getTrigger(TriggerKey.triggerKey(job)) instanceof CronTrigger usual
                ? next(usual.getCronExpression(), zone, now).orElse(null)
                : null;
        if (Objects.equals(planned, wanted) || (planned != null && !planned.isAfter(now))) {
            return;
        }
        scheduler.unscheduleJob(keyFor(job));
        if (wanted != null) {
            scheduler.scheduleJob(TriggerBuilder.newTrigger()
                    .withIdentity(keyFor(job))
                    .forJob(job)
                    .withSchedule(CronScheduleBuilder.cronSchedule(ONCE.format(wanted))
                            .inTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC))
                            .withMisfireHandlingInstructionFireAndProceed())
                    .build());
        }
    }

    /** When the schedule would fire in the next skipped hour, had the clocks stayed. Empty if it would not, or fires then anyway. */
    static Optional<Instant> next(String cron, ZoneId zone, Instant now) {
        ZoneOffsetTransition change = zone.getRules().nextTransition(now.minus(Duration.ofHours(2)));
        change = change == null || change.isGap() ? change : zone.getRules().nextTransition(change.getInstant());
        if (change == null || !change.isGap()) {
            return Optional.empty();
        }
        Instant end = change.getInstant().plus(change.getDuration());
        return firstFrom(cron, change.getOffsetBefore(), change.getInstant())
                .filter(time -> time.isBefore(end) && time.isAfter(now))
                .filter(time -> !firstFrom(cron, zone, time).equals(Optional.of(time)));
    }

    private static Optional<Instant> firstFrom(String cron, ZoneId zone, Instant from) {
        try {
            CronExpression expression = new CronExpression(cron);
            expression.setTimeZone(TimeZone.getTimeZone(zone));
            return Optional.ofNullable(expression.getNextValidTimeAfter(Date.from(from.minusSeconds(1))))
                    .map(due -> due.toInstant());
        } catch (ParseException e) {
            throw new IllegalArgumentException("Quartz has taken this schedule before: " + cron, e);
        }
    }
}

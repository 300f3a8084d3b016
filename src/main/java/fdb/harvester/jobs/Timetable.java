package fdb.harvester.jobs;

import static java.util.stream.Collectors.joining;

import fdb.harvester.backup.ScheduledBackup;
import fdb.harvester.runs.Scope;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.text.ParseException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quartz.CronExpression;
import org.quartz.CronScheduleBuilder;
import org.quartz.CronTrigger;
import org.quartz.JobBuilder;
import org.quartz.JobDataMap;
import org.quartz.JobDetail;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.quartz.TriggerKey;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/** When the jobs run under {@code serve}. Triggers live in the database, so a missed one fires once after downtime. */
@Component
@ConditionalOnWebApplication
public class Timetable implements SmartInitializingSingleton {

    public static final String OFF = "-";

    private final ObjectProvider<Scheduler> schedulers;
    private final Database database;
    private final JobRunner runner;
    private final Settings settings;
    private final ScheduledBackup backup;

    Timetable(
            ObjectProvider<Scheduler> schedulers,
            Database database,
            JobRunner runner,
            Settings settings,
            ScheduledBackup backup) {
        this.schedulers = schedulers;
        this.database = database;
        this.runner = runner;
        this.settings = settings;
        this.backup = backup;
    }

    @Override
    public void afterSingletonsInstantiated() {
        runner.closeAbandoned();
        // Nodes that start together would otherwise both add a missing trigger: Quartz's lock needs a transaction.
        database.exclusively(() -> {
            for (Job job : Job.values()) {
                database.update("delete from schedule where job = ? and setting <> ?", job, setting(job));
                install(job.key(), cron(job));
            }
            install(
                    FiredJob.BACKUP,
                    backup.isOn()
                            ? settings.schedule()
                                    .getOrDefault(FiredJob.BACKUP, OFF)
                                    .strip()
                            : OFF);
            install(FiredJob.UPKEEP, "0 7/15 * * * ?");
        });
        coverClockChange();
    }

    /** The environment spells do-jobs without its hyphen, and then outranks the default. */
    private String setting(Job job) {
        Map<String, String> schedule = settings.schedule();
        return Stream.of(job.key().replace("-", ""), job.key().replace('-', '.'), job.key())
                .map(schedule::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(OFF)
                .strip();
    }

    public String cron(Job job) {
        return database.first("select cron from schedule where job = ?", row -> row.text("cron"), job)
                .orElseGet(() -> setting(job));
    }

    public boolean isOff(Job job) {
        return cron(job).equals(OFF);
    }

    /** Whether a new record is checked and published without anyone starting a job. */
    public boolean publishesByItself() {
        return !isOff(Job.PERFORM) && !isOff(Job.IMPORT);
    }

    /** The later jobs follow do-jobs, unless they are turned off. */
    List<Job> chain(Job fired) {
        return fired == Job.DO_JOBS
                ? Arrays.stream(Job.values())
                        .filter(job -> job == fired || !isOff(job))
                        .toList()
                : List.of(fired);
    }

    /** @param typed a cron expression, a time of day such as 01:30, or {@link #OFF} */
    public void change(Job job, String typed) {
        Matcher time = Pattern.compile("([01]?\\d|2[0-3])[:.]([0-5]\\d)").matcher(typed.strip());
        String cron = time.matches()
                ? "0 " + Integer.parseInt(time.group(2)) + " " + Integer.parseInt(time.group(1)) + " * * ?"
                : Plain.line(typed);
        if (!cron.equals(OFF) && firstTimeAfter(cron, job.key(), Instant.now()).isEmpty()) {
            throw new InvalidInput("schedule.past", cron);
        }
        install(job.key(), cron);
        database.transaction(() -> {
            database.update("delete from schedule where job = ?", job);
            database.update("insert into schedule (job, cron, setting) values (?, ?, ?)", job, cron, setting(job));
        });
        coverClockChange();
    }

    /**
     * A trigger that is right already is left alone: replacing it would forget a run that is due. A schedule whose last
     * time has passed, as one with a year can, is like one that is turned off.
     */
    private void install(String name, String cron) {
        boolean over =
                cron.equals(OFF) || firstTimeAfter(cron, name, Instant.now()).isEmpty();
        try {
            Scheduler scheduler = schedulers.getObject();
            TriggerKey key = TriggerKey.triggerKey(name);
            TimeZone zone = TimeZone.getTimeZone(settings.zone());
            if (scheduler.getTrigger(key) instanceof CronTrigger present
                    && present.getCronExpression().equalsIgnoreCase(cron)
                    && present.getTimeZone().getID().equals(zone.getID())) {
                return;
            }
            JobDetail detail = JobBuilder.newJob(FiredJob.class)
                    .withIdentity(name)
                    .storeDurably()
                    .requestRecovery()
                    .build();
            if (over) {
                scheduler.addJob(detail, true);
                scheduler.unscheduleJob(key);
            } else {
                Trigger trigger = TriggerBuilder.newTrigger()
                        .withIdentity(key)
                        .withSchedule(CronScheduleBuilder.cronSchedule(cron)
                                .inTimeZone(zone)
                                .withMisfireHandlingInstructionFireAndProceed())
                        .build();
                scheduler.scheduleJob(detail, Set.of(trigger), true);
            }
        } catch (SchedulerException e) {
            throw new Refusal("schedule.failed", name, Message.causeOf(e));
        }
    }

    /** Gives each job whose time does not exist on the night when the clocks go forward a trigger for just that night. */
    void coverClockChange() {
        database.exclusively(() -> Stream.concat(Arrays.stream(Job.values()).map(Job::key), Stream.of(FiredJob.BACKUP))
                .forEach(name -> {
                    try {
                        SkippedHour.cover(schedulers.getObject(), name, settings.zone(), Instant.now());
                    } catch (SchedulerException e) {
                        throw new Refusal("schedule.failed", name, Message.causeOf(e));
                    }
                }));
    }

    public Optional<Instant> next(Job job) {
        try {
            Scheduler scheduler = schedulers.getObject();
            return Stream.of(
                            scheduler.getTrigger(TriggerKey.triggerKey(job.key())),
                            scheduler.getTrigger(SkippedHour.keyFor(job.key())))
                    .filter(Objects::nonNull)
                    .map(Trigger::getNextFireTime)
                    .filter(Objects::nonNull)
                    .map(next -> next.toInstant())
                    .min(Comparator.naturalOrder());
        } catch (SchedulerException e) {
            throw new Refusal("schedule.failed", job.key(), Message.causeOf(e));
        }
    }

    /** When the job's schedule first falls due after that time. */
    Optional<Instant> dueAfter(Job job, Instant time) {
        String cron = cron(job);
        return cron.equals(OFF) ? Optional.empty() : firstTimeAfter(cron, job.key(), time);
    }

    private Optional<Instant> firstTimeAfter(String cron, String jobName, Instant time) {
        try {
            CronExpression expression = new CronExpression(cron);
            expression.setTimeZone(TimeZone.getTimeZone(settings.zone()));
            return Optional.ofNullable(expression.getNextValidTimeAfter(Date.from(time)))
                    .map(due -> due.toInstant());
        } catch (ParseException e) {
            throw new InvalidInput("schedule.invalid", cron, jobName);
        }
    }

    /** A daily schedule as the time of day that {@link #change} takes; any other as it is. */
    public String readable(Job job) {
        Matcher daily = Pattern.compile("0 (\\d\\d?) (\\d\\d?) \\* \\* \\?").matcher(cron(job));
        return daily.matches()
                ? "%02d:%02d".formatted(Integer.parseInt(daily.group(2)), Integer.parseInt(daily.group(1)))
                : cron(job);
    }

    /** Whether a run that someone has asked for has yet to begin or end. */
    public boolean hasRequests() {
        return database.number("select count(*) from qrtz_simple_triggers") > 0;
    }

    /** Has Quartz run the jobs now, or as soon as the running one has finished. */
    public void start(List<Job> jobs, Scope scope, String user) {
        JobDataMap request = new JobDataMap(Map.of(FiredJob.JOBS, jobKeys(jobs), FiredJob.STARTED_BY, user));
        if (scope.source() != null) {
            request.put(FiredJob.SOURCE, scope.source());
        }
        if (scope.full()) {
            request.put(FiredJob.FULL, "true");
        }
        if (scope.force()) {
            request.put(FiredJob.FORCE, "true");
        }
        try {
            schedulers.getObject().triggerJob(JobKey.jobKey(jobs.get(0).key()), request);
        } catch (SchedulerException e) {
            throw new Refusal("schedule.failed", jobs.get(0).key(), Message.causeOf(e));
        }
    }

    /**
     * Has new records checked and published soon, as far as those jobs are turned on and not asked for already.
     *
     * @param source null for all
     */
    public void catchUp(@Nullable String source, String user) {
        List<Job> jobs =
                Stream.of(Job.PERFORM, Job.IMPORT).filter(job -> !isOff(job)).toList();
        try {
            if (!jobs.isEmpty()
                    && schedulers
                            .getObject()
                            .getTriggersOfJob(JobKey.jobKey(jobs.get(0).key()))
                            .stream()
                            .noneMatch(trigger -> trigger.getNextFireTime() != null
                                    && jobKeys(jobs)
                                            .equals(trigger.getJobDataMap().getString(FiredJob.JOBS))
                                    && Objects.equals(
                                            source, trigger.getJobDataMap().getString(FiredJob.SOURCE)))) {
                start(jobs, new Scope(source, false, false), user);
            }
        } catch (SchedulerException e) {
            throw new Refusal("schedule.failed", jobs.get(0).key(), Message.causeOf(e));
        }
    }

    private static String jobKeys(List<Job> jobs) {
        return jobs.stream().map(Job::key).collect(joining(","));
    }
}

package fdb.harvester.jobs;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.backup.ScheduledBackup;
import fdb.harvester.runs.Scope;
import fdb.harvester.runs.Tally;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.util.List;
import org.quartz.DisallowConcurrentExecution;
import org.quartz.JobDataMap;
import org.quartz.JobExecutionContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What Quartz calls for a job. Its name is stored in Quartz's tables, so it must not change. After a crash Quartz
 * calls it again, on a surviving node if there is one.
 */
@DisallowConcurrentExecution
public final class FiredJob implements org.quartz.Job {

    static final String JOBS = "jobs";
    static final String SOURCE = "source";
    static final String FULL = "full";
    static final String FORCE = "force";
    static final String STARTED_BY = "startedBy";

    /** The Quartz job that tries unsent mail, closes abandoned runs and looks ahead to the next change of the clocks. It is not recorded as a run. */
    static final String UPKEEP = "upkeep";

    /** The Quartz job that writes the scheduled backup. */
    static final String BACKUP = "backup";

    private static final Logger log = LoggerFactory.getLogger(FiredJob.class);

    private final JobRunner runner;
    private final Timetable timetable;
    private final ScheduledBackup backup;

    FiredJob(JobRunner runner, Timetable timetable, ScheduledBackup backup) {
        this.runner = runner;
        this.timetable = timetable;
        this.backup = backup;
    }

    @Override
    public void execute(JobExecutionContext context) {
        String name = context.getJobDetail().getKey().getName();
        if (name.equals(BACKUP)) {
            backup.run();
            return;
        }
        if (name.equals(UPKEEP)) {
            timetable.coverClockChange();
            runner.closeAbandoned();
            runner.deliverIfIdle(new Tally());
            return;
        }
        JobDataMap request = context.getMergedJobDataMap();
        List<Job> jobs = request.containsKey(JOBS)
                ? Plain.split(request.getString(JOBS), ",").stream()
                        .map(Job::named)
                        .toList()
                : timetable.chain(Job.named(name));
        Scope scope = new Scope(request.getString(SOURCE), request.containsKey(FULL), request.containsKey(FORCE));
        String startedBy = requireNonNullElse(request.getString(STARTED_BY), Run.BY_SCHEDULE);
        try {
            runner.run(jobs, scope, startedBy, run -> {
                if (run.outcome() != null) {
                    log.info(
                            "{}{}",
                            run.summary(),
                            run.problems().isEmpty()
                                    ? ""
                                    : " " + run.problems().get(0).english());
                }
            });
        } catch (Refusal refusal) {
            log.warn("{} was not run: {}", name, refusal.getMessage());
        }
    }
}

package fdb.harvester.cli;

import static java.util.Objects.requireNonNull;

import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.JobRunner;
import fdb.harvester.jobs.Run;
import fdb.harvester.runs.Scope;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs jobs now, and tries every unsent notice.")
final class RunCommand extends Action {

    @Parameters(
            paramLabel = "JOB",
            description = "do-jobs, perform, import, resolve or clean; all of them, in that order, unless named.")
    List<String> names = new ArrayList<>();

    @Option(names = "--source", paramLabel = "NAME", description = "Only this source.")
    @Nullable
    String source;

    @Option(names = "--full", description = "Lists all records, not just the changed ones.")
    boolean full;

    @Option(names = "--force", description = "As --full, and has unchanged records and PIDs checked again.")
    boolean force;

    @Option(names = "--json", description = "Prints JSON Lines.")
    boolean json;

    record RunJson(
            String job, @Nullable String source, String outcome, Map<String, Long> counts, List<String> problems) {}

    @Override
    public Integer call() {
        List<Job> jobs = names.isEmpty()
                ? List.of(Job.values())
                : names.stream().map(Job::named).distinct().sorted().toList();
        List<Run> runs = get(JobRunner.class).run(jobs, new Scope(source, full, force), Run.BY_COMMAND, this::show);
        return runs.stream().allMatch(run -> requireNonNull(run.outcome()).isFinished()) ? 0 : 1;
    }

    private synchronized void show(Run run) {
        if (Terminal.isAttached()) {
            invocation().err.print("\r\033[K" + (run.outcome() == null ? Plain.abbreviate(run.summary(), 79) : ""));
            invocation().err.flush();
        }
        if (run.outcome() == null) {
            return;
        }
        List<String> problems = run.problems().stream().map(Message::english).toList();
        if (json) {
            json(new RunJson(run.job().key(), run.source(), Plain.key(run.outcome()), run.counts(), problems));
        } else {
            say(run.summary());
            problems.forEach(problem -> say("  " + problem));
        }
        invocation().out.flush();
    }
}

package fdb.harvester.desk;

import static java.util.Objects.requireNonNull;

import fdb.harvester.backup.ScheduledBackup;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Run;
import fdb.harvester.jobs.Runs;
import fdb.harvester.jobs.SourceHealth;
import fdb.harvester.notices.Mail;
import fdb.harvester.notices.Outbox;
import fdb.harvester.settings.Settings;
import fdb.harvester.staging.KnownAgents;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.text.Message;
import fdb.harvester.variables.Variables;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class OverviewController {

    private static final int CHARTED_RUNS = 12;
    private static final int SHOWN_REFUSALS = 5;

    private final StagingLists lists;
    private final SourceHealth health;
    private final Runs runs;
    private final Outbox outbox;
    private final Variables variables;
    private final Settings settings;
    private final KnownAgents agents;
    private final ScheduledBackup backup;

    OverviewController(
            StagingLists lists,
            SourceHealth health,
            Runs runs,
            Outbox outbox,
            Variables variables,
            Settings settings,
            KnownAgents agents,
            ScheduledBackup backup) {
        this.agents = agents;
        this.variables = variables;
        this.lists = lists;
        this.health = health;
        this.runs = runs;
        this.outbox = outbox;
        this.settings = settings;
        this.backup = backup;
    }

    record Waiting(State state, long count) {}

    /** @param path where to act on it */
    record Warning(Message text, String path) {}

    record Bar(Run run, long records, int percent) {}

    @GetMapping({"/admin", "/admin/"})
    String overview(Model model) {
        List<SourceHealth.Standing> sources = health.all();
        model.addAttribute(
                "waiting",
                Stream.of(State.DUPLICATE, State.UPDATE, State.WITHDRAWAL)
                        .map(state -> new Waiting(state, lists.count(RecordFilter.open(state))))
                        .toList());
        model.addAttribute("sources", sources)
                .addAttribute("warnings", warnings(sources))
                .addAttribute("bars", bars());
        model.addAttribute("noBaseUrl", settings.publicUrl().isEmpty());
        model.addAttribute("noOperator", settings.operator().email().isBlank());
        return "desk/overview";
    }

    private List<Warning> warnings(List<SourceHealth.Standing> sources) {
        List<Warning> warnings = new ArrayList<>();
        for (SourceHealth.Standing standing : sources) {
            if (standing.failing()) {
                warnings.add(new Warning(
                        Message.of(
                                "overview.failing",
                                standing.source().name(),
                                requireNonNull(standing.lastRun()).problems().get(0)),
                        "/admin/jobs"));
            } else if (standing.overdue()) {
                warnings.add(new Warning(
                        Message.of("overview.overdue", standing.source().name()), "/admin/jobs"));
            }
        }
        for (Job job : EnumSet.complementOf(EnumSet.of(Job.DO_JOBS))) {
            runs.latest(job, 1).stream()
                    .filter(run -> !requireNonNull(run.outcome()).isFinished())
                    .forEach(run -> warnings.add(new Warning(
                            Message.of(
                                    "overview.jobFailed",
                                    job.label(),
                                    run.problems().get(0)),
                            "/admin/jobs")));
        }
        backup.last()
                .map(ScheduledBackup.Last::problem)
                .ifPresent(problem -> warnings.add(new Warning(problem, "/admin/jobs")));
        List<Mail> unsent = outbox.unsent();
        List<String> keys = outbox.agentsWithoutAddress();
        BinaryOperator<String> names = agents.names();
        List<String> unaddressed = unsent.stream()
                .filter(mail -> mail.agentKey() != null && keys.contains(mail.agentKey()))
                .map(mail -> names.apply(requireNonNull(mail.endpoint()), requireNonNull(mail.agentKey())))
                .distinct()
                .sorted()
                .toList();
        if (!unaddressed.isEmpty()) {
            warnings.add(
                    new Warning(Message.of("overview.noAddress", String.join(", ", unaddressed)), "/admin/agents"));
        }
        unsent.stream()
                .filter(mail -> mail.status() == Mail.Status.REFUSED)
                .limit(SHOWN_REFUSALS)
                .forEach(mail ->
                        warnings.add(new Warning(requireNonNull(mail.obstacle()), "/admin/outbox/" + mail.id())));
        if (!unsent.isEmpty()) {
            warnings.add(new Warning(Message.of("overview.unsent", unsent.size()), "/admin/outbox"));
        }
        long gone = variables.gone();
        if (gone > 0) {
            warnings.add(new Warning(Message.of("overview.gone", gone), "/admin/variables"));
        }
        return warnings;
    }

    private List<Bar> bars() {
        List<Run> latest = runs.latest(Job.DO_JOBS, CHARTED_RUNS);
        ToLongFunction<Run> staged =
                run -> run.counts().getOrDefault("new", 0L) + run.counts().getOrDefault("changed", 0L);
        double most = Math.max(1, latest.stream().mapToLong(staged).max().orElse(1));
        return latest.stream()
                .map(run -> new Bar(
                        run, staged.applyAsLong(run), Math.max(1, (int) (100 * staged.applyAsLong(run) / most))))
                .toList();
    }
}

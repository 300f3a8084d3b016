package fdb.harvester.desk;

import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Run;
import fdb.harvester.jobs.Runs;
import fdb.harvester.jobs.SourceHealth;
import fdb.harvester.settings.Settings;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.web.Ui;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;

@Controller
class OverviewController {

    private static final int CHARTED_RUNS = 12;

    private final StagingLists lists;
    private final SourceHealth health;
    private final Runs runs;
    private final Warnings warnings;
    private final Settings settings;

    OverviewController(StagingLists lists, SourceHealth health, Runs runs, Warnings warnings, Settings settings) {
        this.lists = lists;
        this.health = health;
        this.runs = runs;
        this.warnings = warnings;
        this.settings = settings;
    }

    record Waiting(State state, long count) {}

    record Bar(Run run, long records, int percent) {}

    @GetMapping({"/admin", "/admin/"})
    String overview(@RequestAttribute Ui ui, Model model) {
        List<SourceHealth.Standing> sources = health.all();
        model.addAttribute(
                "waiting",
                Stream.of(State.DUPLICATE, State.UPDATE, State.WITHDRAWAL, State.PROPOSED)
                        .map(state -> new Waiting(state, lists.count(RecordFilter.open(state))))
                        .filter(queue -> queue.state() != State.PROPOSED || queue.count() > 0)
                        .toList());
        model.addAttribute("sources", sources)
                .addAttribute(
                        "warnings",
                        Stream.concat(
                                        warnings.all(sources).stream(),
                                        ui.isAdmin() ? warnings.forAdmins().stream() : Stream.empty())
                                .toList())
                .addAttribute("bars", bars());
        model.addAttribute("noBaseUrl", settings.publicUrl().isEmpty());
        model.addAttribute("noOperator", settings.operator().email().isBlank());
        return "desk/overview";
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

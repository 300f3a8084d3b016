package fdb.harvester.desk.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.BulkDecisions;
import fdb.harvester.staging.KnownAgents;
import fdb.harvester.staging.Recommendation;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.Seen;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The staging lists, and decisions on several records at once. */
@Controller
class RecordListController {

    private static final int SAMPLE = 10;

    private final StagingLists lists;
    private final Studies studies;
    private final Sources sources;
    private final BulkDecisions decisions;
    private final Settings settings;
    private final KnownAgents agents;

    RecordListController(
            StagingLists lists,
            Studies studies,
            Sources sources,
            BulkDecisions decisions,
            Settings settings,
            KnownAgents agents) {
        this.agents = agents;
        this.lists = lists;
        this.studies = studies;
        this.sources = sources;
        this.decisions = decisions;
        this.settings = settings;
    }

    /** The parameters of a list's address. */
    record Query(
            @Nullable String state,
            @Nullable String q,
            @Nullable Long source,
            @Nullable String agent,
            @Nullable Boolean checked,
            @Nullable String sort,
            @Nullable String dir) {

        RecordFilter filter() {
            State shown = state == null
                    ? State.DUPLICATE
                    : Plain.constant(State.class, state).orElseThrow(NotFound::new);
            return new RecordFilter(
                    shown,
                    Plain.line(q),
                    source,
                    Plain.lineOrNull(agent),
                    checked,
                    Plain.constant(RecordFilter.Order.class, Plain.line(sort)).orElse(RecordFilter.Order.DATESTAMP),
                    "desc".equals(dir));
        }
    }

    /** Worded here, where it takes a fraction of the time that the template's expressions would. */
    record RecordRow(
            String seen,
            String path,
            String name,
            String missing,
            String oaiId,
            String source,
            String datestamp,
            String harvested,
            String performed,
            String imported,
            String checked,
            @Nullable Recommendation recommendation) {}

    @GetMapping("/admin/records")
    String list(
            Query query,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "50") int size,
            @RequestParam(defaultValue = "false") boolean sample,
            @RequestAttribute Ui ui,
            Model model) {
        RecordFilter filter = query.filter();
        SourcesById known = sources.byId();
        Paging<RecordRow> paging = sample
                ? Paging.of(0, (offset, limit) -> lines(lists.sample(filter, SAMPLE), known, ui))
                : Paging.of(
                        page,
                        Math.max(1, Math.min(size, 500)),
                        lists.count(filter),
                        (offset, limit) -> lines(lists.list(filter, offset, limit), known, ui));
        model.addAttribute("filter", filter)
                .addAttribute("paging", paging)
                .addAttribute("sample", sample)
                .addAttribute("tabs", tabs(filter.state()))
                .addAttribute("agents", agents.choices());
        model.addAttribute("sources", known.all())
                .addAttribute("orders", RecordFilter.Order.values())
                .addAttribute("retention", settings.retention().incomplete().toDays());
        return "desk/records";
    }

    /** @param open for a curator's cases, what the overview counts too */
    record Tab(State state, long open, long checked) {}

    /** A network without filters or approvals is spared their tabs. */
    private List<Tab> tabs(State shown) {
        return lists.counts().entrySet().stream()
                .filter(all -> all.getValue() > 0
                        || all.getKey() == shown
                        || (all.getKey() != State.FILTERED && all.getKey() != State.PROPOSED))
                .map(all -> {
                    long open =
                            all.getKey().needsCurator() ? lists.count(RecordFilter.open(all.getKey())) : all.getValue();
                    return new Tab(all.getKey(), open, all.getValue() - open);
                })
                .toList();
    }

    private List<RecordRow> lines(List<StagedRecord> records, SourcesById known, Ui ui) {
        Map<Long, Study> theirs = studies.all(records.stream()
                .map(StagedRecord::studyId)
                .filter(Objects::nonNull)
                .toList());
        Function<StagedRecord, Recommendation> advice = lists.recommendations(records);
        return records.stream()
                .map(record -> new RecordRow(
                        Seen.of(record, theirs.get(record.studyId())).toString(),
                        ui.link("/admin/records/" + record.id()),
                        requireNonNullElse(record.finding().title(), record.oaiId()),
                        missing(record, ui),
                        record.oaiId(),
                        known.get(record.sourceId()).name(),
                        ui.time(record.content().knownDatestamp()),
                        ui.time(record.content().harvestedAt()),
                        ui.time(record.finding().performedAt()),
                        ui.time(record.importedAt()),
                        record.isChecked()
                                ? "✓ " + requireNonNull(record.mark()).by()
                                : "–",
                        record.state() == State.DUPLICATE && !record.isChecked() ? advice.apply(record) : null))
                .toList();
    }

    static String missing(StagedRecord record, Ui ui) {
        return record.finding().missing().stream()
                .map(field -> ui.say(field.label()))
                .collect(joining(", "));
    }

    @PostMapping("/admin/records")
    String decideAll(
            @RequestParam String action,
            @RequestParam(name = "seen", defaultValue = "") List<String> selected,
            @RequestParam(defaultValue = "") String back,
            HttpServletRequest form,
            Principal user,
            RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/records" + (back.matches("\\?[\\w%&=.~-]*") ? back : ""), () -> {
            BulkDecisions.Decided result = decisions.decide(
                    Plain.constant(BulkDecisions.Action.class, action).orElseThrow(NotFound::new),
                    selected.stream()
                            .map(seen -> new BulkDecisions.Selected(
                                    Seen.valueOf(seen),
                                    Plain.constant(
                                                    Recommendation.Action.class,
                                                    Plain.line(form.getParameter("advice-" + seen)))
                                            .orElse(null)))
                            .toList(),
                    user.getName());
            Flash.offerUndo(flash, result.decisionIds());
            return result.refused() > 0
                    ? Message.of("records.someStale", result.done(), result.refused())
                    : Message.of("records.done", result.done());
        });
    }
}

package fdb.harvester.desk.review;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.ThreeWay;
import fdb.harvester.harvest.Inquiries;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.Approvals;
import fdb.harvester.staging.BulkDecisions;
import fdb.harvester.staging.Decisions;
import fdb.harvester.staging.Recommendation;
import fdb.harvester.staging.Records;
import fdb.harvester.staging.Seen;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Takes a decision on one record, and goes on to the next case. */
@Controller
class DecisionController {

    private final Decisions decisions;
    private final Records records;
    private final StagingLists lists;
    private final Inquiries inquiries;
    private final AuditTrail audit;
    private final BulkDecisions bulk;
    private final Approvals approvals;

    DecisionController(
            Decisions decisions,
            Records records,
            StagingLists lists,
            Inquiries inquiries,
            AuditTrail audit,
            BulkDecisions bulk,
            Approvals approvals) {
        this.decisions = decisions;
        this.records = records;
        this.lists = lists;
        this.inquiries = inquiries;
        this.audit = audit;
        this.bulk = bulk;
        this.approvals = approvals;
    }

    @GetMapping("/admin/review")
    String next(@RequestParam(defaultValue = "duplicate") String state, @RequestParam(defaultValue = "0") long after) {
        return "redirect:"
                + nextCase(
                        records.find(after).orElse(null),
                        Plain.constant(State.class, state).orElseThrow(NotFound::new));
    }

    private String nextCase(@Nullable StagedRecord after, State state) {
        return lists.nextCase(after, state)
                .map(record -> "/admin/records/" + record.id())
                .orElse("/admin");
    }

    @PostMapping("/admin/records/{id}/decision")
    String decide(
            @PathVariable long id,
            @RequestParam String action,
            HttpServletRequest form,
            Principal user,
            RedirectAttributes flash) {
        StagedRecord before = records.find(id).orElseThrow(NotFound::new);
        String here = "/admin/records/" + id;
        State state = requireNonNullElse(before.state(), State.NEW);
        // Looked up first, while this record still has its place in the queue.
        Optional<Long> following = lists.nextCase(before, state).map(StagedRecord::id);
        List<Long> made;
        try {
            Seen seen = Seen.valueOf(Plain.line(form.getParameter("seen")));
            NotFound.unless(seen.recordId() == id);
            made = bulk.idsOf(() -> apply(action, seen, form, user.getName()));
        } catch (Refusal refusal) {
            // So that what was chosen and typed is not lost.
            flash.addFlashAttribute(
                    "typed",
                    new HashMap<>(
                            form.getParameterMap().keySet().stream().collect(toMap(name -> name, form::getParameter))));
            return Flash.refused(flash, refusal, here);
        }
        Flash.offerUndo(flash, made);
        boolean stillOpen = records.find(id).orElseThrow().awaitsDecision();
        boolean stay = !state.needsCurator() || stillOpen;
        String title = requireNonNullElse(before.finding().title(), before.oaiId());
        return Flash.done(
                flash,
                Message.of(confirmation(action, stillOpen), title),
                stay
                        ? here
                        : following
                                .flatMap(records::find)
                                .filter(StagedRecord::awaitsDecision)
                                .map(next -> "/admin/records/" + next.id())
                                .orElseGet(() -> nextCase(null, state)));
    }

    private static String confirmation(String action, boolean stillOpen) {
        return !stillOpen || action.equals("uncheck")
                ? "decided." + action
                : action.equals("version") ? "decided.versionNeedsMerge" : "decided.stillOpen";
    }

    private void apply(String action, Seen seen, HttpServletRequest form, String curator) {
        switch (action) {
            case "check" -> decisions.markChecked(seen, curator);
            case "uncheck" -> decisions.unmark(seen, curator);
            case "combine" -> decisions.accept(seen, Recommendation.Action.COMBINE, curator);
            case "separate" -> decisions.importSeparately(seen, curator);
            case "version" -> {
                String study = Plain.line(form.getParameter("study"));
                NotFound.unless(study.matches("\\d{1,18}"));
                decisions.makeNewVersion(
                        seen, Long.parseLong(study), Plain.line(form.getParameter("studyVersion")), curator);
            }
            case "merge" ->
                decisions.merge(
                        seen,
                        new ThreeWay.Choices(
                                chosen(form, "ours"),
                                chosen(form, "incoming"),
                                chosen(form, "typed"),
                                form::getParameter),
                        curator);
            case "publish" -> decisions.publishIncomplete(seen, Plain.line(form.getParameter("reason")), curator);
            case "approve" -> approvals.approve(seen, curator);
            case "reject" -> decisions.markChecked(seen, curator);
            case "take" -> approvals.take(seen, Plain.line(form.getParameter("reason")), curator);
            case "overwrite" -> decisions.overwrite(seen, curator);
            case "keep" -> decisions.keepOurs(seen, curator);
            case "withdraw" -> decisions.confirmWithdrawal(seen, curator);
            default -> throw new NotFound();
        }
    }

    private static Set<Field> chosen(HttpServletRequest form, String side) {
        return Field.ALL.stream()
                .filter(field -> side.equals(form.getParameter("choice-" + field.key())))
                .collect(toSet());
    }

    @PostMapping("/admin/records/{id}/fetch")
    String fetchAgain(@PathVariable long id, Principal user, RedirectAttributes flash) {
        StagedRecord record = records.find(id).orElseThrow(NotFound::new);
        return Flash.attempt(flash, "/admin/records/" + id, () -> {
            inquiries.fetchAgain(id);
            audit.note(user.getName(), Message.of("deed.fetched", record.oaiId()), id, null);
            return Message.of("record.fetched");
        });
    }
}

package fdb.harvester.desk.review;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Reversals;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.staging.BulkDecisions;
import fdb.harvester.staging.Records;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Paging;
import java.security.Principal;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The log, notes, and taking decisions back. */
@Controller
class HistoryController {

    private final AuditTrail audit;
    private final History history;
    private final BulkDecisions decisions;
    private final Records records;
    private final Studies studies;
    private final Reversals reversals;

    HistoryController(
            AuditTrail audit,
            History history,
            BulkDecisions decisions,
            Records records,
            Studies studies,
            Reversals reversals) {
        this.audit = audit;
        this.history = history;
        this.decisions = decisions;
        this.records = records;
        this.studies = studies;
        this.reversals = reversals;
    }

    @GetMapping("/admin/audit")
    String audit(@RequestParam(defaultValue = "0") int page, Model model) {
        model.addAttribute("paging", Paging.of(page, (offset, limit) -> history.of(audit.latest(offset, limit))));
        return "desk/audit";
    }

    @PostMapping("/admin/decisions/undo")
    String undo(
            @RequestParam(name = "decision", defaultValue = "") List<Long> ids,
            Principal user,
            RedirectAttributes flash) {
        BulkDecisions.Undone undone =
                decisions.undo(ids.stream().filter(Objects::nonNull).toList(), user.getName());
        List<Long> reopened = undone.recordIds();
        List<Message> refusals = undone.refusals();
        if (!refusals.isEmpty()) {
            return Flash.refused(
                    flash,
                    ids.size() == 1
                            ? new Refusal(refusals.get(0))
                            : new Refusal("undo.some", reopened.size(), refusals.size(), refusals.get(0)),
                    "/admin/audit");
        }
        return reopened.size() == 1
                ? Flash.done(flash, Message.of("undo.done"), "/admin/records/" + reopened.get(0))
                : Flash.done(flash, Message.of("undo.doneAll", reopened.size()), "/admin");
    }

    @PostMapping("/admin/studies/{id}/undo")
    String undoEdit(@PathVariable long id, @RequestParam int revision, Principal user, RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/studies/" + id, () -> {
            reversals.undoEdit(id, revision, user.getName());
            return Message.of("undo.editDone");
        });
    }

    @PostMapping("/admin/records/{id}/note")
    String noteOnRecord(
            @PathVariable long id,
            @RequestParam(defaultValue = "") String note,
            Principal user,
            RedirectAttributes flash) {
        StagedRecord record = records.find(id).orElseThrow(NotFound::new);
        return Flash.attempt(flash, "/admin/records/" + id, () -> {
            audit.addNote(user.getName(), note, id, record.studyId());
            return Message.of("note.saved");
        });
    }

    @PostMapping("/admin/studies/{id}/note")
    String noteOnStudy(
            @PathVariable long id,
            @RequestParam(defaultValue = "") String note,
            Principal user,
            RedirectAttributes flash) {
        NotFound.unless(studies.find(id).isPresent());
        return Flash.attempt(flash, "/admin/studies/" + id, () -> {
            audit.addNote(user.getName(), note, null, id);
            return Message.of("note.saved");
        });
    }
}

package fdb.harvester.desk.centre;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.bytes.Spool;
import fdb.harvester.centres.PublicationMails;
import fdb.harvester.centres.Questions;
import fdb.harvester.harvest.Deliveries;
import fdb.harvester.jobs.JobRunner;
import fdb.harvester.jobs.Timetable;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Centre;
import fdb.harvester.staging.OpenRecords;
import fdb.harvester.staging.Progress;
import fdb.harvester.staging.Standings;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.Paging;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A centre's records by how they stand. */
@Controller
class CentreController {
    private static final int PAGE_SIZE = 50;

    private final CentreAccess access;
    private final Standings standings;
    private final OpenRecords openRecords;

    private final Timetable timetable;
    private final JobRunner runner;
    private final AuditTrail audit;
    private final Questions questions;
    private final PublicationMails publicationMails;

    CentreController(
            CentreAccess access,
            Standings standings,
            OpenRecords openRecords,
            Timetable timetable,
            JobRunner runner,
            AuditTrail audit,
            Questions questions,
            PublicationMails publicationMails) {
        this.access = access;
        this.standings = standings;
        this.openRecords = openRecords;
        this.timetable = timetable;
        this.runner = runner;
        this.audit = audit;
        this.questions = questions;
        this.publicationMails = publicationMails;
    }

    record Tab(Progress progress, int count) {}

    @GetMapping("/centre")
    String page(
            @RequestParam(required = false) @Nullable Long source,
            @RequestParam(defaultValue = "") String agent,
            @RequestParam(defaultValue = "") String status,
            @RequestParam(defaultValue = "0") int page,
            Principal user,
            HttpServletRequest request,
            Model model) {
        Optional<Centre> asked = source == null ? access.own(user) : Optional.of(access.centre(user, source, agent));
        if (asked.isEmpty()) {
            return request.isUserInRole("PROVIDER") ? "centre/none" : "redirect:/admin/agents";
        }
        Centre centre = asked.get();
        Map<Progress, List<Long>> ids = standings.idsOf(centre);
        Progress shown = Plain.constant(Progress.class, status)
                .or(() -> ids.keySet().stream().findFirst())
                .orElse(Progress.INCOMPLETE);
        List<Long> listed = ids.getOrDefault(shown, List.of());
        model.addAttribute(
                "tabs",
                Arrays.stream(Progress.values())
                        .map(progress -> new Tab(
                                progress, ids.getOrDefault(progress, List.of()).size()))
                        .filter(tab -> tab.count() > 0 || tab.progress().compareTo(Progress.WITHDRAWN) <= 0)
                        .toList());
        model.addAttribute(
                "paging",
                Paging.of(
                        page,
                        PAGE_SIZE,
                        listed.size(),
                        (offset, limit) -> standings.all(
                                listed.stream().skip(offset).limit(limit).toList())));
        model.addAttribute("pages", access.pages(user))
                .addAttribute("shown", shown)
                .addAttribute("stalled", ids.containsKey(Progress.WAITING) && !timetable.publishesByItself())
                .addAttribute("anyOpen", ids.containsKey(Progress.INCOMPLETE))
                .addAttribute("mayDeliver", access.mayDeliver(user, centre.source()));
        model.addAttribute("maxMegabytes", Deliveries.MAX_BYTES / Spool.MEGABYTE)
                .addAttribute("maxRecords", Deliveries.MAX_RECORDS);
        model.addAttribute("centre", centre).addAttribute("name", access.nameOf(centre));
        model.addAttribute(
                        "questions",
                        questions.open().stream()
                                .filter(question -> centre.includes(question.centre()))
                                .toList())
                .addAttribute("mailWanted", publicationMails.areWanted(centre));
        return "centre/records";
    }

    @PostMapping("/admin/centre/remind")
    String remind(
            @RequestParam long source,
            @RequestParam(defaultValue = "") String agent,
            Principal user,
            RedirectAttributes flash) {
        Centre centre = access.centre(user, source, agent);
        return Flash.attempt(flash, centre.path(), () -> {
            int records = openRecords.remindNow(centre);
            if (records == 0) {
                throw new Refusal("centre.nothingToRemind");
            }
            Message deed = Message.of(
                    "deed.reminded",
                    requireNonNullElse(centre.agent(), centre.source().name()),
                    records);
            audit.note(user.getName(), deed);
            Tally sending = new Tally();
            runner.deliverIfIdle(sending);
            Flash.warn(flash, sending.problems());
            return deed;
        });
    }
}

package fdb.harvester.desk.admin;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.backup.ScheduledBackup;
import fdb.harvester.harvest.Watermarks;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Run;
import fdb.harvester.jobs.Runs;
import fdb.harvester.jobs.Timetable;
import fdb.harvester.runs.Scope;
import fdb.harvester.sources.Sources;
import fdb.harvester.text.Message;
import fdb.harvester.web.Flash;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import java.security.Principal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class JobController {

    private final Timetable timetable;
    private final Runs runs;
    private final Sources sources;
    private final AuditTrail audit;
    private final ScheduledBackup backup;
    private final Watermarks watermarks;

    JobController(
            Timetable timetable,
            Runs runs,
            Sources sources,
            AuditTrail audit,
            ScheduledBackup backup,
            Watermarks watermarks) {
        this.watermarks = watermarks;
        this.timetable = timetable;
        this.runs = runs;
        this.sources = sources;
        this.audit = audit;
        this.backup = backup;
    }

    record Slot(Job job, String schedule, @Nullable Instant next) {}

    @GetMapping("/admin/jobs")
    String jobs(@RequestParam(defaultValue = "0") int page, Model model) {
        // Asked in this order, a run that starts or ends meanwhile only keeps the page refreshing once more.
        boolean requested = timetable.hasRequests();
        List<Run> running = runs.running();
        model.addAttribute("running", running).addAttribute("busy", requested || !running.isEmpty());
        model.addAttribute(
                "slots",
                Arrays.stream(Job.values())
                        .map(job -> new Slot(
                                job,
                                timetable.readable(job),
                                timetable.next(job).orElse(null)))
                        .toList());
        model.addAttribute("sources", sources.all()).addAttribute("paging", Paging.of(page, 20, -1, runs::latest));
        model.addAttribute("backupIsOn", backup.isOn())
                .addAttribute("lastBackup", backup.last().orElse(null));
        return "desk/jobs";
    }

    @PostMapping("/admin/jobs")
    String start(
            @RequestParam(defaultValue = "") String job,
            @RequestParam(defaultValue = "") String source,
            @RequestParam(defaultValue = "") String mode,
            Principal user,
            @RequestAttribute Ui ui,
            RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/jobs", () -> {
            List<Job> jobs = job.isEmpty() ? List.of(Job.values()) : List.of(Job.named(job));
            if (ui.isAdmin() && !source.isEmpty() && jobs.contains(Job.DO_JOBS)) {
                watermarks.endWait(sources.named(source).id());
            }
            timetable.start(
                    jobs,
                    new Scope(
                            source.isEmpty() ? null : sources.named(source).name(),
                            mode.equals("full"),
                            mode.equals("force")),
                    user.getName());
            audit.note(
                    user.getName(),
                    Message.of(
                            "deed.started",
                            job.isEmpty()
                                    ? Message.of("jobs.allJobs")
                                    : jobs.get(0).label()));
            return Message.of("jobs.started");
        });
    }

    @PostMapping("/admin/jobs/{id}/stop")
    String stop(@PathVariable long id, Principal user, RedirectAttributes flash) {
        runs.requestStop(id);
        audit.note(user.getName(), Message.of("deed.stopped", id));
        return Flash.done(flash, Message.of("jobs.stopping"), "/admin/jobs");
    }

    @PostMapping("/admin/schedule/{job}")
    String schedule(@PathVariable String job, @RequestParam String schedule, Principal user, RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/jobs", () -> {
            timetable.change(Job.named(job), schedule);
            Message deed = Message.of(
                    timetable.isOff(Job.named(job)) ? "deed.scheduleOff" : "deed.schedule",
                    Job.named(job).label(),
                    schedule);
            audit.note(user.getName(), deed);
            return deed;
        });
    }
}

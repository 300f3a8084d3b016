package fdb.harvester.desk.admin;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.registration.ListMapping;
import fdb.harvester.registration.RegistrationJob;
import fdb.harvester.registration.Registrations;
import fdb.harvester.registration.Requester;
import fdb.harvester.registration.Submission;
import fdb.harvester.registration.Validation;
import fdb.harvester.registration.Workers;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Csv;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Registration jobs, and starting one from a study's variable list. */
@Controller
@RequestMapping("/admin/registrations")
class RegistrationController {

    private static final int SHOWN = 20;

    private final Registrations registrations;
    private final Validation validation;
    private final ListMapping mapping;
    private final Studies studies;
    private final AuditTrail audit;
    private final Workers workers;

    RegistrationController(
            Registrations registrations,
            Validation validation,
            ListMapping mapping,
            Studies studies,
            AuditTrail audit,
            Workers workers) {
        this.registrations = registrations;
        this.validation = validation;
        this.mapping = mapping;
        this.studies = studies;
        this.audit = audit;
        this.workers = workers;
    }

    record Example(String title, String pid, String landingPage) {}

    @GetMapping
    String jobs(@RequestParam(defaultValue = "0") int page, Model model) {
        model.addAttribute("paging", Paging.of(page, registrations::latest))
                .addAttribute("configured", registrations.isConfigured());
        return "desk/registrations";
    }

    @PostMapping("/test")
    String test(RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/registrations", () -> {
            workers.testConnection();
            return Message.of("registration.connected");
        });
    }

    @GetMapping("/new")
    String preview(
            @RequestParam long study,
            @RequestParam String release,
            @RequestParam String style,
            Principal user,
            Model model) {
        Study of = studies.find(study).orElseThrow(NotFound::new);
        model.addAttribute("study", of)
                .addAttribute("release", release)
                .addAttribute("style", style)
                .addAttribute("configured", registrations.isConfigured());
        try {
            Submission submission = mapping.of(of, release, ListMapping.Style.named(style));
            List<Example> examples = new ArrayList<>();
            Validation.Report report = validation.check(
                    reader -> submission.forEach(reader.andThen(variable -> {
                        if (examples.size() < SHOWN) {
                            examples.add(new Example(
                                    variable.path("title").asString(),
                                    variable.path("pidProposal").asString(),
                                    variable.path("landingPage").asString()));
                        }
                    })),
                    Requester.staff(user.getName()));
            model.addAttribute("report", report)
                    .addAttribute("examples", examples)
                    .addAttribute(
                            "violations",
                            report.violations().stream().limit(SHOWN).toList());
        } catch (Refusal refusal) {
            model.addAttribute("problem", refusal.reason());
        }
        return "desk/registration-preview";
    }

    @PostMapping("/new")
    String register(
            @RequestParam long study,
            @RequestParam String release,
            @RequestParam String style,
            Principal user,
            RedirectAttributes flash) {
        try {
            Registrations.Answer answer = registrations.submit(
                    mapping.of(studies.find(study).orElseThrow(NotFound::new), release, ListMapping.Style.named(style)),
                    Requester.staff(user.getName()));
            RegistrationJob job = answer.job();
            if (job == null) {
                throw new Refusal(answer.violations().get(0).message());
            }
            Message deed = Message.of("deed.registered", job.size());
            audit.note(user.getName(), deed, null, study);
            return Flash.done(flash, deed, "/admin/registrations/" + job.publicId());
        } catch (Refusal refusal) {
            return Flash.refused(flash, refusal, "/admin/variables/" + study);
        }
    }

    @GetMapping("/{id}")
    String job(@PathVariable String id, @RequestParam(defaultValue = "0") int page, Model model) {
        RegistrationJob job = registrations.job(id).orElseThrow(NotFound::new);
        model.addAttribute("job", job)
                .addAttribute("paging", Paging.of(page, (offset, limit) -> registrations.failures(job, offset, limit)));
        return "desk/registration";
    }

    @PostMapping("/{id}")
    String retry(@PathVariable String id, Principal user, RedirectAttributes flash) {
        Message deed = Message.of(
                "deed.registered", registrations.retry(registrations.job(id).orElseThrow(NotFound::new)));
        audit.note(user.getName(), deed);
        return Flash.done(flash, deed, "/admin/registrations/" + id);
    }

    @GetMapping("/{id}/export.csv")
    void export(@PathVariable String id, @RequestAttribute Ui ui, Locale locale, HttpServletResponse response)
            throws IOException {
        RegistrationJob job = registrations.job(id).orElseThrow(NotFound::new);
        try (Csv csv = new Csv(response, "pids-" + id + ".csv", locale)) {
            csv.row("position", "studyDOI", "dataset", "variable", "status", "pid", "landingPage", "result");
            registrations.forEach(
                    job,
                    one -> csv.row(
                            one.position(),
                            one.request().studyDoi(),
                            one.request().dataset(),
                            one.request().name(),
                            one.status(),
                            one.registeredPid(),
                            one.request().landingPage(),
                            ui.say(one.result())));
        }
    }
}

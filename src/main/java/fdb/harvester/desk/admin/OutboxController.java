package fdb.harvester.desk.admin;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.jobs.JobRunner;
import fdb.harvester.notices.Mail;
import fdb.harvester.notices.Outbox;
import fdb.harvester.runs.Tally;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Paging;
import java.security.Principal;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/outbox")
class OutboxController {

    private final Outbox outbox;
    private final JobRunner runner;
    private final AuditTrail audit;

    OutboxController(Outbox outbox, JobRunner runner, AuditTrail audit) {
        this.outbox = outbox;
        this.runner = runner;
        this.audit = audit;
    }

    @GetMapping
    String list(@RequestParam(defaultValue = "0") int page, Model model) {
        model.addAttribute("paging", Paging.of(page, outbox::latest));
        return "desk/outbox";
    }

    @GetMapping("/{id}")
    String preview(@PathVariable long id, Model model) {
        Mail mail = outbox.find(id).orElseThrow(NotFound::new);
        model.addAttribute("mail", mail).addAttribute("letter", outbox.preview(mail));
        return "desk/mail";
    }

    @PostMapping
    String deliver(RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/outbox", () -> {
            outbox.forgetRefusals();
            Tally tally = new Tally();
            if (!runner.deliverIfIdle(tally)) {
                throw new Refusal("outbox.busy");
            }
            long sent = tally.counts().getOrDefault("mailsSent", 0L);
            if (!tally.problems().isEmpty()) {
                throw new Refusal("outbox.someSent", sent, tally.counts().getOrDefault("mailsWaiting", 0L));
            }
            return Message.of("outbox.allSent", sent);
        });
    }

    @PostMapping("/{id}")
    String resend(@PathVariable long id, Principal user, RedirectAttributes flash) {
        Mail mail = outbox.find(id)
                .filter(found -> found.status() == Mail.Status.SENT)
                .orElseThrow(NotFound::new);
        return Flash.attempt(flash, "/admin/outbox/" + id, () -> {
            outbox.resend(mail);
            Message deed = Message.of("deed.resent", id);
            audit.note(user.getName(), deed);
            return deed;
        });
    }

    @PostMapping("/{id}/discard")
    String discard(@PathVariable long id, Principal user, RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/outbox", () -> {
            if (!runner.discardIfIdle(id)) {
                throw new Refusal("outbox.busyNow");
            }
            Message deed = Message.of("deed.discarded", id);
            audit.note(user.getName(), deed);
            return deed;
        });
    }

    @PostMapping("/test")
    String test(@RequestParam String to, Locale locale, Principal user, RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/outbox", () -> {
            outbox.sendTest(to, locale);
            Message deed = Message.of("deed.testMail", to);
            audit.note(user.getName(), deed);
            return deed;
        });
    }
}

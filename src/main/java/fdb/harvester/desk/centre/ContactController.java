package fdb.harvester.desk.centre;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.centres.PublicationMails;
import fdb.harvester.centres.Questions;
import fdb.harvester.jobs.JobRunner;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Centre;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import java.security.Principal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What passes between curators and a centre besides notices: questions about a study, and the wish for a mail on publication. */
@Controller
class ContactController {
    private final CentreAccess access;
    private final Questions questions;
    private final PublicationMails publicationMails;
    private final JobRunner runner;
    private final AuditTrail audit;

    ContactController(
            CentreAccess access,
            Questions questions,
            PublicationMails publicationMails,
            JobRunner runner,
            AuditTrail audit) {
        this.access = access;
        this.questions = questions;
        this.publicationMails = publicationMails;
        this.runner = runner;
        this.audit = audit;
    }

    @PostMapping("/admin/studies/{id}/question")
    String ask(
            @PathVariable long id,
            @RequestParam(defaultValue = "") String question,
            Principal user,
            RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/studies/" + id, () -> {
            if (!questions.ask(id, question, user.getName())) {
                return Message.of("question.askedWithoutMail");
            }
            Tally sending = new Tally();
            runner.deliverIfIdle(sending);
            Flash.warn(flash, sending.problems());
            return Message.of("question.asked");
        });
    }

    @PostMapping("/admin/studies/{id}/question/close")
    String close(@PathVariable long id, @RequestParam long question, Principal user, RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/studies/" + id, () -> {
            questions.close(open(question, user), user.getName());
            return Message.of("question.nowClosed");
        });
    }

    @PostMapping("/centre/answer")
    String answer(
            @RequestParam long source,
            @RequestParam(defaultValue = "") String agent,
            @RequestParam long question,
            @RequestParam(defaultValue = "") String answer,
            Principal user,
            RedirectAttributes flash) {
        return Flash.attempt(flash, access.centre(user, source, agent).path(), () -> {
            questions.answer(open(question, user), answer, user.getName());
            runner.deliverIfIdle(new Tally());
            return Message.of("question.answered");
        });
    }

    private Questions.Question open(long id, Principal user) {
        return questions.open().stream()
                .filter(question -> question.id() == id && access.admits(user, question.centre()))
                .findFirst()
                .orElseThrow(() -> new Refusal("question.closed"));
    }

    @PostMapping("/centre/publication-mail")
    String wish(
            @RequestParam long source,
            @RequestParam(defaultValue = "") String agent,
            @RequestParam boolean wanted,
            Principal user,
            RedirectAttributes flash) {
        Centre centre = access.centre(user, source, agent);
        return Flash.attempt(flash, centre.path(), () -> {
            Message deed = Message.of(
                    wanted ? "deed.publicationMailOn" : "deed.publicationMailOff",
                    Message.verbatim(access.nameOf(centre)));
            if (publicationMails.areWanted(centre) != wanted) {
                publicationMails.want(centre, wanted);
                audit.note(user.getName(), deed);
            }
            return deed;
        });
    }
}

package fdb.harvester.web;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.accounts.PasswordResets;
import fdb.harvester.notices.ResetMails;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A forgotten password. No answer tells whether an account exists. */
@Controller
class PasswordResetController {

    private final ResetMails mails;
    private final PasswordResets resets;
    private final AuditTrail audit;

    PasswordResetController(ResetMails mails, PasswordResets resets, AuditTrail audit) {
        this.mails = mails;
        this.resets = resets;
        this.audit = audit;
    }

    @GetMapping("/login/forgotten")
    String form(Model model) {
        model.addAttribute("possible", mails.isPossible());
        return "web/forgotten";
    }

    @PostMapping("/login/forgotten")
    String request(@RequestParam(defaultValue = "") String name, Locale locale, RedirectAttributes flash) {
        mails.request(name, locale.getLanguage());
        return mails.isPossible()
                ? Flash.done(
                        flash, Message.of("reset.requested", PasswordResets.LIFETIME.toMinutes()), "/login/forgotten")
                : "redirect:/login/forgotten";
    }

    @GetMapping("/login/reset")
    String passwordForm(@RequestParam(defaultValue = "") String token, Model model, RedirectAttributes flash) {
        if (!resets.isValid(token)) {
            return Flash.refused(flash, new Refusal("reset.invalid"), "/login/forgotten");
        }
        model.addAttribute("token", token);
        return "web/reset";
    }

    @PostMapping("/login/reset")
    String reset(
            @RequestParam(defaultValue = "") String token,
            @RequestParam(defaultValue = "") String password,
            @RequestParam(defaultValue = "") String repeated,
            @RequestAttribute Ui ui,
            Model model,
            RedirectAttributes flash) {
        try {
            String name = resets.redeem(token, LoginController.twice(password, repeated))
                    .name();
            audit.note(name, Message.of("deed.password", name));
            return Flash.done(flash, Message.of("account.passwordChanged"), "/login");
        } catch (Refusal refusal) {
            ui.keepInLinks("token");
            model.addAttribute("problem", refusal.reason());
            return passwordForm(token, model, flash);
        }
    }
}

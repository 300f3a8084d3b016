package fdb.harvester.web;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.accounts.Logins;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Signing in, the first admin, and one's own password. */
@Controller
class LoginController {

    private final Accounts accounts;
    private final Logins logins;
    private final Setup setup;
    private final AuditTrail audit;
    private final List<ClientRegistration> providers = new ArrayList<>();

    LoginController(
            Accounts accounts,
            Logins logins,
            Setup setup,
            AuditTrail audit,
            ObjectProvider<InMemoryClientRegistrationRepository> oidc) {
        this.accounts = accounts;
        this.logins = logins;
        this.setup = setup;
        this.audit = audit;
        oidc.ifAvailable(registrations -> registrations.forEach(providers::add));
    }

    @GetMapping("/login")
    String login(Model model) {
        model.addAttribute("providers", providers).addAttribute("needsSetup", !accounts.hasAdmin());
        return "web/login";
    }

    @GetMapping("/setup")
    String setup(@RequestParam(defaultValue = "") String token, Model model) {
        NotFound.unless(setup.admits(token));
        model.addAttribute("token", token);
        return "web/setup";
    }

    @PostMapping("/setup")
    String createAdmin(
            @RequestParam String token,
            @RequestParam String name,
            @RequestParam String password,
            @RequestParam String repeated,
            Model model,
            RedirectAttributes flash) {
        NotFound.unless(setup.admits(token));
        try {
            String admin =
                    accounts.addFirstAdmin(name, twice(password, repeated)).name();
            audit.note(admin, Message.of("deed.userAdded", admin));
        } catch (Refusal refusal) {
            model.addAttribute("token", token).addAttribute("name", name).addAttribute("problem", refusal.reason());
            return "web/setup";
        }
        return Flash.done(flash, Message.of("setup.done"), "/login");
    }

    @GetMapping("/account")
    String account() {
        return "web/account";
    }

    @PostMapping("/account")
    String changePassword(
            Principal user,
            @RequestParam String current,
            @RequestParam String password,
            @RequestParam String repeated,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes flash) {
        try {
            if (logins.attempt(user.getName(), current, request.getRemoteAddr()).isEmpty()) {
                throw new Refusal("account.wrongPassword");
            }
            SignedIn.remember(accounts.setPassword(user.getName(), twice(password, repeated)), request, response);
        } catch (Refusal refusal) {
            return Flash.refused(flash, refusal, "/account");
        }
        audit.note(user.getName(), Message.of("deed.password", user.getName()));
        return Flash.done(flash, Message.of("account.passwordChanged"), "/account");
    }

    private static String twice(String password, String repeated) {
        if (!password.equals(repeated)) {
            throw new InvalidInput("account.passwordsDiffer");
        }
        return password;
    }
}

package fdb.harvester.web;

import fdb.harvester.accounts.Account;
import fdb.harvester.accounts.AccountAddresses;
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
import java.util.Locale;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Signing in, the first admin, and one's own password. */
@Controller
class LoginController {

    private final Accounts accounts;
    private final Logins logins;
    private final Setup setup;
    private final AuditTrail audit;
    private final AccountAddresses addresses;
    private final List<ClientRegistration> providers = new ArrayList<>();

    LoginController(
            Accounts accounts,
            Logins logins,
            Setup setup,
            AuditTrail audit,
            AccountAddresses addresses,
            ObjectProvider<InMemoryClientRegistrationRepository> oidc) {
        this.accounts = accounts;
        this.logins = logins;
        this.setup = setup;
        this.audit = audit;
        this.addresses = addresses;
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
            @RequestAttribute Ui ui,
            Model model,
            RedirectAttributes flash) {
        NotFound.unless(setup.admits(token));
        try {
            String admin =
                    accounts.addFirstAdmin(name, twice(password, repeated)).name();
            audit.note(admin, Message.of("deed.userAdded", admin));
        } catch (Refusal refusal) {
            ui.keepInLinks("token");
            model.addAttribute("token", token).addAttribute("name", name).addAttribute("problem", refusal.reason());
            return "web/setup";
        }
        return Flash.done(flash, Message.of("setup.done"), "/login");
    }

    @GetMapping("/account")
    String account(Principal user, Model model) {
        model.addAttribute("address", addresses.of(user.getName()).orElse(null))
                .addAttribute("hasPassword", accounts.named(user.getName()).passwordHash() != null);
        return "web/account";
    }

    /** Whoever has the address can set a new password, so changing it takes the present one. */
    @PostMapping("/account/address")
    String changeAddress(
            Principal user,
            @RequestParam(defaultValue = "") String email,
            @RequestParam(defaultValue = "false") boolean daily,
            @RequestParam(defaultValue = "") String confirmation,
            Locale locale,
            HttpServletRequest request,
            RedirectAttributes flash) {
        return Flash.attempt(flash, "/account", () -> {
            Account account = accounts.named(user.getName());
            boolean changes = !addresses
                    .of(account.name())
                    .map(AccountAddresses.Address::email)
                    .orElse("")
                    .equals(email.strip());
            if (changes
                    && account.passwordHash() != null
                    && logins.attempt(account.name(), confirmation, request.getRemoteAddr())
                            .isEmpty()) {
                throw new Refusal("account.wrongPassword");
            }
            addresses.set(account, email, locale.getLanguage(), daily);
            audit.note(account.name(), Message.of("deed.userChanged", account.name()));
            return Message.of("account.addressSaved");
        });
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

    static String twice(String password, String repeated) {
        if (!password.equals(repeated)) {
            throw new InvalidInput("account.passwordsDiffer");
        }
        return password;
    }
}

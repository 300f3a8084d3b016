package fdb.harvester.desk.admin;

import fdb.harvester.accounts.Account;
import fdb.harvester.accounts.AccountAddresses;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.accounts.Identities;
import fdb.harvester.accounts.Role;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.sources.Centre;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/users")
class UserController {

    private final Accounts accounts;
    private final AuditTrail audit;
    private final AccountAddresses addresses;
    private final CentreAccounts centres;
    private final Database database;
    private final Identities identities;

    UserController(
            Accounts accounts,
            AuditTrail audit,
            AccountAddresses addresses,
            CentreAccounts centres,
            Database database,
            Identities identities) {
        this.addresses = addresses;
        this.accounts = accounts;
        this.audit = audit;
        this.centres = centres;
        this.database = database;
        this.identities = identities;
    }

    @GetMapping
    String list(Model model) {
        model.addAttribute("accounts", accounts.all()).addAttribute("roles", Role.values());
        return "desk/users";
    }

    @PostMapping
    String add(
            @RequestParam String name,
            @RequestParam String role,
            @RequestParam String password,
            Principal user,
            RedirectAttributes flash) {
        return Flash.attempt(
                flash,
                "/admin/users",
                () -> noted(
                        user,
                        "deed.userAdded",
                        accounts.add(name, Role.named(role), password.isEmpty() ? null : password)));
    }

    @GetMapping("/{id}")
    String form(@PathVariable long id, Model model) {
        model.addAttribute(
                "email",
                addresses
                        .of(find(id).name())
                        .map(AccountAddresses.Address::email)
                        .orElse(""));
        model.addAttribute("ties", centres.allOf(find(id))).addAttribute("choices", centres.choices());
        model.addAttribute("bound", identities.isBound(find(id)));
        model.addAttribute("account", find(id)).addAttribute("roles", Role.values());
        return "desk/user";
    }

    @PostMapping("/{id}")
    String change(
            @PathVariable long id,
            @RequestParam long version,
            @RequestParam String role,
            @RequestParam(defaultValue = "false") boolean enabled,
            @RequestParam(defaultValue = "") String password,
            @RequestParam(defaultValue = "") String namespace,
            @RequestParam(defaultValue = "") String prefixes,
            @RequestParam(required = false) @Nullable String email,
            HttpServletRequest form,
            Principal user,
            RedirectAttributes flash) {
        Accounts.Changes changes =
                new Accounts.Changes(Role.named(role), enabled, password, namespace, prefixes, email);
        // Not a bound list, which Spring would split at each comma of a publisher's name.
        String[] ties = form.getParameterValues("centre");
        return Flash.attempt(
                flash,
                "/admin/users/" + id,
                () -> database.exclusivelyGet(() -> {
                    Account changed = accounts.update(find(id).id(), version, changes);
                    if (ties != null && changed.role() == Role.PROVIDER) {
                        centres.tie(changed, chosen(changed, List.of(ties)));
                    }
                    return noted(user, "deed.userChanged", changed);
                }));
    }

    /** The form names each centre by the path of its page. */
    private List<Centre> chosen(Account account, List<String> paths) {
        return Stream.concat(centres.allOf(account).stream(), centres.choices().stream())
                .filter(centre -> paths.contains(centre.path()))
                .toList();
    }

    @PostMapping("/{id}/centre")
    String tie(
            @PathVariable long id,
            @RequestParam(defaultValue = "") String source,
            @RequestParam(defaultValue = "") String agent,
            Principal user,
            RedirectAttributes flash) {
        return Flash.attempt(
                flash,
                "/admin/users/" + id,
                () -> database.exclusivelyGet(() -> {
                    centres.tie(find(id), source, agent);
                    centres.of(find(id)).flatMap(centres::doubtAbout).ifPresent(doubt -> {
                        throw new Refusal(doubt);
                    });
                    return noted(user, "deed.userChanged", find(id));
                }));
    }

    @PostMapping("/{id}/release")
    String release(@PathVariable long id, Principal user, RedirectAttributes flash) {
        identities.release(find(id));
        return Flash.done(flash, noted(user, "deed.released", find(id)), "/admin/users/" + id);
    }

    private Message noted(Principal user, String key, Account account) {
        Message deed = Message.of(key, account.name());
        audit.note(user.getName(), deed);
        return deed;
    }

    private Account find(long id) {
        return accounts.withId(id).orElseThrow(NotFound::new);
    }
}

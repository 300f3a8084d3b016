package fdb.harvester.desk.rules;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.bytes.Spool;
import fdb.harvester.rules.Appearance;
import fdb.harvester.rules.AppearanceStore;
import fdb.harvester.rules.Logo;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.security.Principal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The form for the network's own words, logo and colour. */
@Controller
@RequestMapping("/admin/site")
class OwnLookController {
    private static final List<String> LANGUAGES = List.of("de", "en");

    private final AppearanceStore store;
    private final AuditTrail audit;

    OwnLookController(AppearanceStore store, AuditTrail audit) {
        this.store = store;
        this.audit = audit;
    }

    @GetMapping
    String show(Model model) {
        return form(store.current(), model);
    }

    private static String form(Appearance shown, Model model) {
        model.addAttribute("shown", shown)
                .addAttribute("places", Appearance.Place.values())
                .addAttribute("languages", LANGUAGES);
        return "desk/rules/site";
    }

    @PostMapping
    String save(
            @RequestParam(defaultValue = "") String colour,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = "false") boolean removeLogo,
            HttpServletRequest form,
            Principal user,
            Model model,
            RedirectAttributes flash)
            throws IOException {
        List<Appearance.Words> words = Stream.of(Appearance.Place.values())
                .flatMap(place -> LANGUAGES.stream()
                        .map(language -> new Appearance.Words(
                                place,
                                language,
                                Objects.requireNonNullElse(form.getParameter(Plain.key(place) + "-" + language), "")
                                        .replace("\r\n", "\n")
                                        .strip())))
                .filter(typed -> !typed.text().isEmpty())
                .toList();
        boolean hasLogo = store.current().hasLogo();
        try {
            words.stream()
                    .filter(typed -> typed.text().length() > Appearance.LONGEST_TEXT)
                    .findFirst()
                    .ifPresent(typed -> {
                        throw new InvalidInput(
                                "vocabulary.tooLong",
                                Plain.abbreviate(Plain.line(typed.text()), 60),
                                Appearance.LONGEST_TEXT);
                    });
            Logo logo =
                    file == null || file.isEmpty() ? null : Logo.of(Spool.read(file.getInputStream(), Logo.MAX_BYTES));
            store.save(
                    new Appearance(words, colour.isBlank() ? null : Appearance.colour(colour), hasLogo && !removeLogo),
                    logo);
            Message deed = Message.of("deed.appearance");
            audit.note(user.getName(), deed);
            return Flash.done(flash, deed, "/admin/site");
        } catch (Refusal refusal) {
            boolean lostLogo =
                    file != null && !file.isEmpty() && refusal.reason().key().endsWith("Colour");
            model.addAttribute("problem", lostLogo ? Message.of("site.logoAgain", refusal.reason()) : refusal.reason());
            return form(new Appearance(words, colour, hasLogo), model);
        }
    }
}

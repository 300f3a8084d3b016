package fdb.harvester.desk.rules;

import fdb.harvester.coreset.Profile;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.metadata.Field;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Forecast;
import fdb.harvester.staging.Forecasts;
import fdb.harvester.staging.RuleChanges;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Confirmation;
import fdb.harvester.web.Flash;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Profiles. Those that are built in or come from a file are shown, and can be copied. */
@Controller
@RequestMapping("/admin/profiles")
class ProfileController {
    private final Profiles profiles;
    private final Sources sources;
    private final Forecasts forecasts;
    private final RuleChanges changes;
    private final SavedRules saved;

    ProfileController(Profiles profiles, Sources sources, Forecasts forecasts, RuleChanges changes, SavedRules saved) {
        this.profiles = profiles;
        this.sources = sources;
        this.forecasts = forecasts;
        this.changes = changes;
        this.saved = saved;
    }

    /**
     * @param origin builtIn, desk or file
     * @param profile null if its file is broken, and then there is a fault
     */
    record Line(
            String name,
            String origin,
            @Nullable Profile profile,
            @Nullable Message fault,
            List<String> sources) {}

    @GetMapping
    String list(Model model) {
        model.addAttribute("lines", profiles.names().stream().map(this::line).toList());
        return "desk/rules/profiles";
    }

    private Line line(String name) {
        String origin = Profiles.isBuiltIn(name) ? "builtIn" : changes.isStored(name) ? "desk" : "file";
        List<String> users = sources.all().stream()
                .filter(source -> source.profile().equals(name))
                .map(Source::name)
                .toList();
        try {
            return new Line(name, origin, profiles.named(name), null, users);
        } catch (Refusal broken) {
            return new Line(name, origin, null, broken.reason(), users);
        }
    }

    /** @param copy whether the form makes a new profile from that one */
    @GetMapping("/edit")
    String edit(
            @RequestParam(defaultValue = "minimal") String name,
            @RequestParam(defaultValue = "false") boolean copy,
            Model model) {
        Profile shown = profiles.named(name);
        boolean isNew = copy || !changes.isStored(shown.name());
        return form(new Profile(isNew ? "" : shown.name(), shown.required(), shown.recommended()), isNew, model);
    }

    private static String form(Profile profile, boolean isNew, Model model) {
        model.addAttribute("profile", profile)
                .addAttribute("isNew", isNew)
                .addAttribute(
                        "fields",
                        Field.ALL.stream()
                                .filter(field -> field != Field.WITHDRAWN)
                                .toList());
        return "desk/rules/profile";
    }

    @PostMapping("/edit")
    String save(
            @RequestParam(defaultValue = "") String name,
            @RequestParam(defaultValue = "false") boolean isNew,
            HttpServletRequest form,
            Principal user,
            Model model,
            RedirectAttributes flash) {
        Profile profile = new Profile(
                Plain.line(name).toLowerCase(Locale.ROOT), chosen(form, "required"), chosen(form, "recommended"));
        try {
            changes.check(profile);
            if (isNew
                    && changes.isStored(profile.name())
                    && !profiles.named(profile.name()).equals(profile)) {
                throw new InvalidInput("profile.taken", profile.name());
            }
            Forecast forecast = Confirmation.isGiven(form) ? null : forecasts.of(profile);
            if (forecast == null || forecast.isEmpty()) {
                changes.save(profile, user.getName());
                Message deed = Message.of("deed.profile", profile.name());
                return isNew
                        ? Flash.done(flash, deed, "/admin/profiles")
                        : saved.confirm(deed, user, flash, "/admin/profiles");
            }
            model.addAttribute("forecast", forecast).addAttribute("confirmation", Confirmation.of(form));
        } catch (Refusal refusal) {
            model.addAttribute("problem", refusal.reason());
        }
        return form(profile, isNew, model);
    }

    private static List<Field> chosen(HttpServletRequest form, String need) {
        return Field.ALL.stream()
                .filter(field -> need.equals(form.getParameter("need-" + field.key())))
                .toList();
    }

    @PostMapping("/delete")
    String delete(@RequestParam String name, Principal user, RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/profiles", () -> {
            changes.deleteProfile(name, user.getName());
            return Message.of("deed.profileDeleted", name);
        });
    }
}

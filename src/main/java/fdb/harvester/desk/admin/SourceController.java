package fdb.harvester.desk.admin;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.harvest.Inquiries;
import fdb.harvester.jobs.Runs;
import fdb.harvester.jobs.SourceHealth;
import fdb.harvester.jobs.Timetable;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.sources.EndpointLogins;
import fdb.harvester.sources.Preset;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Automation;
import fdb.harvester.staging.Forecast;
import fdb.harvester.staging.Forecasts;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Confirmation;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/sources")
class SourceController {
    private static final int SHOWN_RUNS = 20;

    private final Sources sources;
    private final SourceHealth health;
    private final Profiles profiles;
    private final Inquiries inquiries;
    private final AuditTrail audit;
    private final Automation automation;
    private final EndpointLogins logins;
    private final Runs runs;
    private final Forecasts forecasts;
    private final IntakeRuleStore intakeRules;
    private final Timetable timetable;

    SourceController(
            Sources sources,
            SourceHealth health,
            Profiles profiles,
            Inquiries inquiries,
            AuditTrail audit,
            Automation automation,
            EndpointLogins logins,
            Runs runs,
            Forecasts forecasts,
            IntakeRuleStore intakeRules,
            Timetable timetable) {
        this.automation = automation;
        this.sources = sources;
        this.health = health;
        this.profiles = profiles;
        this.inquiries = inquiries;
        this.audit = audit;
        this.logins = logins;
        this.runs = runs;
        this.forecasts = forecasts;
        this.intakeRules = intakeRules;
        this.timetable = timetable;
    }

    @GetMapping
    String list(Model model) {
        model.addAttribute("sources", health.all())
                .addAttribute("presets", Preset.values())
                .addAttribute("removed", sources.removed());
        return "desk/sources";
    }

    /** @param name that of a removed source, whose former settings are then offered */
    @GetMapping("/new")
    String blank(
            @RequestParam(defaultValue = "") String preset,
            @RequestParam(defaultValue = "false") boolean delivered,
            @RequestParam(defaultValue = "") String name,
            Model model) {
        Optional<Preset> chosen = Plain.constant(Preset.class, preset);
        String named = chosen.map(Preset::sourceName).orElse(name);
        Optional<Source> former = removed(named);
        model.addAttribute("delivered", former.map(Source::isDelivered).orElse(delivered))
                .addAttribute("former", former.isPresent())
                .addAttribute("presetHint", chosen.map(Preset::hint).orElse(null));
        return form(
                null,
                named,
                0,
                former.map(this::draftOf)
                        .or(() -> chosen.map(Preset::draft))
                        .orElse(new SourceDraft(
                                "", "dara", "", "", Profiles.DEFAULT, Profiles.DEFAULT_FLAG, "", "", "")),
                model);
    }

    private Optional<Source> removed(String name) {
        return sources.removed().stream()
                .filter(source -> source.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    @GetMapping("/{id}")
    String edit(@PathVariable long id, Model model) {
        Source source = find(id);
        model.addAttribute("delivered", source.isDelivered());
        return form(source, source.name(), source.version(), draftOf(source), model);
    }

    private SourceDraft draftOf(Source source) {
        return new SourceDraft(
                source.url(),
                source.prefix(),
                source.setSpec(),
                source.query(),
                source.profile(),
                source.flag(),
                source.label(),
                source.pauseMillis() == 0 ? "" : source.pauseMillis() + "ms",
                source.predecessorId() == null
                        ? ""
                        : sources.byId().get(source.predecessorId()).name(),
                null,
                source.severalCentres());
    }

    private String form(@Nullable Source source, String name, long version, SourceDraft draft, Model model) {
        model.addAttribute("hasLogin", source != null && !logins.of(source.id()).isEmpty())
                .addAttribute("runs", source == null ? List.of() : runs.latest(source.name(), SHOWN_RUNS));
        model.addAttribute("permission", source == null ? null : automation.of(source.id()));
        model.addAttribute("source", source)
                .addAttribute("name", name)
                .addAttribute("version", version)
                .addAttribute("draft", draft)
                .addAttribute("profiles", profiles.names());
        model.addAttribute(
                "others",
                sources.byId().all().stream()
                        .filter(other -> !other.name().equalsIgnoreCase(name))
                        .toList());
        return "desk/source";
    }

    @PostMapping({"/new", "/{id}"})
    String save(
            @PathVariable(required = false) @Nullable Long id,
            @RequestParam(defaultValue = "") String name,
            @RequestParam(defaultValue = "0") long version,
            SourceDraft typed,
            @RequestParam(defaultValue = "false") boolean forgetLogin,
            @RequestParam(defaultValue = "save") String action,
            @RequestParam(defaultValue = "false") boolean delivered,
            HttpServletRequest request,
            Principal user,
            @RequestAttribute Ui ui,
            Model model,
            RedirectAttributes flash) {
        Source source = id == null ? null : find(id);
        model.addAttribute("delivered", delivered);
        // The form never shows the login, so an empty field leaves it as it is.
        SourceDraft draft = Plain.line(typed.header()).isEmpty() ? typed.withHeader(forgetLogin ? "" : null) : typed;
        try {
            Optional<Forecast> forecast = source == null || action.equals("test") || Confirmation.isGiven(request)
                    ? Optional.empty()
                    : forecast(source, draft);
            if (forecast.isPresent()) {
                model.addAttribute("forecast", forecast.get()).addAttribute("confirmation", Confirmation.of(request));
            } else if (action.equals("test")) {
                model.addAttribute(
                        "trial", inquiries.trial(sources.preview("test", draft), logins.after(source, draft)));
            } else {
                Optional<Source> before = source != null ? Optional.of(source) : removed(name);
                Source saved = source != null
                        ? sources.edit(source.name(), version, draft)
                        : delivered ? sources.addDelivered(name, draft) : sources.add(name, draft);
                audit.note(user.getName(), Message.of("deed.source", saved.name()));
                before.flatMap(saved::otherRulesThan)
                        .ifPresent(changed -> timetable.catchUp(saved.name(), user.getName()));
                Flash.warn(flash, before.flatMap(saved::otherRulesThan).stream().toList());
                return Flash.done(flash, Message.of("source.saved", saved.name()), "/admin/sources");
            }
        } catch (Refusal refusal) {
            model.addAttribute("problem", refusal.reason());
        }
        ui.keepInLinks("delivered");
        return form(source, source == null ? name : source.name(), version, draft, model);
    }

    /** Empty unless another profile or flag would make a difference to stored records. */
    private Optional<Forecast> forecast(Source source, SourceDraft draft) {
        return Optional.of(sources.preview(source, draft))
                .filter(changed -> changed.otherRulesThan(source).isPresent())
                .map(changed -> forecasts.of(changed, intakeRules.of(source.id())))
                .filter(forecast -> !forecast.isEmpty());
    }

    @PostMapping("/{id}/{action:pause|resume|remove}")
    String change(@PathVariable long id, @PathVariable String action, Principal user, RedirectAttributes flash) {
        String name = find(id).name();
        if (action.equals("remove")) {
            sources.remove(name);
        } else {
            sources.pause(name, action.equals("pause"));
        }
        Message deed = Message.of("deed.source." + action, name);
        audit.note(user.getName(), deed);
        return Flash.done(flash, deed, "/admin/sources");
    }

    @PostMapping("/{id}/automation")
    String automate(
            @PathVariable long id,
            @RequestParam(defaultValue = "false") boolean newVersions,
            @RequestParam(defaultValue = "false") boolean merges,
            Principal user,
            RedirectAttributes flash) {
        Message deed = Message.of(
                "deed.automation",
                find(id).name(),
                Message.of(newVersions ? "list.yes" : "list.no"),
                Message.of(merges ? "list.yes" : "list.no"));
        automation.permit(id, new Automation.Permission(newVersions, merges));
        audit.note(user.getName(), deed);
        return Flash.done(flash, deed, "/admin/sources/" + id);
    }

    private Source find(long id) {
        return sources.find(id).filter(source -> !source.removed()).orElseThrow(NotFound::new);
    }
}

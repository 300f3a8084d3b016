package fdb.harvester.desk.rules;

import fdb.harvester.coreset.FieldText;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Forecasts;
import fdb.harvester.staging.RuleChanges;
import fdb.harvester.store.Json;
import fdb.harvester.text.Digest;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A source's defaults, filters and approval step. */
@Controller
@RequestMapping("/admin/sources/{id}/rules")
class SourceRulesController {
    private final Sources sources;
    private final IntakeRuleStore stored;
    private final Forecasts forecasts;
    private final RuleChanges changes;
    private final SavedRules saved;

    SourceRulesController(
            Sources sources, IntakeRuleStore stored, Forecasts forecasts, RuleChanges changes, SavedRules saved) {
        this.sources = sources;
        this.stored = stored;
        this.forecasts = forecasts;
        this.changes = changes;
        this.saved = saved;
    }

    /** @param field a key; empty in a blank row */
    record TextRow(String field, String lines) {}

    /** One of the form's three lists. Its rows end in blank ones. */
    record Part(String name, List<Field> fields, List<TextRow> rows) {
        static Part of(String name, List<TextRow> rows) {
            return new Part(
                    name,
                    name.equals("defaults") ? IntakeRules.FIELDS_WITH_DEFAULTS : Field.ALL,
                    Stream.concat(rows.stream(), Stream.of(new TextRow("", ""))).toList());
        }

        static Part showing(String name, List<FieldText> texts) {
            return of(
                    name,
                    texts.stream()
                            .map(FieldText::field)
                            .distinct()
                            .map(field -> new TextRow(
                                    field.key(),
                                    texts.stream()
                                            .filter(text -> text.field() == field)
                                            .map(FieldText::text)
                                            .collect(Collectors.joining("\n"))))
                            .toList());
        }

        static Part sent(String name, HttpServletRequest form) {
            return of(
                    name,
                    IntStream.iterate(0, row -> form.getParameter(name + "-field-" + row) != null, row -> row + 1)
                            .mapToObj(row -> new TextRow(
                                    form.getParameter(name + "-field-" + row),
                                    Objects.requireNonNullElse(form.getParameter(name + "-text-" + row), "")
                                            .strip()))
                            .filter(row -> !row.lines().isEmpty())
                            .toList());
        }

        List<FieldText> texts() {
            return rows.stream()
                    .filter(row -> !row.lines().isEmpty())
                    .flatMap(row -> {
                        if (row.field().isEmpty()) {
                            throw new InvalidInput("rules.noField", Plain.abbreviate(Plain.line(row.lines()), 60));
                        }
                        return FieldText.listed(FieldText.field(row.field()), row.lines()).stream();
                    })
                    .distinct()
                    .toList();
        }
    }

    @GetMapping
    String show(@PathVariable long id, Model model) {
        long edition = stored.edition(id);
        return form(find(id), stored.of(id), edition, model);
    }

    private static String form(Source source, IntakeRules rules, long edition, Model model) {
        return form(
                source,
                List.of(
                        Part.showing("defaults", rules.defaults()),
                        Part.showing("only", rules.only()),
                        Part.showing("except", rules.except())),
                rules.approve(),
                edition,
                model);
    }

    private static String form(Source source, List<Part> parts, boolean approve, long edition, Model model) {
        model.addAttribute("source", source)
                .addAttribute("parts", parts)
                .addAttribute("approve", approve)
                .addAttribute("edition", edition);
        return "desk/rules/source";
    }

    /** @param action "more" only asks for further blank rows */
    @PostMapping
    String save(
            @PathVariable long id,
            @RequestParam long edition,
            @RequestParam(defaultValue = "false") boolean approve,
            @RequestParam(defaultValue = "") String action,
            @RequestParam(defaultValue = "") String confirmed,
            HttpServletRequest form,
            Principal user,
            @RequestAttribute Ui ui,
            Model model,
            RedirectAttributes flash) {
        Source source = find(id);
        List<Part> parts = Stream.of("defaults", "only", "except")
                .map(name -> Part.sent(name, form))
                .toList();
        try {
            if (!action.equals("more")) {
                IntakeRules rules = new IntakeRules(
                        parts.get(0).texts(), parts.get(1).texts(), parts.get(2).texts(), approve);
                // Blank rows come and go between the preview and its confirmation, so this names the rules and not the
                // inputs.
                String confirmation = Digest.hex(Json.write(rules));
                if (confirmation.equals(confirmed)) {
                    changes.save(source, rules, edition, user.getName());
                    return saved.confirm(
                            Message.of("rules.sourceSaved", source.name()),
                            user,
                            flash,
                            "/admin/sources/" + id + "/rules");
                }
                model.addAttribute("forecast", forecasts.of(source, rules))
                        .addAttribute("confirmation", confirmation)
                        .addAttribute("warnings", ui.vocabularies().warningsAbout(rules.defaults()));
            }
        } catch (Refusal refusal) {
            model.addAttribute("problem", refusal.reason());
        }
        return form(source, parts, approve, edition, model);
    }

    private Source find(long id) {
        return sources.find(id).filter(source -> !source.removed()).orElseThrow(NotFound::new);
    }
}

package fdb.harvester.desk.rules;

import fdb.harvester.bytes.Spool;
import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.TermEntry;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.TermFile;
import fdb.harvester.rules.VocabularyChange;
import fdb.harvester.staging.Forecast;
import fdb.harvester.staging.Forecasts;
import fdb.harvester.staging.RuleChanges;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import fdb.harvester.web.Uploads;
import java.security.Principal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A field's terms and mappings. A change that would do something to stored studies is shown before it is saved. */
@Controller
@RequestMapping("/admin/vocabularies")
class VocabularyController {
    private final Forecasts forecasts;
    private final RuleChanges changes;
    private final SavedRules saved;
    private final Uploads uploads;

    VocabularyController(Forecasts forecasts, RuleChanges changes, SavedRules saved, Uploads uploads) {
        this.forecasts = forecasts;
        this.changes = changes;
        this.saved = saved;
        this.uploads = uploads;
    }

    record Mapped(String text, Term term, boolean retired) {}

    @GetMapping
    String fields(@RequestAttribute Ui ui, Model model) {
        model.addAttribute(
                "vocabularies",
                Vocabularies.FIELDS.stream().map(ui.vocabularies()::of).toList());
        return "desk/rules/vocabularies";
    }

    /** @param edit the code of the term that the form is to show */
    @GetMapping("/{key}")
    String terms(
            @PathVariable String key,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "") String edit,
            @RequestAttribute Ui ui,
            Model model) {
        Vocabulary vocabulary = ui.vocabularies().of(field(key));
        String wanted = Plain.folded(q);
        List<TermEntry> entries = vocabulary.entries().stream()
                .filter(entry -> wanted.isEmpty()
                        || Plain.folded(String.join(
                                        " ",
                                        entry.term().german(),
                                        entry.term().english(),
                                        entry.term().code(),
                                        String.join(" ", entry.synonyms())))
                                .contains(wanted))
                // A short list has an order of its own.
                .sorted(Comparator.comparing(entry -> vocabulary.own().size() > 200
                        ? Plain.folded(entry.term().label(ui.language()))
                        : ""))
                .toList();
        List<Mapped> mappings = vocabulary.mappings().stream()
                .flatMap(
                        mapping -> vocabulary
                                .entry(mapping.code())
                                .map(entry -> new Mapped(mapping.text(), entry.term(), entry.retired()))
                                .stream())
                .filter(mapped -> Plain.folded(
                                mapped.text() + " " + mapped.term().label(ui.language()))
                        .contains(wanted))
                .sorted(Comparator.comparing(mapped -> Plain.sortable(mapped.text())))
                .toList();
        model.addAttribute("field", vocabulary.field())
                .addAttribute("q", q)
                .addAttribute("mappings", mappings)
                .addAttribute("offers", List.of(TermOffer.of(vocabulary.field(), ui)))
                .addAttribute(
                        "paging",
                        Paging.of(
                                page,
                                50,
                                entries.size(),
                                (offset, limit) -> entries.stream()
                                        .skip(offset)
                                        .limit(limit)
                                        .toList()))
                .addAttribute("limit", TermFile.MAX_BYTES / Spool.MEGABYTE);
        if (!model.containsAttribute("form")) {
            model.addAttribute(
                    "form",
                    vocabulary
                            .entry(edit)
                            .map(entry -> new Form(
                                    "put",
                                    null,
                                    null,
                                    entry.term().code(),
                                    entry.term().german(),
                                    entry.term().english(),
                                    String.join("; ", entry.synonyms()),
                                    null,
                                    null))
                            .orElse(Form.BLANK));
        }
        return "desk/rules/vocabulary";
    }

    private static Field field(String key) {
        return Field.byKey(key).filter(Vocabularies.FIELDS::contains).orElseThrow(NotFound::new);
    }

    /** The inputs of all forms that change a vocabulary. Each has only some of them. */
    record Form(
            @Nullable String action,
            @Nullable String text,
            @Nullable String term,
            @Nullable String code,
            @Nullable String de,
            @Nullable String en,
            @Nullable String synonyms,
            @Nullable String upload,
            @Nullable Boolean replace) {
        static final Form BLANK = new Form(null, null, null, null, null, null, null, null, null);

        VocabularyChange change(Field field) {
            return switch (Plain.line(action)) {
                case "map" -> VocabularyChange.map(field, Plain.line(text), Plain.line(term));
                case "unmap" -> VocabularyChange.unmap(field, Plain.line(text));
                case "retire", "revive" -> VocabularyChange.retire(field, Plain.line(term), "retire".equals(action));
                case "put" -> {
                    TermEntry entry = TermEntry.of(
                            Plain.line(code),
                            Plain.line(de),
                            Plain.line(en),
                            Plain.split(Plain.line(synonyms), ";"),
                            false);
                    yield Plain.line(code).isEmpty()
                            ? VocabularyChange.add(field, entry)
                            : VocabularyChange.put(field, entry);
                }
                default -> throw new NotFound();
            };
        }
    }

    /** @param back the query of the page of unknown terms, if the change comes from there. That page has shown its studies already */
    @PostMapping("/{key}")
    String change(
            @PathVariable String key,
            @ModelAttribute(name = "form") Form form,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = "false") boolean confirmed,
            @RequestParam(required = false) @Nullable String back,
            Principal user,
            @RequestAttribute Ui ui,
            Model model,
            RedirectAttributes flash) {
        Field field = field(key);
        String next = back == null
                ? "/admin/vocabularies/" + field.key()
                : "/admin/terms" + (back.matches("\\?[\\w&=]*") ? back : "");
        try {
            Uploads.Upload upload =
                    "load".equals(form.action()) ? uploads.of(file, form.upload(), TermFile.MAX_BYTES, user) : null;
            TermFile terms = upload == null
                    ? null
                    : Spool.oneLargeAtATime(
                            upload.content(),
                            () -> TermFile.read(upload.name(), upload.content().duplicate()));
            VocabularyChange change = terms == null
                    ? form.change(field).withLabels(ui.vocabularies().of(field))
                    : VocabularyChange.load(field, terms, Boolean.TRUE.equals(form.replace()));
            Forecast forecast = confirmed || back != null ? null : forecasts.of(change);
            if (forecast != null && (upload != null || !forecast.isEmpty())) {
                model.addAttribute("field", field)
                        .addAttribute("form", form)
                        .addAttribute("deed", change.deed())
                        .addAttribute("forecast", forecast)
                        .addAttribute("notes", terms == null ? List.of() : terms.notes())
                        .addAttribute("upload", upload == null ? null : uploads.keep(upload, user));
                return "desk/rules/confirm";
            }
            long ambiguous = changes.save(change, user.getName()).ambiguousSpellings();
            Flash.warn(
                    flash,
                    upload == null || ambiguous == 0
                            ? List.of()
                            : List.of(Message.of("vocabulary.ambiguous", ambiguous)));
            if (back != null && "map".equals(form.action())) {
                flash.addFlashAttribute("mappedField", field.key()).addFlashAttribute("mappedText", form.text());
            }
            return saved.confirm(change.deed(), user, flash, next);
        } catch (Refusal refusal) {
            if (back != null) {
                return Flash.refused(flash, refusal, next);
            }
            model.addAttribute("problem", refusal.reason()).addAttribute("form", form);
            return terms(key, "", 0, "", ui, model);
        }
    }
}

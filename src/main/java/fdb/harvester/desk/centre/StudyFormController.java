package fdb.harvester.desk.centre;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Draft;
import fdb.harvester.catalogue.KnownStudies;
import fdb.harvester.coreset.Rules;
import fdb.harvester.desk.review.EditPage;
import fdb.harvester.harvest.FormDeliveries;
import fdb.harvester.harvest.FormDrafts;
import fdb.harvester.harvest.TypedStudy;
import fdb.harvester.jobs.Timetable;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Formats;
import fdb.harvester.metadata.Value;
import fdb.harvester.staging.Records;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The editor's form for a study that is new, or that a centre has delivered. The page carries all that has been typed, as XML. */
@Controller
@RequestMapping("/centre/form")
class StudyFormController {
    private final CentreAccess access;
    private final FormDeliveries deliveries;
    private final FormDrafts drafts;
    private final KnownStudies known;
    private final Records records;
    private final Timetable timetable;
    private final AuditTrail audit;

    StudyFormController(
            CentreAccess access,
            FormDeliveries deliveries,
            FormDrafts drafts,
            KnownStudies known,
            Records records,
            Timetable timetable,
            AuditTrail audit) {
        this.access = access;
        this.deliveries = deliveries;
        this.drafts = drafts;
        this.known = known;
        this.records = records;
        this.timetable = timetable;
        this.audit = audit;
    }

    @GetMapping
    String open(
            @RequestParam(defaultValue = "0") long source,
            @RequestParam(required = false) @Nullable Long record,
            @RequestParam(required = false) @Nullable String draft,
            Principal user,
            @RequestAttribute Ui ui,
            Model model) {
        TypedStudy study = draft != null
                ? drafts.find(draft, user.getName()).orElseThrow(NotFound::new)
                : record != null
                        ? deliveries.correcting(access.record(user, record).record())
                        : TypedStudy.blank(source);
        requireAllowed(study, user, ui);
        return page(study, name -> null, false, user, ui, model);
    }

    private void requireAllowed(TypedStudy study, Principal user, Ui ui) {
        if (study.sourceId() == TypedStudy.DESK
                ? !ui.isCurator()
                : !access.mayDeliver(
                        user, access.centre(user, study.sourceId(), "").source())) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }
    }

    private String page(
            TypedStudy study,
            Function<String, @Nullable String> sent,
            boolean refused,
            Principal user,
            Ui ui,
            Model model) {
        Description description = study.description(ui.vocabularies());
        model.addAttribute("typed", study)
                .addAttribute("form", new EditPage(ui.vocabularies(), description, sent, refused))
                .addAttribute("doi", Plain.line(description.doi()))
                .addAttribute("required", deliveries.rulesFor(study).profile().required())
                .addAttribute("known", others(description, study.recordId()))
                .addAttribute("drafts", drafts.of(user.getName()));
        return "centre/form";
    }

    private List<KnownStudies.Known> others(Description description, @Nullable Long recordId) {
        Long own = Optional.ofNullable(recordId)
                .flatMap(records::find)
                .map(StagedRecord::studyId)
                .orElse(null);
        return known.like(description).stream()
                .filter(other -> !Objects.equals(other.study().id(), own))
                .toList();
    }

    /** @param action send, anyway or draft; empty for the buttons that only change the form */
    @PostMapping
    String send(
            @RequestParam UUID id,
            @RequestParam long source,
            @RequestParam(required = false) @Nullable Long record,
            @RequestParam(defaultValue = "") String hash,
            @RequestParam String history,
            @RequestParam(defaultValue = "") String action,
            HttpServletRequest request,
            Principal user,
            @RequestAttribute Ui ui,
            Model model,
            RedirectAttributes flash) {
        TypedStudy before = new TypedStudy(id.toString(), source, record, hash, history);
        requireAllowed(before, user, ui);
        Function<String, @Nullable String> sent = name -> EditPage.typed(request, name);
        TypedStudy study;
        Description description;
        try {
            description = Draft.of(before.description(ui.vocabularies()), Description.EMPTY, ui.vocabularies(), "")
                    .with(sent)
                    .description()
                    .with(Field.DOI, doi(Plain.line(request.getParameter("doi"))));
            study = before.saying(description);
        } catch (Refusal refusal) {
            model.addAttribute("problem", refusal.reason());
            return page(before, sent, true, user, ui, model);
        }
        try {
            if (action.equals("draft")) {
                drafts.save(study, Plain.line(description.title()), user.getName());
                return Flash.done(flash, Message.of("form.draftSaved"), "/centre/form?draft=" + id);
            }
            if (!action.isEmpty()) {
                requireComplete(study, action.equals("anyway"), ui, model);
                return deliver(study, user, ui, flash);
            }
        } catch (Refusal refusal) {
            model.addAttribute("problem", refusal.reason());
        }
        model.addAttribute("unsaved", true);
        return page(study, sent, false, user, ui, model);
    }

    private static List<Value> doi(String typed) {
        return typed.isEmpty()
                ? List.of()
                : List.of(Value.of(Doi.parse(typed).orElseThrow(() -> new InvalidInput("delivery.badDoi", typed))));
    }

    private void requireComplete(TypedStudy study, boolean anyway, Ui ui, Model model) {
        Rules rules = deliveries.rulesFor(study);
        Description completed = rules.withDefaults(rules.read(study.xml(), "").description());
        if (!completed.has(Field.TITLE)) {
            throw new InvalidInput("study.needsTitle");
        }
        List<Field> missing = rules.profile().missing(completed);
        if (!missing.isEmpty() && !anyway) {
            model.addAttribute("incomplete", true);
            throw new InvalidInput(
                    "form.missing",
                    Message.verbatim(
                            missing.stream().map(field -> ui.say(field.label())).collect(Collectors.joining(", "))));
        }
    }

    private String deliver(TypedStudy study, Principal user, Ui ui, RedirectAttributes flash) {
        StagedRecord record = deliveries.deliver(study);
        drafts.delete(study.id(), user.getName());
        Message deed = Message.of(
                "deed.typed", Objects.requireNonNullElse(record.finding().title(), record.oaiId()));
        audit.note(user.getName(), deed, record.id(), record.studyId());
        timetable.catchUp(access.centre(user, record.sourceId(), "").source().name(), user.getName());
        return Flash.done(flash, deed, (ui.isCurator() ? "/admin" : "/centre") + "/records/" + record.id());
    }

    @PostMapping("/discard")
    String discard(@RequestParam String draft, Principal user, @RequestAttribute Ui ui, RedirectAttributes flash) {
        drafts.delete(draft, user.getName());
        return Flash.done(flash, Message.of("form.draftDeleted"), ui.isCurator() ? "/admin/studies" : "/centre");
    }

    /** Asked while the DOI or a title is being typed. */
    @PostMapping("/known")
    String known(@RequestParam(required = false) @Nullable Long record, HttpServletRequest request, Model model) {
        Description.Builder typed = new Description.Builder().add(Field.DOI, request.getParameter("doi"));
        Stream.of("title-de", "title-en").forEach(name -> typed.add(Field.TITLE, request.getParameter(name)));
        model.addAttribute("known", others(typed.build(), record));
        return "centre/form :: known";
    }

    /** One box of prose as it would be published, while it is being typed. */
    @PostMapping("/preview")
    String preview(
            @RequestParam String history,
            @RequestParam String box,
            HttpServletRequest request,
            @RequestAttribute Ui ui,
            Model model) {
        model.addAttribute(
                "html",
                EditPage.preview(ui.vocabularies().map(Formats.read(history).description()), box, request));
        return "desk/edit-parts :: preview(html=${html})";
    }
}

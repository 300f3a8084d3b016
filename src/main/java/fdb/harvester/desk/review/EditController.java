package fdb.harvester.desk.review;

import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Draft;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.catalogue.ThreeWay;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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

/** The form in which a curator edits a study. */
@Controller
@RequestMapping("/admin/studies/{id}/edit")
class EditController {
    private final Studies studies;
    private final Descriptions descriptions;
    private final StudyEditor editor;
    private final VocabularyStore vocabularies;

    EditController(Studies studies, Descriptions descriptions, StudyEditor editor, VocabularyStore vocabularies) {
        this.studies = studies;
        this.descriptions = descriptions;
        this.editor = editor;
        this.vocabularies = vocabularies;
    }

    /** @param wordings the other one first */
    record Overlap(WordDiff wordings, boolean tooLong) {}

    @GetMapping
    String open(@PathVariable long id, Model model) {
        Study study = find(id);
        Draft draft = draft(study, study.revision(), "");
        return page(
                study,
                study.revision(),
                draft,
                new EditPage(vocabularies.current(), draft.description(), name -> null, false),
                model);
    }

    private static String page(Study study, int revision, Draft draft, EditPage form, Model model) {
        model.addAttribute("study", study)
                .addAttribute("revision", revision)
                .addAttribute("history", draft.history())
                .addAttribute("form", form);
        return "desk/edit";
    }

    /** Every button of the form comes here. All but the one that saves have {@code stay} in their address. */
    @PostMapping
    String send(
            @PathVariable long id,
            @RequestParam int revision,
            @RequestParam(defaultValue = "") String history,
            @RequestParam(defaultValue = "0") int answered,
            HttpServletRequest request,
            Principal user,
            @RequestAttribute Ui ui,
            Model model,
            RedirectAttributes flash) {
        Study study = find(id);
        Draft before = draft(study, revision, history);
        Function<String, @Nullable String> sent = name -> EditPage.typed(request, name);
        try {
            Draft draft = before.with(sent);
            if (request.getParameter("stay") == null) {
                StudyEditor.Outcome outcome = editor.save(
                        id,
                        new StudyEditor.Edit(
                                revision,
                                draft.description(),
                                answered,
                                chosen(request, "mine"),
                                chosen(request, "theirs")),
                        user.getName());
                if (outcome instanceof StudyEditor.Overlap overlap) {
                    model.addAttribute("latest", overlap.latest())
                            .addAttribute("overlaps", overlaps(overlap.versions(), ui));
                } else if (outcome instanceof StudyEditor.Saved saved) {
                    Flash.warn(flash, saved.warnings());
                    flash.addFlashAttribute("savedRevision", saved.revision());
                    return Flash.done(flash, Message.of("study.saved"), "/admin/studies/" + id);
                }
            }
            return page(
                    study,
                    revision,
                    draft,
                    new EditPage(vocabularies.current(), draft.description(), sent, false),
                    model);
        } catch (Refusal refusal) {
            model.addAttribute("problem", refusal.reason());
            return page(
                    study,
                    revision,
                    before,
                    new EditPage(vocabularies.current(), before.description(), sent, true),
                    model);
        }
    }

    /** One box of prose as it would be published, while it is being typed. */
    @PostMapping("/preview")
    String preview(
            @PathVariable long id,
            @RequestParam int revision,
            @RequestParam(defaultValue = "") String history,
            @RequestParam String box,
            HttpServletRequest request,
            Model model) {
        model.addAttribute(
                "html", EditPage.preview(draft(find(id), revision, history).description(), box, request));
        return "desk/edit-parts :: preview(html=${html})";
    }

    private static List<Overlap> overlaps(ThreeWay versions, Ui ui) {
        return versions.conflicts().stream()
                .map(field -> new Overlap(
                        WordDiff.of(field, wording(versions, field, true), wording(versions, field, false), ui),
                        versions.isTooLong(field)))
                .toList();
    }

    /** What a choice gives, in the languages in which it matters. */
    private static Description wording(ThreeWay versions, Field field, boolean theirs) {
        return Description.EMPTY.with(
                field,
                versions.preferring(field, theirs).stream()
                        .filter(versions.overlapping(field))
                        .toList());
    }

    private static Set<Field> chosen(HttpServletRequest request, String side) {
        return Field.ALL.stream()
                .filter(field -> side.equals(request.getParameter("overlap-" + field.key())))
                .collect(toSet());
    }

    private Draft draft(Study study, int revision, String history) {
        Revision start = studies.revisions(study.id()).stream()
                .filter(any -> any.number() == revision)
                .findFirst()
                .orElseThrow(NotFound::new);
        return Draft.of(
                descriptions.get(start.descriptionId()),
                descriptions.get(study.harvestedId()),
                vocabularies.current(),
                history);
    }

    private Study find(long id) {
        return studies.find(id).orElseThrow(NotFound::new);
    }
}

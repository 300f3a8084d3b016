package fdb.harvester.desk.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Parts;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.catalogue.ValueEdits;
import fdb.harvester.centres.Questions;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.RecordsOfStudy;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Download;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import java.security.Principal;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Studies as curators see them: editing, revisions and restoring. */
@Controller
@RequestMapping("/admin/studies")
class StudyController {

    private final Studies studies;
    private final Descriptions descriptions;
    private final Documents documents;
    private final StudyEditor editor;
    private final History history;
    private final StudyRecords studyRecords;
    private final RecordsOfStudy recordsOfStudy;
    private final Sources sources;
    private final StudyList studyList;
    private final Parts parts;
    private final Questions questions;

    StudyController(
            Studies studies,
            Descriptions descriptions,
            Documents documents,
            StudyEditor editor,
            History history,
            StudyRecords studyRecords,
            RecordsOfStudy recordsOfStudy,
            Sources sources,
            StudyList studyList,
            Parts parts,
            Questions questions) {
        this.history = history;
        this.studies = studies;
        this.descriptions = descriptions;
        this.documents = documents;
        this.editor = editor;
        this.studyRecords = studyRecords;
        this.recordsOfStudy = recordsOfStudy;
        this.sources = sources;
        this.studyList = studyList;
        this.parts = parts;
        this.questions = questions;
    }

    @GetMapping
    String list(StudyList.Query query, @RequestParam(defaultValue = "0") int page, Model model) {
        model.addAttribute("query", query)
                .addAttribute("sources", sources.byId().all())
                .addAttribute("paging", Paging.of(page, (offset, limit) -> studyList.page(query, offset, limit)));
        model.addAttribute("fields", ValueEdits.FIELDS).addAttribute("changes", ValueEdits.Action.values());
        return "desk/studies";
    }

    @GetMapping("/{id}")
    String study(@PathVariable long id, @RequestAttribute Ui ui, Model model) {
        Study study = find(id);
        Description description = descriptions.get(study.heading().descriptionId());
        model.addAttribute("study", study)
                .addAttribute("description", description)
                .addAttribute("earlierDois", studies.earlierDois(study));
        model.addAttribute("edits", WordDiff.differences(descriptions.get(study.harvestedId()), description, ui));
        model.addAttribute("revisions", studies.revisions(id))
                .addAttribute("deeds", history.about(study.origin().recordId(), study))
                .addAttribute("others", studyRecords.of(study))
                .addAttribute("records", recordsOfStudy.of(study))
                .addAttribute("sources", sources.byId());
        model.addAttribute("wordings", wordings(study, ui));
        model.addAttribute(
                "questions",
                questions.open().stream()
                        .filter(question -> question.study().id() == id)
                        .toList());
        parts.catchUp();
        model.addAttribute("parent", parts.parentOf(id).orElse(null))
                .addAttribute("parentRuled", parts.isRuled(id))
                .addAttribute(
                        "partCount",
                        parts.partsOf(List.of(id)).getOrDefault(id, List.of()).size());
        return "desk/study";
    }

    private List<Vocabularies.Wording> wordings(Study study, Ui ui) {
        try {
            return documents
                    .text(study.xmlId())
                    .map(ui.vocabularies()::mappedIn)
                    .orElse(List.of());
        } catch (Refusal noLongerReadable) {
            return List.of();
        }
    }

    @GetMapping("/{id}/revisions/{number}")
    String revision(@PathVariable long id, @PathVariable int number, @RequestAttribute Ui ui, Model model) {
        Study study = find(id);
        Revision revision = revision(id, number);
        Description description = descriptions.get(revision.descriptionId());
        model.addAttribute("study", study).addAttribute("revision", revision).addAttribute("description", description);
        model.addAttribute(
                "differences",
                WordDiff.differences(descriptions.get(study.heading().descriptionId()), description, ui));
        return "desk/revision";
    }

    @GetMapping("/{id}/revisions/{number}/xml")
    ResponseEntity<byte[]> xml(@PathVariable long id, @PathVariable int number) {
        return Download.named("study-" + id + "-" + number + ".xml")
                .body(documents
                        .text(revision(id, number).xmlId())
                        .orElseThrow(NotFound::new)
                        .getBytes(UTF_8));
    }

    @PostMapping("/{id}/revisions/{number}")
    String restore(
            @PathVariable long id,
            @PathVariable int number,
            @RequestParam String version,
            Principal user,
            RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/studies/" + id, () -> {
            editor.restore(id, version, number, user.getName());
            return Message.of("study.restored", number);
        });
    }

    private Study find(long id) {
        return studies.find(id).orElseThrow(NotFound::new);
    }

    private Revision revision(long id, int number) {
        return studies.revisions(id).stream()
                .filter(revision -> revision.number() == number)
                .findFirst()
                .orElseThrow(NotFound::new);
    }
}

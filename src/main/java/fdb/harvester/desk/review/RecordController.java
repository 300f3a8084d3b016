package fdb.harvester.desk.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Profile;
import fdb.harvester.coreset.Rules;
import fdb.harvester.harvest.Pages;
import fdb.harvester.metadata.Advice;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Outbox;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Approvals;
import fdb.harvester.staging.Records;
import fdb.harvester.staging.RecordsOfStudy;
import fdb.harvester.staging.Seen;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.State;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Download;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;

/** A record's page, with its open case on top. */
@Controller
class RecordController {

    private static final int SHOWN_XML = 200_000;

    private final Records records;
    private final Studies studies;
    private final Sources sources;
    private final Documents documents;
    private final Pages pages;
    private final Outbox outbox;
    private final Cases cases;
    private final History history;
    private final RecordsOfStudy recordsOfStudy;
    private final RulesInForce rulesInForce;
    private final Approvals approvals;

    RecordController(
            Records records,
            Studies studies,
            Sources sources,
            Documents documents,
            Pages pages,
            Outbox outbox,
            Cases cases,
            History history,
            RecordsOfStudy recordsOfStudy,
            RulesInForce rulesInForce,
            Approvals approvals) {
        this.history = history;
        this.records = records;
        this.studies = studies;
        this.sources = sources;
        this.documents = documents;
        this.pages = pages;
        this.outbox = outbox;
        this.cases = cases;
        this.recordsOfStudy = recordsOfStudy;
        this.rulesInForce = rulesInForce;
        this.approvals = approvals;
    }

    record Item(Field field, boolean present, boolean required, Advice advice) {}

    @GetMapping("/admin/records/{id}")
    String record(@PathVariable long id, @RequestAttribute Ui ui, Model model) {
        StagedRecord record = records.find(id).orElseThrow(NotFound::new);
        Study study =
                record.studyId() == null ? null : studies.find(record.studyId()).orElse(null);
        Source source = sources.byId().get(record.sourceId());
        Optional<String> xml = xml(record, study);
        List<Message> warnings = new ArrayList<>(record.content().repairs());
        if (xml.isPresent() && record.state() != State.UNREADABLE) {
            try {
                Assessment assessment = Assessment.of(xml.get(), record.oaiId(), ui.vocabularies());
                model.addAttribute("description", assessment.description())
                        .addAttribute("wordings", ui.vocabularies().mappedIn(xml.get()));
                // The above is shown even if the source's profile is broken.
                Rules rules = rulesInForce.of(source);
                Profile profile = rules.profile();
                Description description = rules.withDefaults(assessment.description());
                model.addAttribute("description", description);
                warnings.addAll(rules.warnings(description));
                model.addAttribute(
                        "checklist",
                        Field.CORE.stream()
                                .map(field -> new Item(
                                        field,
                                        description.covers(field),
                                        profile.required().contains(field),
                                        Advice.of(assessment.format().name(), field, ui.locale())))
                                .toList());
            } catch (Refusal refusal) {
                warnings.add(refusal.reason());
            }
        }
        Long pageId = record.content().pageId();
        model.addAttribute("record", record)
                .addAttribute("study", study)
                .addAttribute("source", source)
                .addAttribute("seen", Seen.of(record, study));
        model.addAttribute("warnings", warnings)
                .addAttribute(
                        "xml",
                        xml.map(text -> Plain.abbreviate(text, SHOWN_XML)).orElse(null));
        model.addAttribute(
                "storedPage", pageId == null ? null : pages.find(pageId).orElse(null));
        model.addAttribute("takeable", approvals.canBeTaken(id));
        model.addAttribute("mails", outbox.about(id)).addAttribute("deeds", history.about(id, study));
        model.addAttribute("revisions", study == null ? List.of() : studies.revisions(study.id()));
        if (study != null && study.follows(id)) {
            model.addAttribute("records", recordsOfStudy.of(study)).addAttribute("sources", sources.byId());
        }
        if (record.state() == State.DUPLICATE) {
            model.addAttribute("duplicate", cases.duplicate(record, ui));
        } else if (record.state() == State.UPDATE) {
            model.addAttribute("update", cases.update(record, requireNonNull(study), ui));
        }
        return "desk/record";
    }

    /** A record whose own XML is gone stands for what its study was made from. */
    private Optional<String> xml(StagedRecord record, @Nullable Study study) {
        Long own = record.content().xmlId();
        return own != null
                ? documents.text(own)
                : study != null && study.follows(record.id()) ? documents.text(study.xmlId()) : Optional.empty();
    }

    @GetMapping("/admin/records/{id}/xml")
    ResponseEntity<byte[]> download(@PathVariable long id) {
        StagedRecord record = records.find(id).orElseThrow(NotFound::new);
        return Download.named("record-" + id + ".xml")
                .body(xml(
                                record,
                                studies.find(requireNonNullElse(record.studyId(), 0L))
                                        .orElse(null))
                        .orElseThrow(NotFound::new)
                        .getBytes(UTF_8));
    }

    @GetMapping("/admin/pages/{id}")
    ResponseEntity<InputStreamResource> page(@PathVariable long id) {
        return Download.named("page-" + id + ".xml")
                .body(new InputStreamResource(pages.content(id).orElseThrow(NotFound::new)));
    }
}

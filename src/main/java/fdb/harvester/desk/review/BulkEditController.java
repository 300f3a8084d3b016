package fdb.harvester.desk.review;

import fdb.harvester.bytes.Spool;
import fdb.harvester.catalogue.BulkEdits;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.TableEdits;
import fdb.harvester.catalogue.ValueEdits;
import fdb.harvester.coreset.FieldText;
import fdb.harvester.files.Headings;
import fdb.harvester.text.Digest;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import fdb.harvester.web.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Edits of many studies, by one value or by a table. Each is shown first, and is one entry in the log with one undo. */
@Controller
@RequestMapping("/admin/studies/bulk")
class BulkEditController {
    private static final String LIST = "/admin/studies";
    private static final int PAGE_SIZE = 50;
    private static final int MAX_UPLOAD = 256 * Spool.MEGABYTE;

    private final StudyList list;
    private final ValueEdits valueEdits;
    private final TableEdits tableEdits;
    private final BulkEdits bulk;
    private final Uploads uploads;

    BulkEditController(StudyList list, ValueEdits valueEdits, TableEdits tableEdits, BulkEdits bulk, Uploads uploads) {
        this.list = list;
        this.valueEdits = valueEdits;
        this.tableEdits = tableEdits;
        this.bulk = bulk;
        this.uploads = uploads;
    }

    /** A hidden input, by which the preview sends its form again. */
    record Input(String name, String value) {}

    record Changed(Study study, List<WordDiff> differences) {}

    /** Keeps one page of the changes and the first problems, and a fingerprint of all changes. */
    private static final class Preview implements Consumer<BulkEdits.Result> {
        final List<BulkEdits.Result> changes = new ArrayList<>();
        final List<BulkEdits.Result> problems = new ArrayList<>();
        private final int page;
        private int seen;
        String fingerprint = "";

        Preview(int page) {
            this.page = page;
        }

        @Override
        public void accept(BulkEdits.Result result) {
            if (result.problem() != null && problems.size() < 4 * PAGE_SIZE) {
                problems.add(result);
            } else if (!result.changed().isEmpty()) {
                fingerprint = Digest.hex(
                        fingerprint + Objects.requireNonNull(result.study()).id() + result.changed());
                if (seen++ / PAGE_SIZE == page) {
                    changes.add(result);
                }
            }
        }
    }

    private interface Edit {
        /** @param curator null for a preview */
        TableEdits.Outcome run(@Nullable String curator, Consumer<BulkEdits.Result> results);
    }

    /** @param scope "all" for all hits of the list's search, else the ticked studies */
    @PostMapping("/value")
    String byValue(
            StudyList.Query query,
            @RequestParam(defaultValue = "") String scope,
            @RequestParam(name = "study", defaultValue = "") List<Long> ticked,
            @RequestParam String change,
            @RequestParam String field,
            @RequestParam(defaultValue = "") String value,
            @RequestParam(defaultValue = "") String replacement,
            HttpServletRequest form,
            Principal user,
            @RequestAttribute Ui ui,
            Model model,
            RedirectAttributes flash) {
        ValueEdits.Change wanted = new ValueEdits.Change(
                Plain.constant(ValueEdits.Action.class, change).orElseThrow(NotFound::new),
                FieldText.field(field),
                Plain.line(value),
                Plain.line(replacement));
        List<Long> ids = scope.equals("all")
                ? list.ids(query)
                : ticked.stream().filter(Objects::nonNull).distinct().toList();
        model.addAttribute("words", wanted.words())
                .addAttribute(
                        "inputs",
                        Stream.of("q", "edited", "source", "scope", "study", "change", "field", "value", "replacement")
                                .flatMap(name -> Stream.ofNullable(form.getParameterValues(name))
                                        .flatMap(Stream::of)
                                        .map(text -> new Input(name, text)))
                                .toList());
        try {
            return previewOrSave(
                    (curator, results) ->
                            new TableEdits.Outcome(valueEdits.apply(wanted, ids, curator, results), List.of()),
                    form,
                    user,
                    ui,
                    model,
                    flash,
                    query.path());
        } catch (Refusal refusal) {
            return Flash.refused(flash, refusal, query.path());
        }
    }

    @PostMapping("/table")
    String byTable(
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(name = "upload", required = false) @Nullable String kept,
            HttpServletRequest form,
            Principal user,
            @RequestAttribute Ui ui,
            Model model,
            RedirectAttributes flash) {
        try {
            Uploads.Upload table = uploads.of(file, kept, MAX_UPLOAD, user);
            String page = previewOrSave(
                    (curator, results) ->
                            tableEdits.apply(table.name(), table.content(), Headings.USUAL, curator, results),
                    form,
                    user,
                    ui,
                    model,
                    flash,
                    LIST);
            model.addAttribute("words", Message.of("bulk.fromTable", table.name()))
                    .addAttribute("inputs", List.of(new Input("upload", uploads.keep(table, user))));
            return page;
        } catch (Refusal refusal) {
            return Flash.refused(flash, refusal, LIST);
        }
    }

    /** It is saved only if it would still change the same fields of the same studies as the preview has said. */
    private static String previewOrSave(
            Edit edit,
            HttpServletRequest form,
            Principal user,
            Ui ui,
            Model model,
            RedirectAttributes flash,
            String back) {
        String turned = Plain.line(form.getParameter("page"));
        int page = turned.matches("\\d{1,6}") ? Integer.parseInt(turned) : 0;
        Preview preview = new Preview(page);
        TableEdits.Outcome planned = edit.run(null, preview);
        String confirmed = form.getParameter("confirmed");
        if (confirmed != null && planned.summary().changed() == 0) {
            return Flash.done(flash, Message.of("bulk.nothingLeft"), back);
        }
        if (preview.fingerprint.equals(confirmed)) {
            BulkEdits.Summary done = edit.run(user.getName(), result -> {}).summary();
            flash.addFlashAttribute("flashBulkEdit", done.id());
            return Flash.done(
                    flash, Message.of("bulk.changed", done.changed(), done.unchanged(), done.problems()), back);
        }
        model.addAttribute("summary", planned.summary())
                .addAttribute("notes", planned.notes())
                .addAttribute("problems", preview.problems)
                .addAttribute("confirmation", preview.fingerprint)
                .addAttribute("back", back)
                .addAttribute(
                        "paging",
                        new Paging<>(
                                preview.changes.stream()
                                        .map(result -> new Changed(
                                                Objects.requireNonNull(result.study()),
                                                WordDiff.differences(result.before(), result.after(), ui)))
                                        .toList(),
                                page,
                                PAGE_SIZE,
                                planned.summary().changed(),
                                (page + 1) * PAGE_SIZE < planned.summary().changed()))
                .addAttribute("problem", confirmed == null ? null : Message.of("bulk.changedMeanwhile"));
        return "desk/bulk";
    }

    @PostMapping("/undo")
    String undo(@RequestParam long id, Principal user, RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/audit", () -> {
            BulkEdits.Undone undone = bulk.undo(id, user.getName());
            Flash.warn(
                    flash,
                    undone.refused().stream()
                            .limit(20)
                            .map(kept -> Message.of("bulk.kept", String.valueOf(kept.studyId()), kept.reason()))
                            .toList());
            return Message.of("bulk.undone", undone.studies(), undone.refused().size());
        });
    }
}

package fdb.harvester.desk.centre;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.bytes.Compression;
import fdb.harvester.coreset.Rules;
import fdb.harvester.files.ColumnPreview;
import fdb.harvester.files.Headings;
import fdb.harvester.files.RecordsInFile;
import fdb.harvester.harvest.ChosenColumns;
import fdb.harvester.harvest.Deliveries;
import fdb.harvester.harvest.Receipt;
import fdb.harvester.jobs.Timetable;
import fdb.harvester.metadata.Field;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.store.Json;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.Ui;
import fdb.harvester.web.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Takes a centre's file, and shows its receipt at an address of its own, so that reloading it delivers nothing. */
@Controller
@RequestMapping("/centre/deliveries")
class UploadController {

    private static final int SHOWN_RECEIPTS = 200;
    private static final int PREVIEWED_ROWS = 5;

    /** The session keeps the last upload's receipt under this name, as packed JSON. */
    private static final String LAST_UPLOAD = "lastUpload";

    private final CentreAccess access;
    private final Deliveries deliveries;
    private final Timetable timetable;
    private final AuditTrail audit;
    private final Uploads uploads;
    private final ChosenColumns chosenColumns;
    private final RulesInForce rules;

    UploadController(
            CentreAccess access,
            Deliveries deliveries,
            Timetable timetable,
            AuditTrail audit,
            Uploads uploads,
            ChosenColumns chosenColumns,
            RulesInForce rules) {
        this.access = access;
        this.deliveries = deliveries;
        this.timetable = timetable;
        this.audit = audit;
        this.uploads = uploads;
        this.chosenColumns = chosenColumns;
        this.rules = rules;
    }

    /** @param shown those with findings first */
    record Upload(long sourceId, Message summary, int total, long passing, List<Receipt> shown) {}

    /** XML and JSON are delivered at once. A table is shown first, until the button "deliver" is pressed. */
    @PostMapping
    String deliver(
            @RequestParam long source,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(name = "upload", required = false) @Nullable String kept,
            @RequestParam(defaultValue = "") String action,
            HttpServletRequest form,
            @RequestAttribute Ui ui,
            Principal user,
            HttpSession session,
            Model model,
            RedirectAttributes flash) {
        Centre centre = access.centre(user, source, "");
        if (!access.mayDeliver(user, centre.source())) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }
        try {
            Uploads.Upload sent = uploads.of(file, kept, Deliveries.MAX_BYTES, user);
            Map<String, String> remembered = chosenColumns.of(source);
            Map<String, String> choices = choices(form, new Headings(remembered));
            List<String> columns = choices.entrySet().stream()
                    .map(choice -> choice.getKey() + "=" + choice.getValue())
                    .toList();
            if (RecordsInFile.mayBeTable(sent.content()) && !action.equals("deliver")) {
                preview(sent, Headings.of(remembered, columns), centre.source(), model);
                ui.keepInLinks("source");
                model.addAttribute("centre", centre).addAttribute("upload", uploads.keep(sent, user));
                return "centre/columns";
            }
            List<Receipt> receipts = deliveries.deliver(centre.source(), sent.name(), sent.content(), columns);
            chosenColumns.remember(source, choices);
            Upload upload = new Upload(
                    source,
                    Receipt.summary(centre.source(), receipts),
                    receipts.size(),
                    receipts.stream().filter(Receipt::isInOrder).count(),
                    receipts.stream()
                            .sorted(comparing(Receipt::isInOrder))
                            .limit(SHOWN_RECEIPTS)
                            .toList());
            audit.note(user.getName(), upload.summary());
            timetable.catchUp(centre.source().name(), user.getName());
            session.setAttribute(
                    LAST_UPLOAD, Compression.pack(Json.write(upload).getBytes(UTF_8)));
            return "redirect:/centre/deliveries?source=" + source;
        } catch (Refusal refusal) {
            return Flash.refused(flash, refusal, centre.path());
        }
    }

    /** Those of the form that differ from what the headings would mean without them. */
    private static Map<String, String> choices(HttpServletRequest form, Headings before) {
        Map<String, String> choices = new LinkedHashMap<>();
        for (int place = 0; form.getParameter("heading-" + place) != null; place++) {
            String heading = form.getParameter("heading-" + place);
            String target = Plain.line(form.getParameter("target-" + place));
            String language = Plain.line(form.getParameter("language-" + place));
            ColumnPreview usual = new ColumnPreview(heading, before.useOf(heading), List.of());
            boolean isField = Field.byKey(target).isPresent();
            if (!target.equals(usual.target()) || (isField && !language.equals(usual.language()))) {
                choices.put(heading, isField && !language.isEmpty() ? target + "_" + language : target);
            }
        }
        return choices;
    }

    private void preview(Uploads.Upload table, Headings headings, Source source, Model model) {
        List<ColumnPreview> columns = ColumnPreview.of(table.content(), headings);
        if (columns.isEmpty()) {
            throw new Refusal("file.unknown");
        }
        model.addAttribute("name", table.name()).addAttribute("columns", columns);
        try {
            RecordsInFile read = RecordsInFile.read(table.content(), headings);
            Rules inForce = rules.of(source);
            model.addAttribute("total", read.entries().size())
                    .addAttribute("notes", read.notes())
                    .addAttribute(
                            "results",
                            read.entries().stream()
                                    .limit(PREVIEWED_ROWS)
                                    .map(entry -> entry.check(inForce))
                                    .toList());
        } catch (Refusal refusal) {
            if (!refusal.reason().key().equals("file.unknown")) {
                throw refusal;
            }
            model.addAttribute("problem", Message.of("columns.needTitle"));
        }
    }

    @GetMapping
    String receipt(@RequestParam long source, Principal user, HttpSession session, Model model) {
        Centre centre = access.centre(user, source, "");
        Upload upload = session.getAttribute(LAST_UPLOAD) instanceof byte[] packed
                ? Json.read(new String(Compression.unpack(packed), UTF_8), Upload.class)
                : null;
        if (upload == null || upload.sourceId() != source) {
            return "redirect:" + centre.path();
        }
        model.addAttribute("centre", centre)
                .addAttribute("upload", upload)
                .addAttribute("stalled", !timetable.publishesByItself());
        return "centre/delivered";
    }
}

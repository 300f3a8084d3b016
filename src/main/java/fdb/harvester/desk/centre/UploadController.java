package fdb.harvester.desk.centre;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.bytes.Compression;
import fdb.harvester.bytes.Spool;
import fdb.harvester.harvest.Deliveries;
import fdb.harvester.harvest.Receipt;
import fdb.harvester.jobs.Timetable;
import fdb.harvester.sources.Centre;
import fdb.harvester.store.Json;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.security.Principal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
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

    /** The session keeps the last upload's receipt under this name, as packed JSON. */
    private static final String LAST_UPLOAD = "lastUpload";

    private final CentreAccess access;
    private final Deliveries deliveries;
    private final Timetable timetable;
    private final AuditTrail audit;

    UploadController(CentreAccess access, Deliveries deliveries, Timetable timetable, AuditTrail audit) {
        this.access = access;
        this.deliveries = deliveries;
        this.timetable = timetable;
        this.audit = audit;
    }

    /** @param shown those with findings first */
    record Upload(long sourceId, Message summary, int total, long passing, List<Receipt> shown) {}

    @PostMapping
    String deliver(
            @RequestParam long source,
            @RequestParam(required = false) @Nullable MultipartFile file,
            Principal user,
            HttpSession session,
            RedirectAttributes flash)
            throws IOException {
        Centre centre = access.centre(user, source, "");
        if (!access.mayDeliver(user, centre.source())) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }
        try {
            if (file == null || file.isEmpty()) {
                throw new Refusal("delivery.noFile");
            }
            List<Receipt> receipts = deliveries.deliver(
                    centre.source(),
                    Plain.line(file.getOriginalFilename()),
                    Spool.read(file.getInputStream(), Deliveries.MAX_BYTES));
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

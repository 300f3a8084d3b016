package fdb.harvester.desk.review;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.harvest.SingleRecords;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import fdb.harvester.web.NotFound;
import java.security.Principal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Fetches one record that no harvest has brought, or that clean has removed. */
@Controller
@RequestMapping("/admin/records/fetch")
class FetchController {
    private final Sources sources;
    private final SingleRecords records;
    private final AuditTrail audit;

    FetchController(Sources sources, SingleRecords records, AuditTrail audit) {
        this.sources = sources;
        this.records = records;
        this.audit = audit;
    }

    @GetMapping
    String form(Model model) {
        model.addAttribute(
                "sources",
                sources.all().stream().filter(source -> !source.isDelivered()).toList());
        return "desk/fetch";
    }

    @PostMapping
    String fetch(
            @RequestParam long source,
            @RequestParam(defaultValue = "") String name,
            Principal user,
            Model model,
            RedirectAttributes flash) {
        try {
            StagedRecord record = records.fetch(sources.find(source).orElseThrow(NotFound::new), name);
            audit.note(user.getName(), Message.of("deed.fetchedByName", record.oaiId()), record.id(), null);
            return Flash.done(flash, Message.of("fetch.done"), "/admin/records/" + record.id());
        } catch (Refusal refusal) {
            model.addAttribute("problem", refusal.reason())
                    .addAttribute("chosen", source)
                    .addAttribute("name", name);
            return form(model);
        }
    }
}

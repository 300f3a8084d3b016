package fdb.harvester.desk.centre;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.accounts.RateLimit;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.centres.RecordCheck;
import fdb.harvester.harvest.Deliveries;
import fdb.harvester.harvest.Inquiries;
import fdb.harvester.jobs.Timetable;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.RecordStanding;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Flash;
import java.security.Principal;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** One record as its centre sees it: what it lacks, and what the centre can do about it. */
@Controller
@RequestMapping("/centre/records/{id}")
class CentreRecordController {
    private static final int FETCHES = 10;
    private static final Duration FETCH_WINDOW = Duration.ofMinutes(1);

    private final CentreAccess access;
    private final RecordCheck check;
    private final Studies studies;
    private final Inquiries inquiries;
    private final Deliveries deliveries;
    private final Timetable timetable;
    private final AuditTrail audit;
    private final RateLimit fetches;

    CentreRecordController(
            CentreAccess access,
            RecordCheck check,
            Studies studies,
            Inquiries inquiries,
            Deliveries deliveries,
            Timetable timetable,
            AuditTrail audit,
            Clock clock) {
        this.access = access;
        this.check = check;
        this.studies = studies;
        this.inquiries = inquiries;
        this.deliveries = deliveries;
        this.timetable = timetable;
        this.audit = audit;
        fetches = new RateLimit(FETCHES, FETCH_WINDOW, clock);
    }

    @GetMapping
    String page(@PathVariable long id, Principal user, Model model) {
        RecordStanding standing = access.record(user, id);
        Centre centre = access.centreOf(standing);
        model.addAttribute("standing", standing)
                .addAttribute("source", centre.source())
                .addAttribute("result", check.of(standing, centre.source()));
        model.addAttribute(
                "study",
                Optional.ofNullable(standing.record().studyId())
                        .flatMap(studies::find)
                        .filter(Study::visible)
                        .orElse(null));
        model.addAttribute(
                "back",
                access.pages(user).stream()
                        .filter(own -> own.source().id() == centre.source().id() && own.includes(centre))
                        .findFirst()
                        .orElse(centre.source().centreOf(centre.key()))
                        .path());
        model.addAttribute(
                "mayWithdraw",
                access.mayDeliver(user, centre.source())
                        && standing.record().content().presence() == Content.Presence.LIVE);
        return "centre/record";
    }

    @PostMapping("/fetch")
    String fetch(@PathVariable long id, Principal user, RedirectAttributes flash) {
        Centre centre = access.centreOf(access.record(user, id));
        return Flash.attempt(flash, "/centre/records/" + id, () -> {
            if (!fetches.admit(user.getName())) {
                throw new Refusal("centre.tooManyFetches", FETCHES);
            }
            inquiries.fetchAgain(id);
            audit.note(user.getName(), Message.of("record.fetched"), id, null);
            timetable.catchUp(centre.source().name(), user.getName());
            return Message.of("record.fetched");
        });
    }

    @PostMapping("/withdraw")
    String withdraw(@PathVariable long id, Principal user, RedirectAttributes flash) {
        RecordStanding standing = access.record(user, id);
        Source source = access.centreOf(standing).source();
        if (!access.mayDeliver(user, source)) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }
        return Flash.attempt(flash, "/centre/records/" + id, () -> {
            deliveries.withdraw(source, standing.record());
            Message deed = Message.of("deed.deliveryWithdrawn", standing.title());
            audit.note(user.getName(), deed, id, standing.record().studyId());
            timetable.catchUp(source.name(), user.getName());
            return deed;
        });
    }
}

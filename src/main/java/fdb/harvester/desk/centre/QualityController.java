package fdb.harvester.desk.centre;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.centres.LinkCheck;
import fdb.harvester.search.Search;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.text.Message;
import fdb.harvester.web.Flash;
import java.security.Principal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The quality of what is published, and the links that no longer answer: for the network, and for one centre. */
@Controller
class QualityController {
    private static final int SHOWN_LINKS = 200;

    private final CentreAccess access;
    private final QualityFigures figures;
    private final LinkCheck links;
    private final Studies studies;
    private final Sources sources;
    private final Search search;
    private final AuditTrail audit;

    QualityController(
            CentreAccess access,
            QualityFigures figures,
            LinkCheck links,
            Studies studies,
            Sources sources,
            Search search,
            AuditTrail audit) {
        this.access = access;
        this.figures = figures;
        this.links = links;
        this.studies = studies;
        this.sources = sources;
        this.search = search;
        this.audit = audit;
    }

    @GetMapping("/admin/quality")
    String network(@RequestParam(defaultValue = "0") int page, Model model) {
        SourcesById known = sources.byId();
        List<Centre> centres = studies.contributors().stream()
                .map(one -> known.get(one.sourceId()).centreOf(one.agent()))
                .distinct()
                .toList();
        model.addAttribute("paging", figures.ofEach(centres, page))
                .addAttribute("checkedStudies", links.checkedStudies());
        describe(null, links.dead(), model);
        return "desk/quality";
    }

    @GetMapping("/centre/quality")
    String centre(
            @RequestParam long source, @RequestParam(defaultValue = "") String agent, Principal user, Model model) {
        Centre centre = access.centre(user, source, agent);
        model.addAttribute("centre", centre).addAttribute("name", access.nameOf(centre));
        describe(
                centre,
                links.dead().stream()
                        .filter(link -> link.study().origin().sourceId() == source
                                && centre.includes(new Centre(
                                        centre.source(), link.study().origin().agent())))
                        .toList(),
                model);
        return "centre/quality";
    }

    private void describe(@Nullable Centre centre, List<LinkCheck.DeadLink> dead, Model model) {
        model.addAttribute("figures", figures.of(centre))
                .addAttribute("aggregators", figures.forAggregators(centre))
                .addAttribute("building", search.isBuilding())
                .addAttribute("checking", links.isOn());
        model.addAttribute("deadCount", dead.size())
                .addAttribute("dead", dead.stream().limit(SHOWN_LINKS).toList());
    }

    @PostMapping("/admin/quality/links")
    String turn(@RequestParam boolean on, Principal user, RedirectAttributes flash) {
        Message deed = Message.of(on ? "deed.linksOn" : "deed.linksOff");
        if (links.isOn() != on) {
            links.turn(on);
            audit.note(user.getName(), deed);
        }
        return Flash.done(flash, deed, "/admin/quality");
    }
}

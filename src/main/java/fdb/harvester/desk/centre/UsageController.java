package fdb.harvester.desk.centre;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.centres.Usage;
import fdb.harvester.sources.Centre;
import fdb.harvester.web.Paging;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** How often a centre's studies are used, by month and by study. */
@Controller
class UsageController {
    private static final int PAGE_SIZE = 25;

    private final CentreAccess access;
    private final Usage usage;
    private final Studies studies;

    UsageController(CentreAccess access, Usage usage, Studies studies) {
        this.access = access;
        this.usage = usage;
        this.studies = studies;
    }

    /** @param study null if its import has been taken back */
    record Line(long id, @Nullable Study study, Usage.Counts counts) {}

    @GetMapping("/centre/usage")
    String page(
            @RequestParam long source,
            @RequestParam(defaultValue = "") String agent,
            @RequestParam(required = false) @Nullable Integer year,
            @RequestParam(defaultValue = "0") int page,
            Principal user,
            Model model) {
        Centre centre = access.centre(user, source, agent);
        List<Integer> years = usage.years();
        int shown = year != null && years.contains(year) ? year : years.get(0);
        List<Usage.Month> months = usage.months(centre, shown);
        model.addAttribute("centre", centre)
                .addAttribute("name", access.nameOf(centre))
                .addAttribute("years", years)
                .addAttribute("year", shown)
                .addAttribute("months", months);
        model.addAttribute(
                        "sum", months.stream().map(Usage.Month::counts).reduce(Usage.Counts.NONE, Usage.Counts::plus))
                .addAttribute(
                        "percent",
                        100.0
                                / Math.max(
                                        1,
                                        months.stream()
                                                .mapToLong(
                                                        month -> month.counts().views())
                                                .max()
                                                .orElse(1)));
        model.addAttribute(
                "paging",
                Paging.of(page, PAGE_SIZE, -1, (offset, limit) -> lines(usage.studies(centre, shown, offset, limit))));
        return "centre/usage";
    }

    private List<Line> lines(List<Usage.OfStudy> used) {
        Map<Long, Study> found =
                studies.all(used.stream().map(Usage.OfStudy::studyId).toList());
        return used.stream()
                .map(one -> new Line(one.studyId(), found.get(one.studyId()), one.counts()))
                .toList();
    }
}

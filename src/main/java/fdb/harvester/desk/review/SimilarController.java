package fdb.harvester.desk.review;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.SimilarStudies;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.staging.Decisions;
import fdb.harvester.text.Message;
import fdb.harvester.web.Flash;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import java.security.Principal;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Published studies that may be one. */
@Controller
@RequestMapping("/admin/similar")
class SimilarController {

    private static final int PAGE_SIZE = 20;

    private final SimilarStudies similar;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Decisions decisions;

    SimilarController(SimilarStudies similar, Studies studies, Descriptions descriptions, Decisions decisions) {
        this.similar = similar;
        this.studies = studies;
        this.descriptions = descriptions;
        this.decisions = decisions;
    }

    record PairRow(Study first, Study second, List<Message> reasons, List<WordDiff> differences) {}

    @GetMapping
    String list(
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "false") boolean different,
            @RequestAttribute Ui ui,
            Model model) {
        List<SimilarStudies.Pair> pairs = different ? similar.different() : similar.open();
        model.addAttribute("different", different)
                .addAttribute(
                        "paging",
                        Paging.of(
                                page,
                                PAGE_SIZE,
                                pairs.size(),
                                (offset, limit) -> pairs.stream()
                                        .skip(offset)
                                        .limit(limit)
                                        .flatMap(pair -> row(pair, ui).stream())
                                        .toList()));
        return "desk/similar";
    }

    private Optional<PairRow> row(SimilarStudies.Pair pair, Ui ui) {
        return studies.find(pair.firstId())
                .flatMap(first -> studies.find(pair.secondId())
                        .map(second -> new PairRow(
                                first,
                                second,
                                pair.reasons(),
                                WordDiff.differences(
                                        descriptions.get(first.heading().descriptionId()),
                                        descriptions.get(second.heading().descriptionId()),
                                        ui))));
    }

    @PostMapping("/join")
    String join(
            @RequestParam long kept,
            @RequestParam String keptVersion,
            @RequestParam long other,
            @RequestParam String otherVersion,
            Principal user,
            RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/similar", () -> {
            long recordId = decisions.join(kept, keptVersion, other, otherVersion, user.getName());
            Flash.offerUndo(flash, decisions.latest(recordId).stream().toList());
            return Message.of("similar.joined");
        });
    }

    @PostMapping("/different")
    String different(
            @RequestParam long first,
            @RequestParam long second,
            @RequestParam(defaultValue = "true") boolean different,
            Principal user,
            RedirectAttributes flash) {
        return Flash.attempt(flash, "/admin/similar", () -> {
            similar.setDifferent(first, second, different, user.getName());
            return Message.of(different ? "similar.markedDifferent" : "undo.done");
        });
    }
}

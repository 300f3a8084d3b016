package fdb.harvester.desk.rules;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.UnknownTerms;
import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** The texts that match no term. Its buttons go to {@link VocabularyController}. */
@Controller
class UnknownTermsController {
    private static final int PAGE_SIZE = 30;

    private final UnknownTerms unknown;
    private final Studies studies;

    UnknownTermsController(UnknownTerms unknown, Studies studies) {
        this.unknown = unknown;
        this.studies = studies;
    }

    record Line(UnknownTerms.Unknown unknown, @Nullable Term suggestion, List<Study> examples) {}

    @GetMapping("/admin/terms")
    String list(
            @RequestParam(defaultValue = "") String field,
            @RequestParam(defaultValue = "0") int page,
            @RequestAttribute Ui ui,
            Model model) {
        List<UnknownTerms.Unknown> all = unknown.in(field.isEmpty() ? null : Vocabularies.field(field));
        Paging<Line> paging = Paging.of(
                page,
                PAGE_SIZE,
                all.size(),
                (offset, limit) -> all.stream()
                        .skip(offset)
                        .limit(limit)
                        .map(one -> line(one, ui))
                        .toList());
        model.addAttribute("paging", paging)
                .addAttribute("chosen", field)
                .addAttribute("fields", Vocabularies.FIELDS)
                .addAttribute(
                        "offers",
                        paging.items().stream()
                                .map(line -> line.unknown().field())
                                .distinct()
                                .map(listed -> TermOffer.of(listed, ui))
                                .toList());
        return "desk/rules/unknown";
    }

    private Line line(UnknownTerms.Unknown one, Ui ui) {
        Map<Long, Study> examples = studies.all(one.examples());
        return new Line(
                one,
                ui.vocabularies().of(one.field()).nearest(one.text()).orElse(null),
                one.examples().stream()
                        .map(examples::get)
                        .filter(Objects::nonNull)
                        .toList());
    }
}

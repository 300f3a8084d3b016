package fdb.harvester.portal.search;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Description;
import fdb.harvester.portal.citations.Citation;
import fdb.harvester.search.Facet;
import fdb.harvester.search.Search;
import fdb.harvester.text.Plain;
import fdb.harvester.web.NotFound;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** A page for each data centre and each project, and the two lists of them. Both are known by the name that their studies give. */
@Controller
public class DirectoryController {
    private static final int NAMES_PER_PAGE = 200;
    private static final int STUDIES_PER_PAGE = 50;
    private static final int RELATED_NAMES = 30;

    private final Search search;
    private final Studies studies;
    private final Descriptions descriptions;

    DirectoryController(Search search, Studies studies, Descriptions descriptions) {
        this.search = search;
        this.studies = studies;
        this.descriptions = descriptions;
    }

    record Name(String label, String path, int studies) {}

    record Related(Facet facet, List<Name> names) {}

    record Listed(long id, Citation citation, List<Badge> badges) {}

    /** That of the value's own page or, if its facet has none, of a search for it. */
    public static String path(Facet facet, String name) {
        String parameter = "?name=" + WebAddress.encode(Facet.valueFor(name));
        return switch (facet) {
            case ARCHIVE -> "/centres" + parameter;
            case PROJECT -> "/projects" + parameter;
            default -> SearchParameters.path(facet, name);
        };
    }

    @GetMapping("/{directory:centres|projects}")
    String page(
            @PathVariable String directory,
            @RequestParam(defaultValue = "") String name,
            @RequestParam(defaultValue = "0") int page,
            @RequestAttribute Ui ui,
            Model model) {
        Facet facet = directory.equals("centres") ? Facet.ARCHIVE : Facet.PROJECT;
        model.addAttribute("directory", directory).addAttribute("building", search.isBuilding());
        return name.isBlank()
                ? all(facet, page, ui, model)
                : one(new Search.Choice(facet, Facet.valueFor(Plain.line(name))), page, ui, model);
    }

    private String all(Facet facet, int page, Ui ui, Model model) {
        List<Name> names = names(facet, Search.Request.of(ui.language()), ui).stream()
                .sorted(Comparator.comparing(name -> Plain.sortable(name.label())))
                .toList();
        model.addAttribute(
                "paging",
                Paging.of(
                        Math.min(page, (names.size() - 1) / NAMES_PER_PAGE),
                        NAMES_PER_PAGE,
                        names.size(),
                        (offset, limit) ->
                                names.stream().skip(offset).limit(limit).toList()));
        return "portal/directory";
    }

    private String one(Search.Choice choice, int page, Ui ui, Model model) {
        Search.Request request = Search.Request.of(ui.language(), choice);
        int total = search.findStudies(request, 0, 1).total();
        if (total == 0 && !search.isBuilding()) {
            throw new NotFound();
        }
        model.addAttribute("name", choice.facet().label(choice.value(), ui.language(), ui.vocabularies()))
                .addAttribute("searchPath", SearchParameters.path(choice.facet(), choice.value()))
                .addAttribute("canonical", ui.baseUrl() + path(choice.facet(), choice.value()));
        model.addAttribute(
                "paging",
                Paging.of(
                        Math.min(page, (total - 1) / STUDIES_PER_PAGE),
                        STUDIES_PER_PAGE,
                        total,
                        (offset, limit) -> listed(
                                search.findStudies(request, offset, limit).studyIds(), ui)));
        model.addAttribute(
                "related",
                (choice.facet() == Facet.ARCHIVE ? Stream.of(Facet.PROJECT) : Stream.of(Facet.FUNDER, Facet.ARCHIVE))
                        .map(facet -> new Related(
                                facet,
                                names(facet, request, ui).stream()
                                        .limit(RELATED_NAMES)
                                        .toList()))
                        .filter(related -> !related.names().isEmpty())
                        .toList());
        return "portal/directory-entry";
    }

    private List<Name> names(Facet facet, Search.Request request, Ui ui) {
        return search.allValues(facet, request).stream()
                .map(count -> new Name(
                        facet.label(count.choice().value(), ui.language(), ui.vocabularies()),
                        path(facet, count.choice().value()),
                        count.studies()))
                .toList();
    }

    /** The index may be a moment behind, so the catalogue says which can be shown. */
    private List<Listed> listed(List<Long> ids, Ui ui) {
        Map<Long, Study> found = studies.all(ids);
        List<Study> shown = ids.stream()
                .map(found::get)
                .filter(Objects::nonNull)
                .filter(Study::visible)
                .toList();
        LongFunction<Description> described = descriptions.lookup(
                shown.stream().map(study -> study.heading().descriptionId()).toList());
        return shown.stream()
                .map(study -> {
                    Description description = described.apply(study.heading().descriptionId());
                    return new Listed(study.id(), Citation.of(description, ui.language()), Badge.of(description, ui));
                })
                .toList();
    }
}

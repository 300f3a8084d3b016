package fdb.harvester.portal.search;

import static java.util.stream.Collectors.joining;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Parts;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.portal.citations.Citation;
import fdb.harvester.search.Highlighter;
import fdb.harvester.search.Search;
import fdb.harvester.search.SearchText;
import fdb.harvester.search.VariableSearch;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.text.Plain;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;

@Controller
class SearchController {
    private static final int PAGE_SIZE = 20;

    /**
     * Searches that share a core all finish late, so they take turns in the order in which they came. One waits for its turn only so long,
     * and so a slow one cannot hold up the rest.
     */
    private final Semaphore turns = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    private final Search search;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Sources sources;
    private final StudyRecords studyRecords;
    private final Parts parts;
    private final VariableSearch variableSearch;

    SearchController(
            Search search,
            Studies studies,
            Descriptions descriptions,
            Sources sources,
            StudyRecords studyRecords,
            Parts parts,
            VariableSearch variableSearch) {
        this.search = search;
        this.studies = studies;
        this.descriptions = descriptions;
        this.sources = sources;
        this.studyRecords = studyRecords;
        this.parts = parts;
        this.variableSearch = variableSearch;
    }

    /** The title and the snippet are {@link Marked}. */
    record Hit(
            long id,
            String title,
            String byline,
            String snippet,
            List<Why> reasons,
            List<Badge> badges,
            String source,
            @Nullable String doi,
            int others,
            List<Search.Member> someOthers,
            int parts,
            List<Search.Member> foundParts) {}

    /** @param field null for the study's variables */
    record Why(@Nullable Field field, String html) {}

    @GetMapping("/")
    String search(HttpServletRequest parameters, @RequestAttribute Ui ui, Model model) throws InterruptedException {
        boolean hasTurn = turns.tryAcquire(1, TimeUnit.SECONDS);
        try {
            return page(parameters, ui, model);
        } finally {
            turns.release(hasTurn ? 1 : 0);
        }
    }

    private String page(HttpServletRequest parameters, Ui ui, Model model) {
        Search.Request request = SearchParameters.read(parameters, ui.language());
        int number = SearchParameters.page(parameters);
        Search.FoldedResult result = search.findFolded(request, number * PAGE_SIZE, PAGE_SIZE);
        Optional<VariableSearch.Hit> variable = variableSearch.byPid(request.text());
        if (variable.isPresent()) {
            return "redirect:/variables/" + variable.get().variable().id();
        }
        if (number > 0 && result.page().isEmpty()) {
            number = Math.max(0, result.folds() - 1) / PAGE_SIZE;
            result = search.findFolded(request, number * PAGE_SIZE, PAGE_SIZE);
        }
        SourcesById known = sources.byId();
        Filters filters = new Filters(request, known, ui);
        model.addAttribute("q", Plain.line(parameters.getParameter("q")))
                .addAttribute("order", request.order())
                .addAttribute("orders", Search.Order.values());
        model.addAttribute(
                "paging",
                new Paging<>(
                        hits(result.page(), request, known, ui),
                        number,
                        PAGE_SIZE,
                        result.folds(),
                        (number + 1) * PAGE_SIZE < result.folds()));
        model.addAttribute("total", result.studies())
                .addAttribute("offers", result.studies() == 0 ? search.offers(request) : List.of())
                .addAttribute(
                        "cut",
                        new SearchText(Plain.line(parameters.getParameter("q")))
                                .cutNotice()
                                .orElse(null))
                .addAttribute("building", search.isBuilding());
        model.addAttribute("mostExported", HitsExportController.MOST_HITS);
        model.addAttribute("chosen", filters.chosen())
                .addAttribute(
                        "groups",
                        result.studies() > 0
                                ? filters.groups(search.counts(request), null)
                                : widerGroups(request, Plain.line(parameters.getParameter("q")), filters));
        return "portal/search";
    }

    /** If nothing is found, the facets are those of the words alone or, if these find nothing either, of all studies. */
    private List<Filters.Group> widerGroups(Search.Request request, String typed, Filters filters) {
        Search.Request words = new Search.Request(request.text(), List.of(), request.order(), request.language());
        boolean wordsFind = search.findStudies(words, 0, 1).total() > 0;
        return filters.groups(
                search.counts(wordsFind ? words : Search.Request.of(request.language())),
                "?q=" + (wordsFind ? WebAddress.encode(typed) : ""));
    }

    /** The index may be a moment behind, so the catalogue says which studies can be shown. */
    private List<Hit> hits(List<Search.Fold> folds, Search.Request request, SourcesById known, Ui ui) {
        Map<Long, Study> visible = new HashMap<>(studies.all(folds.stream()
                .flatMap(fold -> Stream.concat(
                        Stream.of(fold.studyId()), fold.someOthers().stream().map(Search.Member::id)))
                .toList()));
        visible.values().removeIf(study -> !study.visible());
        List<Study> shown = folds.stream()
                .map(fold -> visible.get(fold.studyId()))
                .filter(Objects::nonNull)
                .toList();
        LongFunction<Description> described = descriptions.lookup(
                shown.stream().map(study -> study.heading().descriptionId()).toList());
        Highlighter highlighter = search.highlighter(request.text());
        Map<Long, List<Study>> collections =
                parts.partsOf(shown.stream().map(Study::id).toList());
        List<Hit> hits = new ArrayList<>();
        for (Search.Fold fold : folds) {
            Study study = visible.get(fold.studyId());
            if (study != null) {
                Description description = described.apply(study.heading().descriptionId());
                Citation citation = Citation.of(description, ui.language());
                List<SearchText.Piece> snippet =
                        highlighter.snippet(description.in(ui.language(), Field.ABSTRACT).stream()
                                .map(Field.ABSTRACT::plain)
                                .collect(joining(" "))
                                .replace('\n', ' '));
                String seen = citation.title() + "\n"
                        + snippet.stream().map(SearchText.Piece::text).collect(joining());
                Set<Long> itsParts = collections.getOrDefault(study.id(), List.of()).stream()
                        .map(Study::id)
                        .collect(Collectors.toSet());
                List<Search.Member> foundParts = itsParts.isEmpty()
                        ? List.of()
                        : search.partsFinding(study.id(), request).stream()
                                .filter(part -> itsParts.contains(part.id()))
                                .toList();
                List<Why> reasons =
                        highlighter
                                .reasonsBeyond(seen, study, description, () -> studyRecords.dois(study), ui.language())
                                .stream()
                                .filter(reason -> reason.field() != null || foundParts.isEmpty())
                                .map(reason -> new Why(reason.field(), Marked.html(reason.text())))
                                .toList();
                hits.add(new Hit(
                        study.id(),
                        Marked.html(highlighter.whole(citation.title())),
                        citation.byline(),
                        Marked.html(snippet),
                        reasons,
                        Badge.of(description, ui),
                        known.get(study.origin().sourceId()).publicName(),
                        description.doi(),
                        fold.others(),
                        fold.someOthers().stream()
                                .filter(member -> visible.containsKey(member.id()))
                                .toList(),
                        itsParts.size(),
                        foundParts));
            }
        }
        return hits;
    }
}

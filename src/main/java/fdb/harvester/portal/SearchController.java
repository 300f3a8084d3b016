package fdb.harvester.portal;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.search.Facet;
import fdb.harvester.search.Search;
import fdb.harvester.search.SearchText;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.text.Plain;
import fdb.harvester.web.Paging;
import fdb.harvester.web.Ui;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class SearchController {

    private static final int PAGE_SIZE = 20;
    private static final int MAX_CHOICES = 20;

    private final Search search;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Sources sources;

    SearchController(Search search, Studies studies, Descriptions descriptions, Sources sources) {
        this.search = search;
        this.studies = studies;
        this.descriptions = descriptions;
        this.sources = sources;
    }

    /** The title and snippet are HTML: escaped text, with the hits in mark elements. */
    record Hit(
            long id,
            String title,
            String byline,
            String snippet,
            String source,
            @Nullable String doi) {}

    record Option(String parameter, String value, String label, int studies, boolean chosen) {}

    /** The links are HTML too: a page has hundreds, which take the template engine longer than the search takes. */
    record Group(Facet facet, String first, String rest) {}

    @GetMapping("/")
    String search(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") String sort,
            @RequestParam(defaultValue = "0") String page,
            HttpServletRequest parameters,
            @RequestAttribute Ui ui,
            Model model) {
        String language = ui.language();
        List<Search.Choice> choices = Arrays.stream(Facet.values())
                .flatMap(facet -> Arrays.stream(
                                requireNonNullElse(parameters.getParameterValues(facet.key()), new String[0]))
                        .map(Plain::line)
                        .filter(value -> !value.isEmpty())
                        .map(value -> new Search.Choice(facet, Plain.abbreviate(value, 200))))
                .distinct()
                .limit(MAX_CHOICES)
                .toList();
        Search.Request request = new Search.Request(
                new SearchText(q),
                choices,
                Plain.constant(Search.Order.class, sort).orElse(Search.Order.RELEVANCE),
                language);
        int number = page.matches("\\d{1,6}") ? Integer.parseInt(page) : 0;
        Search.Result result = search.find(request, number * PAGE_SIZE, PAGE_SIZE);
        SourcesById known = sources.byId();
        List<Search.Count> counts = search.counts(request);
        model.addAttribute("q", Plain.line(q))
                .addAttribute("order", request.order())
                .addAttribute("orders", Search.Order.values());
        model.addAttribute(
                "paging",
                new Paging<>(
                        hits(result.studyIds(), request, known),
                        number,
                        PAGE_SIZE,
                        result.total(),
                        (number + 1) * PAGE_SIZE < result.total()));
        model.addAttribute(
                "chosen",
                choices.stream()
                        .map(choice -> option(new Search.Count(choice, 0), request, known))
                        .toList());
        model.addAttribute(
                "groups",
                Arrays.stream(Facet.values())
                        .map(facet -> group(
                                facet,
                                counts.stream()
                                        .filter(count -> count.choice().facet() == facet)
                                        .map(count -> option(count, request, known))
                                        .toList(),
                                ui))
                        .filter(group -> !group.first().isEmpty())
                        .toList());
        return "portal/search";
    }

    private List<Hit> hits(List<Long> ids, Search.Request request, SourcesById known) {
        Map<Long, Study> found = studies.all(ids);
        Map<Long, Description> described = descriptions.all(found.values().stream()
                .map(study -> study.heading().descriptionId())
                .toList());
        return ids.stream()
                .map(found::get)
                .filter(study -> study != null && study.visible())
                .map(study -> {
                    Description description =
                            requireNonNull(described.get(study.heading().descriptionId()));
                    String summary = description.in(request.language(), Field.ABSTRACT).stream()
                            .map(Field.ABSTRACT::plain)
                            .collect(joining(" "))
                            .replace('\n', ' ');
                    Citation citation = Citation.of(description, request.language());
                    return new Hit(
                            study.id(),
                            marked(request.text().highlighted(citation.title())),
                            citation.byline(),
                            marked(request.text().snippet(summary)),
                            known.get(study.origin().sourceId()).publicName(),
                            description.doi());
                })
                .toList();
    }

    private static String marked(List<SearchText.Piece> pieces) {
        return pieces.stream()
                .map(piece ->
                        piece.hit() ? "<mark>" + Plain.escaped(piece.text()) + "</mark>" : Plain.escaped(piece.text()))
                .collect(joining());
    }

    private static Option option(Search.Count count, Search.Request request, SourcesById known) {
        Facet facet = count.choice().facet();
        String value = count.choice().value();
        String label = facet != Facet.SOURCE
                ? facet.label(value, request.language())
                : known.all().stream()
                        .filter(source -> String.valueOf(source.id()).equals(value))
                        .map(Source::publicName)
                        .findFirst()
                        .orElse(value);
        return new Option(
                facet.key(), value, label, count.studies(), request.choices().contains(count.choice()));
    }

    private static Group group(Facet facet, List<Option> options, Ui ui) {
        List<Option> ordered = facet == Facet.YEAR
                ? options.stream().sorted(comparing(Option::value).reversed()).toList()
                : options;
        int shown = ordered.size() <= 6 ? ordered.size() : 5;
        return new Group(
                facet, links(ordered.subList(0, shown), ui), links(ordered.subList(shown, ordered.size()), ui));
    }

    private static String links(List<Option> options, Ui ui) {
        return options.stream()
                .map(option ->
                        "<a rel=\"nofollow\" href=\"" + Plain.escaped(ui.toggling(option.parameter(), option.value()))
                                + (option.chosen() ? "\" aria-current=\"true" : "") + "\"><span>"
                                + Plain.escaped(option.label()) + "</span> <span class=\"text-body-secondary\">"
                                + ui.number(option.studies()) + "</span></a>")
                .collect(joining());
    }
}

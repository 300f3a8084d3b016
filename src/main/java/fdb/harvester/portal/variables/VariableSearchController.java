package fdb.harvester.portal.variables;

import fdb.harvester.portal.search.Marked;
import fdb.harvester.portal.search.SearchParameters;
import fdb.harvester.portal.studies.PublicStudies;
import fdb.harvester.search.Highlighter;
import fdb.harvester.search.SearchText;
import fdb.harvester.search.VariableSearch;
import fdb.harvester.text.Plain;
import fdb.harvester.variables.Fieldwork;
import fdb.harvester.variables.Variable;
import fdb.harvester.web.Paging;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class VariableSearchController {
    private static final int PAGE_SIZE = 25;
    private static final int SHOWN_VALUES = 3;

    private final VariableSearch search;
    private final PublicStudies published;

    VariableSearchController(VariableSearch search, PublicStudies published) {
        this.search = search;
        this.published = published;
    }

    /**
     * The name, the label and the other texts are {@link Marked}.
     *
     * @param others the labels in other languages, the question and the value labels in which something was found
     */
    record Hit(VariableSearch.Hit found, String name, String label, List<String> others, String studyTitle) {}

    @GetMapping("/variables")
    String search(@RequestParam(defaultValue = "") String q, HttpServletRequest request, Locale locale, Model model) {
        int number = Math.min(SearchParameters.page(request), VariableSearch.DEEPEST / PAGE_SIZE - 1);
        VariableSearch.Result result = search.find(new SearchText(q), number * PAGE_SIZE, PAGE_SIZE);
        Map<Long, String> titles = new HashMap<>();
        List<Hit> hits = result.hits().stream()
                .map(found -> hit(
                        found,
                        result.highlighter(),
                        locale.getLanguage(),
                        titles.computeIfAbsent(found.study().id(), id -> published.title(found.study(), locale))))
                .toList();
        int reachable = Math.min(result.total(), VariableSearch.DEEPEST);
        model.addAttribute("q", Plain.line(q))
                .addAttribute("total", result.total())
                .addAttribute("cut", new SearchText(q).cutNotice().orElse(null))
                .addAttribute("building", search.isBuilding());
        model.addAttribute(
                "paging", new Paging<>(hits, number, PAGE_SIZE, reachable, (number + 1) * PAGE_SIZE < reachable));
        return "portal/variable-search";
    }

    private static Hit hit(VariableSearch.Hit found, Highlighter highlighter, String language, String studyTitle) {
        Variable variable = found.variable();
        String label = Plain.line(variable.label().in(language));
        Stream<String> translations = variable.label().all().stream()
                .filter(other -> !other.equals(label) && !highlighter.finds(label) && highlighter.finds(other));
        Fieldwork fieldwork = variable.details().fieldworkOrNone();
        Stream<String> questions = Stream.of(fieldwork.question(), fieldwork.lead())
                .flatMap(words -> words.all().stream())
                .filter(question -> !question.equals(label) && highlighter.finds(question))
                .limit(1);
        Stream<String> values = variable.details().categories().stream()
                .flatMap(category -> category.label().all().stream()
                        .filter(highlighter::finds)
                        .limit(1)
                        .map(text -> category.value() + " = " + text))
                .limit(SHOWN_VALUES);
        return new Hit(
                found,
                Marked.html(highlighter.whole(variable.name())),
                Marked.html(highlighter.whole(label)),
                Stream.of(translations, questions, values)
                        .flatMap(some -> some)
                        .map(text -> Marked.html(highlighter.snippet(text)))
                        .toList(),
                studyTitle);
    }
}

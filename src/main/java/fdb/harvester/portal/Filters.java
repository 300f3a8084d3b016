package fdb.harvester.portal;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import fdb.harvester.search.Facet;
import fdb.harvester.search.Narrowing;
import fdb.harvester.search.Search;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.web.Ui;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The facets beside a search's results, and what has been chosen of them. */
final class Filters {
    private final Search.Request request;
    private final SourcesById sources;
    private final Ui ui;

    Filters(Search.Request request, SourcesById sources, Ui ui) {
        this.request = request;
        this.sources = sources;
        this.ui = ui;
    }

    /** A parameter that narrows the search. */
    record Chosen(String parameter, String value, String label) {
        public boolean isYearLimit() {
            return parameter.equals(SearchParameters.FROM_YEAR) || parameter.equals(SearchParameters.TO_YEAR);
        }
    }

    /** The links are HTML: a page has hundreds, which take the template engine longer than the search takes. */
    record Group(Facet facet, String first, String rest) {}

    List<Chosen> chosen() {
        Narrowing narrowing = request.narrowing();
        List<Chosen> chosen = new ArrayList<>();
        request.choices()
                .forEach(choice -> chosen.add(new Chosen(choice.facet().key(), choice.value(), label(choice))));
        narrowing
                .anyOf()
                .forEach(choice -> chosen.add(
                        new Chosen(choice.facet().key() + SearchParameters.ANY, choice.value(), label(choice))));
        Stream.ofNullable(narrowing.fromYear())
                .forEach(year -> chosen.add(new Chosen(
                        SearchParameters.FROM_YEAR, year.toString(), ui.say(Message.of("search.fromYear", year)))));
        Stream.ofNullable(narrowing.toYear())
                .forEach(year -> chosen.add(new Chosen(
                        SearchParameters.TO_YEAR, year.toString(), ui.say(Message.of("search.toYear", year)))));
        Stream.ofNullable(narrowing.seriesOf())
                .forEach(id -> chosen.add(
                        new Chosen(SearchParameters.SERIES, id.toString(), ui.say(Message.of("search.oneSeries")))));
        return chosen;
    }

    List<Group> groups(List<Search.Count> counts) {
        return Facet.IN_ORDER.stream()
                .map(facet -> group(
                        facet,
                        counts.stream()
                                .filter(count -> count.choice().facet() == facet)
                                .toList()))
                .filter(group -> !group.first().isEmpty())
                .toList();
    }

    /** What is chosen stands first, so that it is never folded away. */
    private Group group(Facet facet, List<Search.Count> counts) {
        Comparator<Search.Count> chosenFirst = comparing(count -> !isChosen(count.choice()));
        List<Search.Count> ordered = counts.stream()
                .sorted(
                        facet == Facet.YEAR
                                ? chosenFirst.thenComparing(
                                        count -> count.choice().value(), Comparator.reverseOrder())
                                : chosenFirst)
                .toList();
        int shown = ordered.size() <= 6 ? ordered.size() : 5;
        return new Group(facet, links(ordered.subList(0, shown)), links(ordered.subList(shown, ordered.size())));
    }

    private boolean isChosen(Search.Choice choice) {
        return request.choices().contains(choice) || request.narrowing().anyOf().contains(choice);
    }

    private String links(List<Search.Count> counts) {
        return counts.stream()
                .map(count -> {
                    Search.Choice choice = count.choice();
                    String parameter =
                            choice.facet().key() + (request.choices().contains(choice) ? "" : SearchParameters.ANY);
                    return "<a rel=\"nofollow\" href=\"" + Plain.escaped(ui.toggling(parameter, choice.value()))
                            + (isChosen(choice) ? "\" aria-current=\"true" : "") + "\"><span>"
                            + Plain.escaped(label(choice)) + "</span> <span class=\"text-body-secondary\">"
                            + ui.number(count.studies()) + "</span></a>";
                })
                .collect(joining());
    }

    private String label(Search.Choice choice) {
        return choice.facet() != Facet.SOURCE
                ? choice.facet().label(choice.value(), request.language(), ui.vocabularies())
                : sources.all().stream()
                        .filter(source -> String.valueOf(source.id()).equals(choice.value()))
                        .map(Source::publicName)
                        .findFirst()
                        .orElse(choice.value());
    }
}

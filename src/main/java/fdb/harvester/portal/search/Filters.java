package fdb.harvester.portal.search;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import fdb.harvester.coreset.Requirement;
import fdb.harvester.http.WebAddress;
import fdb.harvester.search.Facet;
import fdb.harvester.search.Narrowing;
import fdb.harvester.search.Quality;
import fdb.harvester.search.Search;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.web.Ui;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
        public boolean isLimitOf(Facet facet) {
            return parameter.equals(facet.key() + SearchParameters.FROM)
                    || parameter.equals(facet.key() + SearchParameters.TO);
        }
    }

    /** The links are HTML: a page has hundreds, which take the template engine longer than the search takes. */
    record Group(
            Facet facet,
            String first,
            String rest,
            @Nullable Integer from,
            @Nullable Integer to) {}

    List<Chosen> chosen() {
        Narrowing narrowing = request.narrowing();
        List<Chosen> chosen = new ArrayList<>();
        request.choices()
                .forEach(choice -> chosen.add(
                        new Chosen(choice.facet().key(), choice.value(), named(choice.facet(), label(choice)))));
        narrowing
                .anyOf()
                .forEach(choice -> chosen.add(new Chosen(
                        choice.facet().key() + SearchParameters.ANY,
                        choice.value(),
                        named(choice.facet(), label(choice)))));
        for (Narrowing.Years years : narrowing.allYears()) {
            Stream.ofNullable(years.from())
                    .forEach(year -> chosen.add(new Chosen(
                            years.facet().key() + SearchParameters.FROM,
                            year.toString(),
                            named(years.facet(), ui.say(Message.of("search.fromYear", year))))));
            Stream.ofNullable(years.to())
                    .forEach(year -> chosen.add(new Chosen(
                            years.facet().key() + SearchParameters.TO,
                            year.toString(),
                            named(years.facet(), ui.say(Message.of("search.toYear", year))))));
        }
        Stream.ofNullable(narrowing.seriesOf())
                .forEach(id -> chosen.add(
                        new Chosen(SearchParameters.SERIES, id.toString(), ui.say(Message.of("search.oneSeries")))));
        return chosen;
    }

    /** @param restart the address to which a value is added, if the counts are those of a wider search than the request; else null */
    List<Group> groups(List<Search.Count> counts, @Nullable String restart) {
        return Facet.IN_ORDER.stream()
                .map(facet -> group(
                        facet,
                        counts.stream()
                                .filter(count -> count.choice().facet() == facet)
                                .toList(),
                        restart))
                .filter(group -> !group.first().isEmpty() || group.facet().isYears())
                .toList();
    }

    /** What is chosen stands first, so that it is never folded away. */
    private Group group(Facet facet, List<Search.Count> counts, @Nullable String restart) {
        Comparator<Search.Count> chosenFirst = comparing(count -> !isChosen(count.choice()));
        List<Search.Count> ordered = counts.stream()
                .sorted(
                        facet.isYears()
                                ? chosenFirst.thenComparing(
                                        count -> count.choice().value(), Comparator.reverseOrder())
                                : chosenFirst)
                .toList();
        int shown = ordered.size() <= 6 ? ordered.size() : 5;
        Optional<Narrowing.Years> limits = request.narrowing().allYears().stream()
                .filter(years -> years.facet() == facet)
                .findFirst();
        return new Group(
                facet,
                links(ordered.subList(0, shown), restart),
                links(ordered.subList(shown, ordered.size()), restart),
                limits.map(Narrowing.Years::from).orElse(null),
                limits.map(Narrowing.Years::to).orElse(null));
    }

    private boolean isChosen(Search.Choice choice) {
        return request.choices().contains(choice) || request.narrowing().anyOf().contains(choice);
    }

    private String links(List<Search.Count> counts, @Nullable String restart) {
        return counts.stream()
                .map(count -> {
                    Search.Choice choice = count.choice();
                    String parameter =
                            choice.facet().key() + (request.choices().contains(choice) ? "" : SearchParameters.ANY);
                    return "<a rel=\"nofollow\" href=\""
                            + Plain.escaped(
                                    restart == null
                                            ? ui.toggling(parameter, choice.value())
                                            : restart + "&" + parameter + "=" + WebAddress.encode(choice.value()))
                            + (restart == null && isChosen(choice) ? "\" aria-current=\"true" : "") + "\"><span>"
                            + Plain.escaped(label(choice)) + "</span> <span class=\"text-body-secondary\">"
                            + ui.number(count.studies()) + "</span></a>";
                })
                .collect(joining());
    }

    /** A year says nothing without its facet. */
    private String named(Facet facet, String label) {
        return facet.isYears() || facet == Facet.AGENT ? ui.label("facet", facet) + ": " + label : label;
    }

    private String label(Search.Choice choice) {
        if (choice.facet() == Facet.LACKS) {
            return Stream.<Enum<?>[]>of(Quality.values(), Requirement.values(), Requirement.Aggregator.values())
                    .flatMap(Stream::of)
                    .filter(lacked -> Plain.key(lacked).equals(choice.value()))
                    .findFirst()
                    .map(lacked -> ui.label("lacks", lacked))
                    .orElse(choice.value());
        }
        if (choice.facet() == Facet.AGENT) {
            return choice.value().replaceFirst("^\\d+/", "");
        }
        return choice.facet() != Facet.SOURCE
                ? choice.facet().label(choice.value(), request.language(), ui.vocabularies())
                : sources.all().stream()
                        .filter(source -> String.valueOf(source.id()).equals(choice.value()))
                        .map(Source::publicName)
                        .findFirst()
                        .orElse(choice.value());
    }
}

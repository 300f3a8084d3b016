package fdb.harvester.desk.centre;

import fdb.harvester.coreset.Requirement;
import fdb.harvester.http.WebAddress;
import fdb.harvester.search.Facet;
import fdb.harvester.search.Quality;
import fdb.harvester.search.Search;
import fdb.harvester.sources.Centre;
import fdb.harvester.text.Plain;
import fdb.harvester.web.Paging;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** How many of the portal's studies have each quality. They are counted by the search, so a figure and the list behind its link agree. */
@Component
class QualityFigures {
    private final Search search;
    private final CentreAccess access;

    QualityFigures(Search search, CentreAccess access) {
        this.search = search;
        this.access = access;
    }

    /**
     * @param quality a {@link Quality}, an aggregator or one of its rules
     * @param path of the search for the studies that lack it
     */
    record Figure(Enum<?> quality, int studies, int lacking, String path) {
        public int having() {
            return studies - lacking;
        }

        /** Rounded down, so that 100 means all. */
        public int percent() {
            return studies == 0 ? 0 : (int) (100L * having() / studies);
        }
    }

    /** @param unmet the rules that some study does not meet */
    record ForAggregator(Figure all, List<Figure> unmet) {}

    record OfCentre(Centre centre, String name, List<Figure> figures) {}

    /** @param centre null for the whole network */
    List<Figure> of(@Nullable Centre centre) {
        return Stream.of(Quality.values()).map(counted(centre)).toList();
    }

    List<ForAggregator> forAggregators(@Nullable Centre centre) {
        Function<Enum<?>, Figure> figure = counted(centre);
        return Stream.of(Requirement.Aggregator.values())
                .map(aggregator -> new ForAggregator(
                        figure.apply(aggregator),
                        Stream.of(Requirement.values())
                                .filter(rule -> rule.aggregator() == aggregator)
                                .map(figure)
                                .filter(rule -> rule.lacking() > 0)
                                .toList()))
                .toList();
    }

    private Function<Enum<?>, Figure> counted(@Nullable Centre centre) {
        Optional<Search.Choice> choice = Optional.ofNullable(centre)
                .map(one -> one.agent() == null
                        ? new Search.Choice(
                                Facet.SOURCE, String.valueOf(one.source().id()))
                        : new Search.Choice(
                                Facet.AGENT, Facet.agent(one.source().id(), one.key())));
        Search.Request request = Search.Request.of("de", choice.stream().toArray(Search.Choice[]::new));
        int studies = search.findStudies(request, 0, 1).total();
        Map<String, Integer> lacking = search.allValues(Facet.LACKS, request).stream()
                .collect(Collectors.toMap(count -> count.choice().value(), Search.Count::studies));
        String narrowing = choice.map(one -> "&" + one.facet().key() + "=" + WebAddress.encode(one.value()))
                .orElse("");
        return quality -> new Figure(
                quality,
                studies,
                lacking.getOrDefault(Plain.key(quality), 0),
                "/?" + Facet.LACKS.key() + "=" + Plain.key(quality) + narrowing);
    }

    /** By name. Only the centres on that page are counted. */
    Paging<OfCentre> ofEach(List<Centre> centres, int page) {
        List<OfCentre> named = centres.stream()
                .map(centre -> new OfCentre(centre, access.nameOf(centre), List.of()))
                .sorted(Comparator.comparing(one -> Plain.sortable(one.name())))
                .toList();
        return Paging.of(
                page,
                50,
                named.size(),
                (offset, limit) -> named.stream()
                        .skip(offset)
                        .limit(limit)
                        .map(one -> new OfCentre(one.centre(), one.name(), of(one.centre())))
                        .toList());
    }
}

package fdb.harvester.search;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a search is narrowed, besides the values that a study must all have.
 *
 * @param anyOf a study must have one of the values for each facet that is among them
 * @param fromYear null for no limit, as is {@code toYear}
 * @param seriesOf a study's id, for only those of its series; else null
 */
public record Narrowing(
        List<Search.Choice> anyOf,
        @Nullable Integer fromYear,
        @Nullable Integer toYear,
        @Nullable Long seriesOf,
        List<Years> years) {
    public Narrowing(
            List<Search.Choice> anyOf, @Nullable Integer fromYear, @Nullable Integer toYear, @Nullable Long seriesOf) {
        this(anyOf, fromYear, toYear, seriesOf, List.of());
    }

    /** Null stands for no limit. */
    public record Years(
            Facet facet, @Nullable Integer from, @Nullable Integer to) {}

    /** With those of {@link Facet#YEAR}, and without any that has no limit. */
    public List<Years> allYears() {
        return Stream.concat(Stream.of(new Years(Facet.YEAR, fromYear, toYear)), years.stream())
                .filter(span -> span.from() != null || span.to() != null)
                .toList();
    }

    public static final Narrowing NONE = new Narrowing(List.of(), null, null, null);

    Narrowing without(Facet facet) {
        return new Narrowing(
                anyOf.stream().filter(choice -> choice.facet() != facet).toList(), fromYear, toYear, seriesOf, years);
    }
}

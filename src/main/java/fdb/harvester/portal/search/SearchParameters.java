package fdb.harvester.portal.search;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.http.WebAddress;
import fdb.harvester.search.Facet;
import fdb.harvester.search.Narrowing;
import fdb.harvester.search.Search;
import fdb.harvester.search.SearchText;
import fdb.harvester.text.Plain;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a search from its address. What cannot be understood is left out, so that no address gives an error. */
public final class SearchParameters {
    /** Behind a facet's key, for values of which any will do. Under the bare key, a study must have all. */
    static final String ANY = ".any";

    /** Behind the key of a facet of years. */
    static final String FROM = ".from";

    static final String TO = ".to";
    static final String SERIES = "series";

    private static final int MAX_CHOICES = 40;

    private SearchParameters() {}

    public static Search.Request read(HttpServletRequest request, String language) {
        Narrowing narrowing = new Narrowing(
                choices(request, ANY),
                years(request, Facet.YEAR).from(),
                years(request, Facet.YEAR).to(),
                number(request, SERIES, 18).orElse(null),
                Stream.of(Facet.COLLECTED, Facet.PUBLISHED)
                        .map(facet -> years(request, facet))
                        .toList());
        Search.Order order = Plain.constant(Search.Order.class, Plain.line(request.getParameter("sort")))
                .orElse(Search.Order.RELEVANCE);
        return new Search.Request(
                new SearchText(Plain.line(request.getParameter("q"))),
                choices(request, ""),
                order,
                language,
                narrowing);
    }

    public static int page(HttpServletRequest request) {
        return number(request, "page", 6).map(Math::toIntExact).orElse(0);
    }

    private static Narrowing.Years years(HttpServletRequest request, Facet facet) {
        return new Narrowing.Years(
                facet,
                number(request, facet.key() + FROM, 4).map(Math::toIntExact).orElse(null),
                number(request, facet.key() + TO, 4).map(Math::toIntExact).orElse(null));
    }

    private static Optional<Long> number(HttpServletRequest request, String name, int digits) {
        return Optional.of(Plain.line(request.getParameter(name)))
                .filter(text -> text.matches("[0-9]{1," + digits + "}"))
                .map(Long::valueOf);
    }

    private static List<Search.Choice> choices(HttpServletRequest request, String suffix) {
        return Arrays.stream(Facet.values())
                .flatMap(facet -> Arrays.stream(
                                requireNonNullElse(request.getParameterValues(facet.key() + suffix), new String[0]))
                        .map(Plain::line)
                        .filter(value -> !value.isEmpty())
                        .map(value -> new Search.Choice(facet, Facet.valueFor(value))))
                .distinct()
                .limit(MAX_CHOICES)
                .toList();
    }

    /** The path of a search for one value of a facet. */
    public static String path(Facet facet, String name) {
        return "/?" + facet.key() + ANY + "=" + WebAddress.encode(Facet.valueFor(name));
    }

    /** The path of a search for these very words. */
    public static String phrasePath(String words) {
        return "/?q=" + WebAddress.encode('"' + Plain.line(words.replaceAll("[\"„“”]", " ")) + '"');
    }
}

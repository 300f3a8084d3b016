package fdb.harvester.variables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Where the landing page of a variable's PID leads, today. */
@Component
public class Landings {

    /** The greatest is the current one. */
    private static final Comparator<Published> BY_STUDY = comparing(
                    (Published one) -> one.study().visible())
            .thenComparing(Published::date)
            .thenComparing(one -> one.release()
                    .doiKey()
                    .equalsIgnoreCase(one.study().heading().doi()))
            .thenComparing(Published::release, Release.BY_LABEL);

    private final Releases releases;
    private final Variables variables;
    private final Listings listings;
    private final Studies studies;
    private final Descriptions descriptions;

    Landings(Releases releases, Variables variables, Listings listings, Studies studies, Descriptions descriptions) {
        this.releases = releases;
        this.variables = variables;
        this.listings = listings;
        this.studies = studies;
        this.descriptions = descriptions;
    }

    /** A release, and its study with the date on which that was published. */
    public record Published(Release release, Study study, String date) {}

    /**
     * @param successor the variable of that name in that dataset of the current release
     * @param datasetRemains whether the current release has that dataset
     */
    public record Landing(
            Published cited,
            Listings.Entry entry,
            Published current,
            @Nullable Variable successor,
            boolean datasetRemains) {

        public boolean isCurrent() {
            return cited.release().label().equalsIgnoreCase(current.release().label());
        }
    }

    /** Empty also if the variable's study is not in the catalogue. The parameters are those of {@link #entry}. */
    public Optional<Landing> find(String series, String version, String dataset, String name) {
        List<Listings.Entry> namesakes = namesakes(name);
        return entries(namesakes, series, version, dataset, name)
                .flatMap(
                        entry -> published(releases.get(entry.variable().releaseId()))
                                .map(cited -> landing(cited, entry, namesakes))
                                .stream())
                .max(comparing(Landing::cited, BY_STUDY));
    }

    /**
     * A variable that has been registered here, even if its study is not in the catalogue.
     *
     * @param series or the study's DOI; version and dataset may then be empty
     */
    public Optional<Listings.Entry> entry(String series, String version, String dataset, String name) {
        return entries(namesakes(name), series, version, dataset, name)
                .filter(entry -> entry.variable().isRegistered())
                .findFirst();
    }

    private List<Listings.Entry> namesakes(String name) {
        return listings
                .withDatasets(variables.named(
                        List.of(Plain.line(name), Plain.line(name).toLowerCase(Locale.ROOT))))
                .stream()
                .sorted(comparing((Listings.Entry entry) -> !entry.variable().listed())
                        .thenComparing(entry -> entry.variable().id()))
                .toList();
    }

    /** By the first way that finds any: the series, the address to which a PID leads, the DOI. */
    private Stream<Listings.Entry> entries(
            List<Listings.Entry> namesakes, String series, String version, String dataset, String name) {
        BiPredicate<String, String> is = (given, known) -> given.strip().equalsIgnoreCase(known);
        Set<Long> ofSeries = releases.inSeries(series).stream()
                .filter(release -> is.test(version, release.label()))
                .map(Release::id)
                .collect(toSet());
        List<Listings.Entry> found = namesakes.stream()
                .filter(entry -> ofSeries.contains(entry.variable().releaseId())
                        && is.test(dataset, entry.dataset().name()))
                .toList();
        if (!found.isEmpty()) {
            return found.stream();
        }
        List<String> asked = Stream.of(series, version, dataset, name)
                .map(Landings::comparable)
                .toList();
        Set<Long> ofDoi = releases
                .withDois(Doi.parse(series).map(Doi::key).stream().toList())
                .stream()
                .filter(release -> version.isBlank() || release.isLoose() || is.test(version, release.label()))
                .map(Release::id)
                .collect(toSet());
        return Stream.concat(
                        namesakes.stream().filter(entry -> asked.equals(parametersOf(entry.variable()))),
                        namesakes.stream()
                                .filter(entry -> ofDoi.contains(entry.variable().releaseId())
                                        && (dataset.isBlank()
                                                || is.test(
                                                        dataset, entry.dataset().name())))
                                .sorted(comparing(entry -> !entry.variable().isRegistered())))
                .limit(1);
    }

    /** Those of the address to which its PID leads, in the order of a landing page's. */
    private static List<String> parametersOf(Variable variable) {
        List<String> pairs = Optional.ofNullable(variable.pid())
                .map(Variable.Pid::url)
                .flatMap(WebAddress::parse)
                .map(URI::getRawQuery)
                .map(query -> Plain.split(query, "&"))
                .orElse(List.of());
        return Stream.of("study=", "version=", "dataset=", "variable=")
                .map(start -> pairs.stream()
                        .filter(pair -> pair.startsWith(start))
                        .findFirst()
                        .map(pair -> comparable(URLDecoder.decode(pair.substring(start.length()), UTF_8)))
                        .orElse(""))
                .toList();
    }

    private static String comparable(String parameter) {
        return Plain.line(parameter).toLowerCase(Locale.ROOT);
    }

    private Landing landing(Published cited, Listings.Entry entry, List<Listings.Entry> namesakes) {
        Published current = Stream.concat(
                        releases.inSeries(cited.release().series()).stream(),
                        releases.of(cited.study()).stream()
                                .filter(release ->
                                        release.hasList() && cited.release().hasList()))
                .flatMap(release -> published(release).stream())
                .max(BY_STUDY)
                .orElse(cited);
        String dataset = entry.dataset().name();
        return new Landing(
                cited,
                entry,
                current,
                in(
                                current,
                                namesakes.stream()
                                        .filter(other -> other.dataset().name().equalsIgnoreCase(dataset))
                                        .toList())
                        .map(Listings.Entry::variable)
                        .filter(Variable::listed)
                        .orElse(null),
                releases.datasets(current.release().id()).stream()
                        .anyMatch(today -> today.name().equals(dataset)));
    }

    private static Optional<Listings.Entry> in(Published published, List<Listings.Entry> entries) {
        return entries.stream()
                .filter(entry ->
                        entry.variable().releaseId() == published.release().id())
                .findFirst();
    }

    private Optional<Published> published(Release release) {
        return studies.everWithDoi(release.doiKey())
                .map(study -> new Published(
                        release,
                        study,
                        requireNonNullElse(
                                descriptions
                                        .get(study.heading().descriptionId())
                                        .first(Field.PUBLICATION_DATE),
                                "")));
    }
}

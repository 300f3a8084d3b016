package fdb.harvester.variables;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Where the landing page of a variable's PID leads, today. */
@Component
public class Landings {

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

    public Optional<Landing> find(String series, String version, String dataset, String name) {
        List<Published> all = releases.inSeries(series).stream()
                .flatMap(release ->
                        studies.everWithDoi(release.doiKey()).map(study -> published(release, study)).stream())
                .sorted(comparing((Published one) -> one.study().visible())
                        .thenComparing(Published::date)
                        .thenComparing(one -> one.release()
                                .doiKey()
                                .equalsIgnoreCase(one.study().heading().doi()))
                        .thenComparing(Published::release, Release.BY_LABEL)
                        .reversed())
                .toList();
        List<Listings.Entry> namesakes = listings
                .withDatasets(variables.named(
                        List.of(Plain.line(name), Plain.line(name).toLowerCase(Locale.ROOT))))
                .stream()
                .filter(entry -> entry.dataset().name().equalsIgnoreCase(dataset.strip()))
                .sorted(comparing(entry -> !entry.variable().listed()))
                .toList();
        for (Published cited : all) {
            Optional<Listings.Entry> entry = in(cited, namesakes);
            if (cited.release().label().equalsIgnoreCase(version.strip()) && entry.isPresent()) {
                Published current = all.get(0);
                boolean remains = releases.datasets(current.release().id()).stream()
                        .anyMatch(today ->
                                today.name().equals(entry.get().dataset().name()));
                return Optional.of(new Landing(
                        cited,
                        entry.get(),
                        current,
                        in(current, namesakes)
                                .map(Listings.Entry::variable)
                                .filter(Variable::listed)
                                .orElse(null),
                        remains));
            }
        }
        return Optional.empty();
    }

    private static Optional<Listings.Entry> in(Published published, List<Listings.Entry> entries) {
        return entries.stream()
                .filter(entry ->
                        entry.variable().releaseId() == published.release().id())
                .findFirst();
    }

    private Published published(Release release, Study study) {
        return new Published(
                release,
                study,
                requireNonNullElse(
                        descriptions.get(study.heading().descriptionId()).first(Field.PUBLICATION_DATE), ""));
    }
}

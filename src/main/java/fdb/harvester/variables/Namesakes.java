package fdb.harvester.variables;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.metadata.Doi;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Finds the same variable in other releases and waves. */
@Component
public class Namesakes {
    private static final int MOST = 100;

    private final Variables variables;
    private final Releases releases;
    private final Listings listings;
    private final StudyRecords studyRecords;

    Namesakes(Variables variables, Releases releases, Listings listings, StudyRecords studyRecords) {
        this.variables = variables;
        this.releases = releases;
        this.listings = listings;
        this.studyRecords = studyRecords;
    }

    public record Namesake(Study study, Release release, Dataset dataset, Variable variable) {}

    /**
     * Those of the same name in the study's releases, in the releases of its list's series, and in the given waves. Within one release, a variable of another dataset counts only if it has the same label.
     *
     * @param waves the other studies of its series
     */
    public List<Namesake> of(Listings.Entry entry, Study study, Collection<Study> waves) {
        Variable own = entry.variable();
        Release ownRelease = releases.get(own.releaseId());
        Map<Long, Release> related = new HashMap<>();
        Stream.of(
                        releases.of(study),
                        releases.inSeries(ownRelease.series()),
                        releases.withDois(waves.stream()
                                .map(wave -> Doi.key(Plain.line(wave.heading().doi())))
                                .toList()))
                .flatMap(List::stream)
                .forEach(release -> related.put(release.id(), release));
        List<Variable> named = variables
                .named(List.of(
                        own.name(),
                        own.name().toLowerCase(Locale.ROOT),
                        own.name().toUpperCase(Locale.ROOT)))
                .stream()
                .filter(other -> other.id() != own.id() && related.containsKey(other.releaseId()))
                .toList();
        List<Namesake> found = new ArrayList<>();
        listings.withDatasets(named).stream()
                .collect(groupingBy(other -> other.variable().releaseId()))
                .forEach((releaseId, entries) -> {
                    Release release = requireNonNull(related.get(releaseId));
                    studyRecords
                            .find(release.doiKey())
                            .filter(Study::visible)
                            .ifPresent(owner -> closest(entries, entry)
                                    .forEach(other -> found.add(
                                            new Namesake(owner, release, other.dataset(), other.variable()))));
                });
        Comparator<Namesake> order = comparing((Namesake one) -> one.release().equals(ownRelease))
                .thenComparing(one -> Plain.sortable(one.study().heading().title() + " "
                        + one.release().label() + " " + one.dataset().name()));
        return found.stream().sorted(order).limit(MOST).toList();
    }

    /** Of one release's namesakes: that in a dataset of the same name, else the only one, else those with the same label. */
    private static List<Listings.Entry> closest(List<Listings.Entry> inRelease, Listings.Entry own) {
        List<Listings.Entry> sameDataset = inRelease.stream()
                .filter(other ->
                        other.dataset().name().equalsIgnoreCase(own.dataset().name()))
                .toList();
        if (!sameDataset.isEmpty()) {
            return sameDataset;
        }
        boolean onlyOne = inRelease.size() == 1
                && inRelease.get(0).variable().releaseId() != own.variable().releaseId();
        return inRelease.stream()
                .filter(other -> onlyOne
                        || !Collections.disjoint(
                                other.variable().label().all(),
                                own.variable().label().all()))
                .toList();
    }
}

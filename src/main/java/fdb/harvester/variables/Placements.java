package fdb.harvester.variables;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import fdb.harvester.handle.Handles;
import fdb.harvester.metadata.Doi;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Tells which variable a registration means. A PID belongs to one variable of one release, and a request need name neither
 * dataset nor release, so what it leaves open is taken from the variables that are known. Where those allow several answers,
 * nothing is guessed.
 */
@Component
public class Placements {

    private final Releases releases;
    private final Variables variables;
    private final Listings listings;

    Placements(Releases releases, Variables variables, Listings listings) {
        this.releases = releases;
        this.variables = variables;
        this.listings = listings;
    }

    /** A variable as a request names it. */
    public record Asked(
            @Nullable String release,
            @Nullable String dataset,
            String name,
            @Nullable String pid) {}

    public sealed interface Placement {}

    /**
     * The request's release and dataset, or those of the one variable that it can mean; null where neither is known.
     *
     * @param ownPid the PID that this variable is known to have, and that the request is about; null if there is none
     */
    public record Placed(
            @Nullable String release,
            @Nullable String dataset,
            @Nullable String ownPid) implements Placement {}

    /** @param field of the request, by which it can be mended */
    public record Unplaced(String field, Message reason) implements Placement {}

    /** @param release empty for a variable that is in none */
    private record Known(String release, String dataset, Variable variable) {

        boolean isRegistered() {
            return variable.isRegistered();
        }

        boolean mayBeIn(@Nullable String asked) {
            return asked == null || dataset.equals(asked) || dataset.equals(Dataset.UNNAMED);
        }

        @Nullable
        String datasetOr(@Nullable String asked) {
            return asked != null || dataset.equals(Dataset.UNNAMED) ? asked : dataset;
        }

        String pid() {
            return requireNonNull(variable.pid()).handle();
        }
    }

    /** For up to a few thousand variables of one DOI; in their order. */
    public List<Placement> of(String doi, List<Asked> asked) {
        Map<Long, String> labels =
                releases.withDois(List.of(Doi.key(doi))).stream().collect(toMap(Release::id, Release::label));
        if (labels.isEmpty()) {
            return asked.stream()
                    .<Placement>map(one -> new Placed(one.release(), one.dataset(), null))
                    .toList();
        }
        Map<String, List<Known>> byPid = known(
                        variables.withPids(asked.stream()
                                .map(Asked::pid)
                                .filter(Objects::nonNull)
                                .toList()),
                        labels)
                .collect(groupingBy(holder -> Handles.key(holder.pid())));
        Function<Asked, List<Known>> holders =
                one -> one.pid() == null ? List.of() : byPid.getOrDefault(Handles.key(one.pid()), List.of());
        Map<String, List<Known>> byName = known(
                        variables.named(asked.stream()
                                .filter(one -> holders.apply(one).isEmpty())
                                .map(Asked::name)
                                .toList()),
                        labels)
                .collect(groupingBy(namesake -> namesake.variable().name()));
        return asked.stream()
                .map(one -> {
                    boolean hasHolders = !holders.apply(one).isEmpty();
                    List<Known> known = hasHolders ? holders.apply(one) : byName.getOrDefault(one.name(), List.of());
                    Asked spelt = new Asked(
                            spelling(one.release(), labels.values()),
                            spelling(
                                    one.dataset(),
                                    known.stream().map(Known::dataset).toList()),
                            one.name(),
                            one.pid());
                    return hasHolders ? byPid(spelt, known) : byName(spelt, known);
                })
                .toList();
    }

    /** Those in the DOI's releases, the oldest first. */
    private Stream<Known> known(List<Variable> found, Map<Long, String> labels) {
        return listings
                .withDatasets(found.stream()
                        .filter(variable -> labels.containsKey(variable.releaseId()))
                        .sorted(comparing(Variable::id))
                        .toList())
                .stream()
                .map(entry -> new Known(
                        requireNonNull(labels.get(entry.variable().releaseId())),
                        entry.dataset().name(),
                        entry.variable()));
    }

    /** The known name that differs from this one in letter case at most; else this one. */
    private static @Nullable String spelling(@Nullable String name, Collection<String> known) {
        return name == null || known.contains(name)
                ? name
                : known.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
    }

    /** A scheme without the release gives all releases the same PIDs. The one that has registered such a PID owns it. */
    private static Placement byPid(Asked asked, List<Known> holders) {
        List<Known> owners = preferring(holders, Known::isRegistered);
        List<Known> meant = owners.stream()
                .filter(owner -> asked.release() == null
                        || owner.release().isEmpty()
                        || owner.release().equals(asked.release()))
                .toList();
        if (meant.isEmpty()) {
            Known owner = owners.get(0);
            return owner.variable().isCitable()
                    ? new Unplaced("pidProposal", Message.of("request.pidOfOtherRelease", owner.pid(), owner.release()))
                    : new Placed(asked.release(), asked.dataset(), null);
        }
        List<String> in = releasesOf(meant);
        if (in.size() > 1) {
            return whichRelease(asked, in);
        }
        Known holder = meant.get(0);
        boolean same = holder.variable().name().equals(asked.name()) && holder.mayBeIn(asked.dataset());
        return new Placed(
                in.isEmpty() ? asked.release() : in.get(0),
                same ? holder.datasetOr(asked.dataset()) : asked.dataset(),
                same ? holder.pid() : null);
    }

    private static Placement byName(Asked asked, List<Known> namesakes) {
        List<Known> possible = namesakes.stream()
                .filter(one -> one.mayBeIn(asked.dataset())
                        && (asked.release() == null || one.release().equals(asked.release())))
                .toList();
        List<String> in = releasesOf(possible);
        if (in.size() > 1) {
            return whichRelease(asked, in);
        }
        List<Known> candidates = preferring(possible, one -> one.dataset().equals(asked.dataset()));
        List<Known> registered = candidates.stream()
                .filter(one -> asked.pid() == null && one.isRegistered())
                .toList();
        List<String> datasets =
                candidates.stream().map(Known::dataset).distinct().sorted().toList();
        String release = in.isEmpty() ? asked.release() : in.get(0);
        Optional<Known> own = preferring(registered, one -> one.dataset().equals(Dataset.UNNAMED)).stream()
                .findFirst()
                .filter(one -> datasets.size() == 1 || one.dataset().equals(Dataset.UNNAMED));
        if (own.isPresent()) {
            Known known = own.get();
            return new Placed(Plain.lineOrNull(known.release()), known.datasetOr(asked.dataset()), known.pid());
        }
        // A proposed PID may stand for a name in all its datasets, as DZHW's do, whose client cannot name one.
        if (datasets.size() > 1 && asked.pid() == null) {
            return new Unplaced(
                    "dataset", Message.of("request.whichDataset", asked.name(), String.join(", ", datasets)));
        }
        return new Placed(
                release, datasets.size() == 1 ? candidates.get(0).datasetOr(asked.dataset()) : asked.dataset(), null);
    }

    /** Those that pass, or all if none does. */
    private static List<Known> preferring(List<Known> all, Predicate<Known> test) {
        return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
    }

    private static List<String> releasesOf(List<Known> some) {
        return some.stream()
                .map(Known::release)
                .filter(label -> !label.isEmpty())
                .distinct()
                .sorted(comparing(Plain::sortable))
                .toList();
    }

    private static Placement whichRelease(Asked asked, List<String> labels) {
        return new Unplaced("release", Message.of("request.whichRelease", asked.name(), String.join(", ", labels)));
    }
}

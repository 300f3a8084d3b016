package fdb.harvester.variables;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.handle.Handles;
import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Attaches PIDs that come without a list: from registrations and relations. Inside {@link Database#exclusively}. */
@Component
public class LoosePids {

    private final Releases releases;
    private final Variables variables;
    private final Clock clock;

    LoosePids(Releases releases, Variables variables, Clock clock) {
        this.releases = releases;
        this.variables = variables;
        this.clock = clock;
    }

    /**
     * @param registered whether we have just registered it
     * @param landingPage what the registrar has confirmed for it; null if it has not
     * @param release the label of the one that it belongs to; null if that is not known
     */
    public record Mention(
            String pid,
            @Nullable String dataset,
            String name,
            Words label,
            Words description,
            boolean registered,
            @Nullable String landingPage,
            @Nullable String release) {

        public Mention(
                String pid,
                @Nullable String dataset,
                String name,
                Words label,
                Words description,
                boolean registered,
                @Nullable String landingPage) {
            this(pid, dataset, name, label, description, registered, landingPage, null);
        }

        public Mention(
                String pid, @Nullable String dataset, String name, Words label, Words description, boolean registered) {
            this(pid, dataset, name, label, description, registered, null);
        }
    }

    /** Matches each to a variable of its release by PID, then by a name that is unique; the others stand on their own. */
    public void attach(String doi, List<Mention> mentions) {
        mentions.stream()
                .collect(groupingBy(mention -> requireNonNullElse(mention.release(), Release.LOOSE)))
                .forEach((label, some) -> attach(Doi.key(doi), label, some));
    }

    /** @param label {@link Release#LOOSE} for those that name no release */
    private void attach(String doiKey, String label, List<Mention> mentions) {
        Map<Long, Release> all =
                releases.withDois(List.of(doiKey)).stream().collect(toMap(Release::id, release -> release));
        long target = listFor(label, mentions.get(0).registered(), all.values());
        Map<String, List<Variable>> byPid = variables
                .withPids(mentions.stream().map(Mention::pid).toList())
                .stream()
                .filter(variable -> all.containsKey(variable.releaseId()))
                .collect(groupingBy(
                        variable -> Handles.key(requireNonNull(variable.pid()).handle())));
        Predicate<Variable> inPlace = holder -> label.equals(Release.LOOSE) || holder.releaseId() == target;
        List<String> unmatched = mentions.stream()
                .filter(mention -> byPid.getOrDefault(Handles.key(mention.pid()), List.of()).stream()
                        .noneMatch(inPlace))
                .map(Mention::name)
                .toList();
        List<Variable> namesakes = target == 0
                ? List.of()
                : variables.named(unmatched).stream()
                        .filter(variable -> variable.releaseId() == target && variable.listed())
                        .toList();
        Map<String, List<Variable>> byName = namesakes.stream().collect(groupingBy(Variable::name));
        Map<Long, Dataset> datasets = releases.datasets(
                Stream.concat(namesakes.stream(), byPid.values().stream().flatMap(List::stream))
                        .map(Variable::datasetId)
                        .toList());
        Function<Variable, String> datasetOf =
                variable -> requireNonNull(datasets.get(variable.datasetId())).name();

        Map<Long, Variable> changed = new HashMap<>();
        List<Mention> alone = new ArrayList<>();
        for (Mention mention : mentions) {
            Map<Boolean, List<Variable>> holders = byPid.getOrDefault(Handles.key(mention.pid()), List.of()).stream()
                    .collect(partitioningBy(inPlace));
            requireNonNull(holders.get(false))
                    .forEach(other -> takeFrom(other, requireNonNull(all.get(other.releaseId()))));
            List<Variable> own = requireNonNull(holders.get(true));
            List<Variable> named = byName.getOrDefault(mention.name(), List.of()).stream()
                    .filter(variable -> mention.dataset() == null
                            || List.of(mention.dataset(), Dataset.UNNAMED).contains(datasetOf.apply(variable)))
                    .toList();
            if (!own.isEmpty()) {
                own.stream()
                        .filter(holder -> mention.registered())
                        .forEach(holder ->
                                changed.put(holder.id(), registeredAgain(holder, datasetOf.apply(holder), mention)));
            } else if (named.size() == 1
                    && !named.get(0).isCitable()
                    && !changed.containsKey(named.get(0).id())) {
                changed.put(named.get(0).id(), described(named.get(0), mention).with(pid(mention), true));
            } else {
                alone.add(mention);
            }
        }
        variables.save(List.copyOf(changed.values()));
        addUnlisted(doiKey, label, alone);
    }

    /** The id of the release in which names are looked up; 0 if there is none. A record's relations are about the latest. */
    private static long listFor(String label, boolean registered, Collection<Release> all) {
        List<Release> possible = all.stream()
                .filter(release -> label.equals(Release.LOOSE)
                        ? release.hasList()
                        : release.label().equals(label))
                .toList();
        return registered && possible.size() > 1
                ? 0
                : possible.stream().max(Release.BY_LABEL).map(Release::id).orElse(0L);
    }

    /** The PID has turned out to belong to another release than this holder's. */
    private void takeFrom(Variable holder, Release its) {
        if (its.isLoose()) {
            releases.change(its.doiKey(), its.label());
            variables.delete(List.of(holder));
        } else if (!holder.isCitable()) {
            variables.save(List.of(holder.with(null, holder.listed())));
        }
    }

    private void addUnlisted(String doiKey, String label, List<Mention> mentions) {
        if (mentions.isEmpty()) {
            return;
        }
        long release = releases.change(doiKey, label).id();
        Map<String, Long> datasetIds = new HashMap<>();
        variables.save(mentions.stream()
                .map(mention -> new Variable(
                        0,
                        release,
                        datasetIds.computeIfAbsent(
                                requireNonNullElse(mention.dataset(), Dataset.UNNAMED),
                                name -> releases.putDataset(release, name, Dataset.Details.NONE)),
                        0,
                        mention.name(),
                        mention.label(),
                        new Variable.Details(mention.description(), null, List.of()),
                        false,
                        pid(mention)))
                .toList());
    }

    /** With the mention's description, unless it has none, or the variable's list describes it in a named language. */
    private static Variable described(Variable variable, Mention mention) {
        Variable.Details had = variable.details();
        if (mention.description().equals(Words.NONE)
                || (variable.listed() && !had.description().byLanguage().isEmpty())) {
            return variable;
        }
        return new Variable(
                variable.id(),
                variable.releaseId(),
                variable.datasetId(),
                variable.place(),
                variable.name(),
                variable.label(),
                new Variable.Details(mention.description(), had.type(), had.categories(), had.url(), had.fieldwork()),
                variable.listed(),
                variable.pid());
    }

    /** The registrar's word makes a PID citable at once. It has no time of a check, so the next resolve looks at it too. */
    private Variable.Pid pid(Mention mention) {
        return mention.landingPage() == null
                ? new Variable.Pid(mention.pid(), mention.registered(), Variable.Status.PENDING, null, null, null)
                : new Variable.Pid(
                        mention.pid(), true, Variable.Status.RESOLVED, mention.landingPage(), null, clock.instant());
    }

    /** Its landing page may have changed, so it is due for a check; until then a resolved PID stays resolved. */
    private Variable registeredAgain(Variable holder, String dataset, Mention mention) {
        Variable.Pid known = requireNonNull(holder.pid());
        Variable.Pid pid = mention.landingPage() != null
                ? new Variable.Pid(
                        known.handle(), true, Variable.Status.RESOLVED, mention.landingPage(), null, clock.instant())
                : new Variable.Pid(
                        known.handle(),
                        true,
                        known.status() == Variable.Status.RESOLVED ? known.status() : Variable.Status.PENDING,
                        known.url(),
                        null,
                        known.resolvedAt());
        Variable again = described(holder, mention).with(pid, holder.listed());
        String named = dataset.equals(Dataset.UNNAMED) ? requireNonNullElse(mention.dataset(), dataset) : dataset;
        if (holder.listed()
                || (holder.name().equals(mention.name())
                        && holder.label().equals(mention.label())
                        && named.equals(dataset))) {
            return again;
        }
        Release release = releases.get(holder.releaseId());
        releases.change(release.doiKey(), release.label());
        return new Variable(
                holder.id(),
                release.id(),
                releases.putDataset(release.id(), named, Dataset.Details.NONE),
                holder.place(),
                mention.name(),
                mention.label(),
                again.details(),
                false,
                pid);
    }

    /** Makes these the PIDs that the study's record relates to. One that it no longer names goes, unless it may be cited. */
    void relate(String doi, List<String> handles) {
        Set<String> keys = handles.stream().map(Handles::key).collect(toSet());
        for (Release release : releases.withDois(List.of(Doi.key(doi)))) {
            if (release.isLoose()) {
                releases.change(release.doiKey(), Release.LOOSE);
                variables.delete(variables.in(release.id()).stream()
                        .filter(variable -> !variable.isCitable()
                                && !keys.contains(Handles.key(
                                        requireNonNull(variable.pid()).handle())))
                        .toList());
            }
        }
        Set<String> seen = new HashSet<>();
        List<Mention> mentions = handles.stream()
                .filter(handle -> seen.add(Handles.key(handle)))
                .map(handle -> new Mention(handle, null, PidScheme.variableOf(handle), Words.NONE, Words.NONE, false))
                .toList();
        for (int start = 0; start < mentions.size(); start += 1000) {
            attach(doi, mentions.subList(start, Math.min(mentions.size(), start + 1000)));
        }
    }
}

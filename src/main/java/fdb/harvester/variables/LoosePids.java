package fdb.harvester.variables;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.handle.Handles;
import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
     */
    public record Mention(
            String pid,
            @Nullable String dataset,
            String name,
            Words label,
            Words description,
            boolean registered,
            @Nullable String landingPage) {
        public Mention(
                String pid, @Nullable String dataset, String name, Words label, Words description, boolean registered) {
            this(pid, dataset, name, label, description, registered, null);
        }
    }

    /** Matches each to a listed variable by PID, then by a name that is unique; the others stand on their own. */
    public void attach(String doi, List<Mention> mentions) {
        List<Release> all = releases.withDois(List.of(Doi.key(doi)));
        Set<Long> ours = all.stream().map(Release::id).collect(toSet());
        long latest = all.stream()
                .filter(release -> !release.isLoose())
                .max(Release.BY_LABEL)
                .map(Release::id)
                .orElse(0L);
        Map<String, List<Variable>> byPid = variables
                .withPids(mentions.stream().map(Mention::pid).toList())
                .stream()
                .filter(variable -> ours.contains(variable.releaseId()))
                .collect(groupingBy(
                        variable -> Handles.key(requireNonNull(variable.pid()).handle())));
        List<String> unmatched = mentions.stream()
                .filter(mention -> !byPid.containsKey(Handles.key(mention.pid())))
                .map(Mention::name)
                .toList();
        List<Variable> namesakes = latest == 0
                ? List.of()
                : variables.named(unmatched).stream()
                        .filter(variable -> variable.releaseId() == latest && variable.listed())
                        .toList();
        Map<String, List<Variable>> byName = namesakes.stream().collect(groupingBy(Variable::name));
        Map<Long, Dataset> datasets =
                releases.datasets(namesakes.stream().map(Variable::datasetId).toList());
        Map<Long, Variable> changed = new HashMap<>();
        List<Mention> alone = new ArrayList<>();
        for (Mention mention : mentions) {
            List<Variable> holders = byPid.getOrDefault(Handles.key(mention.pid()), List.of());
            List<Variable> named = byName.getOrDefault(mention.name(), List.of()).stream()
                    .filter(variable -> mention.dataset() == null
                            || mention.dataset()
                                    .equals(requireNonNull(datasets.get(variable.datasetId()))
                                            .name()))
                    .toList();
            if (!holders.isEmpty()) {
                holders.stream()
                        .filter(holder -> mention.registered())
                        .forEach(holder -> changed.put(holder.id(), registeredAgain(holder, mention)));
            } else if (named.size() == 1
                    && !named.get(0).isCitable()
                    && !changed.containsKey(named.get(0).id())) {
                changed.put(named.get(0).id(), named.get(0).with(pid(mention), true));
            } else {
                alone.add(mention);
            }
        }
        variables.save(List.copyOf(changed.values()));
        if (!alone.isEmpty()) {
            long loose = releases.change(Doi.key(doi), Release.LOOSE, "").id();
            Map<String, Long> datasetIds = new HashMap<>();
            variables.save(alone.stream()
                    .map(mention -> new Variable(
                            0,
                            loose,
                            datasetIds.computeIfAbsent(
                                    requireNonNullElse(mention.dataset(), Dataset.UNNAMED),
                                    name -> releases.putDataset(loose, name, Dataset.Details.NONE)),
                            0,
                            mention.name(),
                            mention.label(),
                            new Variable.Details(mention.description(), null, List.of()),
                            false,
                            pid(mention)))
                    .toList());
        }
    }

    /** The registrar's word makes a PID citable at once. It has no time of a check, so the next resolve looks at it too. */
    private Variable.Pid pid(Mention mention) {
        return mention.landingPage() == null
                ? new Variable.Pid(mention.pid(), mention.registered(), Variable.Status.PENDING, null, null, null)
                : new Variable.Pid(
                        mention.pid(), true, Variable.Status.RESOLVED, mention.landingPage(), null, clock.instant());
    }

    /** Its landing page may have changed, so it is due for a check; until then a resolved PID stays resolved. */
    private Variable registeredAgain(Variable holder, Mention mention) {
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
        if (holder.listed()
                || (holder.name().equals(mention.name()) && holder.label().equals(mention.label()))) {
            return holder.with(pid, holder.listed());
        }
        Release release = releases.get(holder.releaseId());
        releases.change(release.doiKey(), release.label(), release.series());
        return new Variable(
                holder.id(),
                holder.releaseId(),
                holder.datasetId(),
                holder.place(),
                mention.name(),
                mention.label(),
                holder.details(),
                false,
                pid);
    }

    /** Makes these the PIDs that the study's record relates to. One that it no longer names goes, unless it may be cited. */
    void relate(String doi, List<String> handles) {
        Set<String> keys = handles.stream().map(Handles::key).collect(toSet());
        for (Release release : releases.withDois(List.of(Doi.key(doi)))) {
            if (release.isLoose()) {
                releases.change(release.doiKey(), Release.LOOSE, "");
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

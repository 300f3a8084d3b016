package fdb.harvester.variables.releases;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.handle.Handles;
import fdb.harvester.variables.Dataset;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.lists.ListContent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a list changes in a release. A variable that is known keeps its id, and what is known about its PID.
 * It is recognised by dataset and name, else by PID, else, if it was in no list, by a name that is unique in this one.
 */
public final class Replacement {

    private final List<Variable> saved = new ArrayList<>();
    private final List<Variable> deleted = new ArrayList<>();
    private int withPid;
    private int retired;
    private int keptRegistered;

    private final long releaseId;
    private final Map<String, Long> datasetIds;
    private final Map<Long, String> datasetNames;
    private final Map<Key, Variable> byKey = new HashMap<>();
    private final Map<String, Variable> byPid = new HashMap<>();
    private final Map<String, List<Variable>> looseByName = new HashMap<>();
    private final Set<Long> taken = new HashSet<>();

    private record Key(String dataset, String name) {}

    /** @param datasetIds of the datasets that the list replaces */
    public Replacement(
            long releaseId,
            Map<String, Long> datasetIds,
            List<Variable> present,
            List<Variable> loose,
            Map<Long, String> datasetNames) {
        this.releaseId = releaseId;
        this.datasetIds = datasetIds;
        this.datasetNames = datasetNames;
        // One that was registered for this release without a dataset waits for its place in the list, as a loose one
        // does.
        Predicate<Variable> unplaced = variable -> !variable.listed()
                && keyOf(variable).dataset().equals(Dataset.UNNAMED)
                && !datasetIds.containsKey(Dataset.UNNAMED);
        // A retired variable may share its key with the listed one that has replaced it.
        present.stream()
                .filter(unplaced.negate())
                .forEach(
                        variable -> byKey.merge(keyOf(variable), variable, (one, other) -> one.listed() ? one : other));
        Stream.concat(loose.stream(), present.stream().filter(unplaced))
                .forEach(variable -> looseByName
                        .computeIfAbsent(variable.name(), absent -> new ArrayList<>())
                        .add(variable));
        Stream.concat(loose.stream(), present.stream()).forEach(variable -> {
            if (variable.pid() != null) {
                byPid.put(Handles.key(variable.pid().handle()), variable);
            }
        });
    }

    public List<Variable> saved() {
        return saved;
    }

    public List<Variable> deleted() {
        return deleted;
    }

    public int withPid() {
        return withPid;
    }

    /** How many have left the list, but stay because their PIDs may be cited. */
    public int retired() {
        return retired;
    }

    /** How many keep a PID that was registered here, in place of the one that the scheme gives. */
    public int keptRegistered() {
        return keptRegistered;
    }

    private Key keyOf(Variable variable) {
        return new Key(requireNonNull(datasetNames.get(variable.datasetId())), variable.name());
    }

    private static Key keyOf(ListContent.Item item) {
        return new Key(requireNonNull(item.dataset()), item.name());
    }

    /** @param fromScheme tells the PIDs that the list does not give itself */
    public void apply(List<ListContent.Item> items, Predicate<String> fromScheme) {
        Set<Key> listed = items.stream().map(Replacement::keyOf).collect(toSet());
        Set<String> listedPids = items.stream()
                .map(ListContent.Item::pid)
                .filter(Objects::nonNull)
                .map(Handles::key)
                .collect(toSet());
        Map<String, Long> nameCounts = Stream.concat(
                        listed.stream(), byKey.keySet().stream().filter(key -> !datasetIds.containsKey(key.dataset())))
                .collect(groupingBy(Key::name, counting()));
        int place = 0;
        for (ListContent.Item given : items) {
            ListContent.Item item = given.pid() != null && fromScheme.test(given.pid())
                    ? withRegisteredPid(given, listedPids, nameCounts)
                    : given;
            Variable same = byKey.get(keyOf(item));
            Variable holder = item.pid() != null
                    ? byPid.get(Handles.key(item.pid()))
                    : same != null && same.pid() != null ? same : loose(item, nameCounts);
            if (holder != null
                    && holder.listed()
                    && !datasetIds.containsKey(keyOf(holder).dataset())) {
                throw item.place()
                        .refusal(
                                "list.pidInOtherDataset",
                                item.dataset() + "." + item.name(),
                                keyOf(holder).dataset() + "." + holder.name(),
                                requireNonNull(item.pid()));
            }
            Variable.Pid known = holder == null ? null : holder.pid();
            boolean knownHolds =
                    known != null && (item.pid() != null || !listedPids.contains(Handles.key(known.handle())));
            Variable.Pid pid = knownHolds ? known : item.pid() != null ? Variable.Pid.pending(item.pid()) : null;
            // The PID's holder moves here, unless it stays in the list under its own name.
            boolean moves = knownHolds
                    && holder != null
                    && !(holder.equals(byKey.get(keyOf(holder))) && listed.contains(keyOf(holder)))
                    && taken.add(holder.id());
            Variable before = same != null ? same : moves ? holder : null;
            if (same != null && moves) {
                deleted.add(requireNonNull(holder));
            }
            if (same != null
                    && !same.equals(holder)
                    && same.isCitable()
                    && !listedPids.contains(
                            Handles.key(requireNonNull(same.pid()).handle()))) {
                // It gets another PID, and the one that may be cited stays beside it.
                leave(same);
                before = null;
            }
            Variable after = new Variable(
                    before == null ? 0 : before.id(),
                    releaseId,
                    requireNonNull(datasetIds.get(item.dataset())),
                    place++,
                    item.name(),
                    item.label(),
                    item.details(),
                    true,
                    pid);
            withPid += pid == null ? 0 : 1;
            if (!after.equals(before)) {
                saved.add(after);
            }
        }
        byKey.forEach((key, variable) -> {
            if (datasetIds.containsKey(key.dataset()) && !listed.contains(key) && !taken.contains(variable.id())) {
                leave(variable);
            }
        });
    }

    /** A scheme only predicts a PID. A variable that has been registered under another one would otherwise stand twice. */
    private ListContent.Item withRegisteredPid(
            ListContent.Item item, Set<String> listedPids, Map<String, Long> nameCounts) {
        Variable predicted = byPid.get(Handles.key(requireNonNull(item.pid())));
        Optional<Variable.Pid> registered = Stream.of(byKey.get(keyOf(item)), loose(item, nameCounts))
                .filter(variable -> variable != null && (predicted == null || !predicted.isCitable()))
                .map(Variable::pid)
                .filter(pid -> pid != null && pid.registered() && !listedPids.contains(Handles.key(pid.handle())))
                .findFirst();
        keptRegistered += registered.isPresent() ? 1 : 0;
        return registered.map(pid -> item.withPid(pid.handle())).orElse(item);
    }

    private @Nullable Variable loose(ListContent.Item item, Map<String, Long> nameCounts) {
        List<Variable> namesakes = looseByName.getOrDefault(item.name(), List.of());
        List<Variable> found =
                namesakes.stream().filter(one -> keyOf(one).equals(keyOf(item))).toList();
        if (found.isEmpty() && nameCounts.getOrDefault(item.name(), 0L) == 1) {
            found = namesakes.stream()
                    .filter(one ->
                            Dataset.UNNAMED.equals(keyOf(one).dataset()) || Dataset.UNNAMED.equals(item.dataset()))
                    .toList();
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    private void leave(Variable variable) {
        if (variable.isCitable()) {
            saved.add(variable.with(variable.pid(), false));
            retired++;
        } else {
            deleted.add(variable);
        }
    }
}

package fdb.harvester.staging;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import fdb.harvester.catalogue.AgentNames;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.notices.Outbox;
import fdb.harvester.sources.Agent;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.store.VersionedCache;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The publication agents: those with an entry, and those that only studies, open records or waiting mail know of. */
@Component
public class KnownAgents {

    private static final int SHOWN_RECORDS = 100;

    private final VersionedCache<String, List<StagingLists.OpenRecords>> open = new VersionedCache<>(1);
    private final Agents agents;
    private final Sources sources;
    private final StagingLists lists;
    private final Outbox outbox;
    private final Ledger ledger;
    private final Studies studies;
    private final AgentNames agentNames;

    KnownAgents(
            Agents agents,
            Sources sources,
            StagingLists lists,
            Outbox outbox,
            Studies studies,
            Ledger ledger,
            AgentNames agentNames) {
        this.ledger = ledger;
        this.studies = studies;
        this.agents = agents;
        this.sources = sources;
        this.lists = lists;
        this.outbox = outbox;
        this.agentNames = agentNames;
    }

    /** @param source one that has records of the agent; if none has, the first at its endpoint */
    public record Known(Source source, Agent agent, long openRecords) {

        /** Whose records its page lists. */
        public Centre centre() {
            return agent.agentKey().equalsIgnoreCase(source.name())
                    ? source.centreOf(agent.agentKey())
                    : new Centre(source, agent.agentKey());
        }
    }

    private record InSource(long sourceId, String lowerCaseKey) {}

    /** By source and key. An agent with records in two sources stands twice. */
    public List<Known> all() {
        SourcesById known = sources.byId();
        Agents.Directory directory = agents.directory();
        Map<InSource, Known> all = new HashMap<>();
        BiConsumer<Centre, Long> add = (centre, open) -> all.merge(
                new InSource(centre.source().id(), centre.key().toLowerCase(Locale.ROOT)),
                new Known(centre.source(), directory.entry(centre.source().endpoint(), centre.key()), open),
                (first, more) -> new Known(first.source(), first.agent(), first.openRecords() + more.openRecords()));
        studies.contributors()
                .forEach(one -> add.accept(known.get(one.sourceId()).centreOf(one.agent()), 0L));
        openByAgent().forEach(one -> add.accept(known.get(one.sourceId()).centreOf(one.agent()), one.count()));

        Set<Agent> listed = all.values().stream().map(Known::agent).collect(toCollection(HashSet::new));
        Stream<Agent> mailed = outbox.unsent().stream()
                .filter(mail -> mail.agentKey() != null)
                .map(mail -> directory.entry(requireNonNull(mail.endpoint()), requireNonNull(mail.agentKey())));
        Stream.concat(agents.all().stream(), mailed)
                .filter(listed::add)
                .forEach(agent -> known.all().stream()
                        .filter(source -> source.endpoint().equals(agent.endpoint()))
                        .findFirst()
                        .ifPresent(source -> add.accept(new Centre(source, agent.agentKey()), 0L)));
        return all.values().stream()
                .sorted(comparing((Known one) -> one.source().name())
                        .thenComparing(one -> one.agent().agentKey()))
                .toList();
    }

    private List<StagingLists.OpenRecords> openByAgent() {
        return open.get(
                "all", ledger.versionOf(State.INCOMPLETE) + ledger.versionOf(State.UNREADABLE), lists::openByAgent);
    }

    /** As {@link AgentNames#lookup}. */
    public BinaryOperator<String> names() {
        return agentNames.lookup();
    }

    /** The key and name of every agent that has an entry, a study or an open record; by name. */
    public List<Map.Entry<String, String>> choices() {
        BinaryOperator<String> names = names();
        SourcesById known = sources.byId();
        Map<String, String> byKey = new HashMap<>();
        agents.all().forEach(agent -> byKey.put(agent.agentKey(), names.apply(agent.endpoint(), agent.agentKey())));
        studies.contributors()
                .forEach(one -> byKey.putIfAbsent(
                        one.agent(), names.apply(known.get(one.sourceId()).endpoint(), one.agent())));
        openByAgent().forEach(one -> byKey.putIfAbsent(one.agent(), one.agent()));
        return byKey.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** The latest of the agent's records that are incomplete or unreadable. */
    public List<StagedRecord> openRecords(Agent agent) {
        SourcesById known = sources.byId();
        Optional<Source> whole = known.all().stream()
                .filter(source -> source.endpoint().equals(agent.endpoint())
                        && new Known(source, agent, 0).centre().agent() == null)
                .findFirst();
        return Stream.of(State.INCOMPLETE, State.UNREADABLE)
                .map(state -> new RecordFilter(
                        state,
                        "",
                        whole.map(Source::id).orElse(null),
                        whole.isPresent() ? null : agent.agentKey(),
                        null,
                        RecordFilter.Order.DATESTAMP,
                        true))
                .flatMap(filter -> lists.list(filter, 0, SHOWN_RECORDS).stream())
                .filter(record -> known.get(record.sourceId()).endpoint().equals(agent.endpoint()))
                .toList();
    }
}

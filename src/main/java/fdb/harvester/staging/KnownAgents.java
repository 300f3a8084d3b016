package fdb.harvester.staging;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.AgentNames;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.notices.Mail;
import fdb.harvester.notices.Outbox;
import fdb.harvester.sources.Agent;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.store.VersionedCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The publication agents: those with an entry, and those that only records or waiting mail know of. */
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

    /** @param source the first source at the agent's endpoint */
    public record Known(Source source, Agent agent, long openRecords) {}

    /** By source and key. */
    public List<Known> all() {
        SourcesById known = sources.byId();
        Agents.Directory directory = agents.directory();
        Map<Agent, Long> counts = new HashMap<>();
        agents.all().forEach(agent -> counts.put(agent, 0L));
        for (StagingLists.OpenRecords records : openByAgent()) {
            counts.merge(
                    directory.entry(known.get(records.sourceId()).endpoint(), records.agent()),
                    records.count(),
                    Long::sum);
        }
        for (Mail mail : outbox.unsent()) {
            if (mail.agentKey() != null) {
                counts.putIfAbsent(directory.entry(requireNonNull(mail.endpoint()), mail.agentKey()), 0L);
            }
        }
        List<Known> all = new ArrayList<>();
        counts.forEach((agent, count) -> known.all().stream()
                .filter(source -> source.endpoint().equals(agent.endpoint()))
                .findFirst()
                .ifPresent(source -> all.add(new Known(source, agent, count))));
        return all.stream()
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
        return Stream.of(State.INCOMPLETE, State.UNREADABLE)
                .map(state ->
                        new RecordFilter(state, "", null, agent.agentKey(), null, RecordFilter.Order.DATESTAMP, true))
                .flatMap(filter -> lists.list(filter, 0, SHOWN_RECORDS).stream())
                .filter(record -> known.get(record.sourceId()).endpoint().equals(agent.endpoint()))
                .toList();
    }
}

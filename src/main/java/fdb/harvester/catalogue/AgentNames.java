package fdb.harvester.catalogue;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.sources.Agent;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.store.VersionedCache;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;
import org.springframework.stereotype.Component;

/** What to call a publication agent, whose key is often just a number. */
@Component
public class AgentNames {
    private final VersionedCache<String, Map<Studies.Contributor, String>> archives = new VersionedCache<>(1);
    private final Agents agents;
    private final Sources sources;
    private final Studies studies;
    private final Descriptions descriptions;

    AgentNames(Agents agents, Sources sources, Studies studies, Descriptions descriptions) {
        this.agents = agents;
        this.sources = sources;
        this.studies = studies;
        this.descriptions = descriptions;
    }

    /** Gives the name for an endpoint and a key: that in the agent's entry, else the archive that one of its studies names, with the key. */
    public BinaryOperator<String> lookup() {
        Agents.Directory directory = agents.directory();
        SourcesById known = sources.byId();
        Map<List<String>, String> fromStudies = new HashMap<>();
        archives()
                .forEach((agent, archive) ->
                        fromStudies.put(List.of(known.get(agent.sourceId()).endpoint(), agent.agent()), archive));
        return (endpoint, key) -> directory
                .find(endpoint, key)
                .map(Agent::name)
                // A delivered source's own name stands for whoever delivers to it.
                .or(() -> known.all().stream()
                        .filter(source -> source.isDelivered()
                                && source.endpoint().equals(endpoint)
                                && source.name().equalsIgnoreCase(key))
                        .map(Source::publicName)
                        .findFirst())
                .or(() -> Optional.ofNullable(fromStudies.get(List.of(endpoint, key)))
                        .filter(archive -> !archive.equals(key))
                        .map(archive -> archive + " (" + key + ")"))
                .orElse(key);
    }

    private Map<Studies.Contributor, String> archives() {
        return archives.get("all", studies.lastChangeNumber(), () -> {
            Map<Studies.Contributor, Long> samples = studies.sampleDescriptions();
            LongFunction<Description> described = descriptions.lookup(samples.values());
            Map<Studies.Contributor, String> names = new HashMap<>();
            samples.forEach((agent, id) -> names.put(
                    agent,
                    id == 0
                            ? agent.agent()
                            : described.apply(id).in("de", Field.ARCHIVE).stream()
                                    .map(Value::text)
                                    .findFirst()
                                    .orElse(agent.agent())));
            return names;
        });
    }
}

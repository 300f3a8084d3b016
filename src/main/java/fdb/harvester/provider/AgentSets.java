package fdb.harvester.provider;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourcesById;
import io.gdcc.xoai.dataprovider.model.Set;
import io.gdcc.xoai.dataprovider.repository.SetRepository;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set for each publication agent, named SOURCE.AGENT, one for each source, and OpenAIRE's, which has every study. One instance serves one request. */
final class AgentSets implements SetRepository {

    static final String OPENAIRE = "openaire_data";

    private final Studies studies;
    private final SourcesById sources;
    private final Agents.Directory directory;
    private @Nullable Map<String, List<Studies.Contributor>> bySpec;

    AgentSets(Studies studies, SourcesById sources, Agents agents) {
        this.studies = studies;
        this.sources = sources;
        this.directory = agents.directory();
    }

    /** The agent's set; those of its former keys, which harvesters may still ask for; and its source's. */
    List<String> specs(long sourceId, String agent) {
        Source source = sources.get(sourceId);
        Stream<String> ofAgents = Stream.concat(
                        Stream.of(agent), directory.formerKeys(source.endpoint(), agent).stream())
                .map(key -> source.name() + "." + key);
        return Stream.concat(ofAgents, Stream.of(source.name()))
                .map(AgentSets::spec)
                .distinct()
                .toList();
    }

    private static String spec(String name) {
        return name.replaceAll("[^\\w.-]", "_");
    }

    private Map<String, List<Studies.Contributor>> bySpec() {
        if (bySpec == null) {
            Map<String, List<Studies.Contributor>> all = new TreeMap<>();
            studies.contributors()
                    .forEach(one -> specs(one.sourceId(), one.agent())
                            .forEach(spec -> all.computeIfAbsent(spec, absent -> new ArrayList<>())
                                    .add(one)));
            bySpec = all;
        }
        return bySpec;
    }

    /** Null for everyone. */
    @Nullable
    List<Studies.Contributor> members(String spec) {
        return spec.equals(OPENAIRE) ? null : bySpec().getOrDefault(spec, List.of());
    }

    @Override
    public boolean supportSets() {
        return true;
    }

    @Override
    public boolean exists(String spec) {
        return spec.equals(OPENAIRE) || bySpec().containsKey(spec);
    }

    @Override
    public List<Set> getSets() {

        Stream<Set> own = bySpec().entrySet().stream()
                .filter(set -> !set.getKey().equals(OPENAIRE))
                .map(set -> {
                    Studies.Contributor first = set.getValue().get(0);
                    Source source = sources.get(first.sourceId());
                    return new Set(set.getKey())
                            .withName(
                                    set.getKey().equals(spec(source.name()))
                                            ? source.publicName()
                                            : directory
                                                    .entry(source.endpoint(), first.agent())
                                                    .displayName());
                });
        return Stream.concat(own, Stream.of(new Set(OPENAIRE).withName("OpenAIRE_data")))
                .toList();
    }
}

package fdb.harvester.staging.checking;

import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers what perform needs to know about the sources. */
@Component
public class Rulebook {

    private final Sources sources;
    private final Agents agents;
    private final RulesInForce inForce;

    Rulebook(Sources sources, Agents agents, RulesInForce inForce) {
        this.sources = sources;
        this.agents = agents;
        this.inForce = inForce;
    }

    /** By the sources' ids. A source whose profile is broken is left out, so its records stay new while the others' go on. */
    public Map<Long, SourceRules> rules(@Nullable Source only, Tally tally) {
        SourcesById known = sources.byId();
        Agents.Directory directory = agents.directory();
        Map<Long, SourceRules> rules = new HashMap<>();
        for (Source source : only == null ? known.all() : List.of(only)) {
            String endpoint = source.endpoint();
            try {
                String key = inForce.keyOf(source);
                rules.put(
                        source.id(),
                        new SourceRules(
                                source,
                                inForce.of(source),
                                key,
                                known.ancestors(source),
                                (sets, otherwise) -> directory.responsible(endpoint, sets, otherwise)));
            } catch (Refusal broken) {
                if (!source.removed()) {
                    tally.fail(Message.of("perform.noProfile", source.name(), broken.reason()));
                }
            }
        }
        return rules;
    }
}

package fdb.harvester.staging;

import fdb.harvester.coreset.Profile;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Agents;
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
class Rulebook {

    private final Sources sources;
    private final Agents agents;
    private final Profiles profiles;

    Rulebook(Sources sources, Agents agents, Profiles profiles) {
        this.sources = sources;
        this.agents = agents;
        this.profiles = profiles;
    }

    /** A source whose profile is broken gets none, so its records stay new while the others' go on. */
    Verdicts.Rules rules(@Nullable Source only, Tally tally) {
        SourcesById known = sources.byId();
        Map<Long, Profile> bySource = new HashMap<>();
        for (Source source : only == null ? known.all() : List.of(only)) {
            try {
                bySource.put(source.id(), profiles.named(source.profile()));
            } catch (Refusal broken) {
                if (!source.removed()) {
                    tally.fail(Message.of("perform.noProfile", source.name(), broken.reason()));
                }
            }
        }
        return new Verdicts.Rules(known, bySource, agents.directory());
    }
}

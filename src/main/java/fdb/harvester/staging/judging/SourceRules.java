package fdb.harvester.staging.judging;

import fdb.harvester.coreset.Profile;
import fdb.harvester.sources.Source;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * What perform needs to know about a source. It holds for a whole run.
 *
 * @param ancestors the ids of the sources whose studies this one continues
 * @param agentOf gives the responsible agent for a record's sets, or its second argument if there are none
 */
public record SourceRules(
        Source source, Profile profile, Set<Long> ancestors, BiFunction<List<String>, String, String> agentOf) {}

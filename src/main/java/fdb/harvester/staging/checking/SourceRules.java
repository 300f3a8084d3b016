package fdb.harvester.staging.checking;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Profile;
import fdb.harvester.coreset.Rules;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What perform needs to know about a source. It holds for a whole run.
 *
 * @param key stands for the rules, as {@link RulesInForce#keyOf} gives it
 * @param ancestors the ids of the sources whose studies this one continues
 * @param responsible gives the responsible agent for a record's sets, or its second argument if there are none
 */
public record SourceRules(
        Source source,
        Rules rules,
        String key,
        Set<Long> ancestors,
        BiFunction<List<String>, String, String> responsible) {

    private static final int LONGEST_AGENT = 500;

    Profile profile() {
        return rules.profile();
    }

    /** @param publisher null if the record names none */
    String agentOf(LedgerRecord record, @Nullable String publisher) {
        return responsible.apply(
                record.content().sets(), Plain.abbreviate(requireNonNullElse(publisher, source.name()), LONGEST_AGENT));
    }

    /** Whether a record of this source with the study's DOI takes the study over. One that was joined into another is at an end. */
    public boolean mayContinue(Study study) {
        return ancestors.contains(study.origin().sourceId())
                && study.visibility().joinedInto() == null;
    }
}

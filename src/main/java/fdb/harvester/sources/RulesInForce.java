package fdb.harvester.sources;

import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.coreset.Rules;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.text.Digest;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers the rules that hold for a source now. */
@Component
public class RulesInForce {
    private final Profiles profiles;
    private final VocabularyStore vocabularies;
    private final IntakeRuleStore intake;

    RulesInForce(Profiles profiles, VocabularyStore vocabularies, IntakeRuleStore intake) {
        this.profiles = profiles;
        this.vocabularies = vocabularies;
        this.intake = intake;
    }

    /** @throws Refusal if the source's profile is broken */
    public Rules of(Source source) {
        return new Rules(
                profiles.named(source.profile()), source.flag(), vocabularies.current(), intake.of(source.id()));
    }

    /**
     * For a file that belongs to no source.
     *
     * @param flag null if records need none
     */
    public Rules of(String profile, @Nullable String flag) {
        return new Rules(profiles.named(profile), flag, vocabularies.current(), IntakeRules.NONE);
    }

    /**
     * Stands for the source's rules, and is another whenever they have changed. It covers the profile's fields, so that editing a profile's
     * file counts too. Whoever needs both reads this first, so that the rules are at least as new.
     *
     * @throws Refusal if the source's profile is broken
     */
    public String keyOf(Source source) {
        String editions = "/" + vocabularies.edition() + "." + intake.edition(source.id());
        return Digest.hex(source.profile() + "\n"
                        + Field.join(profiles.named(source.profile()).required()) + "\n" + source.flag())
                + (editions.equals("/0.0") ? "" : editions);
    }

    /** Whether two keys stand for the same profile and flag. */
    public static boolean haveSameProfileAndFlag(String key, String other) {
        return key.replaceFirst("/.*", "").equals(other.replaceFirst("/.*", ""));
    }
}

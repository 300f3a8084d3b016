package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.text.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the records of one source are held to, at one moment. A record is read, its terms are mapped, its defaults are filled in, and then it is filtered and checked. */
public final class Rules {
    private final Profile profile;
    private final @Nullable String flag;
    private final Vocabularies vocabularies;
    private final IntakeRules intake;
    private final Defaults defaults;
    private final Filter only;
    private final Filter except;

    /** @param flag null if records need none */
    public Rules(Profile profile, @Nullable String flag, Vocabularies vocabularies, IntakeRules intake) {
        this.profile = profile;
        this.flag = flag;
        this.vocabularies = vocabularies;
        this.intake = intake;
        defaults = new Defaults(intake.defaults(), vocabularies);
        only = new Filter(intake.only(), vocabularies);
        except = new Filter(intake.except(), vocabularies);
    }

    public Profile profile() {
        return profile;
    }

    public @Nullable String flag() {
        return flag;
    }

    public Vocabularies vocabularies() {
        return vocabularies;
    }

    public IntakeRules intake() {
        return intake;
    }

    /**
     * What the record itself says, in the network's terms.
     *
     * @throws Refusal if it cannot be read
     */
    public Assessment read(String xml, String oaiId) {
        return Assessment.of(xml, oaiId, vocabularies);
    }

    public Description withDefaults(Description own) {
        return defaults.fill(own);
    }

    public boolean passesFilters(Description description) {
        return !intake.hasFilters()
                || ((intake.only().isEmpty() || only.matches(description)) && !except.matches(description));
    }

    public List<Message> warnings(Description description) {
        return profile.warnings(description, vocabularies);
    }
}

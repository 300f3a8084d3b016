package fdb.harvester.staging;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.PublishedDescriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.FieldText;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.coreset.Profile;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.rules.ProfileStore;
import fdb.harvester.rules.VocabularyChange;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Saves an admin's changes to the rules, and logs them. The next perform holds what is stored to them. */
@Component
public class RuleChanges {
    private static final Pattern PROFILE_NAME = Pattern.compile("[\\p{Ll}\\p{N}][\\p{Ll}\\p{N}._-]{0,59}");

    private final Database database;
    private final VocabularyStore vocabularies;
    private final IntakeRuleStore intakeRules;
    private final ProfileStore storedProfiles;
    private final Profiles profiles;
    private final Sources sources;
    private final Studies studies;
    private final PublishedDescriptions published;
    private final Catalogue catalogue;
    private final AuditTrail audit;

    RuleChanges(
            Database database,
            VocabularyStore vocabularies,
            IntakeRuleStore intakeRules,
            ProfileStore storedProfiles,
            Profiles profiles,
            Sources sources,
            Studies studies,
            PublishedDescriptions published,
            Catalogue catalogue,
            AuditTrail audit) {
        this.database = database;
        this.vocabularies = vocabularies;
        this.intakeRules = intakeRules;
        this.storedProfiles = storedProfiles;
        this.profiles = profiles;
        this.sources = sources;
        this.studies = studies;
        this.published = published;
        this.catalogue = catalogue;
        this.audit = audit;
    }

    /**
     * Gives the vocabulary as it is afterwards. A change that makes no difference is not logged.
     *
     * @throws Refusal if the change cannot be made
     */
    public Vocabulary save(VocabularyChange change, String admin) {
        Field field = change.field();
        long lastChange = studies.lastChangeNumber();
        Set<Long> toIndex = countedDifferently(change);
        return database.exclusivelyGet(() -> {
            Vocabulary before = vocabularies.current().of(field);
            Vocabulary after = change.step().apply(before);
            if (!after.own().equals(before.own())
                    || !Set.copyOf(after.mappings()).equals(Set.copyOf(before.mappings()))) {
                vocabularies.replace(before, after);
                Batches.after(lastChange, number -> studies.changedAfter(number, 1000), Study::changeNumber)
                        .forEach(meanwhile -> meanwhile.forEach(study -> toIndex.add(study.id())));
                toIndex.forEach(catalogue::touch);
                audit.note(admin, change.deed());
            }
            return after;
        });
    }

    /** The studies that the search has to index again even if perform gives them no revision, since it knows the terms' labels too. */
    private Set<Long> countedDifferently(VocabularyChange change) {
        Vocabularies before = vocabularies.current();
        Vocabulary after = change.step().apply(before.of(change.field()));
        Set<Long> ids = new TreeSet<>();
        if (!Vocabularies.isCoded(change.field())
                || !after.own().equals(before.of(change.field()).own())) {
            Predicate<Description> affected = before.affectedBy(after);
            published.ask((study, description) -> affected.test(description), (study, is) -> {
                if (is) {
                    ids.add(study.id());
                }
            });
        }
        return ids;
    }

    /**
     * @param edition of the rules that the admin has started from
     * @throws Refusal if a text cannot be used, or someone else has changed the rules since
     */
    public void save(Source source, IntakeRules rules, long edition, String admin) {
        rules.checked();
        database.exclusively(() -> {
            if (!rules.equals(intakeRules.of(source.id()))) {
                if (intakeRules.edition(source.id()) != edition) {
                    throw new Refusal("stale");
                }
                intakeRules.save(source.id(), rules);
                audit.note(
                        admin,
                        Message.of(
                                "deed.intakeRules",
                                source.name(),
                                listed(rules.defaults()),
                                listed(rules.only()),
                                listed(rules.except()),
                                Message.of(rules.approve() ? "list.yes" : "list.no")));
            }
        });
    }

    private static String listed(List<FieldText> texts) {
        return texts.isEmpty()
                ? "–"
                : Plain.abbreviate(texts.stream().map(FieldText::toString).collect(Collectors.joining(", ")), 300);
    }

    /** @throws InvalidInput if it cannot be saved under its name, or requires nothing */
    public void check(Profile profile) {
        String name = profile.name();
        if (!PROFILE_NAME.matcher(name).matches()) {
            throw new InvalidInput("profile.badName", name);
        }
        if (Profiles.isBuiltIn(name) || (profiles.hasFile(name) && !isStored(name))) {
            throw new InvalidInput("profile.taken", name);
        }
        if (profile.required().isEmpty()) {
            throw new InvalidInput("profile.nothingRequired");
        }
    }

    /** Whether the profile was made in the desk, and can be changed there. */
    public boolean isStored(String profile) {
        return storedProfiles.all().stream().anyMatch(stored -> stored.name().equals(profile));
    }

    public void save(Profile profile, String admin) {
        database.exclusively(() -> {
            check(profile);
            if (!storedProfiles.all().contains(profile)) {
                storedProfiles.save(profile);
                audit.note(admin, Message.of("deed.profile", profile.name()));
            }
        });
    }

    /** @throws Refusal if a source has it, even a removed one, whose studies can still be edited */
    public void deleteProfile(String name, String admin) {
        database.exclusively(() -> {
            sources.byId().all().stream()
                    .filter(source -> source.profile().equals(name) && !profiles.hasFile(name))
                    .findFirst()
                    .ifPresent(source -> {
                        throw new Refusal("profile.inUse", name, source.name());
                    });
            if (isStored(name)) {
                storedProfiles.delete(name);
                audit.note(admin, Message.of("deed.profileDeleted", name));
            }
        });
    }
}

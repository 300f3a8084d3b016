package fdb.harvester.catalogue;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.coreset.Profile;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** What curators do to a study directly. Each change names the version it was made on. */
@Component
public class StudyEditor {

    private final Database database;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Catalogue catalogue;
    private final AuditTrail audit;
    private final Clock clock;
    private final Profiles profiles;
    private final Sources sources;
    private final RevisionTable revisions;
    private final ApplicationEventPublisher events;
    private final VocabularyStore vocabularies;

    StudyEditor(
            Database database,
            Studies studies,
            Descriptions descriptions,
            Catalogue catalogue,
            AuditTrail audit,
            RevisionTable revisions,
            Sources sources,
            Profiles profiles,
            Clock clock,
            ApplicationEventPublisher events,
            VocabularyStore vocabularies) {
        this.clock = clock;
        this.profiles = profiles;
        this.sources = sources;
        this.revisions = revisions;
        this.database = database;
        this.studies = studies;
        this.descriptions = descriptions;
        this.catalogue = catalogue;
        this.audit = audit;
        this.events = events;
        this.vocabularies = vocabularies;
    }

    /** The study, if it is still as the curator saw it. Inside {@link Database#exclusively} it then stays so. */
    public Study unchanged(long id, @Nullable String version) {
        return studies.find(id)
                .filter(study -> study.version().equals(version))
                .orElseThrow(() -> new Refusal("stale"));
    }

    /** Nobody would ever see a change to a study that has been joined into another. */
    private Study editable(long id, String version) {
        Study study = unchanged(id, version);
        if (study.isJoined()) {
            throw new Refusal(
                    "study.joinedEdit", String.valueOf(study.visibility().joinedInto()));
        }
        return study;
    }

    public void edit(long id, String version, Description edited, String curator) {
        database.exclusively(() -> {
            Study study = editable(id, version);
            Description before = descriptions.get(study.heading().descriptionId());
            requireNothingLost(study, before, edited);
            if (!edited.saysTheSameAs(before)) {
                catalogue.revise(study, edited, Revision.Kind.EDIT, curator);
                audit.note(curator, Message.of("deed.edited", study.revision() + 1), null, id);
            }
        });
    }

    /**
     * A curator's edit.
     *
     * @param revision the number of the one on which she has begun
     * @param answered the number of the revision for whose overlaps she has chosen; 0 if she has not been asked
     * @param mine the overlapping fields in which her wording is to hold
     * @param theirs those in which the other one is
     */
    public record Edit(int revision, Description edited, int answered, Set<Field> mine, Set<Field> theirs) {}

    /** What has become of an {@link Edit}. */
    public sealed interface Outcome {}

    /** @param revision the one that the edit has made; null if it has changed nothing */
    public record Saved(@Nullable Integer revision, List<Message> warnings) implements Outcome {}

    /**
     * Nothing was saved, since the study has changed in the same places.
     *
     * @param versions with the edit as ours, and what the study says now as incoming
     * @param latest the revision that says so
     */
    public record Overlap(ThreeWay versions, Revision latest) implements Outcome {}

    /** Merges an edit with whatever has changed since it was begun. An edit that is sent twice is saved once, and confirmed twice. */
    public Outcome save(long id, Edit edit, String curator) {
        return database.exclusivelyGet(() -> {
            Study study = studies.find(id).orElseThrow(() -> new Refusal("stale"));
            List<Revision> all = revisions.of(id);
            Revision latest = Revision.numbered(all, study.revision());
            Description current = descriptions.get(latest.descriptionId());
            if (latest.number() > edit.revision()
                    && latest.kind() == Revision.Kind.EDIT
                    && curator.equals(latest.author())) {
                Revision earlier = Revision.numbered(all, latest.number() - 1);
                if (merged(edit, all, earlier).filter(current::saysTheSameAs).isPresent()) {
                    return new Saved(
                            latest.number(), warnings(study, descriptions.get(earlier.descriptionId()), current));
                }
            }
            Description merged = merged(edit, all, latest).orElse(null);
            if (merged == null) {
                return new Overlap(versions(edit, all, latest), latest);
            }
            edit(id, study.version(), merged, curator);
            return new Saved(
                    merged.saysTheSameAs(current) ? null : latest.number() + 1, warnings(study, current, merged));
        });
    }

    private ThreeWay versions(Edit edit, List<Revision> all, Revision with) {
        return new ThreeWay(
                descriptions.get(Revision.numbered(all, edit.revision()).descriptionId()),
                edit.edited(),
                descriptions.get(with.descriptionId()));
    }

    /** Empty if there is an overlap for which the curator has not chosen. */
    private Optional<Description> merged(Edit edit, List<Revision> all, Revision with) {
        ThreeWay versions = versions(edit, all, with);
        Description merged = versions.combined();
        for (Field field : versions.conflicts()) {
            if (edit.answered() != with.number()
                    || !(edit.mine().contains(field) || edit.theirs().contains(field))) {
                return Optional.empty();
            }
            merged = merged.with(field, versions.preferring(field, edit.theirs().contains(field)));
        }
        return Optional.of(merged);
    }

    /** Publishes an earlier revision's description as the next one. The study keeps its DOI. If it says that already, nothing happens. */
    public void restore(long id, String version, int number, String curator) {
        database.exclusively(() -> {
            Revision revision = Revision.numbered(revisions.of(id), number);
            revision.requireNotHidden();
            Description harvested = descriptions.get(
                    studies.find(id).orElseThrow(() -> new Refusal("stale")).harvestedId());
            Description wanted = RuleRevisions.underTodaysRules(
                    descriptions.get(revision.descriptionId()), harvested, vocabularies.current());
            if (studies.find(id)
                    .filter(now ->
                            descriptions.get(now.heading().descriptionId()).saysTheSameAs(wanted))
                    .isPresent()) {
                if (!wanted.saysTheSameAs(descriptions.get(revision.descriptionId()))) {
                    throw new Refusal("study.onlyRulesDiffer", number);
                }
                return;
            }
            Study study = editable(id, version);
            catalogue.revise(study, wanted, Revision.Kind.RESTORE, curator);
            audit.note(curator, Message.of("deed.restored", number), null, id);
        });
    }

    /** Refuses a description that has lost its title, or a field that the profile of the study's source requires. */
    public void requireNothingLost(Study study, Description before, Description after) {
        if (before.has(Field.TITLE) && !after.has(Field.TITLE)) {
            throw new InvalidInput("study.needsTitle");
        }
        profileOf(study).missing(after).stream().filter(before::has).findFirst().ifPresent(field -> {
            throw new InvalidInput("study.needsField", field.label());
        });
    }

    /** What perform would warn of in the edited description, and not in the one before; and core fields that are empty now. */
    public List<Message> warnings(Study study, Description before, Description edited) {
        Profile profile = profileOf(study);
        List<Message> known = profile.warnings(before, vocabularies.current());
        return Stream.concat(
                        Field.CORE.stream()
                                .filter(field -> before.has(field)
                                        && !edited.has(field)
                                        && !profile.recommended().contains(field))
                                .map(field -> Message.of("study.emptied", field.label())),
                        profile.warnings(edited, vocabularies.current()).stream()
                                .filter(warning -> !known.contains(warning)))
                .toList();
    }

    private Profile profileOf(Study study) {
        return profiles.named(sources.byId().get(study.origin().sourceId()).profile());
    }

    public void takeOffline(long id, String version, String reason, String curator) {
        String why = AuditTrail.required(reason, "study.needsReason");
        database.exclusively(() -> {
            Study study = unchanged(id, version);
            if (study.isJoined()) {
                throw new Refusal("study.joinedOffline");
            }
            catalogue.save(List.of(study.offlineSince(clock.instant(), why)));
            audit.note(curator, Message.of("deed.offline", Message.verbatim(why)), null, id);
        });
    }

    public void putBack(long id, String version, String curator) {
        database.exclusively(() -> {
            Study study = unchanged(id, version);
            catalogue.save(List.of(study.offlineSince(null, null)));
            Stream.ofNullable(study.visibility().joinedInto()).forEach(catalogue::touch);
            audit.note(curator, Message.of("deed.online"), null, id);
        });
    }

    /**
     * Hides or shows an earlier revision, and every other that says the same. What the study says now cannot be hidden; for
     * that it is taken offline.
     */
    public void hideRevision(long id, String version, int number, boolean hidden, String curator) {
        database.exclusively(() -> {
            Study study = unchanged(id, version);
            List<Revision> all = revisions.of(id);
            LongFunction<Description> described = descriptions.lookup(
                    all.stream().map(Revision::descriptionId).toList());
            Description text = described.apply(Revision.numbered(all, number).descriptionId());
            if (hidden && text.saysTheSameAs(described.apply(study.heading().descriptionId()))) {
                throw new Refusal("study.currentRevision");
            }
            all.stream()
                    .filter(revision -> revision.number() < study.revision() || !hidden)
                    .filter(revision ->
                            described.apply(revision.descriptionId()).saysTheSameAs(text))
                    .forEach(revision -> revisions.hide(id, revision.number(), hidden));
            events.publishEvent(new Catalogue.Changed(id));
            audit.note(curator, Message.of(hidden ? "deed.revisionHidden" : "deed.revisionShown", number), null, id);
        });
    }
}

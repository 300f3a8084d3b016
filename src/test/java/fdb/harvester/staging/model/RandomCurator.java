package fdb.harvester.staging.model;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Draft;
import fdb.harvester.catalogue.EditForm;
import fdb.harvester.catalogue.Reversals;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.SimilarStudies;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.catalogue.ThreeWay;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.staging.Approvals;
import fdb.harvester.staging.BulkDecisions;
import fdb.harvester.staging.Decisions;
import fdb.harvester.staging.DuplicateCase;
import fdb.harvester.staging.Recommendation;
import fdb.harvester.staging.Records;
import fdb.harvester.staging.RecordsOfStudy;
import fdb.harvester.staging.Seen;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.DecisionTable;
import fdb.harvester.text.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Does anything that the desk offers, through the calls that its controllers make. A refusal is a fair answer to any of it. */
final class RandomCurator {
    private static final String NAME = "ada";

    enum Deed {
        CHECK,
        UNCHECK,
        SEPARATE,
        NEW_VERSION,
        ACCEPT,
        COMBINE,
        MERGE,
        TAKE_THEIRS,
        OVERWRITE,
        KEEP_OURS,
        WITHDRAW,
        PUBLISH_INCOMPLETE,
        APPROVE,
        TAKE,
        JOIN,
        DIFFERENT,
        FOLLOW,
        EDIT,
        LATE_EDIT,
        RESTORE,
        HIDE,
        SHOW,
        OFFLINE,
        ONLINE,
        NOTE,
        UNDO_LAST,
        UNDO_EARLIER,
        UNDO_EDIT
    }

    private final Story story;
    private final RandomSources sources;
    private final Promises promises;
    private final Decisions decisions;
    private final StudyEditor editor;
    private final BulkDecisions bulk;
    private List<StagedRecord> records;
    private List<Study> studies;

    RandomCurator(Story story, RandomSources sources, Promises promises) {
        this.story = story;
        this.sources = sources;
        this.promises = promises;
        decisions = story.get(Decisions.class);
        editor = story.get(StudyEditor.class);
        bulk = story.get(BulkDecisions.class);
    }

    /** Tries one deed for which there is something to work on, and gives it unless it was refused. */
    Optional<Deed> act() {
        records = story.app.records();
        studies = story.app.studies();
        List<Deed> deeds = new ArrayList<>(List.of(Deed.values()));
        // Cases are rarer than studies, and would hardly ever be decided otherwise.
        if (story.random.nextBoolean()) {
            deeds.removeIf(deed -> deed.compareTo(Deed.JOIN) > 0 && deed != Deed.EDIT);
        }
        Collections.shuffle(deeds, story.random);
        for (Deed deed : deeds) {
            try {
                if (attempt(deed)) {
                    return Optional.of(deed);
                }
            } catch (Refusal refusal) {
                story.tell("  refused: " + refusal.reason().english());
                break;
            }
        }
        return Optional.empty();
    }

    private boolean attempt(Deed deed) {
        return switch (deed) {
            case CHECK -> onRecord(deed, record -> record.state().isCase() && !record.isChecked(), this::check);
            case UNCHECK -> decide(deed, StagedRecord::isChecked, seen -> decisions.unmark(seen, NAME));
            case SEPARATE -> decide(deed, in(State.DUPLICATE), seen -> decisions.importSeparately(seen, NAME));
            case NEW_VERSION -> decide(deed, in(State.DUPLICATE), this::newVersion);
            case ACCEPT ->
                onRecord(
                        deed,
                        in(State.DUPLICATE),
                        record -> bulk.decide(
                                BulkDecisions.Action.ACCEPT,
                                records.stream()
                                        .filter(in(State.DUPLICATE))
                                        .map(one -> new BulkDecisions.Selected(seen(one), null))
                                        .toList(),
                                NAME));
            case COMBINE ->
                onRecord(
                        deed,
                        in(State.DUPLICATE)
                                .and(record -> story.get(StagingLists.class)
                                                .recommendation(record)
                                                .action()
                                        == Recommendation.Action.COMBINE),
                        record -> decisions.accept(seen(record), Recommendation.Action.COMBINE, NAME));
            case MERGE -> decide(deed, in(State.UPDATE), seen -> decisions.merge(seen, choices(Set.of()), NAME));
            case TAKE_THEIRS -> dropEdits(deed, seen -> decisions.merge(seen, choices(Set.of(Field.ABSTRACT)), NAME));
            case OVERWRITE -> dropEdits(deed, seen -> decisions.overwrite(seen, NAME));
            case KEEP_OURS -> decide(deed, in(State.UPDATE), seen -> decisions.keepOurs(seen, NAME));
            case APPROVE ->
                decide(
                        deed,
                        in(State.PROPOSED),
                        seen -> story.get(Approvals.class).approve(seen, NAME));
            case TAKE ->
                decide(
                        deed,
                        record -> story.get(Approvals.class).canBeTaken(record.id()),
                        seen -> story.get(Approvals.class).take(seen, "wanted", NAME));
            case WITHDRAW -> decide(deed, in(State.WITHDRAWAL), seen -> decisions.confirmWithdrawal(seen, NAME));
            case PUBLISH_INCOMPLETE ->
                decide(deed, in(State.INCOMPLETE), seen -> decisions.publishIncomplete(seen, "wanted", NAME));
            case JOIN ->
                onPair(
                        deed,
                        (kept, other) -> decisions.join(kept.id(), kept.version(), other.id(), other.version(), NAME));
            case DIFFERENT ->
                onPair(
                        deed,
                        (one, other) -> story.get(SimilarStudies.class).setDifferent(one.id(), other.id(), true, NAME));
            case FOLLOW -> onStudy(deed, study -> offered(study).findAny().isPresent(), this::follow);
            case EDIT -> onStudy(deed, study -> true, study -> edit(study, study.revision()));
            case LATE_EDIT ->
                onRevision(
                        deed,
                        (study, revision) -> revision.number() == study.revision() - 1,
                        (study, revision) -> edit(study, revision.number()));
            case RESTORE -> onRevision(deed, (study, revision) -> revision.number() < study.revision(), this::restore);
            case HIDE ->
                onRevision(
                        deed,
                        (study, revision) -> revision.number() < study.revision(),
                        (study, revision) -> hide(study, revision, true));
            case SHOW ->
                onRevision(
                        deed,
                        (study, revision) -> revision.hidden(),
                        (study, revision) -> hide(study, revision, false));
            case OFFLINE ->
                onStudy(deed, study -> !study.offline(), study -> {
                    editor.takeOffline(study.id(), study.version(), "why", NAME);
                    promises.offline.add(study.id());
                });
            case ONLINE ->
                onStudy(deed, Study::offline, study -> {
                    editor.putBack(study.id(), study.version(), NAME);
                    promises.offline.remove(study.id());
                });
            case NOTE ->
                onStudy(
                        deed,
                        study -> true,
                        study -> story.get(AuditTrail.class).addNote(NAME, "note", null, study.id()));
            case UNDO_LAST, UNDO_EARLIER -> undo(deed);
            case UNDO_EDIT ->
                onRevision(deed, (study, revision) -> revision.isStandingEdit(revisions(study)), this::undoEdit);
        };
    }

    private static Predicate<StagedRecord> in(State state) {
        return record -> record.state() == state;
    }

    private static ThreeWay.Choices choices(Set<Field> take) {
        return new ThreeWay.Choices(Set.of(), take, Set.of(), box -> null);
    }

    private Seen seen(StagedRecord record) {
        return Seen.of(
                record,
                studies.stream()
                        .filter(study -> Objects.equals(study.id(), record.studyId()))
                        .findAny()
                        .orElse(null));
    }

    private List<Revision> revisions(Study study) {
        return story.get(Studies.class).revisions(study.id());
    }

    private boolean onRecord(Deed deed, Predicate<StagedRecord> fitting, Consumer<StagedRecord> action) {
        Optional<StagedRecord> drawn = story.anyOf(records.stream().filter(fitting));
        drawn.ifPresent(record -> {
            story.tell(deed + " " + record.oaiId() + " (" + record.state() + ")");
            action.accept(record);
        });
        return drawn.isPresent();
    }

    /** A curator who decides a record herself has changed her mind about turning it down. */
    private boolean decide(Deed deed, Predicate<StagedRecord> fitting, Consumer<Seen> action) {
        return onRecord(deed, fitting, record -> {
            action.accept(seen(record));
            promises.turnedDown.remove(record.oaiId());
        });
    }

    private boolean dropEdits(Deed deed, Consumer<Seen> action) {
        return decide(deed, in(State.UPDATE), seen -> {
            action.accept(seen);
            forgetEditsThatAreGone(
                    story.get(Records.class).find(seen.recordId()).orElseThrow().studyId());
        });
    }

    private void forgetEditsThatAreGone(long studyId) {
        String text = promises.described(story.get(Studies.class)
                        .find(studyId)
                        .orElseThrow()
                        .heading()
                        .descriptionId())
                .toString();
        promises.edits.getOrDefault(studyId, new HashSet<>()).removeIf(word -> !text.contains(word));
    }

    private boolean onStudy(Deed deed, Predicate<Study> fitting, Consumer<Study> action) {
        Optional<Study> drawn = story.anyOf(studies.stream().filter(fitting));
        drawn.ifPresent(study -> {
            story.tell(deed + " study " + study.id() + " (" + study.origin().oaiId() + ", revision " + study.revision()
                    + ")");
            action.accept(study);
        });
        return drawn.isPresent();
    }

    private boolean onPair(Deed deed, BiConsumer<Study, Study> action) {
        return studies.stream().filter(Study::visible).count() > 1
                && onStudy(deed, Study::visible, one -> {
                    Study other = story.anyOf(studies.stream().filter(any -> any.visible() && any.id() != one.id()))
                            .orElseThrow();
                    story.tell("  and study " + other.id());
                    action.accept(one, other);
                });
    }

    private boolean onRevision(Deed deed, BiPredicate<Study, Revision> fitting, BiConsumer<Study, Revision> action) {
        return onStudy(
                deed, study -> revisions(study).stream().anyMatch(revision -> fitting.test(study, revision)), study -> {
                    Revision revision = story.anyOf(revisions(study).stream().filter(any -> fitting.test(study, any)))
                            .orElseThrow();
                    story.tell("  revision " + revision.number());
                    action.accept(study, revision);
                });
    }

    private void check(StagedRecord record) {
        bulk.decide(BulkDecisions.Action.CHECK, List.of(new BulkDecisions.Selected(seen(record), null)), NAME);
        String word = sources.latest(record.oaiId()).word();
        boolean neverPublished = studies.stream()
                .flatMap(study -> revisions(study).stream())
                .noneMatch(revision ->
                        promises.described(revision.descriptionId()).toString().contains(word));
        if (neverPublished
                && sources.said.get(record.oaiId()).stream()
                                .filter(said -> said.word().equals(word))
                                .count()
                        == 1) {
            promises.turnedDown.put(
                    record.oaiId(), sources.said.get(record.oaiId()).size());
        }
    }

    private void newVersion(Seen seen) {
        DuplicateCase duplicate = story.get(StagingLists.class)
                .duplicateCase(story.get(Records.class).find(seen.recordId()).orElseThrow());
        Study study = story.anyOf(duplicate.twins().stream().filter(duplicate::canContinue))
                .orElseThrow(() -> new Refusal("stale"))
                .study();
        story.tell("  of study " + study.id());
        decisions.makeNewVersion(seen, study.id(), study.version(), NAME);
    }

    private Stream<RecordsOfStudy.Other> offered(Study study) {
        return story.get(RecordsOfStudy.class).of(study).others().stream().filter(RecordsOfStudy.Other::offered);
    }

    private void follow(Study study) {
        RecordsOfStudy.Other other = story.anyOf(offered(study)).orElseThrow();
        story.tell("  follows " + other.record().oaiId());
        decisions.follow(other.seenWith(study), study.id(), NAME);
        promises.turnedDown.remove(other.record().oaiId());
    }

    /** Adds a keyword, or a word to the abstract: at its end, or where the source changes it. */
    private void edit(Study study, int revision) {
        Description shown = promises.described(revisions(study).stream()
                .filter(any -> any.number() == revision)
                .findAny()
                .orElseThrow()
                .descriptionId());
        String word = story.newWord();
        int dice = story.random.nextInt(3);
        EditForm.Box box = EditForm.boxes(shown, dice == 0 ? Field.KEYWORDS : Field.ABSTRACT)
                .get(0);
        String typed = dice == 2
                ? box.text().replaceFirst("(w\\d+x)", "$1" + word)
                : box.text() + (dice == 0 ? "\n" : " ") + word;
        story.tell("  types " + typed.replace("\n", "; "));
        Description edited = Draft.of(
                        shown,
                        promises.described(study.harvestedId()),
                        story.get(VocabularyStore.class).current(),
                        "")
                .with(Map.of(box.name(), typed)::get)
                .description();
        if (editor.save(study.id(), new StudyEditor.Edit(revision, edited, 0, Set.of(), Set.of()), NAME)
                instanceof StudyEditor.Saved) {
            promises.edits.computeIfAbsent(study.id(), id -> new HashSet<>()).add(word);
        }
    }

    private void restore(Study study, Revision revision) {
        editor.restore(study.id(), study.version(), revision.number(), NAME);
        forgetEditsThatAreGone(study.id());
    }

    private void hide(Study study, Revision revision, boolean hidden) {
        editor.hideRevision(study.id(), study.version(), revision.number(), hidden, NAME);
        Promises.Hidden text =
                new Promises.Hidden(study.id(), Promises.withoutDoi(promises.described(revision.descriptionId())));
        promises.hidden.remove(text);
        if (hidden) {
            promises.hidden.add(text);
        }
    }

    /** Only the words that this revision has brought may go. */
    private void undoEdit(Study study, Revision revision) {
        story.get(Reversals.class).undoEdit(study.id(), revision.number(), NAME);
        String earlier = promises.described(revisions(study).stream()
                        .filter(any -> any.number() == revision.number() - 1)
                        .findAny()
                        .orElseThrow()
                        .descriptionId())
                .toString();
        String made = promises.described(revision.descriptionId()).toString();
        promises.edits
                .getOrDefault(study.id(), new HashSet<>())
                .removeIf(word -> made.contains(word) && !earlier.contains(word));
    }

    private boolean undo(Deed deed) {
        List<Decision> made = story.get(DecisionTable.class).after(0);
        Set<Long> standing = decisions.standing(made.stream().map(Decision::id).toList());
        List<Decision> open = made.stream()
                .filter(decision -> standing.contains(decision.id()))
                .toList();
        if (open.size() < (deed == Deed.UNDO_LAST ? 1 : 2)) {
            return false;
        }
        Decision decision = open.get(deed == Deed.UNDO_LAST ? open.size() - 1 : story.random.nextInt(open.size() - 1));
        String oaiId =
                story.get(Records.class).find(decision.recordId()).orElseThrow().oaiId();
        story.tell(deed + " " + decision.kind() + " on " + oaiId);
        bulk.undo(List.of(decision.id()), NAME).refusals().forEach(reason -> {
            throw new Refusal(reason);
        });
        promises.turnedDown.remove(oaiId);
        return true;
    }
}

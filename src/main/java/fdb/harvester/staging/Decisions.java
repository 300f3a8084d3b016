package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.catalogue.ThreeWay;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Notices;
import fdb.harvester.staging.decisions.DecisionLog;
import fdb.harvester.staging.decisions.DecisionLog.Effect;
import fdb.harvester.staging.decisions.Undo;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.DecisionTable;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordChange;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Database;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What curators decide about records. A decision takes effect at once, or is refused if its case has changed. */
@Component
public class Decisions {

    private final DecisionLog log;
    private final RecordTables tables;
    private final StagingLists lists;
    private final StudyEditor editor;
    private final Descriptions descriptions;
    private final Catalogue catalogue;
    private final Notices notices;
    private final Clock clock;
    private final Perform perform;
    private final Undo undo;
    private final DecisionTable table;
    private final Ledger ledger;
    private final Database database;

    Decisions(
            DecisionLog log,
            RecordTables tables,
            StagingLists lists,
            StudyEditor editor,
            Descriptions descriptions,
            Catalogue catalogue,
            Notices notices,
            Clock clock,
            Database database,
            Ledger ledger,
            DecisionTable table,
            Undo undo,
            Perform perform) {
        this.perform = perform;
        this.undo = undo;
        this.table = table;
        this.ledger = ledger;
        this.database = database;
        this.log = log;
        this.tables = tables;
        this.lists = lists;
        this.editor = editor;
        this.descriptions = descriptions;
        this.catalogue = catalogue;
        this.notices = notices;
        this.clock = clock;
    }

    /** Makes a decision for each, and gives the number of those that had changed and were left alone.
     *
     * @deprecated {@link BulkDecisions} does this, and also tells which decisions were made
     */
    @Deprecated
    public int each(List<Seen> selection, Consumer<Seen> decision) {
        int refused = 0;
        for (Seen seen : selection) {
            try {
                decision.accept(seen);
            } catch (Refusal stale) {
                refused++;
            }
        }
        return refused;
    }

    /** Leaves things as they are, for as long as the source says the same. */
    public void markChecked(Seen seen, String curator) {
        log.decide(
                seen,
                Decision.Kind.CHECKED,
                State::canBeChecked,
                curator,
                (record, study) -> new Effect(record, study, null));
    }

    public void unmark(Seen seen, String curator) {
        log.unmark(seen, curator);
    }

    /** Refused if another study has the record's DOI. */
    public void importSeparately(Seen seen, String curator) {
        log.decide(seen, Decision.Kind.SEPARATE_STUDY, State.DUPLICATE::equals, curator, (record, study) -> {
            if (!lists.duplicateCase(record.view()).isSeparable()) {
                throw new Refusal(
                        "study.doiTaken", requireNonNull(record.finding().doi()));
            }
            return new Effect(publishOrReview(record, study), study, null);
        });
    }

    /** The study keeps its id and follows this record from now on; the record that it followed leaves the staging store. */
    public void makeNewVersion(Seen seen, long studyId, String studyVersion, String curator) {
        log.decide(seen, Decision.Kind.NEW_VERSION, State.DUPLICATE::equals, curator, (record, own) -> {
            Study study = editor.unchanged(studyId, studyVersion);
            if (own != null) {
                throw new Refusal("review.hasOwnStudy");
            }
            if (!lists.duplicateCase(record.view())
                    .canContinue(new Twins.Twin(
                            studyId,
                            study,
                            study.origin().recordId(),
                            study.heading().keys()))) {
                throw new Refusal("review.notContinuable");
            }
            LedgerRecord former = tables.find(study.origin().recordId()).orElseThrow();
            Study following = study.following(record.origin());
            catalogue.save(List.of(following));
            catalogue.addRecord(study, former.id(), study.heading().doi());
            notices.cancel(List.of(former.id()));
            return new Effect(publishOrReview(record.followedBy(following), following), study, former);
        });
    }

    /** Curators' edits are never overwritten unseen: the record then goes on to the update review. */
    private LedgerRecord publishOrReview(LedgerRecord record, @Nullable Study study) {
        if (study != null && study.edited()) {
            return record.judged(Verdict.UPDATE);
        }
        return record.imported(catalogue.publish(record.publication(study)), clock.instant());
    }

    public ThreeWay comparison(StagedRecord record, Study study) {
        return new ThreeWay(
                descriptions.get(study.harvestedId()),
                descriptions.get(study.heading().descriptionId()),
                descriptions.get(requireNonNull(record.finding().descriptionId())));
    }

    public void merge(Seen seen, Set<Field> keep, Set<Field> take, String curator) {
        settleUpdate(seen, Decision.Kind.MERGED, curator, versions -> versions.merge(keep, take));
    }

    public void merge(Seen seen, ThreeWay.Choices choices, String curator) {
        settleUpdate(seen, Decision.Kind.MERGED, curator, versions -> versions.merge(choices));
    }

    public void overwrite(Seen seen, String curator) {
        settleUpdate(seen, Decision.Kind.OVERWRITTEN, curator, ThreeWay::incoming);
    }

    public void keepOurs(Seen seen, String curator) {
        settleUpdate(seen, Decision.Kind.KEPT_OURS, curator, ThreeWay::ours);
    }

    /** Whatever is published, the incoming description is what the next update is compared with. */
    private void settleUpdate(Seen seen, Decision.Kind kind, String curator, Function<ThreeWay, Description> choice) {
        log.decide(seen, kind, State.UPDATE::equals, curator, (record, study) -> {
            ThreeWay versions = comparison(record.view(), requireNonNull(study));
            Description chosen = choice.apply(versions);
            if (!chosen.equals(versions.incoming())) {
                editor.requireNothingLost(study, versions.ours(), chosen);
            }
            Study acknowledged = study.acknowledging(
                    requireNonNull(record.finding().descriptionId()),
                    requireNonNull(record.content().xmlId()),
                    !chosen.equals(versions.incoming()));
            if (chosen.equals(versions.ours())) {
                catalogue.save(List.of(acknowledged));
            } else {
                catalogue.revise(acknowledged, chosen, Revision.Kind.MERGE, curator);
            }
            return new Effect(record.imported(study.id(), clock.instant()), study, null);
        });
    }

    public void confirmWithdrawal(Seen seen, String curator) {
        log.decide(seen, Decision.Kind.WITHDRAWN, State.WITHDRAWAL::equals, curator, (record, study) -> {
            catalogue.save(List.of(requireNonNull(study).withdrawnSince(clock.instant())));
            return new Effect(record.withdrawn(clock.instant()), study, null);
        });
    }

    /** Lets an incomplete record take the way of a complete one, which may lead to a duplicate or an update to review. */
    public void publishIncomplete(Seen seen, String reason, String curator) {
        String why = AuditTrail.required(reason, "study.needsReason");
        database.exclusively(() -> {
            log.decide(
                    seen,
                    Decision.Kind.PUBLISHED_INCOMPLETE,
                    State.INCOMPLETE::equals,
                    curator,
                    why,
                    (record, study) -> {
                        if (record.finding().title() == null) {
                            throw new Refusal("study.needsTitle");
                        }
                        if (record.content().xmlId() == null) {
                            throw new Refusal("record.fetchFirst");
                        }
                        return new Effect(record.reopened(), study, null);
                    });
            perform.run(seen.recordId());
            LedgerRecord judged = tables.find(seen.recordId()).orElseThrow();
            if (judged.state() == State.READY) {
                ledger.saveKeepingDocuments(List.of(new RecordChange(
                        judged,
                        publishOrReview(
                                judged, ledger.studiesOf(List.of(judged)).get(judged.studyId())))));
            }
            log.noteOutcome(seen.recordId());
        });
    }

    /** Two studies are one. The first stays; the other's address leads to it, and the other's record has no more say. Gives the id of that record. */
    public long join(long keptId, String keptVersion, long otherId, String otherVersion, String curator) {
        return database.exclusivelyGet(() -> {
            Study other = editor.unchanged(otherId, otherVersion);
            if (keptId == otherId || !editor.unchanged(keptId, keptVersion).visible() || !other.visible()) {
                throw new Refusal("stale");
            }
            StagedRecord followed =
                    tables.find(other.origin().recordId()).orElseThrow().view();
            log.decide(
                    Seen.of(followed, other),
                    Decision.Kind.JOINED,
                    any -> true,
                    curator,
                    String.valueOf(keptId),
                    (record, study) -> {
                        catalogue.join(editor.unchanged(keptId, keptVersion), other);
                        notices.cancel(List.of(record.id()));
                        return new Effect(record.superseded(), other, null);
                    });
            return followed.id();
        });
    }

    /** Does what is recommended for a duplicate. Refused if that is no longer the action that the curator was shown, or if a curator has dismissed the record. */
    public void accept(Seen seen, Recommendation.@Nullable Action shown, String curator) {
        database.exclusively(() -> {
            Recommendation advice = tables.find(seen.recordId())
                    .map(LedgerRecord::view)
                    .filter(record -> record.state() == State.DUPLICATE && !record.isChecked())
                    .map(lists::recommendation)
                    .filter(found -> shown == null || found.action() == shown)
                    .orElseThrow(() -> new Refusal("stale"));
            switch (advice.action()) {
                case VERSION ->
                    makeNewVersion(
                            seen,
                            requireNonNull(advice.study()).id(),
                            requireNonNull(advice.study()).version(),
                            curator);
                case SEPARATE -> importSeparately(seen, curator);
                case CHECK -> markChecked(seen, curator);
            }
        });
    }

    /** The id of the record's latest decision that has not been taken back. */
    public Optional<Long> latest(long recordId) {
        return tables.find(recordId).stream()
                .flatMap(record -> record.decisions().stream())
                .map(Decision::id)
                .max(Comparator.naturalOrder());
    }

    /** Those of the decisions that have not been taken back. */
    public Set<Long> standing(Collection<Long> decisionIds) {
        return table.inForce(decisionIds).stream().map(Decision::id).collect(toSet());
    }

    /** Takes a decision back and gives the id of its record, or is refused with what has happened since that forbids it. */
    public long undo(long decisionId, String curator) {
        return undo.takeBack(decisionId, curator);
    }
}

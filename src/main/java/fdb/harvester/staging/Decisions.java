package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.MatchIndex;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.catalogue.ThreeWay;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Notices;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.staging.decisions.DecisionLog;
import fdb.harvester.staging.decisions.DecisionLog.Request;
import fdb.harvester.staging.decisions.Undo;
import fdb.harvester.staging.decisions.WaitingVersions;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.DecisionTable;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordChange;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.staging.studies.Handover;
import fdb.harvester.staging.studies.Publisher;
import fdb.harvester.store.Database;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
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
    private final Undo undo;
    private final DecisionTable table;
    private final Ledger ledger;
    private final Database database;
    private final Handover handover;
    private final Publisher publisher;
    private final MatchIndex matchIndex;
    private final StudyRecords studyRecords;
    private final WaitingVersions waitingVersions;
    private final VocabularyStore vocabularies;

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
            Handover handover,
            Publisher publisher,
            MatchIndex matchIndex,
            StudyRecords studyRecords,
            WaitingVersions waitingVersions,
            VocabularyStore vocabularies) {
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
        this.handover = handover;
        this.publisher = publisher;
        this.matchIndex = matchIndex;
        this.studyRecords = studyRecords;
        this.waitingVersions = waitingVersions;
        this.vocabularies = vocabularies;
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
                Request.of(
                        seen,
                        Decision.Kind.CHECKED,
                        record -> record.state() != null
                                && requireNonNull(record.state()).canBeChecked(),
                        curator),
                (record, study) -> {});
    }

    public void unmark(Seen seen, String curator) {
        log.unmark(seen, curator);
    }

    /** Refused if another study has the record's DOI. */
    public void importSeparately(Seen seen, String curator) {
        log.decide(Request.of(seen, Decision.Kind.SEPARATE_STUDY, State.DUPLICATE, curator), (record, study) -> {
            // The decision has ended any mark that has held a ready record back.
            StagedRecord duplicate = record.judged(Verdict.DUPLICATE).view();
            if (!lists.duplicateCase(duplicate).isSeparable()) {
                throw new Refusal(
                        "study.doiTaken", requireNonNull(record.finding().doi()));
            }
            matchIndex.ensure(record.finding().keys().all().stream()
                    .map(key -> new MatchIndex.Entry(key, record.ownStudyId()))
                    .toList());
            publisher.carryOut(List.of(record));
        });
    }

    /** The study keeps its id and follows this duplicate from now on. The record that it followed stays as one of its others. */
    public void makeNewVersion(Seen seen, long studyId, String studyVersion, String curator) {
        database.exclusively(() -> {
            Study study = editor.unchanged(studyId, studyVersion);
            log.decide(
                    Request.of(seen, Decision.Kind.NEW_VERSION, State.DUPLICATE, curator)
                            .on(study),
                    (record, same) -> {
                        requireCanBelongTo(record, study);
                        handover.handOver(study, record, curator);
                    });
        });
    }

    private void requireCanBelongTo(LedgerRecord duplicate, Study study) {
        if (duplicate.studyId() != null) {
            throw new Refusal("review.hasOwnStudy");
        }
        boolean isAnothers =
                studyRecords.owners(Stream.ofNullable(duplicate.finding().doi()).toList()).values().stream()
                        .anyMatch(owner -> owner.id() != study.id());
        if (isAnothers || study.visibility().joinedInto() != null) {
            throw new Refusal("review.notContinuable");
        }
    }

    /** The study follows one of its other records from now on, and is public again if it was withdrawn. */
    public void follow(Seen seen, long studyId, String curator) {
        database.exclusively(() -> {
            Study study = editor.unchanged(studyId, seen.studyVersion());
            List<Long> others = study.visibility().joinedInto() == null
                    ? studyRecords.of(study).recordIds()
                    : List.of();
            log.decide(
                    Request.of(
                                    seen,
                                    Decision.Kind.FOLLOWED,
                                    record -> others.contains(record.id()) && record.isOffered(),
                                    curator)
                            .on(study),
                    (record, same) -> handover.handOver(study, record, curator));
        });
    }

    /** All three have the record's DOI, since that is nothing to choose. */
    public ThreeWay comparison(StagedRecord record, Study study) {
        Description incoming = descriptions.get(requireNonNull(record.finding().descriptionId()));
        return new ThreeWay(
                descriptions.get(study.harvestedId()).with(Field.DOI, incoming.get(Field.DOI)),
                descriptions.get(study.heading().descriptionId()).with(Field.DOI, incoming.get(Field.DOI)),
                incoming);
    }

    public void merge(Seen seen, Set<Field> keep, Set<Field> take, String curator) {
        settleUpdate(seen, Decision.Kind.MERGED, curator, versions -> versions.merge(keep, take));
    }

    public void merge(Seen seen, ThreeWay.Choices choices, String curator) {
        settleUpdate(seen, Decision.Kind.MERGED, curator, versions -> versions.merge(choices, vocabularies.current()));
    }

    public void overwrite(Seen seen, String curator) {
        settleUpdate(seen, Decision.Kind.OVERWRITTEN, curator, ThreeWay::incoming);
    }

    public void keepOurs(Seen seen, String curator) {
        settleUpdate(seen, Decision.Kind.KEPT_OURS, curator, ThreeWay::ours);
    }

    /** Whatever is published, the incoming description is what the next update is compared with. */
    private void settleUpdate(Seen seen, Decision.Kind kind, String curator, Function<ThreeWay, Description> choice) {
        log.decide(Request.of(seen, kind, State.UPDATE, curator), (record, study) -> {
            ThreeWay versions = comparison(record.view(), requireNonNull(study));
            Description chosen = choice.apply(versions).withAdditionsAsIn(versions.incoming());
            if (!chosen.equals(versions.incoming())) {
                editor.requireNothingLost(study, versions.ours(), chosen);
            }
            Study acknowledged = study.acknowledging(
                    requireNonNull(record.finding().descriptionId()),
                    requireNonNull(record.content().xmlId()),
                    !chosen.equals(versions.incoming()));
            ledger.saveKeepingDocuments(
                    List.of(new RecordChange(record, record.imported(study.id(), clock.instant()))));
            if (chosen.equals(versions.ours())
                    && Objects.equals(chosen.doi(), study.heading().doi())) {
                catalogue.save(List.of(acknowledged));
            } else {
                catalogue.revise(acknowledged, chosen, Revision.Kind.MERGE, curator);
            }
        });
    }

    public void confirmWithdrawal(Seen seen, String curator) {
        log.decide(Request.of(seen, Decision.Kind.WITHDRAWN, State.WITHDRAWAL, curator), (record, study) -> {
            if (!requireNonNull(study).withdrawn()) {
                catalogue.save(List.of(study.withdrawnSince(clock.instant())));
            }
            ledger.save(List.of(record), gone -> gone.withdrawn(clock.instant()));
        });
    }

    /** Lets an incomplete record take the way of a complete one, which may lead to a duplicate or an update to review. */
    public void publishIncomplete(Seen seen, String reason, String curator) {
        String why = AuditTrail.required(reason, "study.needsReason");
        log.decide(
                Request.of(seen, Decision.Kind.PUBLISHED_INCOMPLETE, State.INCOMPLETE, curator)
                        .because(why),
                (record, study) -> {
                    if (record.finding().title() == null) {
                        throw new Refusal("study.needsTitle");
                    }
                    if (record.content().xmlId() == null) {
                        throw new Refusal("record.fetchFirst");
                    }
                    ledger.save(List.of(record), LedgerRecord::reopened);
                    handover.checkAndPublish(record.id());
                });
    }

    /** Two studies are one. The first stays, and gets the other's address, DOIs and records. Gives the id of the other's leading record. */
    public long join(long keptId, String keptVersion, long otherId, String otherVersion, String curator) {
        return database.exclusivelyGet(() -> {
            Study kept = editor.unchanged(keptId, keptVersion);
            Study other = editor.unchanged(otherId, otherVersion);
            if (keptId == otherId || !kept.visible() || !other.visible()) {
                throw new Refusal("stale");
            }
            StagedRecord leading =
                    tables.find(other.origin().recordId()).orElseThrow().view();
            log.decide(
                    Request.of(Seen.of(leading, other), Decision.Kind.JOINED, any -> true, curator)
                            .because(String.valueOf(keptId)),
                    (record, study) -> {
                        ledger.save(List.of(record), LedgerRecord::superseded);
                        catalogue.join(kept, other);
                        notices.cancel(List.of(record.id()));
                    });
            return leading.id();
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
                case COMBINE -> combine(seen, requireNonNull(advice.study()), curator);
                case SEPARATE -> importSeparately(seen, curator);
                case CHECK -> markChecked(seen, curator);
            }
        });
    }

    private void combine(Seen seen, Study study, String curator) {
        LedgerRecord duplicate = tables.find(seen.recordId())
                .filter(found -> found.version() == seen.version())
                .orElseThrow(() -> new Refusal("stale"));
        WaitingVersions.Family family = waitingVersions.of(duplicate, study, !curator.equals(Automation.ACTOR));
        for (LedgerRecord earlier : family.earlier()) {
            log.decide(
                    Request.of(Seen.of(earlier.view(), null), Decision.Kind.ADDED, State.DUPLICATE, curator),
                    (record, none) -> {
                        requireCanBelongTo(record, study);
                        ledger.save(List.of(record), added -> added.addedTo(study));
                        catalogue.addRecord(study, record.id(), record.finding().doi());
                    });
        }
        LedgerRecord newest = family.newest();
        if (newest != null) {
            makeNewVersion(Seen.of(newest.view(), null), study.id(), study.version(), curator);
        }
    }

    /** Runs something that makes decisions, and gives them, since one click may decide several records. */
    List<Decision> madeBy(Runnable deciding) {
        return database.exclusivelyGet(() -> {
            long before = table.lastId();
            deciding.run();
            return table.after(before);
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

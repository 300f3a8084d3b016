package fdb.harvester.staging.decisions;

import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Reversals;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.DecisionTable;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Snapshot;
import fdb.harvester.text.Refusal;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Takes back what a decision has done to the catalogue, unless something later depends on it. */
@Component
class StudyUndo {

    /** The decisions that only let a record in. They can be taken back whatever its source has said since. */
    private static final Set<Decision.Kind> ADMITTING = Set.of(Decision.Kind.APPROVED, Decision.Kind.TAKEN);

    private final RecordTables tables;
    private final DecisionTable decisions;
    private final Studies studies;
    private final StudyRecords studyRecords;
    private final Descriptions descriptions;
    private final Catalogue catalogue;
    private final Reversals reversals;

    StudyUndo(
            RecordTables tables,
            DecisionTable decisions,
            Studies studies,
            StudyRecords studyRecords,
            Descriptions descriptions,
            Catalogue catalogue,
            Reversals reversals) {
        this.tables = tables;
        this.decisions = decisions;
        this.studies = studies;
        this.studyRecords = studyRecords;
        this.descriptions = descriptions;
        this.catalogue = catalogue;
        this.reversals = reversals;
    }

    /** @throws Refusal naming what depends on the decision */
    void takeBack(Decision decision, LedgerRecord record, Snapshot before, String curator) {
        Study study =
                Optional.ofNullable(record.studyId()).flatMap(studies::find).orElse(null);
        if (study == null) {
            return;
        }
        if (decision.kind() == Decision.Kind.JOINED) {
            part(study);
            return;
        }
        if (decision.kind() == Decision.Kind.ADDED) {
            catalogue.removeRecord(study, record.id());
            return;
        }
        if (!study.follows(record.id())) {
            throw study.visibility().joinedInto() != null
                    ? new Refusal("undo.joinedSince")
                    : new Refusal("undo.followsAnother", study.origin().oaiId());
        }
        Optional<DecisionTable.StudyAfter> after = decisions.studyAfter(decision);
        boolean updatedSince = decision.statement() != record.statement().number()
                && after.filter(then -> then.harvestedId() == study.harvestedId())
                        .isEmpty();
        Snapshot.FormerRecord former = before.formerRecord();
        // Which study a record belongs to is still our decision after an update. What it has said earlier is not.
        boolean aboutBelonging = decision.kind() == Decision.Kind.SEPARATE_STUDY
                || (ADMITTING.contains(decision.kind()) && before.study() == null);
        if (updatedSince && former == null && !aboutBelonging) {
            throw new Refusal("undo.sourceChanged");
        }
        if (before.study() == null) {
            undoImport(study, record);
            return;
        }
        if (former != null) {
            catalogue.removeRecord(study, former.id());
        }
        long outcome = updatedSince
                ? study.harvestedId()
                : studies.revisions(study.id()).stream()
                        .filter(revision ->
                                revision.number() == after.orElseThrow().revision())
                        .findFirst()
                        .orElseThrow()
                        .descriptionId();
        reversals.undoDecision(study, before.study(), descriptions.get(outcome), curator);
    }

    private void undoImport(Study study, LedgerRecord record) {
        if (study.id() != record.id()) {
            throw new Refusal("undo.studyChanged");
        }
        if (studies.anyJoinedInto(study.id())) {
            throw new Refusal("undo.joinedSince");
        }
        if (!studyRecords.of(study).recordIds().isEmpty()) {
            throw new Refusal("undo.hasOtherRecords");
        }
        reversals.undoImport(study);
    }

    private void part(Study joined) {
        StudyRecords.Others others = studyRecords.of(joined);
        Set<Long> own = Stream.concat(Stream.of(joined), others.joined().stream())
                .map(Study::id)
                .collect(toSet());
        tables.all(others.recordIds()).stream()
                .filter(other -> !own.contains(other.studyId()))
                .findFirst()
                .ifPresent(followed -> {
                    throw new Refusal("undo.followedSince", followed.oaiId());
                });
        catalogue.part(joined);
    }
}

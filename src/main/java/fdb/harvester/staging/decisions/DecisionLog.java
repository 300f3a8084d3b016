package fdb.harvester.staging.decisions;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.staging.Seen;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.DecisionTable;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordChange;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Snapshot;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What all decisions have in common: the case must be as the curator saw it, and the decision is noted with what it replaced. */
@Component
public class DecisionLog {

    private final Database database;
    private final RecordTables tables;
    private final DecisionTable decisions;
    private final Ledger ledger;
    private final Studies studies;
    private final StudyEditor editor;
    private final AuditTrail audit;
    private final Clock clock;

    DecisionLog(
            Database database,
            RecordTables tables,
            DecisionTable decisions,
            Ledger ledger,
            Studies studies,
            StudyEditor editor,
            AuditTrail audit,
            Clock clock) {
        this.database = database;
        this.tables = tables;
        this.decisions = decisions;
        this.ledger = ledger;
        this.studies = studies;
        this.editor = editor;
        this.audit = audit;
        this.clock = clock;
    }

    /** Changes the catalogue as a decision says. */
    public interface Action {
        /** @param study the record's, or null */
        Effect apply(LedgerRecord record, @Nullable Study study);
    }

    /**
     * @param record as the decision leaves it
     * @param study as it was before the decision; null if there was none
     * @param formerRecord the record that the study has stopped following, as it was; null if there is none
     */
    public record Effect(
            LedgerRecord record,
            @Nullable Study study,
            @Nullable LedgerRecord formerRecord) {}

    /**
     * No document is deleted here, since taking the decision back needs them.
     *
     * @param due whether the decision can be made on a record in that state
     */
    public void decide(Seen seen, Decision.Kind kind, Predicate<State> due, String curator, Action action) {
        decide(seen, kind, due, curator, null, action);
    }

    /** @param reason in the curator's words, or null */
    public void decide(
            Seen seen,
            Decision.Kind kind,
            Predicate<State> due,
            String curator,
            @Nullable String reason,
            Action action) {
        database.exclusively(() -> {
            LedgerRecord record = unchanged(seen);
            State state = record.state();
            if (state == null || !due.test(state)) {
                throw new Refusal("stale");
            }
            Study study = studyOf(record, seen);
            if (kind == Decision.Kind.CHECKED && record.isChecked()) {
                return;
            }
            Effect effect = action.apply(record, study);
            LedgerRecord former = effect.formerRecord();
            Snapshot before = new Snapshot(
                    record.status(),
                    effect.study(),
                    former == null
                            ? null
                            : new Snapshot.FormerRecord(former.id(), former.statement(), former.status()));
            Long studyId = effect.record().studyId();
            Decision decision = decisions.add(
                    record,
                    kind,
                    curator,
                    clock.instant(),
                    reason,
                    before,
                    studyId == null ? null : studies.find(studyId).orElseThrow());
            ledger.saveKeepingDocuments(
                    List.of(new RecordChange(record, effect.record().decided(decision))));
            if (former != null) {
                ledger.saveKeepingDocuments(List.of(new RecordChange(former, former.superseded())));
            }
            audit.note(
                    curator,
                    Message.of(deedOf(kind), record.oaiId(), Message.verbatim(requireNonNullElse(reason, ""))),
                    record.id(),
                    studyId,
                    decision.id());
        });
    }

    /** Notes what a record's latest decision has come to, once perform and import have acted on it. */
    public void noteOutcome(long recordId) {
        LedgerRecord record = tables.find(recordId).orElseThrow();
        Optional.ofNullable(record.studyId())
                .flatMap(studies::find)
                .ifPresent(study -> decisions.noteStudy(
                        record.decisions().get(record.decisions().size() - 1), study));
    }

    public void unmark(Seen seen, String curator) {
        database.exclusively(() -> {
            LedgerRecord record = unchanged(seen);
            studyOf(record, seen);
            Decision mark = record.markFor(record.state()).orElseThrow(() -> new Refusal("stale"));
            decisions.takeBack(mark, curator, clock.instant());
            ledger.save(List.of(new RecordChange(record, record.without(mark))));
            audit.note(curator, Message.of("deed.unchecked", record.oaiId()), record.id(), record.studyId());
        });
    }

    private LedgerRecord unchanged(Seen seen) {
        return tables.find(seen.recordId())
                .filter(found -> found.version() == seen.version())
                .orElseThrow(() -> new Refusal("stale"));
    }

    private @Nullable Study studyOf(LedgerRecord record, Seen seen) {
        Long id = record.studyId();
        return id == null ? null : editor.unchanged(id, seen.studyVersion());
    }

    static String deedOf(Decision.Kind kind) {
        return switch (kind) {
            case CHECKED -> "deed.checked";
            case SEPARATE_STUDY -> "deed.importedSeparately";
            case NEW_VERSION -> "deed.newVersion";
            case MERGED -> "deed.merged";
            case OVERWRITTEN -> "deed.overwritten";
            case KEPT_OURS -> "deed.keptOurs";
            case WITHDRAWN -> "deed.withdrawn";
            case PUBLISHED_INCOMPLETE -> "deed.publishedIncomplete";
            case JOINED -> "deed.joined";
        };
    }
}

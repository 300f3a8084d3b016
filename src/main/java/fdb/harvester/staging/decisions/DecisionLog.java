package fdb.harvester.staging.decisions;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.staging.Seen;
import fdb.harvester.staging.State;
import fdb.harvester.staging.checking.TwinSettlement;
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
    private final Catalogue catalogue;
    private final TwinSettlement settlement;

    DecisionLog(
            Database database,
            RecordTables tables,
            DecisionTable decisions,
            Ledger ledger,
            Studies studies,
            StudyEditor editor,
            AuditTrail audit,
            Clock clock,
            Catalogue catalogue,
            TwinSettlement settlement) {
        this.database = database;
        this.tables = tables;
        this.decisions = decisions;
        this.ledger = ledger;
        this.studies = studies;
        this.editor = editor;
        this.audit = audit;
        this.clock = clock;
        this.catalogue = catalogue;
        this.settlement = settlement;
    }

    /**
     * A decision that is about to be made.
     *
     * @param due whether it can be made on the record as it stands
     * @param reason in the curator's words, or null
     * @param onStudy the study that it changes, if that is not the record's own
     */
    public record Request(
            Seen seen,
            Decision.Kind kind,
            Predicate<LedgerRecord> due,
            String curator,
            @Nullable String reason,
            @Nullable Study onStudy) {

        /** For a record in one state. */
        public static Request of(Seen seen, Decision.Kind kind, State due, String curator) {
            return of(seen, kind, record -> record.state() == due, curator);
        }

        public static Request of(Seen seen, Decision.Kind kind, Predicate<LedgerRecord> due, String curator) {
            return new Request(seen, kind, due, curator, null, null);
        }

        public Request because(String words) {
            return new Request(seen, kind, due, curator, words, onStudy);
        }

        public Request on(Study study) {
            return new Request(seen, kind, due, curator, reason, study);
        }
    }

    /** Carries a decision out, and stores all that it changes. */
    public interface Action {
        /** @param study the one that the decision is about; null if there is none yet */
        void apply(LedgerRecord record, @Nullable Study study);
    }

    /** @throws Refusal if the case is no longer as the curator saw it, or the action refuses; nothing is changed then */
    public void decide(Request request, Action action) {
        database.exclusively(() -> {
            LedgerRecord record = unchanged(request.seen());
            if (!request.due().test(record)) {
                throw new Refusal("stale");
            }
            Study study = request.onStudy() != null ? request.onStudy() : studyOf(record, request.seen());
            boolean isMark = request.kind() == Decision.Kind.CHECKED;
            if (isMark && record.isChecked()) {
                return;
            }
            Decision decision = decisions.add(
                    record,
                    request.kind(),
                    request.curator(),
                    clock.instant(),
                    request.reason(),
                    snapshot(record, study));
            if (!isMark) {
                catalogue.keepForUndo(study, record.content().xmlId());
            }
            ledger.save(List.of(new RecordChange(record, record.decided(decision))));
            action.apply(tables.find(record.id()).orElseThrow(), study);

            Long studyId = tables.find(record.id()).orElseThrow().studyId();
            if (studyId != null) {
                decisions.noteStudy(decision, studies.find(studyId).orElseThrow());
                settlement.reconsider(studyId);
            }
            audit.note(
                    request.curator(),
                    Message.of(
                            deedOf(decision),
                            record.oaiId(),
                            Message.verbatim(requireNonNullElse(request.reason(), ""))),
                    record.id(),
                    studyId,
                    decision.id());
        });
    }

    private Snapshot snapshot(LedgerRecord record, @Nullable Study study) {
        return new Snapshot(
                record.status(),
                study,
                Optional.ofNullable(study)
                        .map(found -> found.origin().recordId())
                        .filter(leading -> leading != record.id())
                        .flatMap(tables::find)
                        .map(former -> new Snapshot.FormerRecord(former.id(), former.statement(), former.status()))
                        .orElse(null));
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

    static String deedOf(Decision decision) {
        return switch (decision.kind()) {
            case CHECKED -> decision.answered() == State.PROPOSED ? "deed.rejected" : "deed.checked";
            case SEPARATE_STUDY -> "deed.importedSeparately";
            case NEW_VERSION -> "deed.newVersion";
            case MERGED -> "deed.merged";
            case OVERWRITTEN -> "deed.overwritten";
            case KEPT_OURS -> "deed.keptOurs";
            case WITHDRAWN -> "deed.withdrawn";
            case PUBLISHED_INCOMPLETE -> "deed.publishedIncomplete";
            case JOINED -> "deed.joined";
            case FOLLOWED -> "deed.followed";
            case APPROVED -> "deed.approved";
            case TAKEN -> "deed.taken";
            case ADDED -> "deed.added";
        };
    }
}

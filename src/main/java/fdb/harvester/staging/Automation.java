package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.ThreeWay;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.checking.Seniority;
import fdb.harvester.staging.ledger.DecisionTable;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.store.Database;
import fdb.harvester.text.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The decisions that an admin lets go through unasked for a source. They are logged and taken back like a curator's. */
@Component
public class Automation {

    /** Stands where a curator's name would; no account can be called that. */
    public static final String ACTOR = ":automatic";

    private final Database database;
    private final RecordTables tables;
    private final DecisionTable decisionTable;
    private final StagingLists lists;
    private final Decisions decisions;
    private final Studies studies;
    private final Sources sources;

    Automation(
            Database database,
            RecordTables tables,
            DecisionTable decisionTable,
            StagingLists lists,
            Decisions decisions,
            Studies studies,
            Sources sources) {
        this.database = database;
        this.tables = tables;
        this.decisionTable = decisionTable;
        this.lists = lists;
        this.decisions = decisions;
        this.studies = studies;
        this.sources = sources;
    }

    /**
     * @param newVersions duplicates that declare themselves a version of a study of the same data centre
     * @param merges updates whose changes do not overlap with our edits
     */
    public record Permission(boolean newVersions, boolean merges) {}

    public Permission of(long sourceId) {
        return database.first(
                        "select * from automation where source_id = ?",
                        row -> new Permission(row.is("new_versions"), row.is("merges")),
                        sourceId)
                .orElse(new Permission(false, false));
    }

    public void permit(long sourceId, Permission permission) {
        database.exclusively(() -> {
            database.update("delete from automation where source_id = ?", sourceId);
            database.update(
                    "insert into automation (source_id, new_versions, merges) values (?, ?, ?)",
                    sourceId,
                    permission.newVersions(),
                    permission.merges());
        });
    }

    /** @param only the one source to work on, or null */
    public void run(@Nullable Source only, Tally tally) {
        for (long sourceId : sources.idsOf(only)) {
            Permission permission = of(sourceId);
            // Version 3 can follow only once version 2 has.
            for (boolean again = permission.newVersions(); again; ) {
                again = decideEach(State.DUPLICATE, sourceId, this::takeDeclaredVersion, tally);
            }
            if (permission.merges()) {
                decideEach(State.UPDATE, sourceId, this::mergeWithoutConflict, tally);
            }
        }
    }

    /** Gives whether any was decided. A record that a curator has dismissed, in whatever case, or on which one has taken a decision or an import back, is theirs. */
    private boolean decideEach(State state, long sourceId, Predicate<StagedRecord> decision, Tally tally) {
        boolean any = false;
        // By seniority, so that the order in which the records have arrived does not matter.
        for (long id : Seniority.sort(tables.ids(state, List.of(sourceId)), tables)) {
            tally.checkNotStopped();
            LedgerRecord record = tables.find(id).orElseThrow();
            try {
                if (record.state() == state
                        && Arrays.stream(State.values())
                                .filter(State::needsCurator)
                                .allMatch(asked -> record.markFor(asked).isEmpty())
                        && !decisionTable.anyTakenBack(record)
                        && studies.findEvenIfUndone(id)
                                .filter(own -> own.visibility().undone())
                                .isEmpty()
                        && decision.test(record.view())) {
                    any = true;
                    tally.worked();
                    tally.count("automatic", 1);
                }
            } catch (Refusal notAsSimple) {
                tally.count("leftToCurators", 1);
            }
        }
        return any;
    }

    private boolean takeDeclaredVersion(StagedRecord record) {
        Recommendation advice = lists.recommendation(record);
        Study study = advice.study();
        if (!advice.declared()
                || study == null
                || study.origin().sourceId() != record.sourceId()
                || !Objects.equals(study.origin().agent(), record.finding().agent())) {
            return false;
        }
        decisions.accept(Seen.of(record, null), advice.action(), ACTOR);
        return true;
    }

    private boolean mergeWithoutConflict(StagedRecord record) {
        Study study = studies.find(requireNonNull(record.studyId())).orElseThrow();
        if (decisions.comparison(record, study).hasConflict()) {
            return false;
        }
        decisions.merge(Seen.of(record, study), new ThreeWay.Choices(Set.of(), Set.of(), Set.of(), box -> null), ACTOR);
        return true;
    }
}

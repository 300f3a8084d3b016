package fdb.harvester.staging.ledger;

import fdb.harvester.staging.Finding;
import fdb.harvester.staging.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one rule that gives a record's state. */
public final class States {

    private States() {}

    /**
     * @param decisions those that have not been taken back, the earliest first
     * @return null if the record is in the ledger only, and not in the staging store
     */
    public static @Nullable State of(SourceStatement statement, RecordStatus status, List<Decision> decisions) {
        if (status.cleaned()) {
            return withoutCase(status.link());
        }
        return switch (status.verdict()) {
            case UNCHECKED, CANDIDATE -> State.NEW;
            case UNREADABLE -> State.UNREADABLE;
            case UNFLAGGED -> State.UNFLAGGED;
            case FILTERED -> State.FILTERED;
            case PROPOSED -> State.PROPOSED;
            case INCOMPLETE -> State.INCOMPLETE;
            case DUPLICATE -> State.DUPLICATE;
            case UPDATE -> State.UPDATE;
            case WITHDRAWAL -> State.WITHDRAWAL;
            case READY -> heldBack(status.finding(), marks(statement, decisions));
            case SETTLED -> withoutCase(status.link());
        };
    }

    /** The decisions to leave things as they are that still hold: the source says the same, and no curator has acted on the record since. */
    static List<Decision> marks(SourceStatement statement, List<Decision> decisions) {
        List<Decision> marks = new ArrayList<>();
        for (Decision decision : decisions) {
            if (decision.kind() != Decision.Kind.CHECKED) {
                marks.clear();
            } else if (decision.statement() == statement.number()) {
                marks.add(decision);
            }
        }
        return marks;
    }

    /** A ready record stays the case that a curator has dismissed, even if today's check finds no reason to ask. So a study that
     * was kept is not withdrawn later, and a duplicate that was turned down is not published when its twin goes. */
    private static State heldBack(Finding finding, List<Decision> marks) {
        boolean withdraws = finding.withdrawal() != null;
        return marks.stream()
                .map(Decision::answered)
                .filter(state -> state.needsCurator() && (state == State.WITHDRAWAL) == withdraws)
                .findFirst()
                .orElse(State.READY);
    }

    private static @Nullable State withoutCase(@Nullable StudyLink link) {
        if (link == null) {
            return null;
        }
        return switch (link.role()) {
            case PUBLISHED -> State.IMPORTED;
            case WITHDRAWN -> State.WITHDRAWN;
            case SUPERSEDED -> null;
        };
    }
}

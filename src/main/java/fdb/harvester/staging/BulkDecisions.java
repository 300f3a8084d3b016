package fdb.harvester.staging;

import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes one kind of decision on many records, or takes many decisions back. One that is refused does not stop the others. */
@Component
public class BulkDecisions {

    private final Decisions decisions;
    private final Approvals approvals;

    BulkDecisions(Decisions decisions, Approvals approvals) {
        this.decisions = decisions;
        this.approvals = approvals;
    }

    /** Named like the desk's buttons. */
    public enum Action {
        ACCEPT,
        CHECK,
        UNCHECK,
        WITHDRAW,
        APPROVE
    }

    /** @param advice the recommendation that the curator was shown; null if there was none */
    public record Selected(Seen seen, Recommendation.@Nullable Action advice) {}

    /**
     * @param done how many were decided
     * @param refused how many were left alone, since they had changed or the action did not apply
     * @param decisionIds by which it can all be taken back
     */
    public record Decided(int done, int refused, List<Long> decisionIds) {}

    /** @param recordIds of the records whose decisions have been taken back */
    public record Undone(List<Long> recordIds, List<Message> refusals) {}

    /** @throws Refusal if nothing is selected, or nothing could be decided */
    public Decided decide(Action action, List<Selected> selection, String curator) {
        if (selection.isEmpty()) {
            throw new Refusal("records.noneSelected");
        }
        List<Long> made = new ArrayList<>();
        Set<Long> decided = new HashSet<>();
        int refused = 0;
        for (Selected one : selection) {
            // The versions of a study are decided together.
            if (decided.contains(one.seen().recordId())) {
                continue;
            }
            try {
                for (Decision decision : decisions.madeBy(() -> decide(action, one, curator))) {
                    made.add(decision.id());
                    decided.add(decision.recordId());
                }
            } catch (Refusal stale) {
                refused++;
            }
        }
        if (refused == selection.size()) {
            throw new Refusal("records.someStale", 0, refused);
        }
        return new Decided(selection.size() - refused, refused, made);
    }

    private void decide(Action action, Selected one, String curator) {
        switch (action) {
            case ACCEPT -> decisions.accept(one.seen(), one.advice(), curator);
            case APPROVE -> approvals.approve(one.seen(), curator);
            case CHECK -> decisions.markChecked(one.seen(), curator);
            case UNCHECK -> decisions.unmark(one.seen(), curator);
            case WITHDRAW -> decisions.confirmWithdrawal(one.seen(), curator);
        }
    }

    /** Runs one of the {@link Decisions}, and gives the ids by which all that it has decided can be taken back. */
    public List<Long> idsOf(Runnable deciding) {
        return decisions.madeBy(deciding).stream().map(Decision::id).toList();
    }

    /** From the latest to the earliest, since a later one may build on an earlier. */
    public Undone undo(Collection<Long> decisionIds, String curator) {
        List<Long> recordIds = new ArrayList<>();
        List<Message> refusals = new ArrayList<>();
        for (long id : decisionIds.stream().sorted(Comparator.reverseOrder()).toList()) {
            try {
                recordIds.add(decisions.undo(id, curator));
            } catch (Refusal refusal) {
                refusals.add(refusal.reason());
            }
        }
        return new Undone(recordIds, refusals);
    }
}

package fdb.harvester.staging.studies;

import fdb.harvester.catalogue.Study;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.Verdict;
import java.util.List;
import java.util.Set;

/**
 * What decides the fate of a study when its leading record says something new. This is the one place that chooses between
 * publishing and asking a curator; perform, import and the curators' decisions all come here.
 *
 * @param others the study's other records, the latest first
 * @param bringsHiddenText whether the leading record describes the study as a revision did that a curator has hidden
 */
public record StudyFacts(Study study, LedgerRecord leading, List<LedgerRecord> others, boolean bringsHiddenText) {

    private static final Set<Finding.Withdrawal> DOUBTFUL =
            Set.of(Finding.Withdrawal.ABSENT, Finding.Withdrawal.MANY, Finding.Withdrawal.OTHER_FLAG);

    /** For a leading record that has passed its own checks, and brings a change or a withdrawal. */
    public Verdict verdict() {
        Finding.Withdrawal reason = leading.finding().withdrawal();
        if (reason == null) {
            return study.edited() || bringsHiddenText ? Verdict.UPDATE : Verdict.READY;
        }
        boolean couldLiveOn = !alternatives().isEmpty();
        if (study.withdrawn()) {
            return couldLiveOn && !leading.has(Decision.Kind.WITHDRAWN) ? Verdict.WITHDRAWAL : Verdict.SETTLED;
        }
        return couldLiveOn || study.edited() || DOUBTFUL.contains(reason) ? Verdict.WITHDRAWAL : Verdict.READY;
    }

    /** The records that a source still offers under another DOI. One with the study's own DOI is just a stale copy of it. */
    public List<LedgerRecord> alternatives() {
        String doi = study.heading().doi();
        return others.stream()
                .filter(other -> other.isOffered()
                        && (doi == null || !doi.equalsIgnoreCase(other.finding().doi())))
                .toList();
    }
}

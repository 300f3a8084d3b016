package fdb.harvester.staging.studies;

import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** The fields of the harvested description that are not the leading record's, by the id of the record that gave them. */
    public Map<Long, List<Field>> inherited(Description harvested) {
        Map<Long, List<Field>> given = new HashMap<>();
        for (Field field : leading.inheritance().fields()) {
            others.stream()
                    .filter(other -> harvested.has(field)
                            && Plain.line(other.finding().doi()).equalsIgnoreCase(harvested.doi())
                            && !other.inheritance().fields().contains(field))
                    .findFirst()
                    .ifPresent(giver -> given.computeIfAbsent(giver.id(), id -> new ArrayList<>())
                            .add(field));
        }
        return given;
    }
}

package fdb.harvester.staging.ledger;

import fdb.harvester.staging.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What we found out about a record, and what became of it.
 *
 * @param link null while the record has no study
 * @param cleaned whether clean has taken its case out of the staging store
 */
public record Judgement(
        Verdict verdict, Finding finding, @Nullable StudyLink link, boolean cleaned) {

    static final Judgement NONE = new Judgement(Verdict.UNCHECKED, Findings.NONE, null, false);

    Judgement with(Verdict next, Finding found) {
        return new Judgement(next, found, link, false);
    }

    Judgement with(StudyLink next) {
        return new Judgement(verdict, finding, next, cleaned);
    }
}

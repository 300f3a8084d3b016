package fdb.harvester.staging.ledger;

import fdb.harvester.metadata.Formats;
import fdb.harvester.staging.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What we found out about a record, and what became of it.
 *
 * @param link null while the record has no study
 * @param cleaned whether clean has taken its case out of the staging store
 * @param reader the {@link Formats#VERSION} with which the record and its study were read
 */
public record Judgement(
        Verdict verdict, Finding finding, @Nullable StudyLink link, boolean cleaned, int reader) {

    static final Judgement NONE = new Judgement(Verdict.UNCHECKED, Findings.NONE, null, false, Formats.VERSION);

    Judgement with(Verdict next, Finding found) {
        return new Judgement(next, found, link, false, reader);
    }

    Judgement with(StudyLink next) {
        return new Judgement(verdict, finding, next, cleaned, reader);
    }

    Judgement withCleaned(boolean gone, Finding named) {
        return new Judgement(verdict, named, link, gone, reader);
    }

    Judgement withCurrentReader() {
        return new Judgement(verdict, finding, link, cleaned, Formats.VERSION);
    }
}

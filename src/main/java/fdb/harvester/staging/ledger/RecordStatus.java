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
public record RecordStatus(
        Verdict verdict, Finding finding, @Nullable StudyLink link, boolean cleaned, int reader) {

    static final RecordStatus NONE = new RecordStatus(Verdict.UNCHECKED, Findings.NONE, null, false, Formats.VERSION);

    RecordStatus with(Verdict next, Finding found) {
        return new RecordStatus(next, found, link, false, reader);
    }

    RecordStatus with(@Nullable StudyLink next) {
        return new RecordStatus(verdict, finding, next, cleaned, reader);
    }

    RecordStatus withCleaned(boolean gone, Finding named) {
        return new RecordStatus(verdict, named, link, gone, reader);
    }

    RecordStatus withCurrentReader() {
        return new RecordStatus(verdict, finding, link, cleaned, Formats.VERSION);
    }
}

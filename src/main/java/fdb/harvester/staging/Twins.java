package fdb.harvester.staging;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Study;
import fdb.harvester.staging.checking.TwinLookup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The studies and ready records that share a DOI or title with some records, looked up once for them all. */
public final class Twins {

    /**
     * A study, or a record that is about to become or change one.
     *
     * @param study null while there is only the ready record
     */
    public record Twin(long studyId, @Nullable Study study, long recordId, MatchKeys keys) {}

    private final TwinLookup lookup;

    Twins(TwinLookup lookup) {
        this.lookup = lookup;
    }

    /** Other studies with the record's DOI or, unless the record has a study of its own, one of its titles. */
    public List<Twin> of(StagedRecord record, MatchKeys keys) {
        return lookup.of(record.id(), record.studyId(), keys);
    }
}

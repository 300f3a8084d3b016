package fdb.harvester.staging;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Study;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The studies and ready records that share a DOI or title with some records, looked up once for them all. */
public final class Twins {

    /**
     * A study, or a record that is about to become or change one.
     *
     * @param study null while there is only the ready record
     */
    public record Twin(long studyId, @Nullable Study study, long recordId, MatchKeys keys) {}

    private final BiFunction<StagedRecord, MatchKeys, List<Twin>> lookup;

    Twins(BiFunction<StagedRecord, MatchKeys, List<Twin>> lookup) {
        this.lookup = lookup;
    }

    /** Other studies with the record's DOI or, unless the record has a study of its own, one of its titles. */
    public List<Twin> of(StagedRecord record, MatchKeys keys) {
        return lookup.apply(record, keys);
    }
}

package fdb.harvester.staging;

import java.util.List;

/** A duplicate, the studies that it resembles, and what a curator may do with it. */
public record DuplicateCase(StagedRecord record, List<Twins.Twin> twins) {

    public boolean hasSameDoi(Twins.Twin twin) {
        return twin.keys().sameDoi(record.finding().keys());
    }

    /** Whether it can become a study of its own. Two studies cannot share a DOI. */
    public boolean isSeparable() {
        return twins.stream().noneMatch(this::hasSameDoi);
    }

    /** Whether it can become the twin's new version. */
    public boolean canContinue(Twins.Twin twin) {
        return twin.study() != null
                && twin.study().visibility().joinedInto() == null
                && record.studyId() == null
                && (hasSameDoi(twin) || isSeparable());
    }
}

package fdb.harvester.staging;

import fdb.harvester.catalogue.Study;
import fdb.harvester.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * What we would do with a duplicate, and why.
 *
 * @param study the one that the evidence is about; null if there is none
 * @param declared whether the record itself says that it is this study's new version, or one of its versions
 */
public record Recommendation(Action action, @Nullable Study study, Message evidence, boolean declared) {

    /** Named like the desk's actions. */
    public enum Action {
        VERSION,
        CHECK,
        SEPARATE,
        /** Makes it, and the other versions that wait, records of the study. The newest leads. */
        COMBINE
    }
}

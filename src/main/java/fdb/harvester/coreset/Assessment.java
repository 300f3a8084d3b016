package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Flags;
import fdb.harvester.metadata.Format;
import fdb.harvester.metadata.Formats;
import org.jspecify.annotations.Nullable;

/** What a payload says, in the network's terms. */
public record Assessment(Format format, Description description) {

    /** @throws Refusal if the payload cannot be read */
    public static Assessment of(String xml) {
        return of(xml, "");
    }

    /** @param oaiId the identifier in the record's header, which may hold its DOI; empty if there is none */
    public static Assessment of(String xml, String oaiId) {
        return of(xml, oaiId, Vocabularies.BUILT_IN);
    }

    public static Assessment of(String xml, String oaiId, Vocabularies vocabularies) {
        Formats.Reading reading = Formats.read(xml, oaiId);
        Description sorted = Terms.withDesignsFromPlaces(
                Terms.withUnitsFromRemarks(reading.description(), vocabularies.of(Field.UNIT)),
                vocabularies.of(Field.TIME_DIMENSION));
        return new Assessment(reading.format(), Access.apart(vocabularies.map(Access.withOnSiteNote(sorted))));
    }

    /**
     * The description for a study that a predecessor source has brought. It keeps what this format has no place for, and its access level unless this record names one.
     *
     * @deprecated {@link Inheritance} keeps all that the record has never had
     */
    @Deprecated
    public Description continuing(Description before) {
        Description continued = description;
        for (Field field : format.cannotCarry()) {
            if (!continued.has(field)) {
                continued = continued.with(field, before.get(field));
            }
        }
        return Access.inherited(continued, description, before);
    }

    /** @param flag null if none is asked for */
    public boolean isFlagged(@Nullable String flag) {
        return flag == null || !format.needsFlag() || Flags.carries(description, flag);
    }
}

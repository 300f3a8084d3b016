package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Flags;
import fdb.harvester.metadata.Format;
import fdb.harvester.metadata.Formats;
import org.jspecify.annotations.Nullable;

/** What a payload says, in the network's terms. */
public record Assessment(Format format, Description description) {

    /** @throws Refusal if the payload cannot be read */
    public static Assessment of(String xml) {
        Formats.Reading reading = Formats.read(xml);
        return new Assessment(reading.format(), Terms.map(Terms.withUnitsFromRemarks(reading.description())));
    }

    /** @param flag null if none is asked for */
    public boolean isFlagged(@Nullable String flag) {
        return flag == null || Flags.carries(description, flag);
    }
}

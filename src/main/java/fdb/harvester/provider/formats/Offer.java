package fdb.harvester.provider.formats;

import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A study as it is given out on one day.
 *
 * @param study the published description
 * @param page the address of its page in the portal
 * @param centre names its data centre, as its set does
 * @param harvestedXml gives the XML of its record, if that may be DataCite
 */
public record Offer(
        Description study,
        String page,
        String centre,
        LocalDate today,
        Vocabularies vocabularies,
        Supplier<Optional<String>> harvestedXml) {
    Optional<AccessLevel> accessLevel() {
        return AccessLevel.of(study, today);
    }

    /** Without the word for an embargo that has ended. */
    List<Value> availability() {
        return study.inForce(today).get(Field.AVAILABILITY);
    }
}

package fdb.harvester.registration;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Doi;
import fdb.harvester.text.Digest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a valid request, as it is queued.
 *
 * @param studyDoi bare
 */
public record VariableRequest(
        String studyDoi,
        @Nullable String dataset,
        String name,
        String label,
        String title,
        @Nullable String description,
        String landingPage,
        List<String> creators,
        String publisher,
        String publicationDate,
        String availability,
        @Nullable String pidProposal) {

    /** The same whenever this variable is sent. */
    String variableKey() {
        return Digest.hex(Doi.key(studyDoi) + "\n" + requireNonNullElse(dataset, "") + "\n" + name);
    }

    /** As {@link #variableKey}, had the request named no dataset. */
    String nameKey() {
        return Digest.hex(Doi.key(studyDoi) + "\n\n" + name);
    }
}

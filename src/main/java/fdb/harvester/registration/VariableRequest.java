package fdb.harvester.registration;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.handle.Handles;
import fdb.harvester.metadata.Doi;
import fdb.harvester.text.Digest;
import fdb.harvester.variables.Placements;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a valid request, as it is queued.
 *
 * @param studyDoi bare
 * @param release null if neither the request nor the study's lists tell which
 * @param ownPid the PID that this variable had when the request came; null if it had none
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
        @Nullable String pidProposal,
        @Nullable String release,
        @Nullable String ownPid) {

    public VariableRequest(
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
        this(
                studyDoi,
                dataset,
                name,
                label,
                title,
                description,
                landingPage,
                creators,
                publisher,
                publicationDate,
                availability,
                pidProposal,
                null,
                null);
    }

    VariableRequest at(Placements.Placed place) {
        return new VariableRequest(
                studyDoi,
                place.dataset(),
                name,
                label,
                title,
                description,
                landingPage,
                creators,
                publisher,
                publicationDate,
                availability,
                pidProposal,
                place.release(),
                place.ownPid());
    }

    /** The PID that it proposes or has; null if it is to get a new one. */
    @Nullable
    String givenPid() {
        return pidProposal != null ? pidProposal : ownPid;
    }

    /** The same whenever this variable is sent with this dataset and release. */
    String variableKey() {
        return key(dataset, release);
    }

    /** Whether a Handle was made for this variable, perhaps by a request that said less about it. */
    boolean isFor(OwnHandles.Handle handle) {
        return (ownPid != null && Handles.key(ownPid).equals(Handles.key(handle.pid())))
                || List.of(variableKey(), key(null, release), key(dataset, null), key(null, null))
                        .contains(handle.variableKey());
    }

    private String key(@Nullable String inDataset, @Nullable String inRelease) {
        return Digest.hex(Doi.key(studyDoi) + "\n" + requireNonNullElse(inDataset, "") + "\n" + name
                + (inRelease == null ? "" : "\n" + inRelease));
    }
}

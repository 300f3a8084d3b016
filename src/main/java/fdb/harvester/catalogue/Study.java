package fdb.harvester.catalogue;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A published study. Its id is that of the record that founded it.
 *
 * @param harvestedId the description that the source last gave; differs from the published one if a curator edited it
 * @param xmlId the XML that this description came from
 * @param changeNumber rises with every change to any study, in the order of the commits
 */
public record Study(
        long id,
        Heading heading,
        Origin origin,
        int revision,
        long harvestedId,
        long xmlId,
        boolean edited,
        @Nullable Instant withdrawnAt,
        Instant changedAt,
        long changeNumber) {

    /** A stored description, and what is needed of it without reading it. */
    public record Heading(
            long descriptionId,
            @Nullable String doi,
            @Nullable String title,
            MatchKeys keys) {}

    /** The record that a study follows. */
    public record Origin(
            long sourceId,
            long recordId,
            String oaiId,
            @Nullable String agent,
            @Nullable String format) {}

    public boolean withdrawn() {
        return withdrawnAt != null;
    }

    public boolean follows(long recordId) {
        return origin.recordId() == recordId;
    }

    /** What a curator's decision names, to be refused if the study has changed since. */
    public String version() {
        return revision + "." + harvestedId + "." + origin.recordId() + (withdrawn() ? "w" : "");
    }

    public Study following(Origin record) {
        return new Study(
                id, heading, record, revision, harvestedId, xmlId, edited, withdrawnAt, changedAt, changeNumber);
    }

    /** @param when null to publish it again */
    public Study withdrawnSince(@Nullable Instant when) {
        return new Study(id, heading, origin, revision, harvestedId, xmlId, edited, when, changedAt, changeNumber);
    }

    /** Takes note of what the source says now, and leaves the published description as it is. */
    public Study acknowledging(long descriptionId, long fromXmlId, boolean differs) {
        return new Study(
                id, heading, origin, revision, descriptionId, fromXmlId, differs, null, changedAt, changeNumber);
    }

    Study revised(Heading next, boolean differsFromSource) {
        return new Study(
                id,
                next,
                origin,
                revision + 1,
                harvestedId,
                xmlId,
                differsFromSource,
                withdrawnAt,
                changedAt,
                changeNumber);
    }
}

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
        long changeNumber,
        Visibility visibility) {

    public Study(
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
        this(
                id,
                heading,
                origin,
                revision,
                harvestedId,
                xmlId,
                edited,
                withdrawnAt,
                changedAt,
                changeNumber,
                Visibility.USUAL);
    }

    /**
     * What curators have done to keep a study from the public. No harvest changes it.
     *
     * @param joinedInto the study that this one turned out to be; it then counts as withdrawn too
     * @param undone whether its import has been taken back. Only /oai and the search index still hear of it, as deleted
     */
    public record Visibility(
            @Nullable Instant offlineSince,
            @Nullable String offlineReason,
            @Nullable Long joinedInto,
            boolean undone) {
        public static final Visibility USUAL = new Visibility(null, null, null, false);
    }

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

    public boolean offline() {
        return visibility.offlineSince() != null;
    }

    /** Whether it has been joined into another. */
    boolean isJoined() {
        return visibility.joinedInto() != null;
    }

    /** Whether anyone may see its content. */
    public boolean visible() {
        return !withdrawn() && !offline();
    }

    public boolean follows(long recordId) {
        return origin.recordId() == recordId && visibility.joinedInto() == null;
    }

    /** What a curator's decision names, to be refused if the study has changed since. */
    public String version() {
        return revision + "." + harvestedId + "." + origin.recordId() + (withdrawn() ? "w" : "");
    }

    public Study following(Origin record) {
        return new Study(
                id,
                heading,
                record,
                revision,
                harvestedId,
                xmlId,
                edited,
                withdrawnAt,
                changedAt,
                changeNumber,
                visibility);
    }

    /** @param when null to publish it again */
    public Study withdrawnSince(@Nullable Instant when) {
        return new Study(
                id, heading, origin, revision, harvestedId, xmlId, edited, when, changedAt, changeNumber, visibility);
    }

    /** Takes note of what the source says now, and leaves the published description as it is. */
    public Study acknowledging(long descriptionId, long fromXmlId, boolean differs) {
        return new Study(
                id,
                heading,
                origin,
                revision,
                descriptionId,
                fromXmlId,
                differs,
                null,
                changedAt,
                changeNumber,
                visibility);
    }

    /** With the record, the harvested description and the standing that it had earlier. What it publishes stays as it is. */
    Study fedAs(Study earlier) {
        return following(earlier.origin)
                .acknowledging(earlier.harvestedId, earlier.xmlId, edited)
                .withdrawnSince(earlier.withdrawnAt);
    }

    /** @param when null to put it back */
    Study offlineSince(@Nullable Instant when, @Nullable String reason) {
        return with(new Visibility(when, reason, visibility.joinedInto(), false));
    }

    public Study joinedInto(long other, Instant now) {
        return withdrawnSince(now)
                .with(new Visibility(visibility.offlineSince(), visibility.offlineReason(), other, false));
    }

    /** Only a study that is public can be joined, so it is not withdrawn. */
    Study parted() {
        return withdrawnSince(null)
                .with(new Visibility(visibility.offlineSince(), visibility.offlineReason(), null, false));
    }

    /** It gives up its DOI and its titles, so that its record can be imported anew. */
    Study undone(Instant now) {
        return new Study(
                id,
                new Heading(heading.descriptionId(), null, null, MatchKeys.NONE),
                origin,
                revision,
                harvestedId,
                xmlId,
                false,
                now,
                changedAt,
                changeNumber,
                new Visibility(visibility.offlineSince(), visibility.offlineReason(), null, true));
    }

    /** It is imported again after that had been taken back. If it was offline, it still is. */
    Study revived() {
        return offlineSince(visibility.offlineSince(), visibility.offlineReason());
    }

    private Study with(Visibility next) {
        return new Study(
                id, heading, origin, revision, harvestedId, xmlId, edited, withdrawnAt, changedAt, changeNumber, next);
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
                changeNumber,
                visibility);
    }
}

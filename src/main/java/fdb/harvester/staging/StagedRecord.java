package fdb.harvester.staging;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Study;
import fdb.harvester.text.Refusal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the ledger. It guards its own transitions; {@link Records#save} stores the result.
 *
 * @param state null if the record is in the ledger only, not in the staging store
 * @param version rises with every change; a curator's decision names it
 */
public record StagedRecord(
        long id,
        long sourceId,
        String oaiId,
        Content content,
        @Nullable State state,
        Finding finding,
        @Nullable Long studyId,
        @Nullable Instant importedAt,
        @Nullable Mark mark,
        long version) {

    /** Of twins, the first in this order is published. */
    static final Comparator<StagedRecord> SENIORITY = comparing(
                    (StagedRecord record) -> record.content().datestamp())
            .thenComparing(StagedRecord::oaiId)
            .thenComparing(StagedRecord::id);

    /** A curator's "checked". It belongs to one content in one state, and comes back only with both. */
    public record Mark(Instant at, String by, String forCase) {}

    public boolean isChecked() {
        return mark != null && state != null && mark.forCase().equals(caseIn(state));
    }

    public boolean awaitsDecision() {
        return state != null && state.needsCurator() && !isChecked();
    }

    private String caseIn(State in) {
        return in.key() + " " + content.hash();
    }

    /** The documents that this row refers to. */
    List<Long> documents() {
        return Stream.of(content.xmlId(), finding.descriptionId())
                .filter(Objects::nonNull)
                .toList();
    }

    StagedRecord staged(Content arrived) {
        return new StagedRecord(
                id, sourceId, oaiId, arrived, State.NEW, finding.heading(), studyId, importedAt, mark, version);
    }

    StagedRecord with(Content noted) {
        return new StagedRecord(id, sourceId, oaiId, noted, state, finding, studyId, importedAt, mark, version);
    }

    /** A record that is in order again ends its withdrawal case, so that a later absence is a new one. */
    StagedRecord judged(State verdict, Finding found) {
        boolean caseEnded =
                verdict == State.IMPORTED && mark != null && mark.forCase().equals(caseIn(State.WITHDRAWAL));
        return new StagedRecord(
                id, sourceId, oaiId, content, verdict, found, studyId, importedAt, caseEnded ? null : mark, version);
    }

    StagedRecord belongingTo(long study) {
        return new StagedRecord(id, sourceId, oaiId, content, state, finding, study, importedAt, mark, version);
    }

    /** Its description belongs to the study from here on. */
    StagedRecord imported(long study, Instant now) {
        return new StagedRecord(
                id, sourceId, oaiId, content, State.IMPORTED, finding.heading(), study, now, mark, version);
    }

    StagedRecord withdrawn(Instant now) {
        return new StagedRecord(id, sourceId, oaiId, content, State.WITHDRAWN, finding, studyId, now, mark, version);
    }

    /** Leaves the staging store; the ledger keeps its hash. */
    StagedRecord dropped() {
        return new StagedRecord(
                id,
                sourceId,
                oaiId,
                content.with(content.datestamp(), content.presence(), null),
                null,
                finding.withDescription(null),
                studyId,
                importedAt,
                mark,
                version);
    }

    /** Gives up its case, and stands for its study again. */
    StagedRecord backTo(Study study) {
        Finding heading = new Finding(
                finding.performedAt(),
                finding.format(),
                study.heading().doi(),
                study.heading().title(),
                finding.agent(),
                List.of(),
                null,
                MatchKeys.NONE,
                finding.cause(),
                null);
        return new StagedRecord(
                id,
                sourceId,
                oaiId,
                content.with(content.datestamp(), content.presence(), null),
                study.withdrawn() ? State.WITHDRAWN : State.IMPORTED,
                heading,
                studyId,
                importedAt,
                mark,
                version);
    }

    StagedRecord markChecked(String curator, Instant now) {
        if (state == null || !state.canBeChecked()) {
            throw new Refusal("stale");
        }
        return new StagedRecord(
                id,
                sourceId,
                oaiId,
                content,
                state,
                finding,
                studyId,
                importedAt,
                new Mark(now, curator, caseIn(state)),
                version);
    }

    StagedRecord unmark() {
        if (!isChecked()) {
            throw new Refusal("stale");
        }
        return new StagedRecord(id, sourceId, oaiId, content, state, finding, studyId, importedAt, null, version);
    }

    Study.Origin origin() {
        return new Study.Origin(sourceId, id, oaiId, finding.agent(), finding.format());
    }

    Catalogue.Publication publication(@Nullable Study study) {
        return new Catalogue.Publication(
                study,
                origin(),
                new Study.Heading(
                        requireNonNull(finding.descriptionId()), finding.doi(), finding.title(), finding.keys()),
                requireNonNull(content.xmlId()));
    }
}

package fdb.harvester.staging.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Inheritance;
import fdb.harvester.metadata.Formats;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.State;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One record of one source. Each transition gives a new instance, which {@link Ledger#save} stores. One that the record is
 * not in a position to make throws an {@link IllegalStateException}.
 *
 * @param decisions those that have not been taken back, the earliest first
 * @param version rises with every stored change; a curator's decision names it
 */
public record LedgerRecord(
        long id,
        long sourceId,
        String oaiId,
        SourceStatement statement,
        RecordStatus status,
        List<Decision> decisions,
        long version) {

    public static LedgerRecord first(long id, long sourceId, String oaiId, Content content) {
        return new LedgerRecord(id, sourceId, oaiId, new SourceStatement(1, content), RecordStatus.NONE, List.of(), 1);
    }

    public Content content() {
        return statement.content();
    }

    public Finding finding() {
        return status.finding();
    }

    public Verdict verdict() {
        return status.verdict();
    }

    public @Nullable Long studyId() {
        return status.link() == null ? null : status.link().studyId();
    }

    public Inheritance inheritance() {
        return status.link() == null ? Inheritance.NONE : status.link().inheritance();
    }

    /** The id that its study has, or will have. */
    public long ownStudyId() {
        return requireNonNullElse(studyId(), id);
    }

    public @Nullable State state() {
        return States.of(statement, status, decisions);
    }

    /** The decision to leave the record in that state, if there is one that holds. */
    public Optional<Decision> markFor(@Nullable State state) {
        return States.marks(statement, decisions).stream()
                .filter(mark -> mark.answered() == state)
                .findFirst();
    }

    /** Whether such a decision has been made about what the source says now. */
    public boolean has(Decision.Kind kind) {
        return decisions.stream()
                .anyMatch(decision -> decision.kind() == kind && decision.statement() == statement.number());
    }

    /** Whether its source lists it, with the flag and past the filters, and does not call it withdrawn. */
    public boolean isOffered() {
        return content().presence() == Content.Presence.LIVE && finding().withdrawal() == null;
    }

    /** Whether a curator wants it, whatever the flag and the filters say. */
    public boolean isTaken() {
        return decisions.stream().anyMatch(decision -> decision.kind() == Decision.Kind.TAKEN);
    }

    /** Whether it would found a study, and no curator has let it pass in any way. */
    public boolean lacksApproval() {
        return studyId() == null && decisions.stream().allMatch(decision -> decision.kind() == Decision.Kind.CHECKED);
    }

    /** Whether the flag or a filter keeps it, or its study, out of the catalogue. */
    public boolean isLeftOut() {
        Finding.Withdrawal reason = finding().withdrawal();
        return verdict().isLeftOut()
                || (reason != null
                        && reason != Finding.Withdrawal.WITHDRAWN
                        && content().presence() == Content.Presence.LIVE);
    }

    public boolean isChecked() {
        return markFor(state()).isPresent();
    }

    /** The source has been heard again, and perform is to look at the record. */
    public LedgerRecord staged(Content arrived) {
        return staged(statement.followedBy(arrived));
    }

    /** A complete list of its source did not hold it. */
    public LedgerRecord absent() {
        return staged(statement.absent());
    }

    /** Perform is to look at it again, although the source has said nothing new. */
    public LedgerRecord reopened() {
        return staged(statement);
    }

    private LedgerRecord staged(SourceStatement next) {
        Finding stillTrue = next.number() == statement.number() ? finding() : Findings.nameOnly(finding());
        return with(next, status.with(Verdict.UNCHECKED, stillTrue));
    }

    /** Whether older readers have judged it and its XML has been cleaned away since, so that only its source can have it read again. */
    public boolean needsXmlAgain() {
        return status.reader() < Formats.VERSION
                && content().presence() == Content.Presence.LIVE
                && content().xmlId() == null;
    }

    /** Its study has been corrected by today's readers, and perform is to look at what it says itself. */
    public LedgerRecord readAgain() {
        LedgerRecord current = with(statement, status.withCurrentReader());
        return content().xmlId() == null ? current : current.reopened();
    }

    public LedgerRecord redated(Instant datestamp) {
        return with(statement.redated(datestamp), status);
    }

    public LedgerRecord judged(Verdict verdict, Finding found) {
        require(
                studyId() != null || (verdict != Verdict.UPDATE && verdict != Verdict.WITHDRAWAL),
                "change a study without having one");
        return with(statement, status.with(verdict, found));
    }

    public LedgerRecord judged(Verdict verdict) {
        return judged(verdict, finding());
    }

    /** The study follows this record from now on, and keeps those fields from its predecessor. */
    public LedgerRecord followedBy(Study study, Inheritance kept) {
        StudyLink.Role role = study.withdrawn() ? StudyLink.Role.WITHDRAWN : StudyLink.Role.PUBLISHED;
        return with(statement, status.with(new StudyLink(study.id(), role, importedAt(), kept)));
    }

    /** A curator has made it the study's leading record, and perform is to check it as that. */
    public LedgerRecord takingOver(Study study) {
        require(isOffered(), "lead a study while its source does not offer it");
        boolean sameDoi =
                Plain.line(finding().doi()).equalsIgnoreCase(study.heading().doi());
        boolean hasLed = importedAt() != null || !inheritance().fields().isEmpty();
        LedgerRecord leading = followedBy(study, sameDoi || !hasLed ? Inheritance.ALL : inheritance())
                .reopened();
        return leading.with(statement, leading.status.withCurrentReader());
    }

    /** Its description belongs to the study from now on. */
    public LedgerRecord imported(long studyId, Instant now) {
        require(bringsDescription(), "be published");
        require(studyId() == null || leads(), "be published in a study that it does not lead");
        return settled(new StudyLink(studyId, StudyLink.Role.PUBLISHED, now, inheritance()));
    }

    /** Its study leaves the portal, since the source no longer offers the record. */
    public LedgerRecord withdrawn(Instant now) {
        require(leads() && finding().withdrawal() != null, "withdraw a study");
        return settled(new StudyLink(requireNonNull(studyId()), StudyLink.Role.WITHDRAWN, now, inheritance()));
    }

    /** Its study follows another record now. Any case that it had ends. It keeps its XML, in case the study comes back to it. */
    public LedgerRecord superseded() {
        require(studyId() != null, "give up a study without having one");
        return settled(
                new StudyLink(requireNonNull(studyId()), StudyLink.Role.SUPERSEDED, importedAt(), inheritance()));
    }

    /** It is one of the study's records from now on, without ever having led it. */
    public LedgerRecord addedTo(Study study) {
        require(studyId() == null && bringsDescription(), "be added to a study");
        return settled(new StudyLink(study.id(), StudyLink.Role.SUPERSEDED, null, Inheritance.NONE));
    }

    private LedgerRecord settled(StudyLink link) {
        return with(
                statement,
                status.with(Verdict.SETTLED, Findings.withDescription(finding(), null))
                        .with(link));
    }

    private boolean leads() {
        return status.link() != null && status.link().role() != StudyLink.Role.SUPERSEDED;
    }

    /** Whether it has passed its own checks, and its description waits to be published. */
    private boolean bringsDescription() {
        return finding().descriptionId() != null
                && (verdict() == Verdict.READY || verdict() == Verdict.DUPLICATE || verdict() == Verdict.UPDATE);
    }

    private void require(boolean possible, String transition) {
        if (!possible) {
            throw new IllegalStateException(
                    "The record %s is %s, and cannot %s".formatted(oaiId, verdict(), transition));
        }
    }

    /**
     * Its case is over. Without a study the record leaves the staging store; with one it shows as imported or withdrawn again.
     * A case that a curator has dismissed keeps its XML and description, so that the decision can be taken back.
     *
     * @param study null if it has none
     * @param onlyCopy whether its XML cannot be fetched again, and therefore stays
     */
    public LedgerRecord cleaned(@Nullable Study study, boolean onlyCopy) {
        State state = requireNonNullElse(state(), State.NEW);
        require(state.needsCurator() ? isChecked() : state.isCase() || state.isLeftOut(), "be cleaned away");
        Finding named = study == null
                ? finding()
                : Findings.named(
                        finding(), study.heading().doi(), study.heading().title());
        LedgerRecord cleaned = with(statement, status.withCleaned(true, named));
        return state.needsCurator() || onlyCopy ? cleaned : cleaned.withoutXml();
    }

    /** Is back in the staging store, under the name that it had there. */
    public LedgerRecord uncleaned(Finding before) {
        return with(statement, status.withCleaned(false, Findings.named(finding(), before.doi(), before.title())));
    }

    /**
     * Has the study, or none, that it had before a decision, and is to be checked again. If clean has taken its XML, it cannot
     * be, and keeps its verdict: the earlier one if the source still says the same.
     *
     * @param number of the statement that it had then
     */
    public LedgerRecord backTo(RecordStatus earlier, long number) {
        boolean checkable = content().xmlId() != null || content().presence() != Content.Presence.LIVE;
        if (!checkable) {
            return with(statement, (number == statement.number() ? earlier : status).with(earlier.link()));
        }
        Finding.Withdrawal reason =
                number == statement.number() ? earlier.finding().withdrawal() : null;
        Finding named = Findings.nameOnly(finding());
        return with(
                statement,
                status.with(earlier.link())
                        .with(Verdict.UNCHECKED, reason == null ? named : Findings.withdrawing(named, reason)));
    }

    private LedgerRecord withoutXml() {
        return with(statement.withoutXml(), status);
    }

    public LedgerRecord with(SourceStatement said, RecordStatus found) {
        return new LedgerRecord(id, sourceId, oaiId, said, found, decisions, version);
    }

    public LedgerRecord decided(Decision decision) {
        return withDecisions(Stream.concat(decisions.stream(), Stream.of(decision)));
    }

    /** A case that only this decision has held back is open again; it does not go through unasked. */
    public LedgerRecord without(Decision takenBack) {
        boolean heldBack = verdict() == Verdict.READY
                && state() == takenBack.answered()
                && takenBack.kind() == Decision.Kind.CHECKED;
        return (heldBack ? judged(Verdict.valueOf(takenBack.answered().name())) : this)
                .withDecisions(decisions.stream().filter(decision -> decision.id() != takenBack.id()));
    }

    private LedgerRecord withDecisions(Stream<Decision> next) {
        return new LedgerRecord(id, sourceId, oaiId, statement, status, next.toList(), version);
    }

    /** When it last changed the catalogue; null if it never has. */
    public @Nullable Instant importedAt() {
        return status.link() == null ? null : status.link().importedAt();
    }

    /** The ids of the stored documents that it refers to. */
    List<Long> documents() {
        return Stream.of(content().xmlId(), finding().descriptionId())
                .filter(Objects::nonNull)
                .toList();
    }

    public Study.Origin origin() {
        return new Study.Origin(
                sourceId, id, oaiId, finding().agent(), finding().format());
    }

    /** @param study null to found a new one */
    public Catalogue.Publication publication(@Nullable Study study) {
        Finding found = finding();
        return new Catalogue.Publication(
                study,
                origin(),
                new Study.Heading(requireNonNull(found.descriptionId()), found.doi(), found.title(), found.keys()),
                requireNonNull(content().xmlId()));
    }

    /** As other packages see it. Findings that no longer explain its state are left out. */
    public StagedRecord view() {
        State state = state();
        boolean hasOwnFindings = verdict() != Verdict.UNCHECKED && !(status.cleaned() && state != null);
        return new StagedRecord(
                id,
                sourceId,
                oaiId,
                content(),
                state,
                hasOwnFindings ? finding() : Findings.nameOnly(finding()),
                studyId(),
                importedAt(),
                markFor(state)
                        .map(mark -> new StagedRecord.Mark(
                                mark.decidedAt(),
                                mark.curator(),
                                mark.answered().key() + " " + content().hash()))
                        .orElse(null),
                version);
    }
}

package fdb.harvester.staging.checking;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Inheritance;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Flags;
import fdb.harvester.notices.Notice;
import fdb.harvester.sources.Agents;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.Findings;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The checks of one record on its own. One that passes them and changes something is a candidate for {@link TwinSettlement}. They read nothing but what they are handed, and write nothing. */
final class RecordChecks {

    /** A title names the record in every list, log and mail, so one without measure is cut there. The description keeps it whole. */
    private static final int LONGEST_TITLE = 5000;

    private final SourceRules rules;
    private final LongFunction<Description> descriptions;
    private final Function<String, Optional<Study>> studyWithDoi;
    private final LongFunction<List<Revision>> revisions;
    private final Instant now;

    RecordChecks(
            SourceRules rules,
            LongFunction<Description> descriptions,
            Function<String, Optional<Study>> studyWithDoi,
            LongFunction<List<Revision>> revisions,
            Instant now) {
        this.revisions = revisions;
        this.rules = rules;
        this.descriptions = descriptions;
        this.studyWithDoi = studyWithDoi;
        this.now = now;
    }

    /** @param study the record's, or null */
    CheckedRecord check(LedgerRecord record, ParsedRecord reading, @Nullable Study study) {
        if (study != null && !study.follows(record.id())) {
            return CheckedRecord.of(record.judged(Verdict.SETTLED, ofOtherRecord(record, reading))
                    .superseded());
        }
        if (reading instanceof ParsedRecord.Understood understood) {
            return understood(record, understood, study);
        }
        if (reading instanceof ParsedRecord.Unreadable unreadable) {
            LedgerRecord judged = record.judged(Verdict.UNREADABLE, lastKnown(record, unreadable.cause()));
            return new CheckedRecord(
                    judged, null, null, unreadable.agentsFault() ? notice(judged, List.of(), "") : null);
        }
        if (study == null) {
            return CheckedRecord.of(record.judged(Verdict.SETTLED, lastKnown(record, null)));
        }
        return withdrawal(record, lastKnown(record, null), whyGone(record));
    }

    private static Finding.Withdrawal whyGone(LedgerRecord record) {
        return record.content().presence() == Content.Presence.ABSENT
                ? Finding.Withdrawal.ABSENT
                : Finding.Withdrawal.DELETED;
    }

    /** A record that does not lead its study changes nothing in it. What counts is its DOI, and whether it is still offered. */
    private Finding ofOtherRecord(LedgerRecord record, ParsedRecord reading) {
        if (reading instanceof ParsedRecord.Understood understood) {
            Finding finding = findingOf(record, understood, understood.completed);
            if (understood.completed.has(Field.WITHDRAWN)) {
                return Findings.withdrawing(finding, Finding.Withdrawal.WITHDRAWN);
            }
            return switch (understood.admission) {
                case WANTED -> finding;
                case UNFLAGGED -> Findings.withdrawing(finding, Finding.Withdrawal.UNFLAGGED);
                case FILTERED -> Findings.withdrawing(finding, Finding.Withdrawal.FILTERED);
            };
        }
        Finding last = lastKnown(record, null);
        return reading instanceof ParsedRecord.Gone ? Findings.withdrawing(last, whyGone(record)) : last;
    }

    private Finding findingOf(LedgerRecord record, ParsedRecord.Understood reading, Description description) {
        String title = description.title();
        return new Finding(
                now,
                reading.assessment.format().name(),
                description.doi(),
                title == null ? null : Plain.abbreviate(title, LONGEST_TITLE),
                rules.agentOf(record, description.first(Field.PUBLISHER)),
                rules.profile().missing(description),
                null,
                reading.keys(description),
                null,
                null);
    }

    /** A record that is gone or unreadable says nothing about itself, so it keeps the name that it had. */
    private Finding lastKnown(LedgerRecord record, @Nullable Message cause) {
        Finding last = record.finding();
        String agent =
                last.agent() != null && !Agents.namesAnAgent(record.content().sets())
                        ? last.agent()
                        : rules.agentOf(record, null);
        return new Finding(
                now, last.format(), last.doi(), last.title(), agent, List.of(), null, MatchKeys.NONE, cause, null);
    }

    private static CheckedRecord withdrawal(LedgerRecord record, Finding finding, Finding.Withdrawal reason) {
        // One that was held as one of many stays held, however few of those are left when it is checked again.
        boolean held = record.finding().withdrawal() == Finding.Withdrawal.MANY;
        return CheckedRecord.of(record.judged(
                Verdict.CANDIDATE, Findings.withdrawing(finding, held ? Finding.Withdrawal.MANY : reason)));
    }

    private CheckedRecord understood(LedgerRecord record, ParsedRecord.Understood reading, @Nullable Study own) {
        Description said = reading.assessment.description();
        boolean withdrawn = said.has(Field.WITHDRAWN);
        Study study = own != null || reading.admission != Admission.WANTED || withdrawn ? own : continued(record, said);
        Inheritance inheritance = own == null ? Inheritance.ALL : record.inheritance();
        Inheritance left = inheritance.without(said);
        Description description = reading.completed;
        if (study != null && !inheritance.fields().isEmpty()) {
            Description inherited = inheritance.fill(said, predecessors(study, record, said.doi()));
            description =
                    rules.rules().withDefaults(rules.rules().vocabularies().map(inherited));
        }
        Finding finding = findingOf(record, reading, description);
        if (withdrawn) {
            return own == null
                    ? CheckedRecord.of(record.judged(Verdict.SETTLED, finding))
                    : withdrawal(record, finding, Finding.Withdrawal.WITHDRAWN);
        }
        if (reading.admission == Admission.FILTERED) {
            return own == null
                    ? CheckedRecord.of(record.judged(Verdict.FILTERED, finding))
                    : withdrawal(record, finding, Finding.Withdrawal.FILTERED);
        }
        if (reading.admission == Admission.UNFLAGGED) {
            return own == null
                    ? CheckedRecord.of(record.judged(Verdict.UNFLAGGED, finding))
                    : withdrawal(record, finding, whyUnflagged(own));
        }
        if (!finding.missing().isEmpty() && !record.has(Decision.Kind.PUBLISHED_INCOMPLETE)) {
            LedgerRecord incomplete = record.judged(Verdict.INCOMPLETE, finding);
            return new CheckedRecord(
                    incomplete,
                    null,
                    null,
                    notice(incomplete, rules.profile().placeholders(description), reading.gist()));
        }
        LedgerRecord candidate = record.judged(Verdict.CANDIDATE, finding);
        if (study == null) {
            return new CheckedRecord(candidate, reading.packed(description), null, null);
        }
        return update(candidate.followedBy(study, left), reading, description, study.following(candidate.origin()));
    }

    /**
     * What the study has had from a source under that DOI. That is its harvested description, unless a curator has had it go
     * from one DOI to another: then it is the last one that was imported with this DOI.
     */
    private Description predecessors(Study study, LedgerRecord record, @Nullable String doi) {
        List<Revision> all = record.decisions().isEmpty()
                ? List.of()
                : revisions.apply(study.id()).stream()
                        .filter(revision -> !revision.retracted())
                        .sorted(comparing(Revision::number))
                        .toList();
        if (all.stream().allMatch(revision -> Plain.line(doi).equalsIgnoreCase(revision.doi()))) {
            return descriptions.apply(study.harvestedId());
        }
        // A later revision from the same XML has been edited, or has only been given a new DOI.
        Set<Long> seen = new HashSet<>();
        return all.stream()
                .filter(revision -> seen.add(revision.xmlId()))
                .filter(revision -> revision.kind() == Revision.Kind.IMPORT
                        && !revision.hidden()
                        && Plain.line(doi).equalsIgnoreCase(revision.doi()))
                .reduce((earlier, later) -> later)
                .map(revision -> descriptions.apply(revision.descriptionId()))
                .orElse(Description.EMPTY);
    }

    private Finding.Withdrawal whyUnflagged(Study study) {
        return Flags.carries(
                        descriptions.apply(study.harvestedId()),
                        requireNonNull(rules.source().flag()))
                ? Finding.Withdrawal.UNFLAGGED
                : Finding.Withdrawal.OTHER_FLAG;
    }

    /** The study with this DOI that a predecessor of the source has brought, unless a curator has dismissed the record as its duplicate. */
    private @Nullable Study continued(LedgerRecord record, Description description) {
        String doi = description.doi();
        if (doi == null
                || rules.ancestors().isEmpty()
                || record.markFor(State.DUPLICATE).isPresent()) {
            return null;
        }
        return studyWithDoi.apply(doi).filter(rules::mayContinue).orElse(null);
    }

    private CheckedRecord update(
            LedgerRecord candidate, ParsedRecord.Understood reading, Description description, Study study) {
        long xmlId = requireNonNull(candidate.content().xmlId());
        if (description.equals(descriptions.apply(study.harvestedId()))) {
            // The XML may differ all the same, in its variables for instance.
            return agreeing(candidate, study.acknowledging(study.harvestedId(), xmlId, study.edited()));
        }
        if (study.edited()
                && description.equals(descriptions.apply(study.heading().descriptionId()))) {
            // The source has made the curator's correction itself.
            return agreeing(candidate, study.acknowledging(study.heading().descriptionId(), xmlId, false));
        }
        return new CheckedRecord(candidate, reading.packed(description), study, null);
    }

    private static CheckedRecord agreeing(LedgerRecord record, Study study) {
        return new CheckedRecord(
                record.followedBy(study, record.inheritance()).judged(Verdict.SETTLED), null, study, null);
    }

    private static Notice notice(LedgerRecord record, List<Field> placeholders, String gist) {
        Finding finding = record.finding();
        return new Notice(
                record.id(),
                record.content().hash(),
                record.sourceId(),
                record.content().sets(),
                requireNonNull(finding.agent()),
                record.oaiId(),
                finding.doi(),
                finding.title(),
                finding.format(),
                finding.missing(),
                finding.cause(),
                placeholders,
                gist);
    }
}

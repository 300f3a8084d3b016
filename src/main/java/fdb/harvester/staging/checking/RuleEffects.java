package fdb.harvester.staging.checking;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.RuleRevisions;
import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Rules;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.Decision;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Documents;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Works out from the stored XML what other rules mean for records and their studies. It writes nothing, so it serves a preview too. */
@Component
public class RuleEffects {
    private final Ledger ledger;
    private final Documents documents;
    private final Descriptions descriptions;
    private final StoredXml stored;
    private final RuleRevisions revisions;

    RuleEffects(
            Ledger ledger, Documents documents, Descriptions descriptions, StoredXml stored, RuleRevisions revisions) {
        this.ledger = ledger;
        this.documents = documents;
        this.descriptions = descriptions;
        this.stored = stored;
        this.revisions = revisions;
    }

    /** How a record's verdict changes. */
    public enum Turn {
        NONE,
        /** It has to be checked again, but no study comes or goes by that. */
        RECHECK,
        COMES,
        GOES,
        BECOMES_INCOMPLETE
    }

    /** @param correction null if the record leads no study, or that stays as it is */
    public record Effect(LedgerRecord record, RuleRevisions.@Nullable Correction correction, Turn turn) {}

    /**
     * Leaves out the records to which the rules make no difference.
     *
     * @param parallel false within a transaction, whose changes other threads would not see
     */
    public List<Effect> of(List<LedgerRecord> records, Rules rules, boolean parallel) {
        Map<Long, Study> studies = ledger.studiesOf(records);
        LongFunction<Optional<byte[]>> xml = documents.lookup(Stream.concat(
                        records.stream().map(record -> record.content().xmlId()),
                        studies.values().stream().map(Study::xmlId))
                .filter(Objects::nonNull)
                .toList());
        LongFunction<Description> described = descriptions.lookup(Stream.concat(
                        records.stream().map(record -> record.finding().descriptionId()),
                        studies.values().stream().map(Study::harvestedId))
                .filter(Objects::nonNull)
                .toList());
        return (parallel ? records.parallelStream() : records.stream())
                .map(record -> effect(
                        record,
                        Optional.ofNullable(studies.get(record.studyId()))
                                .filter(study -> study.follows(record.id()))
                                .orElse(null),
                        rules,
                        xml,
                        described))
                .filter(effect -> effect.correction() != null || effect.turn() != Turn.NONE)
                .toList();
    }

    /** @param study the one that the record leads, or null */
    private Effect effect(
            LedgerRecord record,
            @Nullable Study study,
            Rules rules,
            LongFunction<Optional<byte[]>> xml,
            LongFunction<Description> described) {
        Long ownXml = record.verdict() == Verdict.UNCHECKED || record.verdict() == Verdict.UNREADABLE
                ? null
                : record.content().xmlId();
        Optional<Assessment> own = stored.parse(Optional.ofNullable(ownXml).flatMap(xml::apply), record, rules);
        if (study == null) {
            return new Effect(
                    record,
                    null,
                    own.map(reading -> turn(
                                    record, null, reading, rules.withDefaults(reading.description()), rules, described))
                            .orElse(Turn.NONE));
        }
        long studyXml = StoredXml.idFor(study, record);
        Optional<Assessment> published =
                Objects.equals(ownXml, studyXml) ? own : stored.parse(xml.apply(studyXml), record, rules);
        if (own.isEmpty() && published.isEmpty()) {
            return new Effect(record, null, Turn.NONE);
        }
        Description before = described.apply(study.harvestedId());
        Optional<RuleRevisions.Correction> correction = published.flatMap(reading -> revisions.correction(
                study, before, stored.completed(reading.description(), study, record, rules), rules.vocabularies()));
        Description harvested =
                correction.map(RuleRevisions.Correction::harvested).orElse(before);
        Turn turn = own.map(reading -> turn(
                        record,
                        study,
                        reading,
                        rules.withDefaults(record.inheritance().fill(reading.description(), harvested)),
                        rules,
                        described))
                .orElse(Turn.NONE);
        return new Effect(record, correction.orElse(null), turn);
    }

    /** @param completed what the record would publish */
    private static Turn turn(
            LedgerRecord record,
            @Nullable Study study,
            Assessment reading,
            Description completed,
            Rules rules,
            LongFunction<Description> described) {
        Description said = reading.description();
        if (said.has(Field.WITHDRAWN)) {
            return Turn.NONE;
        }
        Admission admission = Admission.of(record, reading, rules.withDefaults(said), rules);
        if (study == null && record.studyId() != null) {
            return record.isLeftOut() == (admission == Admission.WANTED) ? Turn.RECHECK : Turn.NONE;
        }
        boolean published = study != null && study.visible();
        if (admission != Admission.WANTED) {
            return admission.explains(record) ? Turn.NONE : published && !record.isLeftOut() ? Turn.GOES : Turn.RECHECK;
        }
        List<Field> missing = rules.profile().missing(completed);
        boolean complete = missing.isEmpty() || record.has(Decision.Kind.PUBLISHED_INCOMPLETE);
        boolean wasIncomplete = record.verdict() == Verdict.INCOMPLETE;
        if (!complete) {
            return !wasIncomplete
                    ? Turn.BECOMES_INCOMPLETE
                    : missing.equals(record.finding().missing()) ? Turn.NONE : Turn.RECHECK;
        }
        if (wasIncomplete || record.isLeftOut()) {
            return published || (study != null && study.offline()) ? Turn.RECHECK : Turn.COMES;
        }
        boolean waits = rules.intake().approve() && record.lacksApproval();
        if (record.verdict() == Verdict.PROPOSED && !waits) {
            return record.markFor(State.PROPOSED).isPresent() ? Turn.RECHECK : Turn.COMES;
        }
        Long pending = record.finding().descriptionId();
        boolean differs = (waits && record.verdict() == Verdict.READY)
                || !missing.equals(record.finding().missing())
                || (pending != null && !described.apply(pending).equals(completed));
        return differs ? Turn.RECHECK : Turn.NONE;
    }
}

package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Profile;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Notice;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The rules of perform, applied to one batch in order. Collects what is to be written, and writes nothing. */
final class Verdicts {

    /** A record's transition, with the packed description, changed study and notice that go with it. */
    static final class Verdict {
        final StagedRecord before;
        final StagedRecord after;
        byte @Nullable [] description;

        @Nullable
        Study study;

        @Nullable
        Notice notice;

        private Verdict(StagedRecord before, StagedRecord after) {
            this.before = before;
            this.after = after;
        }
    }

    /** What holds for a whole run. */
    record Rules(SourcesById sources, Map<Long, Profile> profiles, Agents.Directory agents) {
        boolean covers(StagedRecord record) {
            return profiles.containsKey(record.sourceId());
        }

        /** Whether a study may pass to it from a predecessor's record, or from it to a successor's. */
        boolean isInSuccession(StagedRecord record) {
            return record.studyId() == null
                    ? sources.get(record.sourceId()).predecessorId() != null
                    : sources.all().stream()
                            .anyMatch(source -> Objects.equals(source.predecessorId(), record.sourceId()));
        }
    }

    private final Rules rules;
    private final Map<Long, Study> studies;
    private final LongFunction<Description> descriptions;
    private final Twins twins;
    private final Provisional provisional;
    private final Instant now;
    private final Map<Source, String> endpoints = new HashMap<>();
    private final List<Records.Change> overruled = new ArrayList<>();

    /** @param studies those of the batch's records; kept up to date as verdicts change them */
    Verdicts(
            Rules rules,
            Map<Long, Study> studies,
            LongFunction<Description> descriptions,
            Twins twins,
            Provisional provisional,
            Instant now) {
        this.provisional = provisional;
        this.rules = rules;
        this.studies = new HashMap<>(studies);
        this.descriptions = descriptions;
        this.twins = twins;
        this.now = now;
    }

    /** Whether its verdict may depend on which of it and a ready record is senior. */
    boolean isContested(StagedRecord record, Reading reading) {
        return twins.sharing(record, reading.twinKeys().all()).stream().anyMatch(holder -> holder.ready() != null);
    }

    /** Ready records of earlier batches that have turned out to be duplicates of records in this one. */
    List<Records.Change> overruled() {
        return overruled;
    }

    Verdict judge(StagedRecord record, Reading reading) {
        Study study = record.studyId() == null ? null : studies.get(record.studyId());
        if (study != null && !study.follows(record.id())) {
            return new Verdict(record, record.dropped());
        }
        Source source = rules.sources().get(record.sourceId());
        Verdict verdict;
        if (reading instanceof Reading.Understood readable) {
            verdict = readable(record, readable, source, study);
        } else if (reading instanceof Reading.Unreadable unreadable) {
            verdict = new Verdict(record, record.judged(State.UNREADABLE, carried(record, source, unreadable.cause())));
            verdict.notice = unreadable.agentsFault() ? notice(verdict.after) : null;
        } else if (study == null) {
            verdict = new Verdict(record, record.dropped());
        } else {
            verdict = withdrawal(
                    record,
                    study,
                    carried(record, source, null),
                    record.content().presence() == Content.Presence.ABSENT
                            ? Finding.Withdrawal.ABSENT
                            : Finding.Withdrawal.DELETED);
        }
        if (verdict.study != null) {
            studies.put(verdict.study.id(), verdict.study);
        }
        return verdict;
    }

    /** For a record that says nothing itself: it keeps the name that it had. */
    private Finding carried(StagedRecord record, Source source, @Nullable Message cause) {
        Finding last = record.finding();
        String agent = record.content().sets().isEmpty() && last.agent() != null
                ? last.agent()
                : agent(record, source, source.name());
        return new Finding(
                now, last.format(), last.doi(), last.title(), agent, List.of(), null, MatchKeys.NONE, cause, null);
    }

    private String agent(StagedRecord record, Source source, String withoutSets) {
        return rules.agents()
                .responsible(
                        endpoints.computeIfAbsent(source, Source::endpoint),
                        record.content().sets(),
                        Plain.abbreviate(withoutSets, 500));
    }

    private static Verdict withdrawal(StagedRecord record, Study study, Finding finding, Finding.Withdrawal reason) {
        State state = study.withdrawn()
                ? State.WITHDRAWN
                : study.edited() || reason == Finding.Withdrawal.ABSENT ? State.WITHDRAWAL : State.READY;
        return new Verdict(record, record.judged(state, finding.withdrawing(reason)));
    }

    private Verdict readable(StagedRecord record, Reading.Understood reading, Source source, @Nullable Study own) {
        boolean flagged = reading.flagged;
        Study study = own != null || !flagged ? own : continued(record, reading.keys, source);
        Description description = reading.assessment.description();
        if (study != null && source.predecessorId() != null && study.id() != record.id()) {
            description = withInherited(reading.assessment, descriptions.apply(study.harvestedId()));
        }
        List<Field> missing = requireNonNull(rules.profiles().get(source.id())).missing(description);
        String agent = agent(record, source, requireNonNullElse(description.first(Field.PUBLISHER), source.name()));
        Finding finding = new Finding(
                now,
                reading.assessment.format().name(),
                description.doi(),
                description.title(),
                agent,
                missing,
                null,
                reading.keys,
                null,
                null);
        if (!flagged) {
            return own == null
                    ? new Verdict(record, record.judged(State.UNFLAGGED, finding))
                    : withdrawal(record, own, finding, Finding.Withdrawal.UNFLAGGED);
        }
        if (!missing.isEmpty()) {
            Verdict verdict = new Verdict(record, record.judged(State.INCOMPLETE, finding));
            verdict.notice = notice(verdict.after);
            return verdict;
        }
        Verdict verdict =
                study == null ? pending(record, record, finding, null) : update(record, finding, description, study);
        if (verdict.after.state() != State.IMPORTED) {
            verdict.description = reading.packed(description);
        }
        return verdict;
    }

    /** The study with this DOI that a predecessor of the record's source has brought. */
    private @Nullable Study continued(StagedRecord record, MatchKeys keys, Source source) {
        if (source.predecessorId() == null) {
            return null;
        }
        Set<Long> ancestors = rules.sources().ancestors(source);
        return twins.of(record, keys).stream()
                .map(Twins.Twin::study)
                .filter(Objects::nonNull)
                .map(study -> studies.getOrDefault(study.id(), study))
                .filter(study -> study.heading().keys().sameDoi(keys)
                        && ancestors.contains(study.origin().sourceId()))
                .findFirst()
                .orElse(null);
    }

    private static Description withInherited(Assessment incoming, Description before) {
        Description description = incoming.description();
        for (Field field : incoming.format().cannotCarry()) {
            if (!description.has(field)) {
                description = description.with(field, before.get(field));
            }
        }
        return description;
    }

    private Verdict update(StagedRecord record, Finding finding, Description description, Study stored) {
        StagedRecord attached = record.belongingTo(stored.id());
        Study study = stored.following(attached.judged(State.NEW, finding).origin());
        Verdict verdict;
        if (description.equals(descriptions.apply(study.harvestedId()))) {
            verdict = new Verdict(record, attached.judged(State.IMPORTED, finding.heading()));
            study = study.withdrawnSince(null);
        } else if (!study.edited()) {
            verdict = pending(record, attached, finding, study);
        } else if (description.equals(descriptions.apply(study.heading().descriptionId()))) {
            // The source has made the curator's correction itself.
            verdict = new Verdict(record, attached.judged(State.IMPORTED, finding.heading()));
            study = study.acknowledging(
                    study.heading().descriptionId(),
                    requireNonNull(record.content().xmlId()),
                    false);
        } else {
            verdict = new Verdict(record, attached.judged(State.UPDATE, finding));
        }
        verdict.study = study.equals(stored) ? null : study;
        return verdict;
    }

    private Verdict pending(StagedRecord before, StagedRecord record, Finding finding, @Nullable Study study) {
        if (!twins.holders(record, finding.keys()).stream().allMatch(holder -> yields(holder.ready(), record))) {
            return new Verdict(before, record.judged(State.DUPLICATE, finding));
        }
        for (Twins.Holder holder : twins.sharing(record, finding.keys().all())) {
            StagedRecord junior = holder.ready();
            if (junior != null
                    && yields(junior, record)
                    && (junior.studyId() == null || junior.finding().keys().sameDoi(finding.keys()))) {
                twins.release(holder);
                overruled.add(new Records.Change(junior, junior.judged(State.DUPLICATE, junior.finding())));
            }
        }
        StagedRecord ready = record.judged(State.READY, finding);
        twins.claim(ready, study);
        return new Verdict(before, ready);
    }

    private boolean yields(@Nullable StagedRecord ready, StagedRecord to) {
        return ready != null && provisional.includes(ready) && StagedRecord.SENIORITY.compare(to, ready) < 0;
    }

    private static Notice notice(StagedRecord record) {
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
                finding.cause());
    }
}

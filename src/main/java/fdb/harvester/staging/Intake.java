package fdb.harvester.staging;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.notices.Notices;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides by the ledger what of a page is staged. To be called inside {@link Database#exclusively}. */
@Component
public class Intake {

    private final Database database;
    private final Records records;
    private final Documents documents;
    private final Studies studies;
    private final Notices notices;
    private final Clock clock;

    Intake(Database database, Records records, Documents documents, Studies studies, Notices notices, Clock clock) {
        this.database = database;
        this.records = records;
        this.documents = documents;
        this.studies = studies;
        this.notices = notices;
        this.clock = clock;
    }

    /** How much the ledger is trusted. */
    public enum Mode {
        INCREMENTAL,
        /** Unreadable records are tried again. */
        FULL,
        /** Every record is staged, even an older one. */
        FORCED
    }

    /** What became of a record; the constants are the run's counts. */
    public enum Fate {
        NEW,
        CHANGED,
        RECHECKED,
        UNCHANGED,
        OLDER,
        REPEATED;

        boolean isStaged() {
            return this == NEW || this == CHANGED || this == RECHECKED;
        }
    }

    /** @param recordIds the ledger ids of the page's records, each once */
    public record Receipt(List<Long> recordIds, List<Fate> fates) {}

    private record Staging(Arrival arrival, @Nullable StagedRecord known) {

        @Nullable
        Long reusableXml() {
            return known != null && known.content().hash().equals(arrival.hash())
                    ? known.content().xmlId()
                    : null;
        }

        boolean needsXml() {
            return !arrival.record().isDeletion() && reusableXml() == null;
        }
    }

    /**
     * @param seenInPass tells the ledger ids that earlier pages of this list held
     * @param page stores the page and gives its id; called only if a record of it is staged with new content
     */
    public Receipt receive(
            long sourceId, List<Arrival> arrivals, Mode mode, LongPredicate seenInPass, LongSupplier page) {
        List<Fate> fates = new ArrayList<>();
        Map<String, Arrival> distinct = new LinkedHashMap<>();
        for (Arrival arrival : arrivals) {
            distinct.merge(arrival.oaiId(), arrival, (first, second) -> {
                fates.add(Fate.REPEATED);
                return datestamp(second).isAfter(datestamp(first))
                                || (first.record().defect() != null
                                        && second.record().defect() == null)
                        ? second
                        : first;
            });
        }
        Instant now = clock.instant();
        Map<String, StagedRecord> ledger = records.byIdentifier(sourceId, distinct.keySet());
        List<Staging> toStage = new ArrayList<>();
        List<Records.Change> changes = new ArrayList<>();
        List<Long> ids = new ArrayList<>();
        for (Arrival arrival : distinct.values()) {
            StagedRecord known = ledger.get(arrival.oaiId());
            Fate fate = known == null ? Fate.NEW : fate(arrival, known, mode, seenInPass.test(known.id()), now);
            fates.add(fate);
            if (fate.isStaged()) {
                toStage.add(new Staging(arrival, known));
            }
            if (known != null) {
                ids.add(known.id());
                Content content = known.content();
                if (fate == Fate.UNCHANGED
                        && !datestamp(arrival).equals(content.datestamp())
                        && arrival.record().datestamp() != null) {
                    changes.add(new Records.Change(
                            known, known.with(content.with(datestamp(arrival), content.presence(), content.xmlId()))));
                }
            }
        }
        ids.addAll(stage(sourceId, toStage, changes, page, now));
        records.save(changes);
        return new Receipt(ids, fates);
    }

    private static Fate fate(Arrival arrival, StagedRecord known, Mode mode, boolean repeated, Instant now) {
        Content stored = known.content();
        if (repeated && !datestamp(arrival).isAfter(stored.datestamp())) {
            return Fate.REPEATED;
        }
        boolean same = arrival.hash().equals(stored.hash());
        if (stored.presence() == Content.Presence.ABSENT) {
            return Fate.CHANGED;
        }
        boolean older =
                arrival.record().datestamp() != null && datestamp(arrival).isBefore(stored.datestamp());
        if (older && mode != Mode.FORCED && !stored.datestamp().isAfter(now)) {
            return Fate.OLDER;
        }
        if (!same) {
            return Fate.CHANGED;
        }
        return mode == Mode.FORCED || (mode == Mode.FULL && known.finding().cause() != null)
                ? Fate.RECHECKED
                : Fate.UNCHANGED;
    }

    /** Gives the ids of the records that are new to the ledger. */
    private List<Long> stage(
            long sourceId, List<Staging> toStage, List<Records.Change> changes, LongSupplier page, Instant now) {
        List<byte[]> xml = toStage.stream()
                .filter(Staging::needsXml)
                .map(staging -> staging.arrival().packedXml().get())
                .toList();
        Long pageId = toStage.stream().anyMatch(staging -> staging.reusableXml() == null) ? page.getAsLong() : null;
        long xmlId = documents.addAll(xml);
        long recordId = database.draw("record", (int)
                toStage.stream().filter(staging -> staging.known() == null).count());
        List<StagedRecord> added = new ArrayList<>();
        List<Long> replaced = new ArrayList<>();
        for (Staging staging : toStage) {
            Arrival arrival = staging.arrival();
            OaiRecord record = arrival.record();
            StagedRecord known = staging.known();
            Content content = new Content(
                    datestamp(arrival),
                    arrival.hash(),
                    record.sets(),
                    record.isDeletion() ? Content.Presence.DELETED : Content.Presence.LIVE,
                    staging.needsXml() ? Long.valueOf(xmlId++) : staging.reusableXml(),
                    pageId == null && known != null ? known.content().pageId() : pageId,
                    now,
                    record.repairs(),
                    record.defect());
            if (known == null) {
                added.add(new StagedRecord(
                        recordId++, sourceId, arrival.oaiId(), content, State.NEW, Finding.NONE, null, null, null, 0));
            } else {
                changes.add(new Records.Change(known, known.staged(content)));
                if (!known.content().hash().equals(arrival.hash())) {
                    replaced.add(known.id());
                }
            }
        }
        records.insert(added);
        notices.cancel(replaced);
        return added.stream().map(StagedRecord::id).toList();
    }

    private static Instant datestamp(Arrival arrival) {
        return requireNonNullElse(arrival.record().datestamp(), Instant.EPOCH);
    }

    /** Notes the source's live records that a complete full list did not hold. Gives their number. Takes the lock itself. */
    public int noteAbsences(long sourceId, LongPredicate listed) {
        int absent = 0;
        long[] unlisted = LongStream.rangeClosed(1, database.counter("record"))
                .filter(listed.negate())
                .toArray();
        for (List<Long> ids : Batches.of(unlisted, 5000)) {
            List<Long> missing = database
                    .list(
                            "select id from record where id between ? and ? and source_id = ? and presence = 'LIVE'",
                            row -> row.number("id"),
                            ids.get(0),
                            ids.get(ids.size() - 1),
                            sourceId)
                    .stream()
                    .filter(id -> !listed.test(id))
                    .toList();
            if (!missing.isEmpty()) {
                database.exclusively(() -> noteAbsent(records.all(missing)));
                absent += missing.size();
            }
        }
        return absent;
    }

    private void noteAbsent(List<StagedRecord> absent) {
        Map<Long, Study> theirs = studies.all(absent.stream()
                .map(StagedRecord::studyId)
                .filter(Objects::nonNull)
                .toList());
        records.save(absent.stream()
                .map(record -> {
                    Content content = record.content()
                            .with(
                                    record.content().datestamp(),
                                    Content.Presence.ABSENT,
                                    record.content().xmlId());
                    Study study = record.studyId() == null ? null : theirs.get(record.studyId());
                    boolean matters = (study != null && study.follows(record.id())) || record.state() == State.READY;
                    return new Records.Change(record, matters ? record.staged(content) : record.with(content));
                })
                .toList());
    }
}

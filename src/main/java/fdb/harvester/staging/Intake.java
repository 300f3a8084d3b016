package fdb.harvester.staging;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.notices.Notices;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.oai.Origin;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordChange;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides by the ledger what of a page is staged. To be called inside {@link Database#exclusively}. */
@Component
public class Intake {

    private final Database database;
    private final Documents documents;
    private final Notices notices;
    private final Clock clock;
    private final Ledger ledger;
    private final RecordTables tables;
    private final Provenance provenance;

    Intake(
            Database database,
            Documents documents,
            Notices notices,
            Clock clock,
            RecordTables tables,
            Ledger ledger,
            Provenance provenance) {
        this.ledger = ledger;
        this.tables = tables;
        this.database = database;
        this.documents = documents;
        this.notices = notices;
        this.clock = clock;
        this.provenance = provenance;
    }

    /** How much the ledger is trusted. */
    public enum Mode {
        INCREMENTAL,
        /** Unreadable records are tried again, and so are cleaned ones that older readers have judged. */
        FULL,
        /** Every record is staged, even an older one. */
        FORCED,
        /** Other content is staged even if it is older, since someone has sent it on purpose, and an open case is checked again. */
        DELIVERED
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

    /** @param known null if the record is new to the ledger */
    private record Staging(Arrival arrival, @Nullable LedgerRecord known) {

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
                return preferred(first, second);
            });
        }
        Instant now = clock.instant();
        Map<String, LedgerRecord> stored = tables.byIdentifier(sourceId, distinct.keySet());
        List<Staging> toStage = new ArrayList<>();
        List<RecordChange> changes = new ArrayList<>();
        List<Long> ids = new ArrayList<>();
        Map<Long, List<Origin>> origins = new HashMap<>();
        for (Arrival arrival : distinct.values()) {
            LedgerRecord known = stored.get(arrival.oaiId());
            Fate fate = known == null ? Fate.NEW : fateOf(arrival, known, mode, seenInPass.test(known.id()), now);
            fates.add(fate);
            if (fate.isStaged()) {
                toStage.add(new Staging(arrival, known));
            }
            if (known != null) {
                ids.add(known.id());
                if (fate.isStaged()
                        || (fate == Fate.UNCHANGED
                                && !arrival.record().origins().isEmpty())) {
                    origins.put(known.id(), arrival.record().origins());
                }
                Content content = known.content();
                if (fate == Fate.UNCHANGED
                        && !datestamp(arrival).equals(content.datestamp())
                        && arrival.record().datestamp() != null) {
                    changes.add(new RecordChange(known, known.redated(datestamp(arrival))));
                }
            }
        }
        List<Long> added = stage(sourceId, toStage, changes, page, now);
        List<OaiRecord> fresh = toStage.stream()
                .filter(staging -> staging.known() == null)
                .map(staging -> staging.arrival().record())
                .toList();
        IntStream.range(0, added.size())
                .filter(i -> !fresh.get(i).origins().isEmpty())
                .forEach(i -> origins.put(added.get(i), fresh.get(i).origins()));
        provenance.note(origins);
        ids.addAll(added);
        ledger.save(changes);
        return new Receipt(ids, fates);
    }

    /** Gives the ids of the records that are new to the ledger. */
    private List<Long> stage(
            long sourceId, List<Staging> toStage, List<RecordChange> changes, LongSupplier page, Instant now) {
        List<byte[]> xml = toStage.stream()
                .filter(Staging::needsXml)
                .map(staging -> staging.arrival().packedXml().get())
                .toList();
        Long pageId = toStage.stream().anyMatch(staging -> staging.reusableXml() == null) ? page.getAsLong() : null;
        long xmlId = documents.addAll(xml);
        long recordId = database.draw("record", (int)
                toStage.stream().filter(staging -> staging.known() == null).count());
        List<LedgerRecord> added = new ArrayList<>();
        List<Long> replaced = new ArrayList<>();
        for (Staging staging : toStage) {
            Arrival arrival = staging.arrival();
            OaiRecord record = arrival.record();
            LedgerRecord known = staging.known();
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
                added.add(LedgerRecord.first(recordId++, sourceId, arrival.oaiId(), content));
            } else {
                changes.add(new RecordChange(known, known.staged(content)));
                if (!known.content().hash().equals(arrival.hash())) {
                    replaced.add(known.id());
                }
            }
        }
        ledger.add(added);
        notices.cancel(replaced);
        return added.stream().map(LedgerRecord::id).toList();
    }

    /** Stages the source's live records that a complete full list did not hold. Gives their number. Takes the lock itself. */
    public int noteAbsences(long sourceId, LongPredicate listed) {
        int absent = 0;
        long[] unlisted = LongStream.rangeClosed(1, database.counter("record"))
                .filter(listed.negate())
                .toArray();
        for (List<Long> ids : Batches.of(unlisted, 5000)) {
            List<Long> missing = LongStream.of(tables.liveIds(sourceId, ids.get(0), ids.get(ids.size() - 1)))
                    .filter(listed.negate())
                    .boxed()
                    .toList();
            if (!missing.isEmpty()) {
                database.exclusively(() -> ledger.save(tables.all(missing), LedgerRecord::absent));
                absent += missing.size();
            }
        }
        return absent;
    }

    /** Has perform look again at all of a source's records whose XML is stored. Gives their number. Takes the lock itself. */
    public int reopenAll(long sourceId) {
        int reopened = 0;
        for (List<Long> ids : Batches.of(tables.liveIds(sourceId, 1, database.counter("record")), 1000)) {
            reopened += database.exclusivelyGet(() -> {
                List<LedgerRecord> judged = tables.all(ids).stream()
                        .filter(record -> record.verdict() != Verdict.UNCHECKED
                                && record.content().xmlId() != null)
                        .toList();
                ledger.save(judged, LedgerRecord::reopened);
                return judged.size();
            });
        }
        return reopened;
    }

    /**
     * How many of the source's records might fare differently under other rules, but have to be harvested again for that.
     *
     * @param otherProfileOrFlag whether one of these has changed, and not only a vocabulary, a default or a filter
     */
    public long countCleaned(long sourceId, boolean otherProfileOrFlag) {
        return tables.countWithoutXml(
                sourceId,
                otherProfileOrFlag
                        ? List.of(Verdict.UNFLAGGED, Verdict.FILTERED, Verdict.INCOMPLETE)
                        : List.of(Verdict.FILTERED, Verdict.INCOMPLETE));
    }

    /** Of two copies of a record on one page, the later one counts, and a sound one before a defective one. */
    private static Arrival preferred(Arrival first, Arrival second) {
        return datestamp(second).isAfter(datestamp(first))
                        || (first.record().defect() != null && second.record().defect() == null)
                ? second
                : first;
    }

    /** @param repeated whether an earlier page of the same list has held the record */
    private static Fate fateOf(Arrival arrival, LedgerRecord known, Mode mode, boolean repeated, Instant now) {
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
        if (older
                && mode != Mode.FORCED
                && mode != Mode.DELIVERED
                && !stored.datestamp().isAfter(now)) {
            return Fate.OLDER;
        }
        if (!same) {
            return Fate.CHANGED;
        }
        return mode == Mode.FORCED
                        || (mode == Mode.DELIVERED && known.verdict() != Verdict.SETTLED)
                        || (mode != Mode.INCREMENTAL && (known.finding().cause() != null || known.needsXmlAgain()))
                ? Fate.RECHECKED
                : Fate.UNCHANGED;
    }

    private static Instant datestamp(Arrival arrival) {
        return requireNonNullElse(arrival.record().datestamp(), Instant.EPOCH);
    }
}

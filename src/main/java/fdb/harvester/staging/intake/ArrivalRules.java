package fdb.harvester.staging.intake;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.staging.Arrival;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Intake;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.Verdict;
import java.time.Instant;

/** Compares what has arrived with what the ledger knows. */
public final class ArrivalRules {
    private ArrivalRules() {}

    /** Of two copies of a record on one page, the later one counts, and a sound one before a defective one. */
    public static Arrival preferred(Arrival first, Arrival second) {
        return datestamp(second).isAfter(datestamp(first))
                        || (first.record().defect() != null && second.record().defect() == null)
                ? second
                : first;
    }

    /** @param repeated whether an earlier page of the same list has held the record */
    public static Intake.Fate of(Arrival arrival, LedgerRecord known, Intake.Mode mode, boolean repeated, Instant now) {
        Content stored = known.content();
        if (repeated && !datestamp(arrival).isAfter(stored.datestamp())) {
            return Intake.Fate.REPEATED;
        }
        boolean same = arrival.hash().equals(stored.hash());
        if (stored.presence() == Content.Presence.ABSENT) {
            return Intake.Fate.CHANGED;
        }
        boolean older =
                arrival.record().datestamp() != null && datestamp(arrival).isBefore(stored.datestamp());
        if (older
                && mode != Intake.Mode.FORCED
                && mode != Intake.Mode.DELIVERED
                && !stored.datestamp().isAfter(now)) {
            return Intake.Fate.OLDER;
        }
        if (!same) {
            return Intake.Fate.CHANGED;
        }
        return mode == Intake.Mode.FORCED
                        || (mode == Intake.Mode.DELIVERED && known.verdict() != Verdict.SETTLED)
                        || (mode != Intake.Mode.INCREMENTAL
                                && (known.finding().cause() != null || known.needsXmlAgain()))
                ? Intake.Fate.RECHECKED
                : Intake.Fate.UNCHANGED;
    }

    public static Instant datestamp(Arrival arrival) {
        return requireNonNullElse(arrival.record().datestamp(), Instant.EPOCH);
    }
}

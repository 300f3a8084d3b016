package fdb.harvester.staging;

import fdb.harvester.catalogue.Parts;
import fdb.harvester.metadata.Doi;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.checking.TwinLookup;
import fdb.harvester.staging.ledger.DecisionTable;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.studies.Handover;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lets duplicates through that have turned out to be parts: those that only their whole names, which may be published after them. */
@Component
public class WaitingParts {
    private final Parts parts;
    private final Ledger ledger;
    private final TwinLookup.Finder finder;
    private final Handover handover;
    private final Sources sources;
    private final DecisionTable decisions;

    WaitingParts(
            Parts parts,
            Ledger ledger,
            TwinLookup.Finder finder,
            Handover handover,
            Sources sources,
            DecisionTable decisions) {
        this.parts = parts;
        this.ledger = ledger;
        this.finder = finder;
        this.handover = handover;
        this.sources = sources;
        this.decisions = decisions;
    }

    /** @param only the one source to work on, or null */
    public void run(@Nullable Source only, Tally tally) {
        parts.catchUp();
        ledger.eachBatch(State.DUPLICATE, sources.idsOf(only), this::letThrough, tally);
        parts.catchUp();
    }

    /** One that a curator has dismissed, or whose import she has taken back, is hers. */
    private List<String> letThrough(List<LedgerRecord> duplicates) {
        Set<String> named =
                parts.named(duplicates.stream().map(WaitingParts::doiOf).toList());
        List<LedgerRecord> due = duplicates.stream()
                .filter(record -> named.contains(doiOf(record))
                        && record.studyId() == null
                        && !record.isChecked()
                        && !decisions.anyTakenBack(record))
                .toList();
        TwinLookup twins = finder.lookUp(due.stream().map(LedgerRecord::finding).toList(), Set.of());
        List<LedgerRecord> free = due.stream()
                .filter(record -> twins.of(
                                record.id(),
                                null,
                                record.finding().keys(),
                                record.finding().descriptionId())
                        .isEmpty())
                .toList();
        ledger.save(free, LedgerRecord::reopened);
        return free.stream()
                .map(record -> handover.checkAndPublish(record.id()))
                .filter(record -> record.state() == State.IMPORTED)
                .map(record -> "imported")
                .toList();
    }

    private static String doiOf(LedgerRecord record) {
        return Doi.key(Plain.line(record.finding().doi()));
    }
}

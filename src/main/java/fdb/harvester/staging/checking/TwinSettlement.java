package fdb.harvester.staging.checking;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.MatchIndex;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.runs.Tally;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordChange;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.staging.studies.FactsReader;
import fdb.harvester.staging.studies.StudyFacts;
import fdb.harvester.store.Database;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Ends a perform: goes through the candidates by seniority, and makes each one ready unless it has a twin by then, its study needs a curator, or its source asks for approval. */
@Component
public class TwinSettlement {
    private static final int ENTRIES_PER_COMMIT = 10_000;

    private final RecordTables tables;
    private final Ledger ledger;
    private final TwinLookup.Finder finder;
    private final MatchIndex matchIndex;
    private final Database database;
    private final FactsReader facts;
    private final Studies studies;
    private final StudyRecords studyRecords;
    private final IntakeRuleStore intakeRules;

    TwinSettlement(
            RecordTables tables,
            Ledger ledger,
            TwinLookup.Finder finder,
            MatchIndex matchIndex,
            Database database,
            FactsReader facts,
            Studies studies,
            StudyRecords studyRecords,
            IntakeRuleStore intakeRules) {
        this.tables = tables;
        this.ledger = ledger;
        this.finder = finder;
        this.matchIndex = matchIndex;
        this.database = database;
        this.facts = facts;
        this.studies = studies;
        this.studyRecords = studyRecords;
        this.intakeRules = intakeRules;
    }

    public void settleAll(Collection<Long> sourceIds, Tally tally) {
        List<MatchIndex.Entry> entries = new ArrayList<>();
        long[] ids = inOrder(sourceIds, entries::add);
        enterInOrder(entries, tally);
        settle(ids, tally);
    }

    public void settle(long[] ids, Tally tally) {
        ledger.eachBatch(ids, record -> record.verdict() == Verdict.CANDIDATE, this::settleBatch, tally);
    }

    /**
     * Fingerprints are random, so a batch of records would rewrite as many pages of their index as it has keys. In their own order, each page is written once. An entry does no harm if its record turns out to be a duplicate.
     */
    private void enterInOrder(List<MatchIndex.Entry> entries, Tally tally) {
        entries.sort(comparingLong(MatchIndex.Entry::fingerprint));
        for (int from = 0; from < entries.size(); from += ENTRIES_PER_COMMIT) {
            tally.checkNotStopped();
            List<MatchIndex.Entry> some = entries.subList(from, Math.min(entries.size(), from + ENTRIES_PER_COMMIT));
            database.exclusively(() -> matchIndex.ensure(some));
        }
    }

    private List<String> settleBatch(List<LedgerRecord> candidates) {
        TwinLookup twins = finder.lookUp(
                candidates.stream().map(LedgerRecord::finding).toList(),
                candidates.stream()
                        .filter(record -> record.studyId() == null)
                        .map(LedgerRecord::id)
                        .collect(toSet()));
        Map<Long, StudyFacts> known = facts.of(candidates);
        Set<Long> approving = candidates.stream()
                .map(LedgerRecord::sourceId)
                .distinct()
                .filter(source -> intakeRules.of(source).approve())
                .collect(toSet());
        List<RecordChange> changes = new ArrayList<>();
        List<String> counts = new ArrayList<>();
        for (LedgerRecord record : candidates) {
            Verdict verdict = verdictOn(record, twins, known.get(record.id()));
            boolean proposed =
                    verdict == Verdict.READY && approving.contains(record.sourceId()) && record.lacksApproval();
            LedgerRecord settled = record.judged(proposed ? Verdict.PROPOSED : verdict);
            if (settled.state() == State.READY) {
                twins.claim(settled);
            }
            changes.add(new RecordChange(record, settled));
            counts.addAll(List.of(
                    "checked",
                    settled.verdict() == Verdict.SETTLED
                            ? "unchanged"
                            : requireNonNull(settled.state()).key()));
        }
        ledger.save(changes);
        matchIndex.add(twins.claimed());
        return counts;
    }

    private static Verdict verdictOn(LedgerRecord record, TwinLookup twins, @Nullable StudyFacts facts) {
        if (!twins.of(
                        record.id(),
                        record.studyId(),
                        record.finding().keys(),
                        record.finding().descriptionId())
                .isEmpty()) {
            return Verdict.DUPLICATE;
        }
        return facts == null ? Verdict.READY : facts.verdict();
    }

    /** So that import finds no verdict that a curator has made untrue since perform. */
    @EventListener
    void afterCuratorsChange(Catalogue.Changed change) {
        reconsider(change.studyId());
    }

    /**
     * After something has happened to a study or one of its other records: makes a case of its leading record, and of a ready
     * record that is now its twin, where they need a curator. No case is closed by this.
     */
    public void reconsider(long studyId) {
        Study study = studies.find(studyId).map(studyRecords::survivorOf).orElse(null);
        if (study == null) {
            return;
        }
        List<LedgerRecord> affected =
                new ArrayList<>(tables.all(List.of(study.origin().recordId())).stream()
                        .filter(leading -> study.follows(leading.id())
                                && (leading.verdict() == Verdict.READY
                                        || (leading.verdict() == Verdict.SETTLED
                                                && leading.finding().withdrawal() != null)))
                        .toList());
        affected.addAll(tables.ready(matchIndex.find(study.heading().keys().all()).stream()
                .map(MatchIndex.Entry::studyId)
                .filter(id -> id != study.id())
                .toList()));
        if (affected.isEmpty()) {
            return;
        }
        TwinLookup twins =
                finder.lookUp(affected.stream().map(LedgerRecord::finding).toList(), Set.of());
        Map<Long, StudyFacts> known = facts.of(affected);
        ledger.save(affected.stream()
                .map(record ->
                        new RecordChange(record, record.judged(verdictOn(record, twins, known.get(record.id())))))
                .filter(change -> change.after().state() != change.before().state()
                        && requireNonNull(change.after().state()).needsCurator())
                .toList());
    }

    /**
     * Seniority matters only among candidates that share a DOI or title. The others come first and by id, since going through all rows by datestamp would rewrite pages all over the database for every batch.
     */
    private long[] inOrder(Collection<Long> sourceIds, Consumer<MatchIndex.Entry> entries) {
        LongStream.Builder allKeys = LongStream.builder();
        LongStream.Builder ownerOfEachKey = LongStream.builder();
        BitSet uncontested = new BitSet();
        for (List<RecordTables.CandidateKeys> batch : tables.candidates(sourceIds)) {
            for (RecordTables.CandidateKeys candidate : batch) {
                uncontested.set(Math.toIntExact(candidate.id()));
                for (long key : candidate.keys().all()) {
                    allKeys.add(key);
                    ownerOfEachKey.add(candidate.id());
                    entries.accept(new MatchIndex.Entry(key, candidate.studyId()));
                }
            }
        }
        long[] keys = allKeys.build().toArray();
        long[] owners = ownerOfEachKey.build().toArray();
        Set<Long> shared = repeatedIn(keys);
        long[] contested = IntStream.range(0, keys.length)
                .filter(i -> shared.contains(keys[i]))
                .mapToLong(i -> owners[i])
                .distinct()
                .toArray();
        LongStream.of(contested).forEach(id -> uncontested.clear(Math.toIntExact(id)));
        return LongStream.concat(uncontested.stream().asLongStream(), LongStream.of(Seniority.sort(contested, tables)))
                .toArray();
    }

    private static Set<Long> repeatedIn(long[] keys) {
        long[] sorted = LongStream.of(keys).sorted().toArray();
        return IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] == sorted[i - 1])
                .mapToObj(i -> sorted[i])
                .collect(toSet());
    }
}

package fdb.harvester.staging.decisions;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.MatchIndex;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.DecisionTable;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds the duplicates that are versions of the same study as a given one, so that they are decided together. */
@Component
public class WaitingVersions {
    private final RecordTables tables;
    private final DecisionTable decisions;
    private final MatchIndex matchIndex;
    private final Descriptions descriptions;
    private final StudyRecords studyRecords;

    WaitingVersions(
            RecordTables tables,
            DecisionTable decisions,
            MatchIndex matchIndex,
            Descriptions descriptions,
            StudyRecords studyRecords) {
        this.tables = tables;
        this.decisions = decisions;
        this.matchIndex = matchIndex;
        this.descriptions = descriptions;
        this.studyRecords = studyRecords;
    }

    /**
     * @param newest null if the study's own record is newer than all of them
     * @param earlier all others
     */
    public record Family(@Nullable LedgerRecord newest, List<LedgerRecord> earlier) {}

    /**
     * The given record, and those of its data centre that share a title with the study and that no curator has dismissed.
     *
     * @param evenIfUndone whether to include records on which a decision has been taken back
     */
    public Family of(LedgerRecord duplicate, Study study, boolean evenIfUndone) {
        Description leading = descriptions.get(study.harvestedId());
        List<LedgerRecord> others = waitingBeside(duplicate, study).stream()
                .filter(record -> evenIfUndone || !decisions.anyTakenBack(record))
                .collect(toCollection(ArrayList::new));
        LongFunction<Description> stored = descriptions.lookup(Stream.concat(Stream.of(duplicate), others.stream())
                .map(WaitingVersions::descriptionId)
                .toList());
        Map<Long, Description> read = new HashMap<>();
        Function<LedgerRecord, Description> described =
                record -> read.computeIfAbsent(descriptionId(record), stored::apply);

        Set<String> family = new HashSet<>(VersionFamily.dois(leading));
        Set<String> taken = new HashSet<>(Set.of(Doi.key(Plain.line(leading.doi()))));
        List<LedgerRecord> members = new ArrayList<>();
        for (List<LedgerRecord> found = List.of(duplicate); !found.isEmpty(); ) {
            for (LedgerRecord member : found) {
                if (taken.add(Doi.key(Plain.line(member.finding().doi())))) {
                    members.add(member);
                    family.addAll(VersionFamily.dois(described.apply(member)));
                }
            }
            others.removeAll(found);
            found = others.stream()
                    .filter(record -> !Collections.disjoint(family, VersionFamily.dois(described.apply(record))))
                    .toList();
        }
        LedgerRecord newest = members.stream()
                .reduce((one, other) ->
                        VersionFamily.isNewer(described.apply(other), described.apply(one)) ? other : one)
                .filter(record -> VersionFamily.isNewer(described.apply(record), leading))
                .orElse(null);
        members.remove(newest);
        return new Family(newest, members);
    }

    private List<LedgerRecord> waitingBeside(LedgerRecord duplicate, Study study) {
        List<LedgerRecord> waiting = tables
                .all(matchIndex.find(study.heading().keys().all()).stream()
                        .map(MatchIndex.Entry::studyId)
                        .toList())
                .stream()
                .sorted(comparing((LedgerRecord record) -> record.content().datestamp())
                        .thenComparing(LedgerRecord::oaiId))
                .filter(record -> record.state() == State.DUPLICATE
                        && !record.isChecked()
                        && record.studyId() == null
                        && record.finding().doi() != null
                        && record.sourceId() == duplicate.sourceId()
                        && Objects.equals(
                                record.finding().agent(), duplicate.finding().agent()))
                .toList();
        Set<String> owned = studyRecords
                .owners(waiting.stream()
                        .map(record -> requireNonNull(record.finding().doi()))
                        .toList())
                .keySet();
        return waiting.stream()
                .filter(record ->
                        !owned.contains(Doi.key(requireNonNull(record.finding().doi()))))
                .toList();
    }

    private static long descriptionId(LedgerRecord record) {
        return requireNonNull(record.finding().descriptionId());
    }
}

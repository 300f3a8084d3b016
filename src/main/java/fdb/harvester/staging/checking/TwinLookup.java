package fdb.harvester.staging.checking;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.MatchIndex;
import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.staging.Twins;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The studies and ready records that share a DOI or title with some descriptions, looked up once for them all. */
public final class TwinLookup {

    private final Map<Long, List<Twins.Twin>> byFingerprint = new HashMap<>();
    private final Set<MatchIndex.Entry> indexed;
    private final List<MatchIndex.Entry> claimed = new ArrayList<>();

    public TwinLookup(Collection<MatchKeys> wanted, MatchIndex index, Studies studies, RecordTables tables) {
        this(wanted, Set.of(), index, studies, tables);
    }

    /** @param undecided the ids of records that are known to be neither ready nor published, and so need not be read */
    TwinLookup(
            Collection<MatchKeys> wanted, Set<Long> undecided, MatchIndex index, Studies studies, RecordTables tables) {
        indexed = new HashSet<>(
                index.find(wanted.stream().flatMap(keys -> keys.all().stream()).collect(toSet())));
        Set<Long> owners = indexed.stream()
                .map(MatchIndex.Entry::studyId)
                .filter(id -> !undecided.contains(id))
                .collect(toSet());
        Map<Long, Study> found = studies.all(owners);
        found.values()
                .forEach(study -> note(new Twins.Twin(
                        study.id(),
                        study,
                        study.origin().recordId(),
                        study.heading().keys())));
        // A study that does not exist yet has the id of the record that will found it.
        for (LedgerRecord record : tables.ready(owners.stream()
                .map(id -> found.containsKey(id) ? found.get(id).origin().recordId() : id)
                .toList())) {
            note(new Twins.Twin(
                    record.ownStudyId(),
                    found.get(record.ownStudyId()),
                    record.id(),
                    record.finding().keys()));
        }
    }

    private void note(Twins.Twin twin) {
        twin.keys()
                .all()
                .forEach(key -> byFingerprint
                        .computeIfAbsent(key, absent -> new ArrayList<>())
                        .add(twin));
    }

    /**
     * Other studies with the DOI or, unless the record has a study of its own, with one of the titles.
     *
     * @param studyId the record's study, or null
     */
    public List<Twins.Twin> of(long recordId, @Nullable Long studyId, MatchKeys keys) {
        Map<Long, Twins.Twin> twins = new TreeMap<>();
        for (long key : studyId == null ? keys.all() : List.of(keys.doi())) {
            byFingerprint.getOrDefault(key, List.of()).forEach(twin -> twins.putIfAbsent(twin.studyId(), twin));
        }
        twins.remove(requireNonNullElse(studyId, recordId));
        return List.copyOf(twins.values());
    }

    /** The record is ready, so later ones with its DOI or a title of its are duplicates. */
    void claim(LedgerRecord ready) {
        note(new Twins.Twin(
                ready.ownStudyId(), null, ready.id(), ready.finding().keys()));
        ready.finding().keys().all().stream()
                .map(key -> new MatchIndex.Entry(key, ready.ownStudyId()))
                .filter(indexed::add)
                .forEach(claimed::add);
    }

    /** What {@link #claim} has added to the index. */
    List<MatchIndex.Entry> claimed() {
        return claimed;
    }
}

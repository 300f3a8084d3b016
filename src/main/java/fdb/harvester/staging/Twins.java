package fdb.harvester.staging;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.MatchIndex;
import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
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
public final class Twins {

    /**
     * A study, or a record that is about to become or change one.
     *
     * @param study null while there is only the ready record
     */
    public record Twin(long studyId, @Nullable Study study, long recordId, MatchKeys keys) {}

    private final Map<Long, List<Twin>> byFingerprint = new HashMap<>();
    private final Set<MatchIndex.Entry> indexed;
    private final List<MatchIndex.Entry> claimed = new ArrayList<>();

    Twins(Collection<MatchKeys> wanted, MatchIndex index, Studies studies, Records records) {
        indexed = new HashSet<>(
                index.find(wanted.stream().flatMap(keys -> keys.all().stream()).collect(toSet())));
        Set<Long> owners = indexed.stream().map(MatchIndex.Entry::studyId).collect(toSet());
        Map<Long, Study> found = studies.all(owners);
        found.values()
                .forEach(study -> note(new Twin(
                        study.id(),
                        study,
                        study.origin().recordId(),
                        study.heading().keys())));
        for (StagedRecord record : records.all(owners.stream()
                .map(id -> found.containsKey(id) ? found.get(id).origin().recordId() : id)
                .toList())) {
            if (record.state() == State.READY) {
                long studyId = requireNonNullElse(record.studyId(), record.id());
                note(new Twin(
                        studyId,
                        found.get(studyId),
                        record.id(),
                        record.finding().keys()));
            }
        }
    }

    private void note(Twin twin) {
        twin.keys()
                .all()
                .forEach(key -> byFingerprint
                        .computeIfAbsent(key, absent -> new ArrayList<>())
                        .add(twin));
    }

    /** Other studies with the record's DOI or, unless the record has a study of its own, one of its titles. */
    public List<Twin> of(StagedRecord record, MatchKeys keys) {
        long own = requireNonNullElse(record.studyId(), record.id());
        Map<Long, Twin> twins = new TreeMap<>();
        for (long key : record.studyId() == null ? keys.all() : List.of(keys.doi())) {
            byFingerprint.getOrDefault(key, List.of()).stream()
                    .filter(twin -> twin.studyId() != own)
                    .forEach(twin -> twins.putIfAbsent(twin.studyId(), twin));
        }
        return List.copyOf(twins.values());
    }

    /** The record is ready, so later ones are its duplicates. */
    void claim(StagedRecord record, @Nullable Study study, MatchKeys keys) {
        long studyId = study == null ? record.id() : study.id();
        note(new Twin(studyId, study, record.id(), keys));
        keys.all().stream()
                .map(key -> new MatchIndex.Entry(key, studyId))
                .filter(indexed::add)
                .forEach(claimed::add);
    }

    List<MatchIndex.Entry> claimed() {
        return claimed;
    }
}

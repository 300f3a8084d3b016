package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;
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
import java.util.LinkedHashSet;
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

    /** @param ready the record that has claimed the keys; null where they are those of a published study */
    record Holder(Twin twin, @Nullable StagedRecord ready) {}

    private final Map<Long, List<Holder>> byFingerprint = new HashMap<>();
    private final Set<MatchIndex.Entry> indexed;
    private final List<MatchIndex.Entry> claimed = new ArrayList<>();

    Twins(Collection<MatchKeys> wanted, MatchIndex index, Studies studies, Records records) {
        indexed = new HashSet<>(
                index.find(wanted.stream().flatMap(keys -> keys.all().stream()).collect(toSet())));
        Set<Long> owners = indexed.stream().map(MatchIndex.Entry::studyId).collect(toSet());
        Map<Long, Study> found = studies.all(owners);
        for (Study study : found.values()) {
            note(new Holder(
                    new Twin(
                            study.id(),
                            study,
                            study.origin().recordId(),
                            study.heading().keys()),
                    null));
        }
        for (StagedRecord record : records.all(owners.stream()
                .map(id -> found.containsKey(id) ? found.get(id).origin().recordId() : id)
                .toList())) {
            if (record.state() == State.READY) {
                note(record, found.get(studyId(record)));
            }
        }
    }

    /** The id that the record's study has, or will have. */
    private static long studyId(StagedRecord record) {
        return requireNonNullElse(record.studyId(), record.id());
    }

    private void note(StagedRecord ready, @Nullable Study study) {
        note(new Holder(
                new Twin(studyId(ready), study, ready.id(), ready.finding().keys()), ready));
    }

    private void note(Holder holder) {
        for (long key : holder.twin().keys().all()) {
            byFingerprint.computeIfAbsent(key, absent -> new ArrayList<>()).add(holder);
        }
    }

    /** Other studies with the record's DOI or, unless the record has a study of its own, one of its titles. */
    public List<Twin> of(StagedRecord record, MatchKeys keys) {
        Map<Long, Twin> twins = new TreeMap<>();
        holders(record, keys).forEach(holder -> twins.putIfAbsent(holder.twin().studyId(), holder.twin()));
        return List.copyOf(twins.values());
    }

    /** As {@link #of}, but a study and its ready record count apart. */
    Set<Holder> holders(StagedRecord record, MatchKeys keys) {
        return sharing(record, record.studyId() == null ? keys.all() : List.of(keys.doi()));
    }

    /** Whatever else has any of these fingerprints. */
    Set<Holder> sharing(StagedRecord record, List<Long> fingerprints) {
        Set<Holder> holders = new LinkedHashSet<>();
        for (long key : fingerprints) {
            holders.addAll(byFingerprint.getOrDefault(key, List.of()));
        }
        holders.removeIf(holder -> holder.twin().studyId() == studyId(record));
        return holders;
    }

    /** The record is ready, so later ones are its duplicates. */
    void claim(StagedRecord ready, @Nullable Study study) {
        note(ready, study);
        for (long key : ready.finding().keys().all()) {
            MatchIndex.Entry entry = new MatchIndex.Entry(key, studyId(ready));
            if (indexed.add(entry)) {
                claimed.add(entry);
            }
        }
    }

    /** Its record is no longer ready. */
    void release(Holder holder) {
        holder.twin()
                .keys()
                .all()
                .forEach(key -> requireNonNull(byFingerprint.get(key)).remove(holder));
    }

    List<MatchIndex.Entry> claimed() {
        return claimed;
    }
}

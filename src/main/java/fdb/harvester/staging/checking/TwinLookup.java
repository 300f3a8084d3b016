package fdb.harvester.staging.checking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Kinship;
import fdb.harvester.catalogue.MatchIndex;
import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Parts;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.metadata.Doi;
import fdb.harvester.staging.Finding;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The studies and ready records that share a DOI or title with some descriptions, looked up once for them all. */
public final class TwinLookup {

    private final Map<Long, List<Twins.Twin>> byFingerprint = new HashMap<>();
    private final Set<MatchIndex.Entry> indexed;
    private final Finder finder;

    /** The waiting description of each ready record, by its id. */
    private final Map<Long, Long> waiting = new HashMap<>();

    private final Map<Long, Kinship> kinships = new HashMap<>();
    private final List<MatchIndex.Entry> claimed = new ArrayList<>();

    /**
     * @param undecided the ids of records that are known to be neither ready nor published, and so need not be read
     */
    private TwinLookup(Finder finder, Collection<Finding> wanted, Set<Long> undecided) {
        this.finder = finder;
        indexed = new HashSet<>(finder.index.find(wanted.stream()
                .flatMap(finding -> finding.keys().all().stream())
                .collect(toSet())));
        Set<Long> owners = indexed.stream()
                .map(MatchIndex.Entry::studyId)
                .filter(id -> !undecided.contains(id))
                .collect(toSet());
        Map<Long, Study> found = finder.studies.all(owners);
        found.values()
                .forEach(study -> note(
                        twin(finder.records.survivorOf(study), study.heading().keys())));
        noteDoisOfOtherRecords(finder.records, wanted, found.values());
        // A study that does not exist yet has the id of the record that will found it.
        for (LedgerRecord record : finder.tables.ready(owners.stream()
                .map(id -> found.containsKey(id) ? found.get(id).origin().recordId() : id)
                .toList())) {
            noteWaiting(record);
            note(new Twins.Twin(
                    record.ownStudyId(),
                    found.get(record.ownStudyId()),
                    record.id(),
                    record.finding().keys()));
        }
    }

    /** Makes lookups. */
    @Component
    public static class Finder {
        private final MatchIndex index;
        private final Studies studies;
        private final StudyRecords records;
        private final RecordTables tables;
        private final Descriptions descriptions;
        private final Parts parts;

        Finder(
                MatchIndex index,
                Studies studies,
                StudyRecords records,
                RecordTables tables,
                Descriptions descriptions,
                Parts parts) {
            this.descriptions = descriptions;
            this.parts = parts;
            this.index = index;
            this.studies = studies;
            this.records = records;
            this.tables = tables;
        }

        public TwinLookup lookUp(Collection<Finding> wanted, Set<Long> undecided) {
            return new TwinLookup(this, wanted, undecided);
        }
    }

    private static Twins.Twin twin(Study study, MatchKeys keys) {
        return new Twins.Twin(study.id(), study, study.origin().recordId(), keys);
    }

    /** The index holds every DOI that a study has had, so only those that are in it need be asked for. */
    private void noteDoisOfOtherRecords(StudyRecords records, Collection<Finding> wanted, Collection<Study> found) {
        Set<Long> foundIds = found.stream().map(Study::id).collect(toSet());
        Set<Long> known = indexed.stream()
                .filter(entry -> foundIds.contains(entry.studyId()))
                .map(MatchIndex.Entry::fingerprint)
                .collect(toSet());
        List<Finding> unclaimed = wanted.stream()
                .filter(finding -> known.contains(finding.keys().doi())
                        && !byFingerprint.containsKey(finding.keys().doi()))
                .toList();
        Map<String, Study> owners = records.owners(
                unclaimed.stream().map(finding -> requireNonNull(finding.doi())).toList());
        for (Finding finding : unclaimed) {
            Study owner = owners.get(Doi.key(requireNonNull(finding.doi())));
            if (owner != null) {
                note(twin(
                        owner,
                        new MatchKeys(
                                finding.keys().doi(), owner.heading().keys().titles())));
            }
        }
    }

    private void note(Twins.Twin twin) {
        twin.keys()
                .all()
                .forEach(key -> byFingerprint
                        .computeIfAbsent(key, absent -> new ArrayList<>())
                        .add(twin));
    }

    private void noteWaiting(LedgerRecord ready) {
        Stream.ofNullable(ready.finding().descriptionId()).forEach(id -> waiting.put(ready.id(), id));
    }

    private boolean isFamily(@Nullable Long descriptionId, Twins.Twin twin) {
        Long theirs = twin.study() != null
                ? Long.valueOf(twin.study().heading().descriptionId())
                : waiting.get(twin.recordId());
        return descriptionId != null && theirs != null && kinship(descriptionId).isFamilyOf(kinship(theirs));
    }

    private Kinship kinship(long descriptionId) {
        return kinships.computeIfAbsent(descriptionId, id -> finder.parts.kinshipOf(finder.descriptions.get(id)));
    }

    /**
     * Other studies with the DOI or, unless the record has a study of its own, with one of the titles. Its whole, its parts and its siblings may share a title.
     *
     * @param studyId the record's study, or null
     */
    public List<Twins.Twin> of(long recordId, @Nullable Long studyId, MatchKeys keys, @Nullable Long descriptionId) {
        Map<Long, Twins.Twin> twins = new TreeMap<>();
        // A study may be noted with several DOIs, and the one that matches has to win.
        for (long key : Stream.concat(Stream.of(keys.doi()), studyId == null ? keys.titles().stream() : Stream.empty())
                .toList()) {
            byFingerprint.getOrDefault(key, List.of()).forEach(twin -> twins.putIfAbsent(twin.studyId(), twin));
        }
        twins.remove(requireNonNullElse(studyId, recordId));
        return twins.values().stream()
                .filter(twin -> twin.keys().sameDoi(keys) || !isFamily(descriptionId, twin))
                .toList();
    }

    /** The record is ready, so later ones with its DOI or a title of its are duplicates. */
    void claim(LedgerRecord ready) {
        noteWaiting(ready);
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

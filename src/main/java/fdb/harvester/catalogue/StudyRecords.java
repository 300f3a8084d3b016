package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import fdb.harvester.metadata.Doi;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Tells what belongs to a study besides the record that it follows: earlier versions, the records of a predecessor source,
 * and whole studies that were joined into it. {@link Catalogue} changes this.
 */
@Component
public class StudyRecords {

    private final Studies studies;
    private final OtherRecordTable table;

    StudyRecords(Studies studies, OtherRecordTable table) {
        this.studies = studies;
        this.table = table;
    }

    /**
     * The latest come first in each list. A joined study that is offline gives nothing.
     *
     * @param recordIds without the leading record's
     * @param dois those of these records and studies, without any that a study has as its own today
     * @param joined also those that were joined into one of these
     */
    public record Others(List<Long> recordIds, List<String> dois, List<Study> joined) {
        public static final Others NONE = new Others(List.of(), List.of(), List.of());
    }

    public Others of(Study study) {
        return of(List.of(study)).apply(study);
    }

    /** For many studies, with one query for all that have nothing. */
    public Function<Study, Others> of(Collection<Study> some) {
        Map<Long, List<OtherRecordTable.Entry>> entries = table
                .of(some.stream().map(Study::id).toList())
                .stream()
                .collect(groupingBy(OtherRecordTable.Entry::studyId));
        return study ->
                entries.containsKey(study.id()) ? collect(study, requireNonNull(entries.get(study.id()))) : Others.NONE;
    }

    private Others collect(Study study, List<OtherRecordTable.Entry> own) {
        Set<Long> recordIds = new LinkedHashSet<>();
        List<String> dois = new ArrayList<>();
        List<Study> joined = new ArrayList<>();
        for (Deque<OtherRecordTable.Entry> waiting = new ArrayDeque<>(own); !waiting.isEmpty(); ) {
            OtherRecordTable.Entry entry = waiting.remove();
            Optional<Study> whole = Optional.ofNullable(entry.joinedStudyId()).flatMap(studies::find);
            if (whole.filter(Study::offline).isEmpty()) {
                recordIds.add(entry.recordId());
                Stream.ofNullable(entry.doi()).forEach(dois::add);
                whole.ifPresent(part -> {
                    joined.add(part);
                    dois.addAll(studies.dois(part));
                    waiting.addAll(table.of(List.of(part.id())));
                });
            }
        }
        recordIds.remove(study.origin().recordId());
        return new Others(List.copyOf(recordIds), withoutTaken(study, dois), joined);
    }

    private List<String> withoutTaken(Study study, List<String> dois) {
        List<String> others = dois.stream()
                .filter(doi -> !doi.equalsIgnoreCase(study.heading().doi()))
                .toList();
        Set<String> seen = studies.withDois(others).stream()
                .filter(owner -> !owner.isJoined())
                .map(owner -> Doi.key(requireNonNull(owner.heading().doi())))
                .collect(toCollection(HashSet::new));
        return others.stream().filter(doi -> seen.add(Doi.key(doi))).toList();
    }

    /** Every DOI that finds the study: its own, its earlier ones, and those of its other records. */
    public List<String> dois(Study study, Others others) {
        Set<String> seen = new HashSet<>();
        return Stream.concat(studies.dois(study).stream(), others.dois().stream())
                .filter(doi -> seen.add(Doi.key(doi)))
                .toList();
    }

    public List<String> dois(Study study) {
        return dois(study, of(study));
    }

    /** The study that a DOI in any spelling stands for today. That is never one that was joined into another, unless it is offline. */
    public Optional<Study> find(String doi) {
        return Doi.parse(doi)
                .map(bare -> owners(List.of(bare)).get(Doi.key(bare)))
                .or(() -> studies.everWithDoi(doi).map(this::survivorOf));
    }

    /** By the DOI's key: the study that has it, or else the one that has a record with it. No other study may take such a DOI. */
    public Map<String, Study> owners(Collection<String> bareDois) {
        Map<String, Study> owners = new HashMap<>();
        studies.withDois(bareDois)
                .forEach(study -> owners.putIfAbsent(
                        Doi.key(requireNonNull(study.heading().doi())), survivorOf(study)));
        for (OtherRecordTable.Entry entry : table.withDois(bareDois)) {
            owners.computeIfAbsent(
                    Doi.key(requireNonNull(entry.doi())),
                    key -> survivorOf(studies.find(entry.studyId()).orElseThrow()));
        }
        return owners;
    }

    /** The study itself, or the one in which it has ended up by joining. */
    public Study survivorOf(Study study) {
        Study survivor = study;
        while (survivor.isJoined() && !survivor.offline()) {
            survivor = studies.find(requireNonNull(survivor.visibility().joinedInto()))
                    .orElseThrow();
        }
        return survivor;
    }
}

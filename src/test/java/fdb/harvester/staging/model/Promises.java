package fdb.harvester.staging.model;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Database;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What users are promised, whatever happens. This knows what the sources have said and what curators have chosen, and nothing
 * of how the application reaches its verdicts.
 */
final class Promises {
    record Hidden(long studyId, Description text) {}

    final Set<Long> offline = new HashSet<>();
    final Set<Hidden> hidden = new HashSet<>();

    /** The words that curators have put into each study, and that nobody has chosen to drop. */
    final Map<Long, Set<String>> edits = new HashMap<>();

    /** For each record that a curator has turned down, how many statements its source had made by then. */
    final Map<String, Integer> turnedDown = new HashMap<>();

    private final Map<Long, Set<String>> doisSoFar = new HashMap<>();
    private final RandomAdmin admin;
    private final Story story;
    private final RandomSources sources;
    private final Map<Long, Description> read = new HashMap<>();
    private Map<Long, Study> before = Map.of();

    Promises(Story story, RandomSources sources, RandomAdmin admin) {
        this.admin = admin;
        this.story = story;
        this.sources = sources;
    }

    enum Cause {
        JOB,
        CURATOR,
        UNDO
    }

    Description described(long descriptionId) {
        return read.computeIfAbsent(descriptionId, story.get(Descriptions.class)::get);
    }

    static Description withoutDoi(Description description) {
        return description.with(Field.DOI, List.of());
    }

    void check(Cause cause) {
        Map<Long, Study> now = story.app.studies().stream().collect(toMap(Study::id, study -> study));
        List<LedgerRecord> records = story.get(RecordTables.class)
                .all(LongStream.rangeClosed(1, sources.said.size()).boxed().toList());
        if (cause == Cause.UNDO) {
            doisSoFar.clear();
        }
        for (Study study : now.values()) {
            nothingHiddenOrOfflineIsPublic(study);
            noEditIsLost(study);
            // The next step compares with it, and may have deleted it.
            described(study.harvestedId());
            everyDoiFindsIt(study, now);
            if (study.visibility().joinedInto() == null) {
                hasItsLeadingRecordsDoi(study, records);
            }
            if (before.containsKey(study.id()) && cause == Cause.JOB) {
                isNotWithdrawnUnasked(before.get(study.id()), study, records, now);
            }
            if (before.containsKey(study.id()) && cause != Cause.UNDO) {
                keepsWhatASuccessorNeverSaid(before.get(study.id()), study);
            }
        }
        assertThat(now.keySet())
                .as("studies with edits")
                .containsAll(edits.keySet().stream()
                        .filter(id -> !edits.get(id).isEmpty())
                        .toList());
        nothingTurnedDownIsPublished(now.values());
        nothingThatIsNeededIsDeleted(now.values(), records);
        before = now;
    }

    private void nothingHiddenOrOfflineIsPublic(Study study) {
        assertThat(study.visible() && offline.contains(study.id()))
                .as("the offline study %d is public", study.id())
                .isFalse();
        if (study.visible() && !hidden.isEmpty()) {
            assertThat(story.get(Studies.class).revisions(study.id()))
                    .filteredOn(revision -> revision.isPublic() || revision.number() == study.revision())
                    .as("public revisions of %d", study.id())
                    .noneMatch(revision ->
                            hidden.contains(new Hidden(study.id(), withoutDoi(described(revision.descriptionId())))));
        }
    }

    private void noEditIsLost(Study study) {
        String text = described(study.heading().descriptionId()).toString();
        assertThat(edits.getOrDefault(study.id(), Set.of()))
                .as("edits of %d", study.id())
                .allMatch(text::contains);
    }

    /** Unless another study has had it too, since a source can move a DOI from one record to another. */
    private void everyDoiFindsIt(Study study, Map<Long, Study> all) {
        doisSoFar
                .computeIfAbsent(study.id(), id -> new HashSet<>())
                .add(study.heading().doi());
        for (String doi : doisSoFar.get(study.id())) {
            Study found = story.get(StudyRecords.class)
                    .find(doi)
                    .orElseThrow(() -> new AssertionError(doi + " finds nothing"));
            if (found.id() != survivor(study, all).id() && !study.offline() && !found.offline()) {
                assertThat(sources.said.values())
                        .as("%s finds %d in place of %d", doi, found.id(), study.id())
                        .filteredOn(statements -> statements.stream()
                                .anyMatch(statement -> statement.fullDoi().equals(doi)))
                        .hasSizeGreaterThan(1);
            }
        }
    }

    private static Study survivor(Study study, Map<Long, Study> all) {
        Long into = study.visibility().joinedInto();
        return into == null || study.offline() ? study : survivor(all.get(into), all);
    }

    /** While a change of the record waits, the study may still have the DOI that the record had before. */
    private void hasItsLeadingRecordsDoi(Study study, List<LedgerRecord> records) {
        LedgerRecord leading = records.stream()
                .filter(record -> record.id() == study.origin().recordId())
                .findFirst()
                .orElseThrow();
        boolean agreed = leading.verdict() == Verdict.SETTLED && isWanted(sources.latest(leading.oaiId()));
        assertThat(agreed ? List.of(sources.latest(leading.oaiId())) : sources.said.get(leading.oaiId()))
                .as("the DOI of %d", study.id())
                .map(RandomSources.Statement::fullDoi)
                .contains(study.heading().doi());
        assertThat(described(study.heading().descriptionId()).doi())
                .isEqualTo(study.heading().doi());
    }

    private void isNotWithdrawnUnasked(Study was, Study study, List<LedgerRecord> records, Map<Long, Study> all) {
        if (!was.withdrawn() && study.withdrawn()) {
            assertThat(records)
                    .filteredOn(record -> record.studyId() != null
                            && record.id() != study.origin().recordId()
                            && survivor(all.get(record.studyId()), all).id() == study.id())
                    .map(record -> sources.latest(record.oaiId()))
                    .as("records of the withdrawn study %d", study.id())
                    .noneMatch(statement -> isWanted(statement)
                            && !statement.fullDoi().equals(study.heading().doi()));
        }
    }

    private void keepsWhatASuccessorNeverSaid(Study was, Study study) {
        if (study.origin().oaiId().startsWith("b")
                && was.heading().doi().equals(study.heading().doi())
                && (was.origin().oaiId().startsWith("a") || was.origin().equals(study.origin()))
                && described(was.harvestedId()).withoutAdditions().has(Field.VERSION)
                && sources.said.get(study.origin().oaiId()).stream()
                                .map(RandomSources.Statement::doi)
                                .distinct()
                                .count()
                        == 1
                && story.get(Studies.class).revisions(study.id()).stream()
                                .map(Revision::doi)
                                .distinct()
                                .count()
                        == 1) {
            assertThat(described(study.harvestedId()).has(Field.VERSION))
                    .as("the version of %d", study.id())
                    .isTrue();
        }
    }

    private void nothingTurnedDownIsPublished(Collection<Study> studies) {
        turnedDown.entrySet().removeIf(entry -> sources.said.get(entry.getKey()).size() > entry.getValue());
        turnedDown
                .keySet()
                .forEach(oaiId -> assertThat(studies)
                        .as("%s was turned down", oaiId)
                        .noneMatch(study -> described(study.heading().descriptionId())
                                .toString()
                                .contains(sources.latest(oaiId).word())));
    }

    private void nothingThatIsNeededIsDeleted(Collection<Study> studies, List<LedgerRecord> records) {
        List<Long> needed = Stream.of(
                        records.stream()
                                .flatMap(record -> Stream.of(
                                        record.content().xmlId(),
                                        record.finding().descriptionId())),
                        studies.stream().flatMap(study -> Stream.of(study.xmlId(), study.harvestedId())),
                        studies.stream()
                                .flatMap(study -> story.get(Studies.class).revisions(study.id()).stream())
                                .flatMap(revision -> Stream.of(revision.xmlId(), revision.descriptionId())))
                .flatMap(ids -> ids)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        assertThat(story.get(Database.class)
                        .listAny("select id from document where id = any(?)", row -> row.number("id"), needed))
                .as("stored documents")
                .containsAll(needed);
    }

    private boolean isWanted(RandomSources.Statement statement) {
        return statement.isOffered() && !admin.everFiltered.contains(statement.title());
    }
}

package fdb.harvester.desk;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.ThreeWay;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.Decisions;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.Twins;
import java.util.List;
import org.springframework.stereotype.Component;

/** Lays out what a curator needs to see for a duplicate or an update. */
@Component
class Cases {

    private static final int SHOWN_CANDIDATES = 20;

    private final StagingLists lists;
    private final Descriptions descriptions;
    private final Decisions decisions;

    Cases(StagingLists lists, Descriptions descriptions, Decisions decisions) {
        this.lists = lists;
        this.descriptions = descriptions;
        this.decisions = decisions;
    }

    /** @param separable whether no candidate has the record's DOI */
    record Duplicate(List<Candidate> candidates, boolean separable) {}

    /** @param continuable whether the record can become this study's new version */
    record Candidate(
            Twins.Twin twin, boolean sameDoi, boolean sameTitle, boolean continuable, List<WordDiff> differences) {}

    /** Both sides are compared with the last harvested version. */
    record Choice(Field field, ThreeWay.Change change, WordDiff ours, WordDiff incoming) {

        public List<WordDiff.Piece> base() {
            return change == ThreeWay.Change.OURS ? ours.before() : incoming.before();
        }
    }

    Duplicate duplicate(StagedRecord record, String language) {
        Description incoming = descriptions.get(requireNonNull(record.finding().descriptionId()));
        MatchKeys keys = record.finding().keys();
        List<Twins.Twin> twins = lists.candidates(List.of(record)).apply(record);
        boolean separable = twins.stream().noneMatch(twin -> twin.keys().sameDoi(keys));
        return new Duplicate(
                twins.stream()
                        .sorted(comparing(twin -> !twin.keys().sameDoi(keys)))
                        .limit(SHOWN_CANDIDATES)
                        .map(twin -> {
                            Study study = twin.study();
                            boolean sameDoi = twin.keys().sameDoi(keys);
                            return new Candidate(
                                    twin,
                                    sameDoi,
                                    twin.keys().sameTitle(keys),
                                    study != null && record.studyId() == null && (sameDoi || separable),
                                    study == null
                                            ? List.of()
                                            : WordDiff.differences(
                                                    descriptions.get(
                                                            study.heading().descriptionId()),
                                                    incoming,
                                                    language));
                        })
                        .toList(),
                separable);
    }

    List<Choice> update(StagedRecord record, Study study, String language) {
        ThreeWay versions = decisions.comparison(record, study);
        return versions.differences().stream()
                .map(field -> new Choice(
                        field,
                        versions.change(field),
                        WordDiff.of(field, versions.base(), versions.ours(), language),
                        WordDiff.of(field, versions.base(), versions.incoming(), language)))
                .toList();
    }
}

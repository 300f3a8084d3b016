package fdb.harvester.desk.review;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.EditForm;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.ThreeWay;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.Decisions;
import fdb.harvester.staging.DuplicateCase;
import fdb.harvester.staging.Recommendation;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.Twins;
import fdb.harvester.web.Ui;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    record Duplicate(List<Candidate> candidates, boolean separable, Recommendation recommendation) {}

    /** @param continuable whether the record can become this study's new version */
    record Candidate(
            Twins.Twin twin, boolean sameDoi, boolean sameTitle, boolean continuable, List<WordDiff> differences) {}

    /** Each side is compared with the last harvested version.
     *
     * @param both the changes of both sides together; null unless both have changed the field, and in different places
     * @param boxes for typing the result of a conflict */
    record Choice(
            Field field,
            ThreeWay.Change change,
            WordDiff ours,
            WordDiff incoming,
            @Nullable WordDiff both,
            List<EditForm.Box> boxes,
            boolean tooLong) {

        public List<WordDiff.Piece> base() {
            return change == ThreeWay.Change.OURS ? ours.before() : incoming.before();
        }
    }

    Duplicate duplicate(StagedRecord record, Ui ui) {
        Description incoming = descriptions.get(requireNonNull(record.finding().descriptionId()));
        DuplicateCase duplicate = lists.duplicateCase(record);
        return new Duplicate(
                duplicate.twins().stream()
                        .sorted(comparing(twin -> !duplicate.hasSameDoi(twin)))
                        .limit(SHOWN_CANDIDATES)
                        .map(twin -> new Candidate(
                                twin,
                                duplicate.hasSameDoi(twin),
                                twin.keys().sameTitle(record.finding().keys()),
                                duplicate.canContinue(twin),
                                differences(twin.study(), incoming, ui)))
                        .toList(),
                duplicate.isSeparable(),
                lists.recommendation(record));
    }

    private List<WordDiff> differences(@Nullable Study study, Description incoming, Ui ui) {
        return study == null
                ? List.of()
                : WordDiff.differences(descriptions.get(study.heading().descriptionId()), incoming, ui);
    }

    List<Choice> update(StagedRecord record, Study study, Ui ui) {
        ThreeWay versions = decisions.comparison(record, study);
        Description combined = versions.combined();
        return versions.differences().stream()
                .map(field -> new Choice(
                        field,
                        versions.change(field),
                        side(versions, field, false, ui),
                        side(versions, field, true, ui),
                        versions.change(field) == ThreeWay.Change.BOTH && !versions.isConflict(field)
                                ? WordDiff.of(field, versions.base(), combined, ui)
                                : null,
                        versions.isConflict(field) && EditForm.fields().contains(field)
                                ? EditForm.boxes(combined, field)
                                : List.of(),
                        versions.isTooLong(field)))
                .toList();
    }

    /** What choosing that side gives. */
    private static WordDiff side(ThreeWay versions, Field field, boolean incoming, Ui ui) {
        return WordDiff.of(field, versions.base(), versions.base().with(field, versions.choosing(field, incoming)), ui);
    }
}

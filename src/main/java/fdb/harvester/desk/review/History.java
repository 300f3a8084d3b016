package fdb.harvester.desk.review;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.BulkEdits;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.staging.Decisions;
import fdb.harvester.staging.Records;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Entries of the audit trail for a page: with the title that each is about, and whether it can be taken back. */
@Component
class History {

    private final Records records;
    private final Studies studies;
    private final Decisions decisions;
    private final StudyRecords studyRecords;
    private final AuditTrail audit;
    private final BulkEdits bulkEdits;

    History(
            Records records,
            Studies studies,
            Decisions decisions,
            StudyRecords studyRecords,
            AuditTrail audit,
            BulkEdits bulkEdits) {
        this.records = records;
        this.studies = studies;
        this.decisions = decisions;
        this.studyRecords = studyRecords;
        this.audit = audit;
        this.bulkEdits = bulkEdits;
    }

    record Deed(AuditTrail.Entry entry, @Nullable String title, boolean undoable, boolean bulkUndoable) {
        public boolean isNote() {
            return entry.deed().key().equals(AuditTrail.NOTE);
        }
    }

    /** About the record, and if it has a study, about that with all its records and all that was joined into it. */
    List<Deed> about(long recordId, @Nullable Study study) {
        if (study == null) {
            return of(audit.about(recordId, null));
        }
        StudyRecords.Others others = studyRecords.of(study);
        return of(audit.about(
                Stream.concat(Stream.of(recordId, study.origin().recordId()), others.recordIds().stream())
                        .toList(),
                Stream.concat(Stream.of(study), others.joined().stream())
                        .map(Study::id)
                        .toList()));
    }

    List<Deed> of(List<AuditTrail.Entry> entries) {
        Map<Long, String> ofRecords = new HashMap<>();
        records.all(ids(entries, AuditTrail.Entry::recordId))
                .forEach(record -> ofRecords.put(
                        record.id(), requireNonNullElse(record.finding().title(), record.oaiId())));
        Map<Long, Study> ofStudies = studies.all(ids(entries, AuditTrail.Entry::studyId));
        Set<Long> standing = decisions.standing(ids(entries, AuditTrail.Entry::decisionId));
        return entries.stream()
                .map(entry -> {
                    Study study = ofStudies.get(entry.studyId());
                    return new Deed(
                            entry,
                            ofRecords.getOrDefault(
                                    entry.recordId(),
                                    study == null ? null : study.heading().title()),
                            standing.contains(entry.decisionId()),
                            entry.bulkEditId() != null && bulkEdits.stands(entry.bulkEditId()));
                })
                .toList();
    }

    private static List<Long> ids(List<AuditTrail.Entry> entries, Function<AuditTrail.Entry, @Nullable Long> id) {
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(id.apply(entry)))
                .toList();
    }
}

package fdb.harvester.desk.review;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Doi;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The desk's list of studies, for its page, its export and its bulk edits. */
@Component
class StudyList {
    private final Studies studies;
    private final StudyRecords studyRecords;

    StudyList(Studies studies, StudyRecords studyRecords) {
        this.studies = studies;
        this.studyRecords = studyRecords;
    }

    /** The parameters of its address. */
    public record Query(
            @Nullable String q,
            @Nullable Boolean edited,
            @Nullable Long source) {
        private Studies.Selection selection() {
            return new Studies.Selection(
                    Doi.parse(Plain.line(q)).orElse(Plain.line(q)), Boolean.TRUE.equals(edited), source);
        }

        public String path() {
            return "/admin/studies?q=" + WebAddress.encode(Plain.line(q))
                    + (Boolean.TRUE.equals(edited) ? "&edited=true" : "") + (source == null ? "" : "&source=" + source);
        }
    }

    List<Study> page(Query query, int offset, int limit) {
        return Stream.concat(
                        byOtherDoi(query).filter(study -> offset == 0),
                        studies.matching(query.selection(), offset, limit).stream())
                .distinct()
                .toList();
    }

    List<Long> ids(Query query) {
        return Stream.concat(byOtherDoi(query).map(Study::id), studies.ids(query.selection()).stream())
                .distinct()
                .toList();
    }

    /** A whole DOI also finds the study that has it only through another of its records. */
    private Stream<Study> byOtherDoi(Query query) {
        Studies.Selection selection = query.selection();
        return studyRecords
                .find(selection.text())
                .filter(study -> (study.edited() || !selection.editedOnly())
                        && (query.source() == null
                                || query.source() == study.origin().sourceId()))
                .stream();
    }
}

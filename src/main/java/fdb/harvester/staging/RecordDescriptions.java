package fdb.harvester.staging;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyTables;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** What records say, as the rows of an export. */
@Component
public class RecordDescriptions {
    private final Records records;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Documents documents;
    private final VocabularyStore vocabularies;

    RecordDescriptions(
            Records records,
            Studies studies,
            Descriptions descriptions,
            Documents documents,
            VocabularyStore vocabularies) {
        this.records = records;
        this.studies = studies;
        this.descriptions = descriptions;
        this.documents = documents;
        this.vocabularies = vocabularies;
    }

    /** An imported or withdrawn record gives its study, which the table can then edit. One that cannot be read gives its last known name. */
    public Stream<StudyTables.Line> of(List<Long> ids) {
        List<StagedRecord> found = records.all(ids);
        Map<Long, Study> theirs = studies.all(found.stream()
                .map(StagedRecord::studyId)
                .filter(Objects::nonNull)
                .toList());
        Vocabularies terms = vocabularies.current();
        return found.stream().map(record -> {
            Study study = record.state() == State.IMPORTED || record.state() == State.WITHDRAWN
                    ? theirs.get(record.studyId())
                    : null;
            return new StudyTables.Line(
                    study,
                    study != null
                            ? descriptions.get(study.heading().descriptionId())
                            : read(record, terms).orElseGet(() -> named(record)));
        });
    }

    private Optional<Description> read(StagedRecord record, Vocabularies terms) {
        try {
            return Optional.ofNullable(record.content().xmlId())
                    .flatMap(documents::text)
                    .map(xml -> Assessment.of(xml, record.oaiId(), terms).description());
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
    }

    private static Description named(StagedRecord record) {
        return new Description.Builder()
                .add(Field.TITLE, Objects.requireNonNullElse(record.finding().title(), record.oaiId()))
                .add(Field.DOI, record.finding().doi())
                .build();
    }
}

package fdb.harvester.staging.checking;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Inheritance;
import fdb.harvester.coreset.Rules;
import fdb.harvester.metadata.Description;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads again the XML that a study was made from. */
@Component
class StoredXml {
    private final RecordTables tables;
    private final Documents documents;
    private final Descriptions descriptions;
    private final Studies studies;
    private final StudyRecords studyRecords;

    StoredXml(
            RecordTables tables,
            Documents documents,
            Descriptions descriptions,
            Studies studies,
            StudyRecords studyRecords) {
        this.tables = tables;
        this.documents = documents;
        this.descriptions = descriptions;
        this.studies = studies;
        this.studyRecords = studyRecords;
    }

    /** A record that agrees with its study may have later XML than the study, in which no difference was seen. */
    static long idFor(Study study, LedgerRecord record) {
        Long own = record.content().xmlId();
        return own != null && record.state() == State.IMPORTED && record.verdict() == Verdict.SETTLED
                ? own
                : study.xmlId();
    }

    /** The record's own description with what its study inherits, and with the defaults for what is lacking even then. */
    Description completed(Description own, Study study, LedgerRecord record, Rules rules) {
        return rules.withDefaults(
                record.inheritance().fields().isEmpty()
                        ? own
                        : rules.vocabularies().map(withInherited(own, study, record, rules)));
    }

    /**
     * What a study has from its predecessor is in the XML of the last revision that the predecessor has made. The XML of later
     * revisions shows which fields the leading record has had itself.
     */
    private Description withInherited(Description own, Study study, LedgerRecord record, Rules rules) {
        Description harvested = descriptions.get(study.harvestedId());
        Instant handedOver = tables.all(studyRecords.of(study).recordIds()).stream()
                .filter(other -> Plain.line(other.finding().doi()).equalsIgnoreCase(own.doi()))
                .flatMap(other -> Stream.ofNullable(other.importedAt()))
                .max(Comparator.naturalOrder())
                .orElse(Instant.MAX);
        List<Revision> since = studies.revisions(study.id()).stream()
                .filter(revision ->
                        !revision.retracted() && !revision.createdAt().isBefore(handedOver))
                .sorted(comparing(Revision::number))
                .toList();
        if (since.isEmpty() || since.get(0).hidden()) {
            return record.inheritance().fill(own, harvested);
        }
        long predecessors = since.get(0).xmlId();
        Inheritance left = record.inheritance();
        for (long xmlId : since.stream()
                .map(Revision::xmlId)
                .filter(id -> id != predecessors)
                .collect(toSet())) {
            left = left.without(
                    read(xmlId, record, rules).map(Assessment::description).orElse(Description.EMPTY));
        }
        Description inherited = read(predecessors, record, rules)
                .map(reading -> Inheritance.ALL.fill(reading.description(), harvested))
                .orElse(harvested);
        return record.inheritance().fill(left.fill(own, inherited), harvested);
    }

    /** Empty if there is no XML or it cannot be read; the judge then says so, and the study stays as it is. */
    Optional<Assessment> read(@Nullable Long xmlId, LedgerRecord record, Rules rules) {
        return parse(Optional.ofNullable(xmlId).flatMap(documents::stored), record, rules);
    }

    Optional<Assessment> parse(Optional<byte[]> packedXml, LedgerRecord record, Rules rules) {
        return packedXml
                .map(xml -> ParsedRecord.parse(() -> documents.unpack(xml), record, rules, UnaryOperator.identity()))
                .flatMap(reading -> reading instanceof ParsedRecord.Understood understood
                        ? Optional.of(understood.assessment)
                        : Optional.empty());
    }
}

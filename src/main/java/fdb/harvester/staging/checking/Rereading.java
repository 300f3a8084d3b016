package fdb.harvester.staging.checking;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.bytes.Compression;
import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Inheritance;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Formats;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Agents;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Lets better readers reach what older ones have read, from the stored XML. It corrects each study in place, and then hands the record to {@link RecordChecker}, which finds nothing new in it unless it has turned out incomplete, withdrawn, or to have another study's DOI.
 */
@Component
public class Rereading {

    /** Records are parsed while the writers' lock is held, so a curator waits for this many at most. */
    private static final int BATCH = 200;

    private final Database database;
    private final RecordTables tables;
    private final Ledger ledger;
    private final Documents documents;
    private final Descriptions descriptions;
    private final Studies studies;
    private final Catalogue catalogue;
    private final Agents agents;
    private final StudyRecords studyRecords;

    Rereading(
            Database database,
            RecordTables tables,
            Ledger ledger,
            Documents documents,
            Descriptions descriptions,
            Studies studies,
            Catalogue catalogue,
            Agents agents,
            StudyRecords studyRecords) {
        this.database = database;
        this.tables = tables;
        this.ledger = ledger;
        this.documents = documents;
        this.descriptions = descriptions;
        this.studies = studies;
        this.catalogue = catalogue;
        this.agents = agents;
        this.studyRecords = studyRecords;
    }

    public void readAgain(long[] ids, Map<Long, SourceRules> rules, Tally tally) {
        for (List<Long> batch : Batches.of(ids, BATCH)) {
            tally.checkNotStopped();
            long revised = database.exclusivelyGet(() -> readAgain(
                    tables.all(batch).stream()
                            .filter(record ->
                                    record.status().reader() < Formats.VERSION && rules.containsKey(record.sourceId()))
                            .toList(),
                    rules));
            if (revised > 0) {
                tally.worked();
                tally.count("corrected", revised);
            }
        }
    }

    private long readAgain(List<LedgerRecord> records, Map<Long, SourceRules> rules) {
        Map<Long, Study> theirs = ledger.studiesOf(records);
        long revised = 0;
        for (LedgerRecord record : records) {
            SourceRules ofSource = requireNonNull(rules.get(record.sourceId()));
            Study study = theirs.get(record.studyId());
            if (study != null && study.follows(record.id())) {
                revised += correct(study, record, ofSource) ? 1 : 0;
            } else if (!record.finding().missing().isEmpty()) {
                read(record.content().xmlId(), record)
                        .ifPresent(reading -> noteAgent(record.finding().agent(), record, reading, ofSource));
            }
        }
        ledger.save(records.stream().filter(record -> !record.needsXmlAgain()).toList(), LedgerRecord::readAgain);
        return revised;
    }

    private boolean correct(Study study, LedgerRecord record, SourceRules rules) {
        // A record that agrees with its study may have later XML, in which the older readers saw no difference.
        Long own = record.content().xmlId();
        long xmlId = own != null && record.state() == State.IMPORTED && record.verdict() == Verdict.SETTLED
                ? own
                : study.xmlId();
        Assessment reading = read(xmlId, record).orElse(null);
        if (reading == null) {
            return false;
        }
        noteAgent(study.origin().agent(), record, reading, rules);
        Description corrected = record.inheritance().fields().isEmpty()
                ? reading.description()
                : withInherited(reading.description(), study, record);
        Description before = descriptions.get(study.harvestedId());
        if (own != null && own != xmlId) {
            // This XML may be that of the record that has led the study before.
            corrected = corrected.with(Field.DOI, before.get(Field.DOI));
        }
        boolean losesAField = rules.profile().missing(corrected).stream().anyMatch(before::has);
        return !losesAField && !corrected.has(Field.WITHDRAWN) && catalogue.correct(study, corrected, xmlId);
    }

    /**
     * What a study has from its predecessor is in the XML of the last revision that the predecessor has made. The XML of later
     * revisions shows which fields the leading record has had itself.
     */
    private Description withInherited(Description own, Study study, LedgerRecord record) {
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
            left = left.without(read(xmlId, record).map(Assessment::description).orElse(Description.EMPTY));
        }
        Description inherited = read(predecessors, record)
                .map(reading -> Inheritance.ALL.fill(reading.description(), harvested))
                .orElse(harvested);
        return record.inheritance().fill(left.fill(own, inherited), harvested);
    }

    /** Empty if there is no XML or it cannot be read; the judge then says so, and the study stays as it is. */
    private Optional<Assessment> read(@Nullable Long xmlId, LedgerRecord record) {
        return Optional.ofNullable(xmlId)
                .flatMap(documents::stored)
                .map(xml -> ParsedRecord.parse(() -> documents.unpack(xml), record.oaiId(), null, Compression::pack))
                .flatMap(reading -> reading instanceof ParsedRecord.Understood understood
                        ? Optional.of(understood.assessment)
                        : Optional.empty());
    }

    private void noteAgent(@Nullable String former, LedgerRecord record, Assessment reading, SourceRules rules) {
        String agent = rules.agentOf(record, reading.description().first(Field.PUBLISHER));
        if (former != null && !former.equals(agent)) {
            agents.noteFormerKey(rules.source().endpoint(), agent, former);
        }
    }
}

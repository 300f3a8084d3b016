package fdb.harvester.staging.ledger;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.coreset.Inheritance;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Finding;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.function.LongFunction;

/** Converts between a record and its rows in the tables of {@link RecordTables}. Values are in the order of the column lists here. */
final class RecordRows {

    static final String LEDGER_COLUMNS =
            "statement, datestamp, content_hash, set_specs, presence, xml_id, page_id, harvested_at, repairs, defect, oai_id, oai_hash, source_id";
    static final String FINDING_COLUMNS = "performed_at, format, doi, title, agent, missing, match_keys, cause";
    static final String STATE_COLUMNS =
            "verdict, description_id, withdrawal, study_id, imported_at, inherits, cleaned, reader, decided, state, checked, version, source_id";

    private RecordRows() {}

    static Database.Values ledger(LedgerRecord record) {
        Content content = record.content();
        return Database.values(
                record.statement().number(),
                content.datestamp(),
                content.hash(),
                String.join("\n", content.sets()),
                content.presence(),
                content.xmlId(),
                content.pageId(),
                content.harvestedAt(),
                content.repairs().isEmpty() ? null : Json.write(content.repairs()),
                content.defect(),
                record.oaiId(),
                hashOf(record.oaiId()),
                record.sourceId(),
                record.id());
    }

    /** By this a record is looked up. Java specifies the function, so it is the same in every version. */
    static long hashOf(String oaiId) {
        return oaiId.hashCode();
    }

    static Database.Values finding(LedgerRecord record) {
        Finding finding = record.finding();
        return Database.values(
                finding.performedAt(),
                finding.format(),
                finding.doi(),
                finding.title(),
                finding.agent(),
                Field.join(finding.missing()),
                finding.keys().stored(),
                finding.cause(),
                record.id());
    }

    static boolean haveSameFindingRow(Finding one, Finding other) {
        return Findings.withDescription(one, null).equals(Findings.withDescription(other, null));
    }

    static Database.Values state(LedgerRecord record, long version) {
        StudyLink link = record.status().link();
        return Database.values(
                record.verdict(),
                record.finding().descriptionId(),
                record.finding().withdrawal(),
                record.studyId(),
                link == null ? null : link.importedAt(),
                Field.join(record.inheritance().fields()),
                record.status().cleaned(),
                record.status().reader(),
                !record.decisions().isEmpty(),
                record.state(),
                record.isChecked(),
                version,
                record.sourceId(),
                record.id());
    }

    /** @param decisions gives those of a record; it is asked only about the few records that have any */
    static LedgerRecord read(Row row, LongFunction<List<Decision>> decisions) throws SQLException {
        long id = row.number("id");
        Content content = new Content(
                row.instant("datestamp"),
                row.text("content_hash"),
                Plain.split(row.text("set_specs"), "\n"),
                row.constant("presence", Content.Presence.class),
                row.numberOrNull("xml_id"),
                row.numberOrNull("page_id"),
                row.instant("harvested_at"),
                row.messages("repairs"),
                row.messageOrNull("defect"));
        Long studyId = row.numberOrNull("study_id");
        StudyLink link = studyId == null
                ? null
                : new StudyLink(
                        studyId, role(row), row.instantOrNull("imported_at"), inheritance(row.text("inherits")));
        return new LedgerRecord(
                id,
                row.number("source_id"),
                row.text("oai_id"),
                new SourceStatement(row.number("statement"), content),
                new RecordStatus(
                        row.constant("verdict", Verdict.class),
                        readFinding(row),
                        link,
                        row.is("cleaned"),
                        row.integer("reader")),
                row.is("decided") ? decisions.apply(id) : List.of(),
                row.number("version"));
    }

    private static Inheritance inheritance(String stored) {
        return stored.equals("*") ? Inheritance.ALL : new Inheritance(Field.split(stored));
    }

    /** From the columns of the record's study. */
    static StudyLink.Role role(Row row) throws SQLException {
        return StudyLink.Role.of(
                row.number("leading_id") == row.number("id") && row.numberOrNull("joined_into") == null,
                row.instantOrNull("withdrawn_at") != null);
    }

    private static Finding readFinding(Row row) throws SQLException {
        Instant performedAt = row.instantOrNull("performed_at");
        return performedAt == null
                ? Findings.NONE
                : new Finding(
                        performedAt,
                        row.textOrNull("format"),
                        row.textOrNull("doi"),
                        row.textOrNull("title"),
                        row.textOrNull("agent"),
                        Field.split(row.text("missing")),
                        row.numberOrNull("description_id"),
                        MatchKeys.parse(row.text("match_keys")),
                        row.messageOrNull("cause"),
                        row.constantOrNull("withdrawal", Finding.Withdrawal.class));
    }
}

package fdb.harvester.catalogue;

import static java.util.Comparator.comparing;

import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code other_record}. */
@Component
class OtherRecordTable {

    private final Database database;

    OtherRecordTable(Database database) {
        this.database = database;
    }

    /** @param joinedStudyId set if the record has come with its whole study */
    record Entry(
            long id,
            long studyId,
            long recordId,
            @Nullable String doi,
            @Nullable Long joinedStudyId) {}

    /** The latest first. */
    List<Entry> of(Collection<Long> studyIds) {
        return database
                .listAny("select * from other_record where study_id = any(?)", OtherRecordTable::entry, studyIds)
                .stream()
                .sorted(comparing(Entry::id).reversed())
                .toList();
    }

    List<Entry> withDois(Collection<String> bareDois) {
        return database.listAny(
                "select * from other_record where doi_key = any(?)",
                OtherRecordTable::entry,
                bareDois.stream().map(Doi::key).toList());
    }

    void add(long studyId, long recordId, @Nullable String doi, @Nullable Long joinedStudyId) {
        database.update(
                "insert into other_record (study_id, record_id, doi, doi_key, joined_study_id) values (?, ?, ?, ?, ?)",
                studyId,
                recordId,
                doi,
                doi == null ? null : Doi.key(doi),
                joinedStudyId);
    }

    void delete(Entry entry) {
        database.update("delete from other_record where id = ?", entry.id());
    }

    private static Entry entry(Row row) throws SQLException {
        return new Entry(
                row.number("id"),
                row.number("study_id"),
                row.number("record_id"),
                row.textOrNull("doi"),
                row.numberOrNull("joined_study_id"));
    }
}

package fdb.harvester.catalogue;

import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All SQL on the tables {@code part_claim}, {@code parent_ruling} and {@code study_part}. */
@Component
class PartTables {
    private final Database database;

    PartTables(Database database) {
        this.database = database;
    }

    /** @param studyId of the study that says so */
    record Claim(long studyId, String part, String whole) {}

    /** @param parentId null for a study that is to stand alone */
    record Ruling(long studyId, @Nullable Long parentId) {}

    boolean isEmpty() {
        return database.number("select 1 from part_claim limit 1")
                        + database.number("select 1 from parent_ruling limit 1")
                        + database.number("select 1 from study_part limit 1")
                == 0;
    }

    List<Claim> claimsBy(Collection<Long> studyIds) {
        return database.listAny("select * from part_claim where study_id = any(?)", PartTables::claim, studyIds);
    }

    List<Claim> claimsOnParts(Collection<String> dois) {
        return database.listAny("select * from part_claim where part_doi = any(?)", PartTables::claim, dois);
    }

    List<Claim> claimsOnWholes(Collection<String> dois) {
        return database.listAny("select * from part_claim where whole_doi = any(?)", PartTables::claim, dois);
    }

    private static Claim claim(Row row) throws SQLException {
        return new Claim(row.number("study_id"), row.text("part_doi"), row.text("whole_doi"));
    }

    void replace(Set<Claim> before, Set<Claim> after) {
        Function<Claim, Database.Values> values =
                claim -> Database.values(claim.studyId(), claim.part(), claim.whole());
        database.batch(
                "delete from part_claim where study_id = ? and part_doi = ? and whole_doi = ?",
                before.stream().filter(claim -> !after.contains(claim)).toList(),
                values);
        database.batch(
                "insert into part_claim (study_id, part_doi, whole_doi) values (?, ?, ?)",
                after.stream().filter(claim -> !before.contains(claim)).toList(),
                values);
    }

    /** They are few, since each is a curator's work. */
    List<Ruling> rulings() {
        return database.list(
                "select * from parent_ruling",
                row -> new Ruling(row.number("study_id"), row.numberOrNull("parent_id")));
    }

    void rule(long studyId, @Nullable Ruling ruling) {
        database.update("delete from parent_ruling where study_id = ?", studyId);
        if (ruling != null) {
            database.update(
                    "insert into parent_ruling (study_id, parent_id) values (?, ?)", studyId, ruling.parentId());
        }
    }

    /** From a collection's id to its study's. */
    Map<Long, Long> parentsOf(Collection<Long> ids) {
        return links("select * from study_part where study_id = any(?)", ids);
    }

    Map<Long, Long> partsOf(Collection<Long> parentIds) {
        return links("select * from study_part where parent_id = any(?)", parentIds);
    }

    private Map<Long, Long> links(String sql, Collection<Long> ids) {
        Map<Long, Long> links = new TreeMap<>();
        database.listAny(sql, row -> Map.entry(row.number("study_id"), row.number("parent_id")), ids)
                .forEach(link -> links.put(link.getKey(), link.getValue()));
        return links;
    }

    void setParent(long studyId, @Nullable Long parentId) {
        database.update("delete from study_part where study_id = ?", studyId);
        if (parentId != null) {
            database.update("insert into study_part (study_id, parent_id) values (?, ?)", studyId, parentId);
        }
    }
}

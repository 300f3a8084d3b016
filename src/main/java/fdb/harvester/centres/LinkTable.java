package fdb.harvester.centres;

import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.Message;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code link_check}. */
@Component
class LinkTable {
    private final Database database;

    LinkTable(Database database) {
        this.database = database;
    }

    /** @param failures how many checks in a row have failed */
    record Check(
            long studyId,
            String address,
            Instant checkedAt,
            int failures,
            @Nullable Instant failingSince,
            @Nullable Message cause) {}

    List<Check> of(long studyId) {
        return database.list("select * from link_check where study_id = ?", LinkTable::read, studyId);
    }

    List<Check> failing() {
        return database.list(
                "select * from link_check where failures > 0 order by failing_since, study_id", LinkTable::read);
    }

    /** Of the public studies: first those that fail, then those never checked, then the longest unchecked. */
    long[] due(Instant failedBefore, Instant answeredBefore) {
        return database.numbers("""
      select s.id from link_check c right join study s on c.study_id = s.id
      where s.withdrawn_at is null and s.offline_since is null
      group by s.id, s.changed_at
      having min(c.checked_at) is null or min(c.checked_at) < s.changed_at
        or min(c.checked_at) < case when max(c.failures) > 0 then cast(? as timestamp with time zone) else cast(? as timestamp with time zone) end
      order by case when max(c.failures) > 0 then 0 else 1 end, min(c.checked_at) nulls first, s.id""", failedBefore, answeredBefore);
    }

    void replace(long studyId, List<Check> checks) {
        database.transaction(() -> {
            database.update("delete from link_check where study_id = ?", studyId);
            database.batch(
                    "insert into link_check (study_id, address, checked_at, failures, failing_since, cause) values (?, ?, ?, ?, ?, ?)",
                    checks,
                    check -> Database.values(
                            studyId,
                            check.address(),
                            check.checkedAt(),
                            check.failures(),
                            check.failingSince(),
                            check.cause()));
        });
    }

    long checkedStudies() {
        return database.number("select count(distinct study_id) from link_check");
    }

    private static Check read(Row row) throws SQLException {
        return new Check(
                row.number("study_id"),
                row.text("address"),
                row.instant("checked_at"),
                row.integer("failures"),
                row.instantOrNull("failing_since"),
                row.messageOrNull("cause"));
    }
}

package fdb.harvester.registration;

import fdb.harvester.store.Database;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code registration_queue}: the variables of each job that are still to be registered, by their places in it. */
@Component
class QueueTable {
    private final Database database;

    QueueTable(Database database) {
        this.database = database;
    }

    /** @param attempts how many faults have counted against it */
    record Turn(int place, int attempts, Instant dueAt) {}

    void add(long jobId, List<Integer> places) {
        database.batch(
                "insert into registration_queue (job_id, place, attempts, due_at) values (?, ?, 0, ?)",
                places,
                place -> Database.values(jobId, place, Instant.EPOCH));
    }

    List<Turn> due(long jobId, Instant now, int limit) {
        return database.list(
                "select * from registration_queue where job_id = ? and due_at <= ? order by job_id, place limit ?",
                row -> new Turn(row.integer("place"), row.integer("attempts"), row.instant("due_at")),
                jobId,
                now,
                limit);
    }

    void postpone(long jobId, List<Turn> turns) {
        database.batch(
                "update registration_queue set attempts = ?, due_at = ? where job_id = ? and place = ?",
                turns,
                turn -> Database.values(turn.attempts(), turn.dueAt(), jobId, turn.place()));
    }

    void remove(long jobId, List<Integer> places) {
        database.batch(
                "delete from registration_queue where job_id = ? and place = ?",
                places,
                place -> Database.values(jobId, place));
    }
}

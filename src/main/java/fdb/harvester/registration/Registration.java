package fdb.harvester.registration;

import fdb.harvester.store.Json;
import fdb.harvester.store.Row;
import fdb.harvester.text.Message;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a job.
 *
 * @param pid the one it has, or is to get
 * @param result what came of the last attempt
 */
public record Registration(
        long jobId,
        int position,
        String pid,
        VariableRequest request,
        Status status,
        @Nullable Message result,
        Instant updatedAt) {

    public enum Status {
        PENDING,
        FINISHED,
        FAILED
    }

    /** No PID is given out before it exists. */
    public @Nullable String registeredPid() {
        return status == Status.FINISHED ? pid : null;
    }

    static Registration of(Row row) throws SQLException {
        return new Registration(
                row.number("job_id"),
                row.integer("place"),
                row.text("pid"),
                Json.read(row.text("request"), VariableRequest.class),
                row.constant("status", Status.class),
                row.messageOrNull("result"),
                row.instant("updated_at"));
    }
}

package fdb.harvester.registration;

import static java.util.stream.Collectors.toMap;

import fdb.harvester.handle.Handles;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** The Handles that have been registered through this installation, and for whom. */
@Component
class OwnHandles {

    /** The owner of a Handle whose claim an admin has released. The next to register it becomes its owner. */
    static final String NOBODY = "";

    private final Database database;

    OwnHandles(Database database) {
        this.database = database;
    }

    enum Standing {
        /** Written before the registrar is first asked, so that a Handle made just before a crash is known as ours. */
        CLAIMED,
        CREATED,
        /** It was there already, with the same landing page. That is success, but gives no right to change it. */
        FOUND
    }

    /** @param jobId of the last registration that set its landing page */
    record Handle(String pid, String owner, String variableKey, Standing standing, long jobId) {

        Handle now(Standing next, long byJob) {
            return new Handle(pid, owner, variableKey, next, byJob);
        }

        /** The same, unless nobody owns it. Then no earlier job supersedes the requester's. */
        Handle offeredTo(String requester) {
            return owner.equals(NOBODY) ? new Handle(pid, requester, variableKey, standing, 0) : this;
        }
    }

    Map<String, Handle> byKey(List<String> pids) {
        return database
                .listAny(
                        "select * from handle where pid_key = any(?)",
                        OwnHandles::handle,
                        pids.stream().map(Handles::key).toList())
                .stream()
                .collect(toMap(handle -> Handles.key(handle.pid()), handle -> handle));
    }

    Map<String, String> pidsOf(List<String> variableKeys) {
        return database
                .listAny(
                        "select * from handle where variable_key = any(?) order by job_id",
                        OwnHandles::handle,
                        variableKeys)
                .stream()
                .collect(toMap(Handle::variableKey, Handle::pid, (first, later) -> first));
    }

    void claim(List<Handle> handles) {
        database.batch(
                "insert into handle (pid_key, pid, owner, variable_key, standing, job_id) values (?, ?, ?, ?, ?, ?)",
                handles,
                handle -> Database.values(
                        Handles.key(handle.pid()),
                        handle.pid(),
                        handle.owner(),
                        handle.variableKey(),
                        handle.standing(),
                        handle.jobId()));
    }

    void save(List<Handle> handles) {
        database.batch(
                "update handle set owner = ?, standing = ?, job_id = ? where pid_key = ?",
                handles,
                handle ->
                        Database.values(handle.owner(), handle.standing(), handle.jobId(), Handles.key(handle.pid())));
    }

    void release(List<Handle> handles) {
        database.batch(
                "update handle set owner = ? where pid_key = ?",
                handles,
                handle -> Database.values(NOBODY, Handles.key(handle.pid())));
    }

    void giveUp(List<String> pids) {
        database.batch(
                "delete from handle where pid_key = ? and standing = 'CLAIMED'",
                pids,
                pid -> Database.values(Handles.key(pid)));
    }

    private static Handle handle(Row row) throws SQLException {
        return new Handle(
                row.text("pid"),
                row.text("owner"),
                row.text("variable_key"),
                row.constant("standing", Standing.class),
                row.number("job_id"));
    }
}

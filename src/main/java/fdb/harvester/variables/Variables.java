package fdb.harvester.variables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.handle.Handles;
import fdb.harvester.store.Database;
import fdb.harvester.store.Json;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The table of variables. */
@Component
public class Variables {

    private final Database database;

    Variables(Database database) {
        this.database = database;
    }

    /** How many variables of a DOI have PIDs, and how those stand. */
    public record Coverage(String doiKey, long variables, long withPid, long resolved, long failing, long gone) {}

    public Optional<Variable> find(long id) {
        return database.first("select * from variable where id = ?", Variables::variable, id);
    }

    /** In the order given. */
    List<Variable> all(List<Long> ids) {
        Map<Long, Variable> found =
                database.listAny("select * from variable where id = any(?)", Variables::variable, ids).stream()
                        .collect(toMap(Variable::id, variable -> variable));
        return ids.stream().map(found::get).filter(Objects::nonNull).toList();
    }

    List<Variable> in(long releaseId) {
        return database.list("select * from variable where release_id = ?", Variables::variable, releaseId);
    }

    long[] idsIn(long releaseId) {
        return database.numbers("select id from variable where release_id = ?", releaseId);
    }

    List<SearchableVariable> searchable(long releaseId) {
        return database.list(
                """
     select id, dataset_id, place, name, label_de, label_en, label_other, label_more,
       case when details like '%"fieldwork":%' then details end as details
     from variable where release_id = ?""",
                row -> new SearchableVariable(
                        row.number("id"),
                        row.number("dataset_id"),
                        row.integer("place"),
                        Plain.folded(Stream.of(
                                        List.of(row.text("name")),
                                        label(row).all(),
                                        details(row)
                                                .fieldworkOrNone()
                                                .question()
                                                .all())
                                .flatMap(List::stream)
                                .collect(Collectors.joining(" ")))),
                releaseId);
    }

    private static Variable.Details details(Row row) throws SQLException {
        String details = row.textOrNull("details");
        return details == null ? Variable.Details.NONE : Json.read(details, Variable.Details.class);
    }

    /** @param handle a bare one */
    public List<Long> idsWithPid(String handle) {
        return withPids(List.of(handle)).stream()
                .filter(variable -> variable.publicPid() != null)
                .map(Variable::id)
                .sorted()
                .toList();
    }

    List<Variable> withPids(Collection<String> handles) {
        return database.listAny(
                "select * from variable where pid_key = any(?)",
                Variables::variable,
                handles.stream().map(Handles::key).collect(toSet()));
    }

    List<Variable> named(Collection<String> names) {
        return database.listAny("select * from variable where name = any(?)", Variables::variable, Set.copyOf(names));
    }

    List<Variable> due(List<Variable.Status> statuses, Instant checkedBefore, long afterId, int limit) {
        return database.list(
                "select * from variable where id > ? and status = any(?) and (checked_at is null or checked_at <= ?) order by id limit ?",
                Variables::variable,
                afterId,
                statuses.stream().map(Enum::name).toList(),
                checkedBefore,
                limit);
    }

    /** Those that have gone come first. */
    public List<Variable> failing(List<Release> releases, int offset, int limit) {
        return releases.isEmpty()
                ? List.of()
                : database.list(
                        """
                select * from variable where release_id = any(?) and status in ('UNREGISTERED', 'UNREACHABLE')
                order by resolved_at nulls last, id limit ? offset ?""",
                        Variables::variable,
                        releases.stream().map(Release::id).toList(),
                        limit,
                        offset);
    }

    /** The DOIs with the most trouble first. */
    public List<Coverage> coverage(int offset, int limit) {
        return database.list(
                """
                select doi_key, count(*) as variables, count(pid) as with_pid,
                  count(*) filter (where status = 'RESOLVED') as resolved,
                  count(*) filter (where status in ('UNREGISTERED', 'UNREACHABLE')) as failing,
                  count(*) filter (where status = 'UNREGISTERED' and resolved_at is not null) as gone
                from variable join release on release.id = release_id
                group by doi_key order by gone desc, failing desc, doi_key limit ? offset ?""",
                row -> new Coverage(
                        row.text("doi_key"),
                        row.number("variables"),
                        row.number("with_pid"),
                        row.number("resolved"),
                        row.number("failing"),
                        row.number("gone")),
                limit,
                offset);
    }

    public long gone() {
        return database.number(
                "select count(*) from variable where status = 'UNREGISTERED' and resolved_at is not null");
    }

    public long pending() {
        return database.number("select count(*) from variable where status = 'PENDING'");
    }

    /** Inserts those with the id 0 and updates the others. Inside {@link Database#exclusively}. */
    void save(List<Variable> variables) {
        List<Variable> added =
                variables.stream().filter(variable -> variable.id() == 0).toList();
        AtomicLong id = new AtomicLong(database.draw("variable", added.size()));
        database.batch("""
                insert into variable (release_id, dataset_id, place, name, label_de, label_en, label_other, label_more, details, listed, pid, pid_key, registered, status, url, checked_at, resolved_at, id)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""", added, variable -> values(variable, id.getAndIncrement()));
        database.batch(
                """
                update variable set release_id = ?, dataset_id = ?, place = ?, name = ?, label_de = ?, label_en = ?,
                  label_other = ?,
                    label_more = ?, details = ?, listed = ?, pid = ?, pid_key = ?, registered = ?, status = ?, url = ?,
                  checked_at = ?, resolved_at = ?
                where id = ?""",
                variables.stream().filter(variable -> variable.id() != 0).toList(),
                variable -> values(variable, variable.id()));
    }

    /** Stores what the resolver said, unless the variable has got another PID, or has been registered again, since the run began. */
    void saveChecks(List<Variable> checked, Instant runStart) {
        database.exclusively(() -> database.batch(
                "update variable set status = ?, url = ?, checked_at = ?, resolved_at = ? where id = ? and pid = ? and (resolved_at is null or resolved_at <= ?)",
                checked,
                variable -> {
                    Variable.Pid pid = requireNonNull(variable.pid());
                    return Database.values(
                            pid.status(),
                            pid.url(),
                            pid.checkedAt(),
                            pid.resolvedAt(),
                            variable.id(),
                            pid.handle(),
                            runStart);
                }));
    }

    /** As {@link Variable#isCitable}. */
    boolean anyCitableIn(long releaseId) {
        return database.number(
                        "select 1 from variable where release_id = ? and (resolved_at is not null or registered) limit 1",
                        releaseId)
                > 0;
    }

    int deleteIn(long releaseId) {
        return database.update("delete from variable where release_id = ?", releaseId);
    }

    void delete(Collection<Variable> variables) {
        database.batch("delete from variable where id = ?", variables, variable -> Database.values(variable.id()));
    }

    private static Database.Values values(Variable variable, long id) {
        Variable.Pid pid = variable.pid();
        Words label = variable.label();
        return Database.values(
                variable.releaseId(),
                variable.datasetId(),
                variable.place(),
                variable.name(),
                label.de(),
                label.en(),
                label.other(),
                label.more().isEmpty() ? null : Json.write(new Words(null, null, null, label.more())),
                variable.details().equals(Variable.Details.NONE) ? null : Json.write(variable.details()),
                variable.listed(),
                pid == null ? null : pid.handle(),
                pid == null ? null : Handles.key(pid.handle()),
                pid != null && pid.registered(),
                variable.status(),
                pid == null ? null : pid.url(),
                pid == null ? null : pid.checkedAt(),
                pid == null ? null : pid.resolvedAt(),
                id);
    }

    private static Words label(Row row) throws SQLException {
        String more = row.textOrNull("label_more");
        return new Words(
                row.textOrNull("label_de"),
                row.textOrNull("label_en"),
                row.textOrNull("label_other"),
                more == null ? Map.of() : Json.read(more, Words.class).more());
    }

    private static Variable variable(Row row) throws SQLException {
        String handle = row.textOrNull("pid");
        return new Variable(
                row.number("id"),
                row.number("release_id"),
                row.number("dataset_id"),
                row.integer("place"),
                row.text("name"),
                label(row),
                details(row),
                row.is("listed"),
                handle == null
                        ? null
                        : new Variable.Pid(
                                handle,
                                row.is("registered"),
                                row.constant("status", Variable.Status.class),
                                row.textOrNull("url"),
                                row.instantOrNull("checked_at"),
                                row.instantOrNull("resolved_at")));
    }
}

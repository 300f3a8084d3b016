package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Reads the catalogue. */
@Component
public class Studies {

    private final Database database;

    Studies(Database database) {
        this.database = database;
    }

    public Optional<Study> find(long id) {
        return database.first("select * from study where id = ?", Studies::study, id);
    }

    public Map<Long, Study> all(Collection<Long> ids) {
        return database.listAny("select * from study where id = any(?)", Studies::study, ids).stream()
                .collect(toMap(Study::id, study -> study));
    }

    /** @param doi in any spelling */
    public Optional<Study> withDoi(String doi) {
        return withDois(Doi.parse(doi).stream().toList()).stream().findFirst();
    }

    public List<Study> withDois(Collection<String> bareDois) {
        return database.listAny(
                "select * from study where doi_key = any(?)",
                Studies::study,
                bareDois.stream().map(Doi::key).toList());
    }

    public List<Study> after(long id, int limit) {
        return database.list("select * from study where id > ? order by id limit ?", Studies::study, id, limit);
    }

    /** In the order of their changes. A reader who goes on from the last number it saw misses none. */
    public List<Study> changedAfter(long changeNumber, int limit) {
        return database.list(
                "select * from study where change_number > ? order by change_number limit ?",
                Studies::study,
                changeNumber,
                limit);
    }

    public long lastChangeNumber() {
        return database.number("select last_value_given from counter where name = 'change'");
    }

    public long published(long sourceId) {
        return database.number("select count(*) from study where source_id = ? and withdrawn_at is null", sourceId);
    }

    /** Newest first. */
    public List<Revision> revisions(long studyId) {
        return database.list(
                "select * from revision where study_id = ? order by number desc",
                row -> new Revision(
                        row.integer("number"),
                        row.textOrNull("doi"),
                        row.number("description_id"),
                        row.number("xml_id"),
                        row.constant("kind", Revision.Kind.class),
                        row.textOrNull("author"),
                        row.instant("created_at")),
                studyId);
    }

    public List<String> earlierDois(Study study) {
        Set<String> seen =
                new HashSet<>(Set.of(Doi.key(requireNonNullElse(study.heading().doi(), ""))));
        return revisions(study.id()).stream()
                .map(Revision::doi)
                .filter(Objects::nonNull)
                .filter(doi -> seen.add(Doi.key(doi)))
                .toList();
    }

    static Study study(Row row) throws SQLException {
        return new Study(
                row.number("id"),
                new Study.Heading(
                        row.number("description_id"),
                        row.textOrNull("doi"),
                        row.textOrNull("title"),
                        MatchKeys.parse(row.text("match_keys"))),
                new Study.Origin(
                        row.number("source_id"), row.number("record_id"), row.text("oai_id"), row.textOrNull("agent")),
                row.integer("revision"),
                row.number("harvested_id"),
                row.number("xml_id"),
                row.is("edited"),
                row.instantOrNull("withdrawn_at"),
                row.instant("changed_at"),
                row.number("change_number"));
    }
}

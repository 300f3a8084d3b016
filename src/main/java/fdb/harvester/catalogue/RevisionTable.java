package fdb.harvester.catalogue;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All SQL on the table {@code revision}. */
@Component
class RevisionTable {
    private final Database database;
    private final Clock clock;

    RevisionTable(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Notes each study as it now stands. */
    void add(List<Study> revised, Revision.Kind kind, @Nullable String author) {
        Instant now = clock.instant();
        database.batch(
                """
                insert into revision (study_id, number, doi, description_id, xml_id, kind, author, created_at)
                values (?, ?, ?, ?, ?, ?, ?, ?)""",
                revised,
                study -> Database.values(
                        study.id(),
                        study.revision(),
                        study.heading().doi(),
                        study.heading().descriptionId(),
                        study.xmlId(),
                        kind,
                        author,
                        now));
    }

    /** Newest first. */
    List<Revision> of(long studyId) {
        return database.list(
                "select * from revision where study_id = ? order by number desc",
                row -> new Revision(
                        row.integer("number"),
                        row.textOrNull("doi"),
                        row.number("description_id"),
                        row.number("xml_id"),
                        row.constant("kind", Revision.Kind.class),
                        row.textOrNull("author"),
                        row.instant("created_at"),
                        row.is("hidden"),
                        row.is("retracted"),
                        row.numberOrNull("undoes") == null ? null : row.integer("undoes")),
                studyId);
    }

    /** The first study that has had this bare DOI. */
    Optional<Long> studyThatHad(String doi) {
        return database.first(
                "select study_id from revision where lower(doi) = ? and not retracted order by study_id",
                row -> row.number("study_id"),
                Doi.key(doi));
    }

    /** The descriptions and XML that revisions of these studies refer to. */
    Stream<Long> documentsOf(Collection<Long> studyIds) {
        return database
                .listAny(
                        "select description_id, xml_id from revision where study_id = any(?)",
                        row -> List.of(row.number("description_id"), row.number("xml_id")),
                        studyIds)
                .stream()
                .flatMap(List::stream);
    }

    Map<Long, List<Long>> hiddenDescriptions(Collection<Long> studyIds) {
        return database
                .listAny(
                        "select study_id, description_id from revision where study_id = any(?) and hidden",
                        row -> Map.entry(row.number("study_id"), row.number("description_id")),
                        studyIds)
                .stream()
                .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, Collectors.toList())));
    }

    void hide(long studyId, int number, boolean hidden) {
        database.update("update revision set hidden = ? where study_id = ? and number = ?", hidden, studyId, number);
    }

    /** Both numbers are included. */
    void retract(long studyId, int from, int to) {
        database.update(
                "update revision set retracted = true where study_id = ? and number between ? and ?",
                studyId,
                from,
                to);
    }

    void noteUndo(long studyId, int number, int edit) {
        database.update("update revision set undoes = ? where study_id = ? and number = ?", edit, studyId, number);
    }

    /** How many of an agent's studies were first published, and how many were updated by their source. */
    record Counts(long sourceId, @Nullable String agent, long published, long updated) {}

    List<Counts> activity(Instant from, Instant until) {
        return database.list(
                """
                select s.source_id, s.agent, count(case when r.is_first then 1 end) as published,
                    count(distinct case when not r.is_first and r.kind in ('IMPORT', 'MERGE') then s.id end) as updated
                from (select v.*, v.number = 1 or not exists (select 1 from revision e
                          where e.study_id = v.study_id and e.number < v.number and not e.retracted) as is_first
                      from revision v where v.created_at >= ? and v.created_at < ? and not v.retracted) r
                join study s on s.id = r.study_id where not s.undone
                group by s.source_id, s.agent""",
                row -> new Counts(
                        row.number("source_id"),
                        row.textOrNull("agent"),
                        row.number("published"),
                        row.number("updated")),
                from,
                until);
    }

    /** The studies that were first published in a span of time, in the order of their ids. */
    long[] firstPublished(Instant from, Instant until) {
        return database.numbers("""
     select study_id from revision v where created_at >= ? and created_at < ? and not retracted
       and not exists (select 1 from revision e where e.study_id = v.study_id and e.number < v.number and not e.retracted)
     order by study_id""", from, until);
    }

    Optional<Instant> earliest() {
        return database.first(
                "select created_at from revision order by created_at limit 1", row -> row.instant("created_at"));
    }
}

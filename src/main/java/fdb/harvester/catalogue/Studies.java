package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.store.VersionedCache;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads studies, and holds all SQL on the table {@code study}. Other packages cannot write here: jobs and decisions change
 * studies through {@link Catalogue}, and curators change them directly through {@link StudyEditor}. */
@Component
public class Studies {

    private final Database database;
    private final VersionedCache<String, Map<Contributor, Long>> contributors = new VersionedCache<>(1);
    private final Clock clock;
    private final RevisionTable revisions;
    private final MatchIndex matchIndex;

    Studies(Database database, RevisionTable revisions, Clock clock, MatchIndex matchIndex) {
        this.clock = clock;
        this.revisions = revisions;
        this.database = database;
        this.matchIndex = matchIndex;
    }

    public Optional<Study> find(long id) {
        return findEvenIfUndone(id).filter(study -> !study.visibility().undone());
    }

    public Optional<Study> findEvenIfUndone(long id) {
        return database.first("select * from study where id = ?", Studies::study, id);
    }

    public Map<Long, Study> all(Collection<Long> ids) {
        return database.listAny("select * from study where id = any(?) and not undone", Studies::study, ids).stream()
                .collect(toMap(Study::id, study -> study));
    }

    /** @param doi in any spelling */
    public Optional<Study> withDoi(String doi) {
        return withDois(Doi.parse(doi).stream().toList()).stream().findFirst();
    }

    /** A study that was joined into another keeps its DOI, and comes after the one that has taken it over. */
    public List<Study> withDois(Collection<String> bareDois) {
        Set<String> wanted = bareDois.stream().map(Doi::key).collect(toSet());
        List<MatchIndex.Entry> entries =
                matchIndex.find(bareDois.stream().map(MatchKeys::ofDoi).toList());
        return all(entries.stream().map(MatchIndex.Entry::studyId).toList()).values().stream()
                .filter(study -> study.heading().doi() != null
                        && wanted.contains(Doi.key(study.heading().doi())))
                .sorted(Comparator.comparing(Study::isJoined))
                .toList();
    }

    /** The study that has this DOI or, failing that, had it in an earlier revision. */
    public Optional<Study> everWithDoi(String doi) {
        return withDoi(doi)
                .or(() -> Doi.parse(doi).flatMap(revisions::studyThatHad).flatMap(this::find));
    }

    /** Its DOI first, then the earlier ones that no other study has taken since. */
    public List<String> dois(Study study) {
        List<String> earlier = study.revision() == 1 ? List.of() : earlierDois(study);
        return Stream.concat(
                        Stream.ofNullable(study.heading().doi()),
                        earlier.stream().filter(doi -> withDoi(doi).isEmpty()))
                .toList();
    }

    /** A publication agent as the catalogue knows it. */
    public record Contributor(long sourceId, String agent) {}

    public List<Contributor> contributors() {
        return List.copyOf(sampleDescriptions().keySet());
    }

    /** The id of one description by each agent, or 0 if all its studies are undone. Finding them reads every study, so they are remembered until one changes. */
    public Map<Contributor, Long> sampleDescriptions() {
        return contributors.get(
                "all",
                lastChangeNumber(),
                () -> database
                        .list(
                                """
            select source_id, agent, min(case when not undone then description_id end) as sample from study where agent is not null
            group by source_id, agent order by source_id, agent""",
                                row -> Map.entry(
                                        new Contributor(row.number("source_id"), row.text("agent")),
                                        row.number("sample")))
                        .stream()
                        .collect(toMap(
                                Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first, LinkedHashMap::new)));
    }

    /**
     * The studies changed in a span of time, withdrawn ones too.
     *
     * @param until exclusive
     * @param by null for anyone's
     */
    public record Changed(
            Instant from, Instant until, @Nullable List<Contributor> by) {

        private String condition() {
            return " from study where id > ? and changed_at >= ? and changed_at < ?"
                    + (by == null ? "" : " and (false" + " or source_id = ? and agent = ?".repeat(by.size()) + ")");
        }

        private Object[] parameters(long afterId) {
            return Stream.<Object>concat(
                            Stream.of(afterId, from, until),
                            Stream.ofNullable(by)
                                    .flatMap(List::stream)
                                    .flatMap(one -> Stream.of(one.sourceId(), one.agent())))
                    .toArray();
        }
    }

    public List<Study> changed(Changed selection, long afterId, int limit) {
        return database.list(
                "select *" + selection.condition() + " order by id limit " + limit,
                Studies::study,
                selection.parameters(afterId));
    }

    public long count(Changed selection) {
        return database.number("select count(*)" + selection.condition(), selection.parameters(0));
    }

    public boolean anyJoinedInto(long id) {
        return database.number("select 1 from study where joined_into = ? limit 1", id) > 0;
    }

    public long lastId() {
        return database.number("select max(id) from study");
    }

    public List<Study> after(long id, int limit) {
        return database.list(
                "select * from study where id > ? and not undone order by id limit ?", Studies::study, id, limit);
    }

    /** In the order of their changes. A reader who goes on from the last number it saw misses none. */
    public List<Study> changedAfter(long changeNumber, int limit) {
        return database.list(
                "select * from study where change_number > ? order by change_number limit ?",
                Studies::study,
                changeNumber,
                limit);
    }

    /** By a part of the title or DOI; the most recently changed first. */
    public List<Study> matching(String text, boolean editedOnly, int offset, int limit) {
        return matching(new Selection(text, editedOnly, null), offset, limit);
    }

    /**
     * @param text a part of the title or DOI; empty for any
     * @param sourceId null for any
     */
    public record Selection(
            String text, boolean editedOnly, @Nullable Long sourceId) {
        private static final String CONDITION = """
        (lower(title) like ? or lower(doi) like ? or ? = '%%') and (edited or not ?) and (source_id = ? or ?) and not undone""";

        private Object[] parameters() {
            String pattern = Database.containing(text);
            return new Object[] {
                pattern, pattern, pattern, editedOnly, requireNonNullElse(sourceId, 0L), sourceId == null
            };
        }
    }

    /** The most recently changed first. */
    public List<Study> matching(Selection selection, int offset, int limit) {
        return database.list(
                "select * from study where " + Selection.CONDITION + " order by change_number desc limit " + limit
                        + " offset " + offset,
                Studies::study,
                selection.parameters());
    }

    /** In their order. */
    public List<Long> ids(Selection selection) {
        return LongStream.of(database.numbers(
                        "select id from study where " + Selection.CONDITION + " order by id", selection.parameters()))
                .boxed()
                .toList();
    }

    public long lastChangeNumber() {
        return database.counter("change");
    }

    public long published(long sourceId) {
        return database.number("select count(*) from study where source_id = ? and withdrawn_at is null", sourceId);
    }

    /** How many of each agent's studies were first published, updated by their source, and withdrawn in a span of time. */
    public record Activity(Contributor by, long published, long updated, long withdrawn) {}

    /** An agent may have several entries, which add up. A study that was joined to another is not counted as withdrawn. */
    public List<Activity> activity(Instant from, Instant until) {
        List<Activity> withdrawals =
                database.list("""
            select source_id, agent, count(*) as studies from study
            where withdrawn_at >= ? and withdrawn_at < ? and joined_into is null and not undone
            group by source_id, agent""", row -> new Activity(contributor(row), 0, 0, row.number("studies")), from, until);
        return Stream.concat(
                        revisions.activity(from, until).stream()
                                .map(counts -> new Activity(
                                        new Contributor(counts.sourceId(), requireNonNullElse(counts.agent(), "")),
                                        counts.published(),
                                        counts.updated(),
                                        0)),
                        withdrawals.stream())
                .toList();
    }

    private static Contributor contributor(Row row) throws SQLException {
        return new Contributor(row.number("source_id"), requireNonNullElse(row.textOrNull("agent"), ""));
    }

    public Optional<Instant> firstPublished() {
        return revisions.earliest();
    }

    /**
     * The ids of the studies that were first published in a span of time.
     *
     * @param until exclusive
     */
    public long[] firstPublished(Instant from, Instant until) {
        return revisions.firstPublished(from, until);
    }

    /** Newest first. */
    public List<Revision> revisions(long studyId) {
        return revisions.of(studyId);
    }

    /** The ids of the descriptions in hidden revisions, for those of the studies that have any. */
    public Map<Long, List<Long>> hiddenDescriptions(Collection<Long> studyIds) {
        return revisions.hiddenDescriptions(studyIds);
    }

    public List<String> earlierDois(Study study) {
        Set<String> seen =
                new HashSet<>(Set.of(Doi.key(requireNonNullElse(study.heading().doi(), ""))));
        return revisions(study.id()).stream()
                .filter(revision -> !revision.retracted())
                .map(Revision::doi)
                .filter(Objects::nonNull)
                .filter(doi -> seen.add(Doi.key(doi)))
                .toList();
    }

    private static Study study(Row row) throws SQLException {
        return new Study(
                row.number("id"),
                new Study.Heading(
                        row.number("description_id"),
                        row.textOrNull("doi"),
                        row.textOrNull("title"),
                        MatchKeys.parse(row.text("match_keys"))),
                new Study.Origin(
                        row.number("source_id"),
                        row.number("record_id"),
                        row.text("oai_id"),
                        row.textOrNull("agent"),
                        row.textOrNull("format")),
                row.integer("revision"),
                row.number("harvested_id"),
                row.number("xml_id"),
                row.is("edited"),
                row.instantOrNull("withdrawn_at"),
                row.instant("changed_at"),
                row.number("change_number"),
                new Study.Visibility(
                        row.instantOrNull("offline_since"),
                        row.textOrNull("offline_reason"),
                        row.numberOrNull("joined_into"),
                        row.is("undone")));
    }

    void insert(List<Study> added) {
        write(added, """
            insert into study (doi, doi_key, title, match_keys, source_id, record_id, oai_id, agent, format, revision,
              description_id, harvested_id, xml_id, edited, withdrawn_at, changed_at, change_number,
              offline_since, offline_reason, joined_into, undone, id)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""");
    }

    /** Those of them whose import has been taken back. */
    Map<Long, Study> undone(Collection<Long> ids) {
        return database.listAny("select * from study where id = any(?) and undone", Studies::study, ids).stream()
                .collect(toMap(Study::id, study -> study));
    }

    void update(List<Study> changed) {
        write(changed, """
            update study set doi = ?, doi_key = ?, title = ?, match_keys = ?, source_id = ?, record_id = ?,
              oai_id = ?, agent = ?, format = ?, revision = ?, description_id = ?, harvested_id = ?, xml_id = ?,
              edited = ?, withdrawn_at = ?, changed_at = ?, change_number = ?, offline_since = ?, offline_reason = ?, joined_into = ?,
              undone = ? where id = ?""");
    }

    void touch(long studyId) {
        database.update("update study set change_number = ? where id = ?", database.draw("change", 1), studyId);
    }

    /** When a release last changed what /oai says about every study; the epoch if the store is younger than that. */
    public Instant outputChangedAt() {
        return Instant.ofEpochSecond(database.counter("output-changed-at"));
    }

    /** Gives the study a new datestamp, though nothing that is stored about it has changed. */
    void redate(long studyId) {
        database.update(
                "update study set changed_at = ?, change_number = ? where id = ?",
                clock.instant(),
                database.draw("change", 1),
                studyId);
    }

    private void write(List<Study> changed, String sql) {
        Instant now = clock.instant();
        AtomicLong number = new AtomicLong(database.draw("change", changed.size()));
        database.batch(sql, changed, study -> {
            Study.Heading heading = study.heading();
            Study.Origin origin = study.origin();
            return Database.values(
                    heading.doi(),
                    heading.doi() == null || study.isJoined() ? null : Doi.key(heading.doi()),
                    heading.title(),
                    heading.keys().stored(),
                    origin.sourceId(),
                    origin.recordId(),
                    origin.oaiId(),
                    origin.agent(),
                    origin.format(),
                    study.revision(),
                    heading.descriptionId(),
                    study.harvestedId(),
                    study.xmlId(),
                    study.edited(),
                    study.withdrawnAt(),
                    now,
                    number.getAndIncrement(),
                    study.visibility().offlineSince(),
                    study.visibility().offlineReason(),
                    study.visibility().joinedInto(),
                    study.visibility().undone(),
                    study.id());
        });
    }
}

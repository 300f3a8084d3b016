package fdb.harvester.catalogue;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Changes the catalogue. Every method is to be called inside {@link Database#exclusively}. */
@Component
public class Catalogue {

    private final Database database;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Documents documents;
    private final MatchIndex matchIndex;
    private final Clock clock;

    Catalogue(
            Database database,
            Studies studies,
            Descriptions descriptions,
            Documents documents,
            MatchIndex matchIndex,
            Clock clock) {
        this.database = database;
        this.studies = studies;
        this.descriptions = descriptions;
        this.documents = documents;
        this.matchIndex = matchIndex;
        this.clock = clock;
    }

    /** A harvested description that is to be published: as the next revision of a study, or as a new study. */
    public record Publication(@Nullable Study study, Study.Origin origin, Study.Heading heading, long xmlId) {

        private Study next() {
            if (study == null) {
                return new Study(
                        origin.recordId(),
                        heading,
                        origin,
                        1,
                        heading.descriptionId(),
                        xmlId,
                        false,
                        null,
                        Instant.EPOCH,
                        0);
            }
            return study.following(origin)
                    .acknowledging(heading.descriptionId(), xmlId, false)
                    .revised(heading, false);
        }
    }

    /** For the import job, whose records are in the match index already and whose DOIs it has found free. */
    public void publishAll(List<Publication> publications) {
        List<Study> next = publications.stream().map(Publication::next).toList();
        write(next.stream().filter(study -> study.revision() == 1).toList(), """
                insert into study (doi, doi_key, title, match_keys, source_id, record_id, oai_id, agent, format, revision,
                  description_id, harvested_id, xml_id, edited, withdrawn_at, changed_at, change_number, id)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""");
        save(next.stream().filter(study -> study.revision() > 1).toList());
        addRevisions(next, Revision.Kind.IMPORT, null);
    }

    /** For a curator's decision. */
    public long publish(Publication publication) {
        Study next = publication.next();
        requireFreeDoi(next);
        publishAll(List.of(publication));
        matchIndex.ensure(next.id(), next.heading().keys());
        return next.id();
    }

    /** Publishes a description that a curator has made. The study counts as edited unless it equals the source's. */
    public void revise(Study study, Description description, Revision.Kind kind, String curator) {
        boolean edited = !description.equals(descriptions.get(study.harvestedId()));
        long descriptionId = edited ? descriptions.add(description) : study.harvestedId();
        Study next = study.revised(
                new Study.Heading(descriptionId, description.doi(), description.title(), MatchKeys.of(description)),
                edited);
        requireFreeDoi(next);
        save(List.of(next));
        addRevisions(List.of(next), kind, curator);
        matchIndex.ensure(next.id(), next.heading().keys());
    }

    private void requireFreeDoi(Study study) {
        String doi = study.heading().doi();
        if (doi != null
                && studies.withDoi(doi)
                        .filter(other -> other.id() != study.id())
                        .isPresent()) {
            throw new Refusal("study.doiTaken", doi);
        }
    }

    /** Stores changes that make no revision. */
    public void save(List<Study> changed) {
        write(changed, """
                update study set doi = ?, doi_key = ?, title = ?, match_keys = ?, source_id = ?, record_id = ?,
                  oai_id = ?, agent = ?, format = ?, revision = ?, description_id = ?, harvested_id = ?, xml_id = ?,
                  edited = ?, withdrawn_at = ?, changed_at = ?, change_number = ?
                where id = ?""");
    }

    /** Tells those who follow the catalogue that something attached to the study has changed. Its datestamp stays. */
    public void touch(long studyId) {
        database.update("update study set change_number = ? where id = ?", database.draw("change", 1), studyId);
    }

    private void write(List<Study> changed, String sql) {
        Instant now = clock.instant();
        AtomicLong number = new AtomicLong(database.draw("change", changed.size()));
        database.batch(sql, changed, study -> {
            Study.Heading heading = study.heading();
            Study.Origin origin = study.origin();
            return Database.values(
                    heading.doi(),
                    heading.doi() == null ? null : Doi.key(heading.doi()),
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
                    study.id());
        });
    }

    private void addRevisions(List<Study> revised, Revision.Kind kind, @Nullable String author) {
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

    /** Deletes documents that a record no longer needs, unless one of those studies does. */
    public void release(Collection<Long> documentIds, Collection<Long> studyIds) {
        if (documentIds.isEmpty()) {
            return;
        }
        Set<Long> unused = new HashSet<>(documentIds);
        for (String sql : List.of(
                "select description_id, xml_id from revision where study_id = any(?)",
                "select harvested_id as description_id, xml_id from study where id = any(?)")) {
            database.listAny(sql, row -> List.of(row.number("description_id"), row.number("xml_id")), studyIds)
                    .forEach(used -> used.forEach(unused::remove));
        }
        documents.delete(unused);
    }

    /** Deletes the XML and the harvested descriptions that studies had before a change, unless they or their revisions still need them. */
    public void releaseSourcesOf(Collection<Study> before) {
        release(
                before.stream()
                        .flatMap(study -> Stream.of(study.harvestedId(), study.xmlId()))
                        .toList(),
                before.stream().map(Study::id).toList());
    }
}

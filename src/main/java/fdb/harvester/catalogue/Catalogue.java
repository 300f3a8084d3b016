package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNull;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Writes studies and their revisions, and asks nobody. {@link Studies} reads them, and {@link StudyEditor} checks and logs a
 * curator's own changes before it hands them on to this class. Every method is to be called inside {@link Database#exclusively}. */
@Component
public class Catalogue {

    private final Studies studies;
    private final Descriptions descriptions;
    private final Documents documents;
    private final MatchIndex matchIndex;
    private final RevisionTable revisions;
    private final StudyRecords records;
    private final OtherRecordTable otherRecords;
    private final Clock clock;
    private final ApplicationEventPublisher events;
    private final KeptDocuments keptDocuments;

    Catalogue(
            Studies studies,
            Descriptions descriptions,
            Documents documents,
            MatchIndex matchIndex,
            RevisionTable revisions,
            StudyRecords records,
            OtherRecordTable otherRecords,
            Clock clock,
            ApplicationEventPublisher events,
            KeptDocuments keptDocuments) {
        this.records = records;
        this.otherRecords = otherRecords;
        this.clock = clock;
        this.revisions = revisions;
        this.studies = studies;
        this.descriptions = descriptions;
        this.documents = documents;
        this.matchIndex = matchIndex;
        this.events = events;
        this.keptDocuments = keptDocuments;
    }

    /** Published within the transaction in which a curator has changed a study, for whatever depends on it. */
    public record Changed(long studyId) {}

    /** A harvested description that is to be published: as the next revision of a study, or as a new study. */
    public record Publication(@Nullable Study study, Study.Origin origin, Study.Heading heading, long xmlId) {

        /** @param undone what is left of the record's study if its import has been taken back */
        private Study next(@Nullable Study undone) {
            Study before = study != null || undone == null ? study : undone.revived();
            if (before == null) {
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
            return before.following(origin)
                    .acknowledging(heading.descriptionId(), xmlId, false)
                    .revised(heading, false);
        }
    }

    /** For the import job, whose records are in the match index already and whose DOIs it has found free. */
    public void publishAll(List<Publication> publications) {
        Map<Long, Study> undone = studies.undone(publications.stream()
                .filter(publication -> publication.study() == null)
                .map(publication -> publication.origin().recordId())
                .toList());
        List<Study> next = publications.stream()
                .map(publication ->
                        publication.next(undone.get(publication.origin().recordId())))
                .toList();
        studies.insert(next.stream().filter(study -> study.revision() == 1).toList());
        save(next.stream().filter(study -> study.revision() > 1).toList());
        revisions.add(next, Revision.Kind.IMPORT, null);
    }

    /** @deprecated use {@link #publishAll} */
    @Deprecated
    public long publish(Publication publication) {
        Study next = publication.next(null);
        requireFreeDoi(next);
        publishAll(List.of(publication));
        matchIndex.ensure(next.id(), next.heading().keys());
        return next.id();
    }

    /**
     * Publishes a description that a curator has made, with the DOI that the source gives. The study counts as edited unless
     * it equals the source's.
     */
    public void revise(Study study, Description description, Revision.Kind kind, String curator) {
        addRevision(study, description, kind, curator);
        events.publishEvent(new Changed(study.id()));
    }

    /** Gives the study its leading record's DOI, while the rest of what that record says waits for a curator. */
    public void takeDoi(Study study, @Nullable String doi, String curator) {
        if (!Objects.equals(doi, study.heading().doi())) {
            Description harvested = descriptions
                    .get(study.harvestedId())
                    .with(Field.DOI, Stream.ofNullable(doi).map(Value::of).toList());
            addRevision(
                    study.acknowledging(descriptions.add(harvested), study.xmlId(), study.edited())
                            .withdrawnSince(study.withdrawnAt()),
                    descriptions.get(study.heading().descriptionId()),
                    Revision.Kind.IMPORT,
                    curator);
        }
    }

    void addRevision(Study study, Description wanted, Revision.Kind kind, @Nullable String curator) {
        Description harvested = descriptions.get(study.harvestedId());
        Description description =
                wanted.with(Field.DOI, harvested.get(Field.DOI)).withAdditionsAsIn(harvested);
        if (kind != Revision.Kind.EDIT && kind != Revision.Kind.REREAD) {
            revisions.of(study.id()).stream()
                    .filter(earlier -> earlier.hidden()
                            && descriptions.get(earlier.descriptionId()).saysTheSameAs(description))
                    .forEach(Revision::requireNotHidden);
        }
        boolean edited = !description.equals(harvested);
        long descriptionId = edited ? descriptions.add(description) : study.harvestedId();
        Study next = study.revised(
                new Study.Heading(descriptionId, description.doi(), description.title(), MatchKeys.of(description)),
                edited);
        requireFreeDoi(next);
        save(List.of(next));
        revisions.add(List.of(next), kind, curator);
        matchIndex.ensure(next.id(), next.heading().keys());
    }

    /**
     * Puts a better reading of the study's XML in the place of the harvested description. Fields that a curator has changed stay theirs, and a DOI that another study has is not taken. Gives whether that made a revision.
     */
    public boolean correct(Study study, Description reading, long xmlId) {
        Description before = descriptions.get(study.harvestedId());
        String doi = reading.doi();
        Description harvested =
                doi != null && isAnothers(doi, study) ? reading.with(Field.DOI, before.get(Field.DOI)) : reading;
        boolean differs = !harvested.equals(before);
        // Release 1.2.0 let a curator put an earlier DOI back.
        if (!differs
                && xmlId == study.xmlId()
                && Objects.equals(harvested.doi(), study.heading().doi())) {
            return false;
        }
        Description published =
                study.edited() ? descriptions.get(study.heading().descriptionId()) : before;
        Description corrected = BetterReading.merged(before, published, harvested)
                .with(Field.DOI, harvested.get(Field.DOI))
                .withAdditionsAsIn(harvested);
        Study next = study.acknowledging(
                        differs ? descriptions.add(harvested) : study.harvestedId(),
                        xmlId,
                        !corrected.equals(harvested))
                .withdrawnSince(study.withdrawnAt());
        boolean revises = !corrected.equals(published);
        if (revises) {
            addRevision(next, corrected, Revision.Kind.REREAD, null);
        } else {
            save(List.of(next));
        }
        releaseSourcesOf(List.of(study));
        return revises;
    }

    private boolean isAnothers(String doi, Study study) {
        Study owner = records.owners(List.of(doi)).get(Doi.key(doi));
        return owner != null && owner.id() != records.survivorOf(study).id();
    }

    private void requireFreeDoi(Study study) {
        String doi = study.heading().doi();
        if (doi != null && isAnothers(doi, study)) {
            throw new Refusal("study.doiTaken", doi);
        }
    }

    /**
     * Puts a study back as it was, and retracts the revisions that it has had since. Whether it is offline stays as it is now.
     *
     * @param before null if there was no such study
     * @deprecated this loses later edits; {@link Reversals} keeps them
     */
    @Deprecated
    public void restore(Study now, @Nullable Study before) {
        revisions.retract(now.id(), before == null ? 1 : before.revision() + 1, now.revision());
        if (before == null) {
            save(List.of(now.undone(clock.instant())));
        } else {
            addRevision(
                    now.fedAs(before), descriptions.get(before.heading().descriptionId()), Revision.Kind.UNDO, null);
        }
    }

    /** Notes a record of the study that does not lead it, or no longer does, with the DOI by which it belongs to it. */
    public void addRecord(Study study, long recordId, @Nullable String doi) {
        otherRecords.add(study.id(), recordId, doi, null);
        matchIndex.ensure(study.id(), new MatchKeys(doi == null ? 0 : MatchKeys.ofDoi(doi), List.of()));
        touch(study.id());
    }

    /** Takes back the latest {@link #addRecord} for that record. */
    public void removeRecord(Study study, long recordId) {
        removeEntry(study.id(), entry -> entry.recordId() == recordId && entry.joinedStudyId() == null);
    }

    /** The other study leaves the portal, and its address, its DOIs and its records belong to the kept one. */
    public void join(Study kept, Study other) {
        save(List.of(other.joinedInto(kept.id(), clock.instant())));
        otherRecords.add(kept.id(), other.origin().recordId(), other.heading().doi(), other.id());
        touch(kept.id());
    }

    /** Takes back {@link #join}. Gives the study, which stands on its own again. */
    public Study part(Study joined) {
        Study parted = joined.parted();
        String doi = parted.heading().doi();
        if (doi != null && studies.withDoi(doi).orElseThrow().id() != parted.id()) {
            throw new Refusal("study.doiTaken", doi);
        }
        removeEntry(
                requireNonNull(joined.visibility().joinedInto()),
                entry -> Objects.equals(entry.joinedStudyId(), joined.id()));
        save(List.of(parted));
        return parted;
    }

    private void removeEntry(long studyId, Predicate<OtherRecordTable.Entry> which) {
        otherRecords.of(List.of(studyId)).stream().filter(which).findFirst().ifPresent(otherRecords::delete);
        touch(records.survivorOf(studies.find(studyId).orElseThrow()).id());
    }

    /** Stores changes that make no revision. */
    public void save(List<Study> changed) {
        studies.update(changed);
    }

    /** Tells those who follow the catalogue that something attached to the study has changed. Its datestamp stays. */
    public void touch(long studyId) {
        studies.touch(studyId);
    }

    /**
     * Keeps what the study was made from for good, so that a decision about it can be taken back whatever the source says later.
     *
     * @param study null if there is none yet
     * @param xmlId that of the record that the decision is about; null if it has none
     */
    public void keepForUndo(@Nullable Study study, @Nullable Long xmlId) {
        keptDocuments.add(Stream.concat(
                        Stream.ofNullable(study).flatMap(its -> Stream.of(its.harvestedId(), its.xmlId())),
                        Stream.ofNullable(xmlId))
                .toList());
    }

    /** Deletes documents that a record no longer needs, unless one of those studies does. */
    public void release(Collection<Long> documentIds, Collection<Long> studyIds) {
        if (documentIds.isEmpty()) {
            return;
        }
        Set<Long> unused = new HashSet<>(documentIds);
        revisions.documentsOf(studyIds).forEach(unused::remove);
        studies.all(studyIds).values().forEach(study -> unused.removeAll(List.of(study.harvestedId(), study.xmlId())));
        unused.removeAll(keptDocuments.among(unused));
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

package fdb.harvester.catalogue;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Takes one change to a study back and leaves all later ones, by merging the way back into what the study says now. The
 * result is a new revision. It is refused where a later change overlaps, and where it would bring back hidden text.
 */
@Component
public class Reversals {

    private final Database database;
    private final Studies studies;
    private final RevisionTable revisions;
    private final Descriptions descriptions;
    private final Documents documents;
    private final KeptDocuments keptDocuments;
    private final Catalogue catalogue;
    private final AuditTrail audit;
    private final Clock clock;
    private final VocabularyStore vocabularies;

    Reversals(
            Database database,
            Studies studies,
            RevisionTable revisions,
            Descriptions descriptions,
            Documents documents,
            KeptDocuments keptDocuments,
            Catalogue catalogue,
            AuditTrail audit,
            Clock clock,
            VocabularyStore vocabularies) {
        this.database = database;
        this.studies = studies;
        this.revisions = revisions;
        this.descriptions = descriptions;
        this.documents = documents;
        this.keptDocuments = keptDocuments;
        this.catalogue = catalogue;
        this.audit = audit;
        this.clock = clock;
        this.vocabularies = vocabularies;
    }

    /** @param number of the revision that the edit has made */
    public void undoEdit(long studyId, int number, String curator) {
        database.exclusively(() -> {
            undoUnlogged(studyId, number, curator);
            audit.note(curator, Message.of("deed.undone", Message.of("deed.edited", number)), null, studyId);
        });
    }

    void undoUnlogged(long studyId, int number, String curator) {
        database.exclusively(() -> {
            Study study = studies.find(studyId).orElseThrow(() -> new Refusal("stale"));
            List<Revision> all = revisions.of(studyId);
            Revision edit = Revision.numbered(all, number);
            if (!edit.isStandingEdit(all)) {
                throw new Refusal("undo.already");
            }
            Description now = descriptions.get(study.heading().descriptionId());
            Description without =
                    without(descriptions.get(edit.descriptionId()), now, Revision.numbered(all, number - 1));
            without = withTodaysDefaults(without, now, descriptions.get(study.harvestedId()));
            if (without.saysTheSameAs(now)) {
                throw new Refusal("undo.nothingLeft");
            }
            catalogue.revise(study, without, Revision.Kind.UNDO, curator);
            revisions.noteUndo(studyId, study.revision() + 1, number);
            // Every revision since the edit has its text too.
            revisions.retract(studyId, number, study.revision());
        });
    }

    /** A field that an undo takes back to being empty, or to a default, gets the default that holds today. */
    private static Description withTodaysDefaults(Description undone, Description now, Description harvested) {
        Description filled = undone;
        for (Field field : Field.ALL) {
            boolean notTheCentres = !harvested.has(field) || harvested.added().contains(field);
            if (notTheCentres
                    && !undone.get(field).equals(now.get(field))
                    && (!undone.has(field) || undone.added().contains(field))) {
                filled = filled.with(field, harvested.get(field));
            }
        }
        return filled;
    }

    /**
     * Gives the study the record, the harvested description and the standing that it had before a decision. To be called
     * inside {@link Database#exclusively}.
     *
     * @param outcome what the decision has made of the study; edits are whatever differs from that today
     */
    public void undoDecision(Study now, Study before, Description outcome, String curator) {
        List<Revision> all = revisions.of(now.id());
        Revision earlier = Revision.numbered(all, before.revision());
        Study fed = now.fedAs(withItsDocuments(before, earlier));
        Description harvested = descriptions.get(fed.harvestedId());
        Description published = descriptions.get(now.heading().descriptionId());
        Description without = without(outcome, published, earlier)
                .with(Field.DOI, harvested.get(Field.DOI))
                .withAdditionsAsIn(harvested);
        if (without.equals(published)) {
            catalogue.save(List.of(fed.acknowledging(fed.harvestedId(), fed.xmlId(), !without.equals(harvested))
                    .withdrawnSince(fed.withdrawnAt())));
        } else {
            retract(now, all, before.revision() + 1);
            catalogue.revise(fed, without, Revision.Kind.UNDO, curator);
        }
    }

    /** Leaves a row without content, so that /oai and the search index learn that the study is gone. Inside {@link Database#exclusively}. */
    public void undoImport(Study study) {
        if (study.edited()) {
            throw new Refusal("undo.editedSince");
        }
        retract(study, revisions.of(study.id()), 1);
        catalogue.save(List.of(study.undone(clock.instant())));
    }

    /** Their record may leave the study, and would then take its documents along. */
    private void retract(Study study, List<Revision> all, int from) {
        revisions.retract(study.id(), from, study.revision());
        keptDocuments.add(all.stream()
                .filter(revision -> revision.number() >= from)
                .flatMap(revision -> Stream.of(revision.descriptionId(), revision.xmlId()))
                .toList());
    }

    /** What the study says now, without the step that has led from the earlier revision to the outcome. */
    private Description without(Description outcome, Description now, Revision earlier) {
        List<Value> doi = now.get(Field.DOI);
        // Words that have been mapped since are no later change that could overlap.
        Vocabularies terms = vocabularies.current();
        Description before =
                terms.map(descriptions.get(earlier.descriptionId())).with(Field.DOI, doi);
        ThreeWay wayBack = new ThreeWay(terms.map(outcome).with(Field.DOI, doi), now, before);
        wayBack.conflicts().stream().findFirst().ifPresent(field -> {
            throw new Refusal("undo.overlaps", field.label());
        });
        Description without = wayBack.combined();
        if (!without.saysTheSameAs(now)) {
            earlier.requireNotHidden();
        }
        return without;
    }

    /** Release 1.2.0 did not keep them for its decisions. The revision still has the XML that it was made from. */
    private Study withItsDocuments(Study before, Revision its) {
        long xmlId = documents.stored(before.xmlId()).isPresent() ? before.xmlId() : its.xmlId();
        long harvestedId = documents.stored(before.harvestedId()).isPresent()
                ? before.harvestedId()
                : descriptions.add(Assessment.of(
                                documents.text(xmlId).orElseThrow(),
                                before.origin().oaiId())
                        .description());
        return before.acknowledging(harvestedId, xmlId, before.edited()).withdrawnSince(before.withdrawnAt());
    }
}

package fdb.harvester.catalogue;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What curators do to a study directly. Each change names the version it was made on. */
@Component
public class StudyEditor {

    private final Database database;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Catalogue catalogue;
    private final AuditTrail audit;

    StudyEditor(Database database, Studies studies, Descriptions descriptions, Catalogue catalogue, AuditTrail audit) {
        this.database = database;
        this.studies = studies;
        this.descriptions = descriptions;
        this.catalogue = catalogue;
        this.audit = audit;
    }

    /** The study, if it is still as the curator saw it. Inside {@link Database#exclusively} it then stays so. */
    public Study unchanged(long id, @Nullable String version) {
        return studies.find(id)
                .filter(study -> study.version().equals(version))
                .orElseThrow(() -> new Refusal("stale"));
    }

    public void edit(long id, String version, Description edited, String curator) {
        database.exclusively(() -> {
            Study study = unchanged(id, version);
            Description before = descriptions.get(study.heading().descriptionId());
            if (before.has(Field.TITLE) && !edited.has(Field.TITLE)) {
                throw new InvalidInput("study.needsTitle");
            }
            if (!edited.equals(before)) {
                catalogue.revise(study, edited, Revision.Kind.EDIT, curator);
                audit.note(curator, Message.of("deed.edited", study.revision() + 1), null, id);
            }
        });
    }

    /** Publishes an earlier revision's description as the next one. */
    public void restore(long id, String version, int number, String curator) {
        database.exclusively(() -> {
            Study study = unchanged(id, version);
            Revision revision = studies.revisions(id).stream()
                    .filter(earlier -> earlier.number() == number)
                    .findFirst()
                    .orElseThrow(() -> new Refusal("stale"));
            catalogue.revise(study, descriptions.get(revision.descriptionId()), Revision.Kind.RESTORE, curator);
            audit.note(curator, Message.of("deed.restored", number), null, id);
        });
    }
}

package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Revision;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.catalogue.ThreeWay;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.notices.Notices;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What curators decide about records. A decision takes effect at once, or is refused if its case has changed. */
@Component
public class Decisions {

    private final Database database;
    private final Records records;

    private final StudyEditor editor;
    private final Descriptions descriptions;
    private final Catalogue catalogue;
    private final Notices notices;
    private final AuditTrail audit;
    private final Clock clock;

    Decisions(
            Database database,
            Records records,
            StudyEditor editor,
            Descriptions descriptions,
            Catalogue catalogue,
            Notices notices,
            AuditTrail audit,
            Clock clock) {
        this.database = database;
        this.records = records;

        this.editor = editor;
        this.descriptions = descriptions;
        this.catalogue = catalogue;
        this.notices = notices;
        this.audit = audit;
        this.clock = clock;
    }

    /** A record's study is null if it has none. */
    private interface Decision {
        StagedRecord make(StagedRecord record, @Nullable Study study);
    }

    private void decide(Seen seen, @Nullable State due, String deed, String curator, Decision decision) {
        database.exclusively(() -> {
            StagedRecord record = records.find(seen.recordId())
                    .filter(found -> found.version() == seen.version() && (due == null || found.state() == due))
                    .orElseThrow(() -> new Refusal("stale"));
            Study study = record.studyId() == null ? null : editor.unchanged(record.studyId(), seen.studyVersion());
            StagedRecord decided = decision.make(record, study);
            records.save(record, decided);
            if (study != null) {
                catalogue.release(
                        Stream.of(study.harvestedId(), study.xmlId())
                                .filter(id -> !decided.documents().contains(id))
                                .toList(),
                        List.of(study.id()));
            }
            audit.note(curator, Message.of(deed, record.oaiId()), record.id(), decided.studyId());
        });
    }

    /** Makes a decision for each, and gives the number of those that had changed and were left alone. */
    public int each(List<Seen> selection, Consumer<Seen> decision) {
        int refused = 0;
        for (Seen seen : selection) {
            try {
                decision.accept(seen);
            } catch (Refusal stale) {
                refused++;
            }
        }
        return refused;
    }

    public void markChecked(Seen seen, String curator) {
        decide(seen, null, "deed.checked", curator, (record, study) -> record.markChecked(curator, clock.instant()));
    }

    public void unmark(Seen seen, String curator) {
        decide(seen, null, "deed.unchecked", curator, (record, study) -> record.unmark());
    }

    /** Refused if another study has the record's DOI. */
    public void importSeparately(Seen seen, String curator) {
        decide(seen, State.DUPLICATE, "deed.importedSeparately", curator, this::publishOrReview);
    }

    /** The study keeps its id and follows this record from now on; the record that it followed is dropped. */
    public void makeNewVersion(Seen seen, long studyId, String studyVersion, String curator) {
        decide(seen, State.DUPLICATE, "deed.newVersion", curator, (record, own) -> {
            Study candidate = editor.unchanged(studyId, studyVersion);
            if (own != null) {
                throw new Refusal("review.hasOwnStudy");
            }
            StagedRecord former = records.find(candidate.origin().recordId()).orElseThrow();
            Study following = candidate.following(record.origin());
            catalogue.save(List.of(following));
            records.save(former, former.dropped());
            notices.cancel(List.of(former.id()));
            return publishOrReview(record.belongingTo(studyId), following);
        });
    }

    /** Curators' edits are never overwritten unseen: the record then goes on to the update review. */
    private StagedRecord publishOrReview(StagedRecord record, @Nullable Study study) {
        if (study != null && study.edited()) {
            return record.judged(State.UPDATE, record.finding());
        }
        return record.imported(catalogue.publish(record.publication(study)), clock.instant());
    }

    public ThreeWay comparison(StagedRecord record, Study study) {
        return new ThreeWay(
                descriptions.get(study.harvestedId()),
                descriptions.get(study.heading().descriptionId()),
                descriptions.get(requireNonNull(record.finding().descriptionId())));
    }

    public void merge(Seen seen, Set<Field> keep, Set<Field> take, String curator) {
        settleUpdate(seen, "deed.merged", curator, versions -> versions.merge(keep, take));
    }

    public void overwrite(Seen seen, String curator) {
        settleUpdate(seen, "deed.overwritten", curator, ThreeWay::incoming);
    }

    public void keepOurs(Seen seen, String curator) {
        settleUpdate(seen, "deed.keptOurs", curator, ThreeWay::ours);
    }

    /** Whatever is published, the incoming description is what the next update is compared with. */
    private void settleUpdate(Seen seen, String deed, String curator, Function<ThreeWay, Description> choice) {
        decide(seen, State.UPDATE, deed, curator, (record, study) -> {
            ThreeWay versions = comparison(record, requireNonNull(study));
            Description chosen = choice.apply(versions);
            Study acknowledged = study.acknowledging(
                    requireNonNull(record.finding().descriptionId()),
                    requireNonNull(record.content().xmlId()),
                    !chosen.equals(versions.incoming()));
            if (chosen.equals(versions.ours())) {
                catalogue.save(List.of(acknowledged));
            } else {
                catalogue.revise(acknowledged, chosen, Revision.Kind.MERGE, curator);
            }
            return record.imported(study.id(), clock.instant());
        });
    }

    public void confirmWithdrawal(Seen seen, String curator) {
        decide(seen, State.WITHDRAWAL, "deed.withdrawn", curator, (record, study) -> {
            catalogue.save(List.of(requireNonNull(study).withdrawnSince(clock.instant())));
            return record.withdrawn(clock.instant());
        });
    }
}

package fdb.harvester.harvest;

import fdb.harvester.coreset.Profiles;
import fdb.harvester.coreset.Rules;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.FormFormat;
import fdb.harvester.metadata.Formats;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.oai.Payload;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Arrival;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Intake;
import fdb.harvester.staging.Perform;
import fdb.harvester.staging.Records;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import fdb.harvester.text.Refusal;
import java.nio.CharBuffer;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A study that is typed in is a delivery, and is checked like any other. */
@Component
public class FormDeliveries {
    /** The name of the source that is made when a curator sends her first study. */
    public static final String DESK_SOURCE = "desk";

    /** No page has this id. A form comes without a file. */
    private static final long NO_PAGE = 0;

    private final Database database;
    private final Sources sources;
    private final Records records;
    private final Documents documents;
    private final RulesInForce rulesInForce;
    private final DeliveredNames names;
    private final Intake intake;
    private final Perform perform;
    private final Settings settings;
    private final Clock clock;

    FormDeliveries(
            Database database,
            Sources sources,
            Records records,
            Documents documents,
            RulesInForce rulesInForce,
            DeliveredNames names,
            Intake intake,
            Perform perform,
            Settings settings,
            Clock clock) {
        this.database = database;
        this.sources = sources;
        this.records = records;
        this.documents = documents;
        this.rulesInForce = rulesInForce;
        this.names = names;
        this.intake = intake;
        this.perform = perform;
        this.settings = settings;
        this.clock = clock;
    }

    /** @throws Refusal if the record is gone or cannot be read */
    public TypedStudy correcting(StagedRecord record) {
        String xml = Optional.ofNullable(record.content().xmlId())
                .flatMap(documents::text)
                .orElseThrow(() -> new Refusal("form.nothingToCorrect"));
        Description said = rulesInForce
                .of(sources.byId().get(record.sourceId()))
                .read(xml, record.oaiId())
                .description();
        return new TypedStudy(
                UUID.randomUUID().toString(),
                record.sourceId(),
                record.id(),
                record.content().hash(),
                FormFormat.xml(said));
    }

    public Rules rulesFor(TypedStudy study) {
        return existingSource(study).map(rulesInForce::of).orElseGet(() -> rulesInForce.of(usualProfile(), null));
    }

    private Optional<Source> existingSource(TypedStudy study) {
        return study.sourceId() != TypedStudy.DESK
                ? sources.find(study.sourceId())
                : sources.all().stream()
                        .filter(source -> source.name().equalsIgnoreCase(deskName()))
                        .findFirst();
    }

    /** A harvested source may have taken the usual name. */
    private String deskName() {
        return Stream.iterate(DESK_SOURCE, name -> name + "_")
                .filter(name -> sources.byId().all().stream()
                        .noneMatch(source -> source.name().equalsIgnoreCase(name) && !source.isDelivered()))
                .findFirst()
                .orElseThrow();
    }

    /** A network of another discipline has a profile of its own, which its typed studies should meet too. */
    private String usualProfile() {
        List<String> used =
                sources.all().stream().map(Source::profile).distinct().toList();
        return used.size() == 1 && !Profiles.isBuiltIn(used.get(0)) ? used.get(0) : Profiles.DEFAULT;
    }

    /**
     * Stages it and has it checked at once.
     *
     * @throws Refusal if another record of the source has its DOI, or the one that it corrects has changed since the form was opened
     */
    public StagedRecord deliver(TypedStudy study) {
        long id = database.exclusivelyGet(() -> {
            Source source = existingSource(study)
                    .orElseGet(() -> sources.addDelivered(
                            deskName(),
                            new SourceDraft(
                                    null,
                                    null,
                                    null,
                                    null,
                                    usualProfile(),
                                    "",
                                    settings.site().name(),
                                    null,
                                    null)));
            Deliveries.requireDelivered(source);
            StagedRecord corrected = study.recordId() == null
                    ? null
                    : records.find(study.recordId())
                            .filter(record -> record.sourceId() == source.id())
                            .orElseThrow(() -> new Refusal("stale"));
            String doi = Formats.read(study.xml()).description().doi();
            String identifier = identifier(
                    source, corrected == null ? "form:" + study.id() : corrected.oaiId(), doi, corrected == null);
            Arrival arrival = Arrival.of(
                    new OaiRecord(
                            identifier,
                            clock.instant(),
                            corrected == null ? List.of() : corrected.content().sets(),
                            false,
                            new Payload(CharBuffer.wrap(study.xml()), ""),
                            List.of(),
                            null),
                    false);
            if (corrected != null
                    && !List.of(study.recordHash(), arrival.hash())
                            .contains(corrected.content().hash())) {
                throw new Refusal("form.changedMeanwhile");
            }
            names.assign(source.id(), identifier, doi);
            return intake.receive(source.id(), List.of(arrival), Intake.Mode.DELIVERED, seen -> false, () -> NO_PAGE)
                    .recordIds()
                    .get(0);
        });
        perform.run(id);
        return records.find(id).orElseThrow();
    }

    /** A new study with the DOI of a withdrawn record brings that back. It never replaces one that stands. */
    private String identifier(Source source, String own, @Nullable String doi, boolean isNew) {
        for (String other : names.known(source.id(), doi, null)) {
            Optional<StagedRecord> holder = records.find(source.id(), other).filter(record -> !other.equals(own));
            if (holder.isPresent()) {
                if (isNew && holder.get().content().presence() != Content.Presence.LIVE) {
                    return other;
                }
                throw new Refusal(
                        "form.doiDelivered",
                        String.valueOf(doi),
                        Objects.requireNonNullElse(holder.get().finding().title(), other));
            }
        }
        return own;
    }
}

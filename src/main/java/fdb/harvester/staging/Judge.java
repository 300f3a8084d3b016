package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.MatchIndex;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.notices.Notices;
import fdb.harvester.store.Database;
import fdb.harvester.store.Documents;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Gives a batch of records their verdicts and stores all that follows from them, in one transaction. */
@Component
class Judge {
    private final Database database;
    private final Records records;
    private final Documents documents;
    private final Descriptions descriptions;
    private final Studies studies;
    private final Catalogue catalogue;
    private final MatchIndex matchIndex;
    private final Notices notices;
    private final Clock clock;

    Judge(
            Database database,
            Records records,
            Documents documents,
            Descriptions descriptions,
            Studies studies,
            Catalogue catalogue,
            MatchIndex matchIndex,
            Notices notices,
            Clock clock) {
        this.database = database;
        this.records = records;
        this.documents = documents;
        this.descriptions = descriptions;
        this.studies = studies;
        this.catalogue = catalogue;
        this.matchIndex = matchIndex;
        this.notices = notices;
        this.clock = clock;
    }

    /** @param bySeniority whether the records come in that order; if not, the contested ones are left as they are */
    List<Records.Change> settle(
            List<Readings.Read> batch, Verdicts.Rules rules, Provisional provisional, boolean bySeniority) {
        return database.exclusivelyGet(() -> {
            List<Readings.Read> reads = unchanged(batch);
            Map<Long, Study> theirs = studies.all(reads.stream()
                    .map(read -> read.record().studyId())
                    .filter(Objects::nonNull)
                    .toList());
            Map<Long, Description> harvested = new HashMap<>(descriptions.all(
                    theirs.values().stream().map(Study::harvestedId).toList()));
            Twins twins = new Twins(
                    reads.stream().map(read -> read.reading().twinKeys()).toList(), matchIndex, studies, records);
            Verdicts verdicts = new Verdicts(
                    rules,
                    theirs,
                    id -> harvested.computeIfAbsent(id, descriptions::get),
                    twins,
                    provisional,
                    clock.instant());
            List<Verdicts.Verdict> given = new ArrayList<>();
            for (Readings.Read read : reads) {
                if (bySeniority || !verdicts.isContested(read.record(), read.reading())) {
                    given.add(verdicts.judge(read.record(), read.reading()));
                }
            }
            records.save(verdicts.overruled());
            List<Records.Change> stored = store(given);
            // Last, since they change pages all over the index, which H2 would write twice if it ran out of buffer
            // later on.
            matchIndex.add(twins.claimed());
            return Stream.concat(verdicts.overruled().stream(), stored.stream()).toList();
        });
    }

    /** A record may have been fetched again since it was read. */
    private List<Readings.Read> unchanged(List<Readings.Read> batch) {
        record Version(long id, long number) {}
        Set<Version> stored = new HashSet<>(database.listAny(
                "select id, version from record where id = any(?)",
                row -> new Version(row.number("id"), row.number("version")),
                batch.stream().map(read -> read.record().id()).toList()));
        return batch.stream()
                .filter(read -> stored.contains(
                        new Version(read.record().id(), read.record().version())))
                .toList();
    }

    private List<Records.Change> store(List<Verdicts.Verdict> verdicts) {
        long descriptionId = documents.addAll(verdicts.stream()
                .map(verdict -> verdict.description)
                .filter(Objects::nonNull)
                .toList());
        List<Records.Change> changes = new ArrayList<>();
        for (Verdicts.Verdict verdict : verdicts) {
            StagedRecord after = verdict.after;
            changes.add(new Records.Change(
                    verdict.before,
                    verdict.description == null
                            ? after
                            : after.judged(
                                    requireNonNull(after.state()),
                                    after.finding().withDescription(descriptionId++))));
        }
        List<Study> changed = verdicts.stream()
                .map(verdict -> verdict.study)
                .filter(Objects::nonNull)
                .toList();
        List<Long> superseded = superseded(changed);
        catalogue.save(changed);
        records.save(changes);
        notices.replace(
                changes.stream().map(change -> change.after().id()).toList(),
                verdicts.stream()
                        .map(verdict -> verdict.notice)
                        .filter(Objects::nonNull)
                        .toList());
        records.save(records.all(superseded).stream()
                .map(record -> new Records.Change(record, record.dropped()))
                .toList());
        notices.cancel(superseded);
        return changes;
    }

    /** The records whose studies are about to pass to a successor's. They leave the staging store, with any case. */
    private List<Long> superseded(List<Study> changed) {
        Set<Long> followed =
                changed.stream().map(study -> study.origin().recordId()).collect(toSet());
        return studies.all(changed.stream().map(Study::id).toList()).values().stream()
                .map(study -> study.origin().recordId())
                .filter(id -> !followed.contains(id))
                .toList();
    }
}

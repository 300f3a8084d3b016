package fdb.harvester.catalogue;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.catalogue.similar.Likeness;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import fdb.harvester.store.VersionedCache;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Pairs of published studies that may be one, and those that a curator has found to be different. */
@Component
public class SimilarStudies {

    private static final int BATCH = 500;

    private final VersionedCache<String, List<Pair>> found = new VersionedCache<>(1);
    private final Database database;
    private final Studies studies;
    private final Descriptions descriptions;
    private final AuditTrail audit;
    private final Parts parts;

    SimilarStudies(Database database, Studies studies, Descriptions descriptions, AuditTrail audit, Parts parts) {
        this.database = database;
        this.studies = studies;
        this.descriptions = descriptions;
        this.audit = audit;
        this.parts = parts;
    }

    /** The first id is the smaller. */
    public record Pair(long firstId, long secondId, List<Message> reasons) {}

    /** Reads every description, so the result is remembered until a study changes. */
    public List<Pair> open() {
        Set<List<Long>> different = different().stream()
                .map(pair -> List.of(pair.firstId(), pair.secondId()))
                .collect(toSet());
        parts.catchUp();
        List<Pair> all = found.get("all", studies.lastChangeNumber(), this::search);
        // A study and its collections, and these among themselves, are bound to be alike.
        Map<Long, Long> parents = parts.parentsOf(all.stream()
                .flatMap(pair -> Stream.of(pair.firstId(), pair.secondId()))
                .toList());
        return all.stream()
                .filter(pair -> !parents.getOrDefault(pair.firstId(), pair.firstId())
                        .equals(parents.getOrDefault(pair.secondId(), pair.secondId())))
                .filter(pair -> !different.contains(List.of(pair.firstId(), pair.secondId())))
                .toList();
    }

    /** One year at a time, so that memory does not grow with the whole catalogue. */
    private List<Pair> search() {
        Map<String, List<Long>> byYear = new TreeMap<>();
        for (List<Study> batch : Batches.after(0, id -> studies.after(id, BATCH), Study::id)) {
            describe(
                    batch,
                    (study, description) -> description
                            .get(Field.PUBLICATION_DATE)
                            .forEach(date -> byYear.computeIfAbsent(
                                            date.text().substring(0, 4), year -> new ArrayList<>())
                                    .add(study.id())));
        }
        List<Pair> pairs = new ArrayList<>();
        byYear.forEach((year, ids) -> {
            List<Likeness.Entry> entries = new ArrayList<>();
            for (List<Long> batch :
                    Batches.of(ids.stream().mapToLong(Long::longValue).toArray(), BATCH)) {
                describe(
                        studies.all(batch).values(),
                        (study, description) -> entries.addAll(Likeness.Entry.of(study.id(), description)));
            }
            Likeness.among(entries)
                    .forEach(match -> pairs.add(new Pair(
                            match.firstId(),
                            match.secondId(),
                            List.of(
                                    Message.of("similar." + Plain.key(match.difference())),
                                    Message.of("similar.creatorsAndYear", year)))));
        });
        return pairs.stream()
                .sorted(comparing(Pair::firstId).thenComparing(Pair::secondId))
                .toList();
    }

    private void describe(Collection<Study> batch, BiConsumer<Study, Description> reader) {
        List<Study> visible = batch.stream().filter(Study::visible).toList();
        LongFunction<Description> described = descriptions.lookup(
                visible.stream().map(study -> study.heading().descriptionId()).toList());
        visible.forEach(
                study -> reader.accept(study, described.apply(study.heading().descriptionId())));
    }

    /** Without pairs of which one has been joined into another study since. */
    public List<Pair> different() {
        List<Pair> all = database.list(
                "select * from different_studies order by first_id, second_id",
                row -> new Pair(row.number("first_id"), row.number("second_id"), List.of()));
        Map<Long, Study> theirs = studies.all(all.stream()
                .flatMap(pair -> Stream.of(pair.firstId(), pair.secondId()))
                .toList());
        return all.stream()
                .filter(pair -> Stream.of(pair.firstId(), pair.secondId())
                        .map(theirs::get)
                        .allMatch(study -> study != null && !study.isJoined()))
                .toList();
    }

    /** It holds whatever becomes of the two, until a curator says otherwise. */
    public void setDifferent(long one, long other, boolean different, String curator) {
        long first = Math.min(one, other);
        long second = Math.max(one, other);
        database.exclusively(() -> {
            if (studies.all(List.of(one, other)).size() != 2) {
                throw new Refusal("stale");
            }
            database.update("delete from different_studies where first_id = ? and second_id = ?", first, second);
            if (different) {
                database.update("insert into different_studies (first_id, second_id) values (?, ?)", first, second);
            }
            audit.note(
                    curator,
                    Message.of(different ? "deed.different" : "deed.notDifferent", first, second),
                    null,
                    first);
        });
    }
}

package fdb.harvester.catalogue;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which studies are data collections of another. That follows from the public studies' relations, unless a curator has said otherwise. */
@Component
public class Parts {
    private static final String POSITION = "parts-until";
    private static final int BATCH = 1000;

    private final Database database;
    private final PartTables tables;
    private final Studies studies;
    private final StudyRecords records;
    private final Descriptions descriptions;
    private final AuditTrail audit;

    Parts(
            Database database,
            PartTables tables,
            Studies studies,
            StudyRecords records,
            Descriptions descriptions,
            AuditTrail audit) {
        this.database = database;
        this.tables = tables;
        this.studies = studies;
        this.records = records;
        this.descriptions = descriptions;
        this.audit = audit;
    }

    /** From the id of each of them that is a collection to its study's. */
    public Map<Long, Long> parentsOf(Collection<Long> ids) {
        return tables.parentsOf(ids);
    }

    public Optional<Study> parentOf(long id) {
        return Optional.ofNullable(tables.parentsOf(List.of(id)).get(id))
                .flatMap(studies::find)
                .filter(Study::visible);
    }

    /** The public collections of those that have any, by title. */
    public Map<Long, List<Study>> partsOf(Collection<Long> ids) {
        Map<Long, Long> parents = tables.partsOf(ids);
        Map<Long, List<Study>> parts = new HashMap<>();
        studies.all(parents.keySet()).values().stream()
                .filter(Study::visible)
                .map(part -> Map.entry(Plain.sortable(Plain.line(part.heading().title())), part))
                .sorted(Map.Entry.<String, Study>comparingByKey()
                        .thenComparingLong(titled -> titled.getValue().id()))
                .map(Map.Entry::getValue)
                .forEach(part -> parts.computeIfAbsent(
                                Objects.requireNonNull(parents.get(part.id())), id -> new ArrayList<>())
                        .add(part));
        return parts;
    }

    /** With the wholes that published studies have named for its DOI. */
    public Kinship kinshipOf(Description description) {
        Kinship own = Kinship.of(description);
        return own.alsoIn(tables.claimsOnParts(List.of(own.doi())).stream()
                .map(PartTables.Claim::whole)
                .toList());
    }

    /** Those of the DOIs' keys that a published study has named as one of its parts. */
    public Set<String> named(Collection<String> doiKeys) {
        return tables.claimsOnParts(doiKeys).stream()
                .map(PartTables.Claim::part)
                .collect(Collectors.toSet());
    }

    /** Follows the catalogue's changes up to now. Whoever is about to show parts calls this; it costs two queries if nothing has changed. */
    public void catchUp() {
        while (database.counter(POSITION) < studies.lastChangeNumber()) {
            database.exclusively(() -> {
                long last = studies.lastChangeNumber();
                List<Study> changed = studies.changedAfter(database.counter(POSITION), BATCH);
                database.setCounter(
                        POSITION,
                        changed.size() < BATCH ? last : changed.get(BATCH - 1).changeNumber());
                settle(changed);
            });
        }
    }

    private void settle(List<Study> changed) {
        List<Long> ids = changed.stream().map(Study::id).toList();
        List<Study> speaking = changed.stream()
                .filter(study -> study.visible() && study.heading().doi() != null)
                .toList();
        LongFunction<Description> described = descriptions.lookupIfHaving(
                Field.RELATION,
                speaking.stream().map(study -> study.heading().descriptionId()).toList());
        Set<PartTables.Claim> claims = speaking.stream()
                .flatMap(study -> claimsOf(
                        study, Kinship.of(described.apply(study.heading().descriptionId()))))
                .collect(Collectors.toSet());
        if (claims.isEmpty() && tables.isEmpty()) {
            return;
        }
        Set<PartTables.Claim> former = new HashSet<>(tables.claimsBy(ids));
        tables.replace(former, claims);
        Family family = new Family(changed, former, tables, studies, records);
        Map<Long, Long> before = tables.parentsOf(family.ids());
        Map<Long, Long> after = family.parents(descriptions::get);
        // The search index has a study together with its collections, so it has to hear of both.
        Set<Long> touched = new TreeSet<>();
        ids.forEach(id -> Stream.ofNullable(after.get(id)).forEach(touched::add));
        for (long id : family.ids()) {
            if (!Objects.equals(before.get(id), after.get(id))) {
                tables.setParent(id, after.get(id));
                Stream.of(id, before.get(id), after.get(id))
                        .filter(Objects::nonNull)
                        .forEach(touched::add);
            }
        }
        touched.forEach(studies::touch);
    }

    private static Stream<PartTables.Claim> claimsOf(Study study, Kinship kin) {
        return Stream.concat(
                kin.wholes().stream().map(whole -> new PartTables.Claim(study.id(), kin.doi(), whole)),
                kin.parts().stream().map(part -> new PartTables.Claim(study.id(), part, kin.doi())));
    }

    /** Whether a curator has set or released its parent. */
    public boolean isRuled(long id) {
        return tables.rulings().stream().anyMatch(ruling -> ruling.studyId() == id);
    }

    /** @param typed the parent's DOI or number */
    public void setParent(long id, String typed, String curator) {
        String name = Plain.line(typed);
        Study parent = (name.matches("\\d{1,18}") ? studies.find(Long.parseLong(name)) : records.find(name))
                .map(records::survivorOf)
                .filter(Study::visible)
                .orElseThrow(() -> new InvalidInput("parts.noParent", name));
        catchUp();
        if (parent.id() == id
                || Objects.equals(tables.parentsOf(List.of(parent.id())).get(parent.id()), id)) {
            throw new InvalidInput("parts.circle");
        }
        rule(
                id,
                new PartTables.Ruling(id, parent.id()),
                Message.of(
                        "deed.parentSet",
                        Objects.requireNonNullElse(parent.heading().title(), name)),
                curator);
    }

    /** It stands alone from now on, whatever its records say. */
    public void release(long id, String curator) {
        rule(id, new PartTables.Ruling(id, null), Message.of("deed.parentReleased"), curator);
    }

    /** Takes a curator's word back, so that the records' relations count again. */
    public void followRecords(long id, String curator) {
        rule(id, null, Message.of("deed.parentAutomatic"), curator);
    }

    private void rule(long id, PartTables.@Nullable Ruling ruling, Message deed, String curator) {
        database.exclusively(() -> {
            if (studies.find(id).isEmpty()) {
                throw new Refusal("stale");
            }
            if (ruling == null ? isRuled(id) : !tables.rulings().contains(ruling)) {
                tables.rule(id, ruling);
                studies.touch(id);
                audit.note(curator, deed, null, id);
            }
        });
        catchUp();
    }
}

package fdb.harvester.catalogue;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The studies that relations or curators link to some others, however indirectly, and which of them is a collection of which. */
final class Family {
    private final Map<Long, Study> members = new HashMap<>();
    private final Map<String, Study> owners = new HashMap<>();
    private final Set<PartTables.Claim> claims = new HashSet<>();
    private final Set<String> askedDois = new HashSet<>();
    private final List<PartTables.Ruling> rulings;
    private final PartTables tables;
    private final Studies studies;
    private final StudyRecords records;

    /** @param former claims that have just been dropped, whose studies may have to part */
    Family(
            Collection<Study> seeds,
            Collection<PartTables.Claim> former,
            PartTables tables,
            Studies studies,
            StudyRecords records) {
        this.tables = tables;
        this.studies = studies;
        this.records = records;
        rulings = tables.rulings();
        for (List<Study> next =
                        Stream.concat(seeds.stream(), ownersOf(former).stream()).toList();
                !next.isEmpty(); ) {
            next = linkedTo(next.stream()
                    .filter(study -> members.putIfAbsent(study.id(), study) == null)
                    .toList());
        }
    }

    private List<Study> linkedTo(List<Study> added) {
        Set<Long> ids = added.stream().map(Study::id).collect(Collectors.toSet());
        Function<Study, StudyRecords.Others> others = records.of(added);
        List<String> dois = added.stream()
                .flatMap(study -> records.dois(study, others.apply(study)).stream())
                .map(Doi::key)
                .toList();
        List<PartTables.Claim> found = Stream.of(
                        tables.claimsBy(ids), tables.claimsOnParts(dois), tables.claimsOnWholes(dois))
                .flatMap(List::stream)
                .filter(claims::add)
                .toList();
        Set<Long> linked = new HashSet<>(tables.parentsOf(ids).values());
        linked.addAll(tables.partsOf(ids).keySet());
        rulings.stream()
                .filter(ruling -> ruling.parentId() != null
                        && (ids.contains(ruling.studyId()) || ids.contains(ruling.parentId())))
                .forEach(ruling -> linked.addAll(List.of(ruling.studyId(), ruling.parentId())));
        added.forEach(
                study -> Stream.ofNullable(study.visibility().joinedInto()).forEach(linked::add));
        linked.removeAll(members.keySet());
        return Stream.concat(ownersOf(found).stream(), studies.all(linked).values().stream())
                .filter(study -> !members.containsKey(study.id()))
                .toList();
    }

    private Collection<Study> ownersOf(Collection<PartTables.Claim> some) {
        Map<String, Study> found = records.owners(some.stream()
                .flatMap(claim -> Stream.of(claim.part(), claim.whole()))
                .filter(askedDois::add)
                .toList());
        owners.putAll(found);
        return found.values();
    }

    Set<Long> ids() {
        return members.keySet();
    }

    /** From each collection's id to its study's. The portal has two levels, so a part of a part belongs to the topmost study. */
    Map<Long, Long> parents(LongFunction<Description> descriptions) {
        Map<Long, Description> read = new HashMap<>();
        Function<Study, Description> described =
                study -> read.computeIfAbsent(study.heading().descriptionId(), descriptions::apply);
        Map<Long, Long> direct = new HashMap<>();
        for (PartTables.Claim claim : claims) {
            Study part = owners.get(claim.part());
            Study whole = owners.get(claim.whole());
            if (part != null
                    && whole != null
                    && part.id() != whole.id()
                    && part.visible()
                    && whole.visible()
                    && !Kinship.isWave(descriptions.apply(part.heading().descriptionId()), described.apply(whole))) {
                direct.merge(part.id(), whole.id(), Math::min);
            }
        }
        for (PartTables.Ruling ruling : rulings) {
            direct.remove(ruling.studyId());
            Optional.ofNullable(members.get(ruling.parentId()))
                    .map(records::survivorOf)
                    .filter(parent -> parent.visible()
                            && Optional.ofNullable(members.get(ruling.studyId()))
                                    .filter(Study::visible)
                                    .isPresent())
                    .ifPresent(parent -> direct.put(ruling.studyId(), parent.id()));
        }
        return topmost(direct);
    }

    /** Studies that are parts of one another in a circle all stand alone. */
    static Map<Long, Long> topmost(Map<Long, Long> direct) {
        Map<Long, Long> top = new HashMap<>();
        for (long part : direct.keySet()) {
            Set<Long> met = new HashSet<>();
            long at = part;
            while (met.add(at) && direct.containsKey(at)) {
                at = Objects.requireNonNull(direct.get(at));
            }
            if (at != part) {
                top.put(part, at);
            }
        }
        return top;
    }
}

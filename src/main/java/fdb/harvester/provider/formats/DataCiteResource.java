package fdb.harvester.provider.formats;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.coreset.GeneralTypes;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Texts;
import fdb.harvester.metadata.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A study in DataCite. A record that came in DataCite keeps its own elements, but for those that say something which an edit or a rule
 * has changed. Whatever the published description says beyond the elements that are kept is written anew; for a record of another
 * format, that is everything.
 */
final class DataCiteResource {
    /** Each has an element that a resource has only once. */
    private static final Map<String, Field> SINGLE = Map.of(
            "identifier",
            Field.DOI,
            "publisher",
            Field.PUBLISHER,
            "publicationYear",
            Field.PUBLICATION_DATE,
            "resourceType",
            Field.RESOURCE_TYPE,
            "language",
            Field.LANGUAGE,
            "version",
            Field.VERSION);

    /** The parts of a name or a funding that may have more attributes than a description holds. */
    private static final Set<String> REUSED = Set.of("nameIdentifier", "affiliation", "funderIdentifier");

    private final Offer offer;
    private final Description study;
    private final HarvestedResource harvested;
    private final Set<Field> changed;

    /** By the name of a part that a location has lost, the location's place among the items that are kept. */
    private final Map<String, Integer> gaps = new HashMap<>();

    DataCiteResource(Offer offer) {
        this.offer = offer;
        study = offer.study();
        harvested = offer.harvestedXml().get().map(HarvestedResource::of).orElse(HarvestedResource.NONE);
        changed = Field.ALL.stream()
                .filter(field -> !study.get(field).equals(harvested.reading().get(field)))
                .collect(toSet());
    }

    Node resource() {
        List<Node> listed = harvested.items().stream()
                .filter(item -> !SINGLE.containsKey(item.name()))
                .toList();
        List<Node> kept = stillTrue(listed.stream()
                .filter(item -> DataCiteSchema.repaired(item).isPresent())
                .toList());
        List<Node> items = new ArrayList<>(kept);
        if (!changed.isEmpty() || !kept.equals(listed)) {
            lacking(HarvestedResource.read(kept)).forEach(item -> add(item, items));
        }
        for (Field field : List.of(Field.CREATOR, Field.TITLE)) {
            if (changed.contains(field) && !harvested.items().isEmpty()) {
                items.sort(inPublishedOrder(field));
            }
            if (items.stream().noneMatch(item -> item.name().equals(field.key()))) {
                items.add(DataCiteElements.of(field, Value.of(DataCiteElements.UNAVAILABLE)));
            }
        }
        if (changed.contains(Field.TITLE)) {
            ensureMainTitle(items);
        }
        items.addAll(singles());
        return DataCiteSchema.resource(DataCiteAccess.stated(
                items.stream().map(this::withoutRemovedInstitutions).toList(), offer));
    }

    /** If just one name of a place, or just one shape, has been replaced, the new one takes the old one's position in its location. */
    private void add(Node item, List<Node> items) {
        String part = item.name().equals("geoLocation") ? item.children().get(0).name() : "";
        Integer gap = gaps.get(part);
        if (gap != null
                && replacesOne(part.equals("geoLocationPlace") ? Field.GEOGRAPHIC_COVERAGE : Field.COORDINATES)) {
            items.set(gap, items.get(gap).with(item.children().stream()));
        } else {
            items.add(item);
        }
    }

    private boolean replacesOne(Field field) {
        List<Value> before = harvested.reading().get(field);
        return before.size() == study.get(field).size()
                && before.stream()
                                .filter(value -> !study.get(field).contains(value))
                                .count()
                        == 1;
    }

    /** Without its original, a translation is the main title. */
    private static void ensureMainTitle(List<Node> items) {
        if (items.stream()
                .noneMatch(item -> item.name().equals("title")
                        && item.attribute("titleType").isEmpty())) {
            IntStream.range(0, items.size())
                    .filter(place -> items.get(place).attribute("titleType").equalsIgnoreCase(Value.TRANSLATED))
                    .findFirst()
                    .ifPresent(place -> items.set(place, items.get(place).withAttribute("titleType", null)));
        }
    }

    /** Whether the resource has just the elements that came. */
    boolean isUnaltered(Node resource) {
        return sorted(resource.all(DataCiteSchema::isItem)).equals(sorted(harvested.items().stream()));
    }

    private static List<String> sorted(Stream<Node> items) {
        return items.map(item -> withoutBlanks(item).xml()).sorted().toList();
    }

    private static Node withoutBlanks(Node node) {
        return node.withOnly(node.children().stream()
                .filter(child -> !child.isText() || !child.text().isBlank())
                .map(DataCiteResource::withoutBlanks)
                .toList());
    }

    /** The items without those that say what the study no longer does. A location loses only the part that does. */
    private List<Node> stillTrue(List<Node> items) {
        if (changed.isEmpty()) {
            return items;
        }
        Map<Field, Map<Value, Long>> unclaimed =
                Field.ALL.stream().collect(toMap(field -> field, field -> counted(comparable(study, field))));
        List<Node> kept = new ArrayList<>();
        for (Node item : items) {
            if (item.name().equals("geoLocation")) {
                Map<Boolean, List<Node>> parts = DataCitePlaces.partsOf(item).stream()
                        .collect(partitioningBy(part -> holds(item.withOnly(List.of(part)), unclaimed)));
                if (!requireNonNull(parts.get(true)).isEmpty()) {
                    requireNonNull(parts.get(false)).forEach(lost -> gaps.put(lost.name(), kept.size()));
                    kept.add(item.withOnly(requireNonNull(parts.get(true))));
                }
            } else if (holds(item, unclaimed)) {
                kept.add(item);
            }
        }
        return kept;
    }

    private static Map<Value, Long> counted(List<Value> values) {
        return values.stream().collect(groupingBy(value -> value, HashMap::new, counting()));
    }

    /** Words about access count as availability only while there is no level, so the two fields are compared as one. */
    private static List<Value> comparable(Description description, Field field) {
        return field == Field.AVAILABILITY || field == Field.ACCESS
                ? Stream.concat(description.get(Field.AVAILABILITY).stream(), description.get(Field.ACCESS).stream())
                        .toList()
                : description.get(field);
    }

    /** @param unclaimed how often each published value may still be said; of two namesakes, a curator may have removed one */
    private boolean holds(Node item, Map<Field, Map<Value, Long>> unclaimed) {
        Description said = HarvestedResource.read(List.of(item));
        for (Field field : changed) {
            // Read on its own, an item may give these where the whole record does not.
            boolean incidental = field == Field.INSTITUTION
                    || field == Field.DOI
                    || (field == Field.PUBLICATION_DATE && said.has(Field.EMBARGO));
            Map<Value, Long> left = requireNonNull(unclaimed.get(field));
            Predicate<Value> isPublished =
                    field == Field.CREATOR ? value -> left.merge(value, -1L, Long::sum) >= 0 : left::containsKey;
            if (!incidental
                    && (said.hasOnlyPlaceholder(field)
                            || !comparable(said, field).stream().allMatch(isPublished))) {
                return false;
            }
        }
        return true;
    }

    /** An element for each published value that the kept items do not give. */
    private List<Node> lacking(Description kept) {
        List<Node> items = new ArrayList<>();
        Map<Node, Node> originals = originalParts();
        for (Field field : Field.ALL) {
            Map<Value, Long> given = counted(comparable(kept, field));
            for (Value value : toBeListed(field)) {
                if (given.merge(value, -1L, Long::sum) < 0) {
                    Node item = DataCiteElements.of(field, value);
                    items.add(item.withOnly(item.children().stream()
                            .map(part -> originals.getOrDefault(part, part))
                            .toList()));
                }
            }
        }
        return items;
    }

    /** The field's values, but for those that {@link #singles} or another field's elements give. */
    private List<Value> toBeListed(Field field) {
        List<Value> values = study.get(field);
        return switch (field) {
            case DOI, PUBLISHER, RESOURCE_TYPE, DATA_TYPE, WITHDRAWN -> List.of();
            case PUBLICATION_DATE -> changed.contains(field) ? values : List.of();
            case LANGUAGE, VERSION ->
                changed.contains(field)
                        ? values.stream()
                                .filter(value -> !single(field).equals(Optional.of(value)))
                                .toList()
                        : List.of();
            case CREATOR -> study.in("de", field);
            // The standard address for an embargo comes with its word.
            case AVAILABILITY ->
                offer.availability().stream()
                        .filter(level -> !Value.EMBARGOED.equals(level.code()))
                        .toList();
            // Where a record names no archive, its publisher stands for it, and was never called a distributor.
            case ARCHIVE ->
                values.equals(List.of(publisher())) || (!changed.contains(field) && !changed.contains(Field.PUBLISHER))
                        ? List.of()
                        : values;
            case INSTITUTION -> {
                Set<String> named = Stream.concat(
                                harvested.reading().get(field).stream().map(Value::text),
                                Stream.of(Field.CREATOR, Field.CONTRIBUTOR)
                                        .flatMap(people -> study.get(people).stream())
                                        .flatMap(name -> Names.partyOf(name).affiliations().stream())
                                        .map(Details.Affiliation::name))
                        .collect(toSet());
                yield values.stream()
                        .filter(value -> !named.contains(value.text()))
                        .toList();
            }
            default -> values;
        };
    }

    /** From each identifier and affiliation, as we would write it, to the record's own element for it. */
    private Map<Node, Node> originalParts() {
        Map<Node, Node> originals = new HashMap<>();
        for (Node item : harvested.items()) {
            Field field = item.name().equals("fundingReference") ? Field.FUNDING : Field.CREATOR;
            if (changed.contains(item.name().equals("contributor") ? Field.CONTRIBUTOR : field)) {
                item.all(REUSED::contains).forEach(part -> {
                    Node alone = field == Field.FUNDING
                            ? Node.of(item.name()).with(Node.leaf("funderName", "x"), part)
                            : Node.of("creator").with(Node.leaf("creatorName", "x"), part);
                    HarvestedResource.read(List.of(alone))
                            .get(field)
                            .forEach(value -> DataCiteElements.of(field, value)
                                    .all(REUSED::contains)
                                    .forEach(ours -> originals.putIfAbsent(ours, part)));
                });
            }
        }
        return originals;
    }

    /** Moves only the items that give the field. They come before the others. */
    private Comparator<Node> inPublishedOrder(Field field) {
        Map<Value, Integer> places = new HashMap<>();
        study.get(field).forEach(value -> places.putIfAbsent(value, places.size()));
        Map<Node, Integer> known = new HashMap<>();
        return Comparator.comparingInt(item -> !item.name().equals(field.key())
                ? Integer.MAX_VALUE
                : known.computeIfAbsent(
                        item,
                        absent -> HarvestedResource.read(List.of(item)).get(field).stream()
                                .findFirst()
                                .map(places::get)
                                .orElse(Integer.MAX_VALUE)));
    }

    private Node withoutRemovedInstitutions(Node item) {
        if (!changed.contains(Field.INSTITUTION) || !item.name().matches("creator|contributor")) {
            return item;
        }
        Predicate<Node> isRemoved = part -> {
            String name = Texts.part(part.text());
            return part.name().equals("affiliation")
                    && harvested.reading().get(Field.INSTITUTION).stream()
                            .anyMatch(old -> old.text().equals(name))
                    && study.get(Field.INSTITUTION).stream()
                            .noneMatch(now -> now.text().equals(name));
        };
        return without(item, isRemoved);
    }

    private static Node without(Node node, Predicate<Node> unwanted) {
        return node.withOnly(node.children().stream()
                .filter(unwanted.negate())
                .map(child -> without(child, unwanted))
                .toList());
    }

    /** The record's own where they still hold, and ours behind them, which count only where there is none. */
    private List<Node> singles() {
        Stream<Node> own = harvested.items().stream()
                .filter(item -> SINGLE.containsKey(item.name())
                        && !item.name().equals("resourceType")
                        && (!changed.contains(SINGLE.get(item.name())) || isStillFirstLanguage(item)));
        return Stream.of(
                        own,
                        Stream.of(
                                Node.leaf(
                                        "identifier",
                                        requireNonNullElse(study.doi(), offer.page()),
                                        "identifierType",
                                        study.has(Field.DOI) ? "DOI" : "URL"),
                                DataCiteElements.publisher(publisher()),
                                Node.leaf(
                                        "publicationYear",
                                        requireNonNullElse(study.first(Field.PUBLICATION_DATE), "9999")
                                                .substring(0, 4)),
                                resourceType()),
                        Stream.of(Field.LANGUAGE, Field.VERSION)
                                .flatMap(field ->
                                        single(field).map(value -> Node.leaf(field.key(), value.text())).stream()))
                .flatMap(some -> some)
                .map(item -> item.name().equals("identifier")
                                && item.attribute("identifierType").isEmpty()
                                && Doi.parse(item.text()).isPresent()
                        ? item.withAttribute("identifierType", "DOI")
                        : item)
                .toList();
    }

    /** Its tag may say more than the code that a description holds, such as a region. */
    private boolean isStillFirstLanguage(Node item) {
        return item.name().equals("language")
                && single(Field.LANGUAGE).isPresent()
                && single(Field.LANGUAGE).stream()
                        .toList()
                        .equals(harvested.reading().get(Field.LANGUAGE));
    }

    /** The first value that the field's own element can hold. */
    private Optional<Value> single(Field field) {
        return study.get(field).stream()
                .filter(value -> DataCiteSchema.repaired(Node.leaf(field.key(), value.text()))
                        .isPresent())
                .findFirst();
    }

    private Value publisher() {
        return study.in("de", study.has(Field.PUBLISHER) ? Field.PUBLISHER : Field.ARCHIVE).stream()
                .findFirst()
                .orElse(Value.of(DataCiteElements.UNAVAILABLE));
    }

    /** Its attribute is one field, and its text another. */
    private Node resourceType() {
        Optional<Node> own = harvested.items().stream()
                .filter(item -> item.name().equals("resourceType"))
                .findFirst();
        boolean ownTextHolds = !changed.contains(Field.DATA_TYPE)
                && (study.has(Field.DATA_TYPE) || !changed.contains(Field.RESOURCE_TYPE));
        return Node.leaf(
                "resourceType",
                own.filter(type -> ownTextHolds)
                        .map(Node::text)
                        .orElseGet(() -> study.in("de", Field.DATA_TYPE).stream()
                                .map(Value::text)
                                .collect(joining("; "))),
                "resourceTypeGeneral",
                own.filter(type -> !changed.contains(Field.RESOURCE_TYPE))
                        .flatMap(type -> DataCiteLists.RESOURCE.find(type.attribute("resourceTypeGeneral")))
                        .orElseGet(() -> GeneralTypes.of(study)));
    }
}

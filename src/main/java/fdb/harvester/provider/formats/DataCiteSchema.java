package fdb.harvester.provider.formats;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.metadata.Cells;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What DataCite's schema 4.7 allows, and the least change that makes an element of any version keep to it. */
final class DataCiteSchema {
    static final String NAMESPACE = "http://datacite.org/schema/kernel-4";

    /** A resource's properties in their usual order. A list is named with its items. */
    private static final List<String> PROPERTIES = Plain.split(
            "identifier creators/creator titles/title publisher publicationYear resourceType subjects/subject contributors/contributor dates/date language alternateIdentifiers/alternateIdentifier relatedIdentifiers/relatedIdentifier sizes/size formats/format version rightsList/rights descriptions/description geoLocations/geoLocation fundingReferences/fundingReference relatedItems/relatedItem",
            " ");

    private static final Set<String> ITEMS =
            PROPERTIES.stream().map(DataCiteSchema::itemOf).collect(toSet());

    /** An element, and then the attributes that it may have. */
    private static final Map<String, List<String>> ATTRIBUTES = table("""
      identifier identifierType
      creatorName nameType xml:lang
      contributorName nameType xml:lang
      contributor contributorType
      nameIdentifier nameIdentifierScheme schemeURI
      affiliation affiliationIdentifier affiliationIdentifierScheme schemeURI
      title titleType xml:lang
      publisher publisherIdentifier publisherIdentifierScheme schemeURI xml:lang
      resourceType resourceTypeGeneral
      subject subjectScheme schemeURI valueURI classificationCode xml:lang
      date dateType dateInformation
      alternateIdentifier alternateIdentifierType
      relatedIdentifier resourceTypeGeneral relatedIdentifierType relationType relatedMetadataScheme schemeURI schemeType relationTypeInformation
      rights rightsURI rightsIdentifier rightsIdentifierScheme schemeURI xml:lang
      description descriptionType xml:lang
      geoLocationPlace xml:lang
      funderIdentifier funderIdentifierType schemeURI
      awardNumber awardURI
      awardTitle xml:lang
      relatedItem relatedItemType relationType relationTypeInformation
      relatedItemIdentifier relatedItemIdentifierType relatedMetadataScheme schemeURI schemeType
      number numberType""");

    /** An element, and then its children in their order. One with "!" is required, and one with "*" may be repeated. */
    private static final Map<String, List<String>> CHILDREN = table("""
      creator creatorName! givenName familyName nameIdentifier* affiliation*
      contributor contributorName! givenName familyName nameIdentifier* affiliation*
      fundingReference funderName! funderIdentifier awardNumber awardTitle
      relatedItem relatedItemIdentifier creators titles publicationYear volume issue number firstPage lastPage publisher edition contributors
      creators creator*
      titles title*
      contributors contributor*""");

    private static final Map<String, DataCiteLists> LISTS = Map.ofEntries(
            Map.entry("titleType", DataCiteLists.TITLE),
            Map.entry("nameType", DataCiteLists.NAME),
            Map.entry("contributorType", DataCiteLists.CONTRIBUTOR),
            Map.entry("dateType", DataCiteLists.DATE),
            Map.entry("descriptionType", DataCiteLists.DESCRIPTION),
            Map.entry("numberType", DataCiteLists.NUMBER),
            Map.entry("funderIdentifierType", DataCiteLists.FUNDER_IDENTIFIER),
            Map.entry("resourceTypeGeneral", DataCiteLists.RESOURCE),
            Map.entry("relatedItemType", DataCiteLists.RESOURCE),
            Map.entry("relationType", DataCiteLists.RELATION),
            Map.entry("relatedIdentifierType", DataCiteLists.IDENTIFIER),
            Map.entry("relatedItemIdentifierType", DataCiteLists.IDENTIFIER));

    /** Where an element that has them lacks one of these, it says "Other". */
    private static final Set<String> REQUIRED_TYPES = Set.of(
            "identifierType",
            "contributorType",
            "dateType",
            "alternateIdentifierType",
            "relationType",
            "descriptionType",
            "funderIdentifierType",
            "relatedItemType");

    /** A type that DataCite does not list travels as "Other", with its name in this attribute. */
    private static final Map<String, String> NAMED_BESIDE =
            Map.of("dateType", "dateInformation", "relationType", "relationTypeInformation");

    private static final Set<String> NEVER_EMPTY =
            Set.of("identifier", "publisher", "contributorName", "funderName", "nameIdentifier", "affiliation");
    private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]{2,3}(?:-[a-zA-Z0-9]{1,8}){0,9}");

    private DataCiteSchema() {}

    private static Map<String, List<String>> table(String lines) {
        return lines.lines()
                .map(line -> Plain.split(line, " "))
                .collect(toMap(words -> words.get(0), words -> words.subList(1, words.size())));
    }

    private static String itemOf(String property) {
        return property.substring(property.indexOf('/') + 1);
    }

    /** Whether an element of that name makes a statement of its own about a resource, as opposed to holding a list. */
    static boolean isItem(String name) {
        return ITEMS.contains(name);
    }

    /** A valid resource, provided that the required properties are among the items. Of one that may stand only once, the first is taken. */
    static Node resource(List<Node> items) {
        Map<String, List<Node>> byName =
                items.stream().flatMap(item -> repaired(item).stream()).collect(groupingBy(Node::name));
        return Node.root("resource", NAMESPACE, "http://schema.datacite.org/meta/kernel-4/metadata.xsd")
                .with(PROPERTIES.stream().flatMap(property -> {
                    Stream<Node> given = byName.getOrDefault(itemOf(property), List.of()).stream();
                    return property.contains("/")
                            ? Node.of(property.substring(0, property.indexOf('/')))
                                    .with(given)
                                    .unlessEmpty()
                            : given.limit(1);
                }));
    }

    /** Empty if the schema has no such element, as for a funder among the contributors. What it said then has to be said anew. */
    static Optional<Node> repaired(Node element) {
        if (element.attribute("contributorType").equalsIgnoreCase("Funder")) {
            return Optional.empty();
        }
        Node node = withValidAttributes(element);
        String text = Plain.line(
                NEVER_EMPTY.contains(node.name()) || node.name().matches("relatedIdentifier|language|publicationYear")
                        ? node.text()
                        : "");
        return switch (node.name()) {
            case "relatedIdentifier" ->
                DataCiteLists.typeOfIdentifier(node.attribute("relatedIdentifierType"), text)
                        .map(type -> flat(node).withAttribute("relatedIdentifierType", type));
            case "publicationYear" -> Optional.of(flat(node)).filter(year -> text.matches("\\d{4}"));
            case "language" ->
                Optional.of(flat(node))
                        .filter(language -> text.matches("[a-zA-Z]{2}(?:-[a-zA-Z0-9]{1,8}){0,9}"))
                        .or(() -> languageCode(text).map(node::withText));
            case "description" ->
                Optional.of(node.withOnly(
                        node.children().stream().flatMap(DataCiteSchema::lines).toList()));
            case "geoLocation" ->
                Optional.of(node.withOnly(DataCitePlaces.partsOf(node).stream()
                        .flatMap(part -> part.name().equals("geoLocationPlace")
                                ? repaired(part).stream()
                                : DataCitePlaces.shape(part).stream())
                        .toList()));
            default ->
                CHILDREN.containsKey(node.name())
                        ? withValidChildren(node)
                        : Optional.of(flat(node)).filter(leaf -> !NEVER_EMPTY.contains(leaf.name()) || !text.isEmpty());
        };
    }

    private static Optional<String> languageCode(String words) {
        return Cells.value(Field.LANGUAGE, null, words).map(Value::text).filter(LANGUAGE_TAG.asMatchPredicate());
    }

    private static Node flat(Node node) {
        return node.withText(node.text());
    }

    /** A description may have line breaks, and no other markup. */
    private static Stream<Node> lines(Node content) {
        if (content.isText()) {
            return Stream.of(content);
        }
        if (content.name().matches("su[bp]")) {
            return Stream.of(Node.ofText(
                    RichText.plain("<%1$s>%2$s</%1$s>".formatted(content.name(), Plain.escaped(content.text())))));
        }
        String address = content.attribute("href");
        Stream<Node> after = content.name().matches("br|p|li|div")
                ? Stream.of(Node.of("br"))
                : Stream.of(address)
                        .filter(link -> !content.text().contains(link))
                        .map(link -> Node.ofText(" (" + link + ")"));
        return Stream.concat(content.children().stream().flatMap(DataCiteSchema::lines), after);
    }

    private static Node withValidAttributes(Node element) {
        Node node = new Node(element.name(), Map.of(), element.children(), "");
        List<String> allowed = ATTRIBUTES.getOrDefault(element.name(), List.of());
        for (String name :
                element.attributes().keySet().stream().filter(allowed::contains).toList()) {
            node = node.withAttribute(name, valid(name, element));
        }
        for (String name : allowed) {
            if (REQUIRED_TYPES.contains(name) && node.attribute(name).isEmpty()) {
                node = node.withAttribute(name, DataCiteLists.OTHER);
            }
            String beside = NAMED_BESIDE.get(name);
            String given = element.attribute(name);
            if (beside != null
                    && !given.isEmpty()
                    && requireNonNull(LISTS.get(name)).find(given).isEmpty()
                    && node.attribute(beside).isEmpty()) {
                node = node.withAttribute(beside, given);
            }
        }
        return node;
    }

    /** Null if the attribute has to go. */
    private static @Nullable String valid(String name, Node element) {
        String value = element.attribute(name);
        DataCiteLists list = LISTS.get(name);
        if (list != null) {
            return list.find(value)
                    .or(() -> value.isEmpty() ? Optional.empty() : list.find(DataCiteLists.OTHER))
                    .orElse(null);
        }
        if (name.equals(Node.LANG)) {
            return LANGUAGE_TAG.matcher(value).matches()
                    ? value
                    : languageCode(value).orElse(null);
        }
        return name.endsWith("URI") || name.equals("classificationCode")
                ? Wording.uri(value)
                : element.attributes().get(name);
    }

    private static Optional<Node> withValidChildren(Node node) {
        List<Node> children = new ArrayList<>();
        for (String rule : requireNonNull(CHILDREN.get(node.name()))) {
            String name = rule.replace("!", "").replace("*", "");
            List<Node> found = childrenOf(node, name)
                    .flatMap(child -> repaired(child).stream())
                    .limit(rule.endsWith("*") ? Long.MAX_VALUE : 1)
                    .toList();
            if (rule.endsWith("!") && found.isEmpty()) {
                return Optional.empty();
            }
            children.addAll(found);
        }
        return Optional.of(node.withOnly(
                node.name().equals("relatedItem")
                        ? children.stream().map(DataCiteSchema::withNamesAlone).toList()
                        : children));
    }

    /** Records leave out the element that holds a list, repeat it, or add one of their own. */
    private static Stream<Node> childrenOf(Node node, String name) {
        return CHILDREN.containsKey(name) && !isItem(name)
                ? Node.of(name)
                        .with(node.all(name.substring(0, name.length() - 1)::equals))
                        .unlessEmpty()
                : node.all(name::equals);
    }

    /** The people of a related item have neither identifiers nor affiliations. */
    private static Node withNamesAlone(Node node) {
        return node.withOnly(node.children().stream()
                .filter(child -> !child.name().matches("nameIdentifier|affiliation"))
                .map(DataCiteSchema::withNamesAlone)
                .toList());
    }
}

package fdb.harvester.files;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.metadata.Doi;
import fdb.harvester.xml.XmlWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Writes one record of DataCite JSON as the XML of DataCite's schema 4. What only the REST API knows, such as the DOI's address, has no place there. */
final class DataCiteXml {
    private final JsonNode record;
    private final String id;

    /** @param id of the record or of its envelope, which may be the DOI */
    DataCiteXml(JsonNode record, String id) {
        this.record = record;
        this.id = id;
    }

    String write() {
        return XmlWriter.document("resource", "http://datacite.org/schema/kernel-4", xml -> {
            String doi = doi();
            xml.element("identifier", doi, "identifierType", "DOI");
            list(xml, record, "creators", creator -> party(xml, "creator", creator));
            titles(xml, record);
            element(
                    xml,
                    "publisher",
                    record.path("publisher"),
                    "name",
                    "publisherIdentifier",
                    "publisherIdentifierScheme",
                    "schemeUri");
            xml.element("publicationYear", text(record, "publicationYear"));
            element(xml, "resourceType", record.path("types"), "resourceType", "resourceTypeGeneral");
            list(
                    xml,
                    record,
                    "subjects",
                    subject -> element(
                            xml,
                            "subject",
                            subject,
                            "subject",
                            "subjectScheme",
                            "schemeUri",
                            "valueUri",
                            "classificationCode"));
            list(xml, record, "contributors", contributor -> party(xml, "contributor", contributor));
            list(xml, record, "dates", date -> element(xml, "date", date, "date", "dateType", "dateInformation"));
            xml.element("language", text(record, "language"));
            alternateIdentifiers(xml, doi);
            list(
                    xml,
                    record,
                    "relatedIdentifiers",
                    related -> element(
                            xml,
                            "relatedIdentifier",
                            related,
                            "relatedIdentifier",
                            "relatedIdentifierType",
                            "relationType",
                            "relationTypeInformation",
                            "resourceTypeGeneral",
                            "relatedMetadataScheme",
                            "schemeUri",
                            "schemeType"));
            list(xml, record, "sizes", size -> element(xml, "size", size, "size"));
            list(xml, record, "formats", format -> element(xml, "format", format, "format"));
            xml.element("version", text(record, "version"));
            list(
                    xml,
                    record,
                    "rightsList",
                    rights -> element(
                            xml,
                            "rights",
                            rights,
                            "rights",
                            "rightsUri",
                            "rightsIdentifier",
                            "rightsIdentifierScheme",
                            "schemeUri"));
            list(
                    xml,
                    record,
                    "descriptions",
                    description -> element(xml, "description", description, "description", "descriptionType"));
            list(xml, record, "geoLocations", location -> location(xml, location));
            list(xml, record, "fundingReferences", funding -> funding(xml, funding));
            list(xml, record, "relatedItems", item -> relatedItem(xml, item));
        });
    }

    private String doi() {
        Stream<String> listed = items(record.path("identifiers"))
                .filter(one -> text(one, "identifierType").equalsIgnoreCase("DOI"))
                .map(one -> text(one, "identifier"));
        return Stream.concat(Stream.of(text(record, "doi"), id), listed)
                .flatMap(text -> Doi.parse(text).stream())
                .findFirst()
                .orElse(text(record, "doi"));
    }

    /** The REST API lists them twice, under two names, and some writers put the DOI among them. */
    private void alternateIdentifiers(XmlWriter xml, String doi) {
        List<List<String>> all = Stream.concat(
                        items(record.path("alternateIdentifiers"))
                                .map(one -> List.of(
                                        text(one, "alternateIdentifier"), text(one, "alternateIdentifierType"))),
                        items(record.path("identifiers"))
                                .map(one -> List.of(text(one, "identifier"), text(one, "identifierType"))))
                .filter(one ->
                        Doi.parse(one.get(0)).filter(doi::equalsIgnoreCase).isEmpty())
                .distinct()
                .toList();
        if (!all.isEmpty()) {
            xml.open("alternateIdentifiers");
            all.forEach(one -> xml.open("alternateIdentifier", "alternateIdentifierType", one.get(1))
                    .text(one.get(0))
                    .end());
            xml.end();
        }
    }

    private static void titles(XmlWriter xml, JsonNode owner) {
        list(xml, owner, "titles", title -> element(xml, "title", title, "title", "titleType"));
    }

    private static void party(XmlWriter xml, String kind, JsonNode party) {
        xml.open(kind, "contributorType", text(party, "contributorType"));
        element(xml, kind + "Name", party, "name", "nameType");
        xml.element("givenName", text(party, "givenName")).element("familyName", text(party, "familyName"));
        items(party.path("nameIdentifiers"))
                .forEach(identifier -> element(
                        xml, "nameIdentifier", identifier, "nameIdentifier", "nameIdentifierScheme", "schemeUri"));
        items(party.has("affiliation") ? party.path("affiliation") : party.path("affiliations"))
                .forEach(place -> element(
                        xml,
                        "affiliation",
                        place,
                        "name",
                        "affiliationIdentifier",
                        "affiliationIdentifierScheme",
                        "schemeUri"));
        xml.end();
    }

    private static void location(XmlWriter xml, JsonNode location) {
        xml.open("geoLocation")
                .element(
                        "geoLocationPlace",
                        location.isString() ? location.asString() : text(location, "geoLocationPlace"));
        point(xml, "geoLocationPoint", location.path("geoLocationPoint"));
        children(
                xml,
                "geoLocationBox",
                location.path("geoLocationBox"),
                "westBoundLongitude",
                "eastBoundLongitude",
                "southBoundLatitude",
                "northBoundLatitude");
        JsonNode polygons = location.path("geoLocationPolygon");
        (polygons.path(0).isArray()
                        ? polygons.valueStream()
                        : Stream.of(polygons).filter(polygon -> !polygon.isEmpty()))
                .forEach(polygon -> {
                    xml.open("geoLocationPolygon");
                    items(polygon)
                            .forEach(corner -> Stream.of("polygonPoint", "inPolygonPoint")
                                    .forEach(name -> point(xml, name, corner.path(name))));
                    xml.end();
                });
        xml.end();
    }

    private static void point(XmlWriter xml, String name, JsonNode point) {
        children(xml, name, point, "pointLongitude", "pointLatitude");
    }

    private static void children(XmlWriter xml, String name, JsonNode node, String... keys) {
        if (!node.isEmpty()) {
            xml.open(name);
            Stream.of(keys).forEach(key -> xml.element(key, text(node, key)));
            xml.end();
        }
    }

    private static void funding(XmlWriter xml, JsonNode funding) {
        xml.open("fundingReference").element("funderName", text(funding, "funderName"));
        element(xml, "funderIdentifier", funding, "funderIdentifier", "funderIdentifierType", "schemeUri");
        element(xml, "awardNumber", funding, "awardNumber", "awardUri");
        xml.element("awardTitle", text(funding, "awardTitle")).end();
    }

    private static void relatedItem(XmlWriter xml, JsonNode item) {
        xml.open(
                "relatedItem",
                "relatedItemType",
                text(item, "relatedItemType"),
                "relationType",
                text(item, "relationType"),
                "relationTypeInformation",
                text(item, "relationTypeInformation"));
        element(
                xml,
                "relatedItemIdentifier",
                item.path("relatedItemIdentifier"),
                "relatedItemIdentifier",
                "relatedItemIdentifierType");
        list(xml, item, "creators", creator -> party(xml, "creator", creator));
        titles(xml, item);
        Stream.of("publicationYear", "volume", "issue").forEach(key -> xml.element(key, text(item, key)));
        element(xml, "number", item, "number", "numberType");
        Stream.of("firstPage", "lastPage", "publisher", "edition").forEach(key -> xml.element(key, text(item, key)));
        list(xml, item, "contributors", contributor -> party(xml, "contributor", contributor));
        xml.end();
    }

    private static void list(XmlWriter xml, JsonNode owner, String key, Consumer<JsonNode> each) {
        if (items(owner.path(key)).findAny().isPresent()) {
            xml.open(key);
            items(owner.path(key)).forEach(each);
            xml.end();
        }
    }

    /** One value may stand where a list is due. */
    private static Stream<JsonNode> items(JsonNode node) {
        return (node.isArray() ? node.valueStream() : Stream.of(node))
                .filter(item -> !item.isNull() && !item.isMissingNode());
    }

    /** @param node an object with the text under that key and the attributes under theirs, or the bare text */
    private static void element(XmlWriter xml, String name, JsonNode node, String textKey, String... attributeKeys) {
        String text = node.isValueNode() ? scalar(node) : text(node, textKey);
        if (!text.isEmpty()
                || Stream.of(attributeKeys).anyMatch(key -> !text(node, key).isEmpty())) {
            Stream<String> attributes =
                    Stream.of(attributeKeys).flatMap(key -> Stream.of(key.replace("Uri", "URI"), text(node, key)));
            xml.open(
                            name,
                            Stream.concat(Stream.of("xml:lang", text(node, "lang")), attributes)
                                    .toArray(String[]::new))
                    .text(text)
                    .end();
        }
    }

    /** Older records spell "rightsUri" as the XML does. */
    private static String text(JsonNode node, String key) {
        return scalar(node.has(key) ? node.path(key) : node.path(key.replace("Uri", "URI")));
    }

    private static String scalar(JsonNode node) {
        // The REST API gives a description with line breaks as a list of its lines.
        String text = node.isArray()
                ? node.valueStream().map(DataCiteXml::scalar).collect(Collectors.joining("\n\n"))
                : node.isValueNode() && !node.isNull() ? node.asString() : "";
        return Decoded.mended(text);
    }
}

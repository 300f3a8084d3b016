package fdb.harvester.provider.formats;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Coordinates;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.LabelledText;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The element that says one value in DataCite. {@link DataCiteSchema} then puts its types and addresses into the schema's form. */
final class DataCiteElements {
    /** DataCite's own code for a required value that is not available. */
    static final String UNAVAILABLE = "(:unav)";

    private DataCiteElements() {}

    /** A field that DataCite has no element for becomes a description that begins with its name. */
    static Node of(Field field, Value value) {
        return switch (field) {
            case TITLE ->
                leaf("title", value)
                        .withAttribute("titleType", Value.TRANSLATED.equals(value.code()) ? value.code() : null);
            case OTHER_TITLE ->
                leaf("title", value).withAttribute("titleType", requireNonNullElse(value.code(), DataCiteLists.OTHER));
            case CREATOR -> party("creator", value);
            case ARCHIVE ->
                party("contributor", value)
                        .withAttribute(
                                "contributorType",
                                "HostingInstitution"
                                                .equalsIgnoreCase(
                                                        Names.partyOf(value).role())
                                        ? "HostingInstitution"
                                        : "Distributor");
            case CONTRIBUTOR ->
                party("contributor", value)
                        .withAttribute(
                                "contributorType",
                                requireNonNullElse(Names.partyOf(value).role(), DataCiteLists.OTHER));
            case KEYWORDS -> subject(value);
            case PUBLICATION_DATE -> Node.leaf("date", value.text(), "dateType", "Issued");
            case EMBARGO -> Node.leaf("date", value.text(), "dateType", "Available");
            case TEMPORAL_COVERAGE ->
                Dates.formalPeriod(value.text())
                        .map(dates -> Node.leaf("date", dates, "dateType", "Collected"))
                        .orElseGet(() -> labelled(field, value));
            case ALTERNATIVE_ID ->
                Node.leaf("alternateIdentifier", value.text(), "alternateIdentifierType", value.code());
            case LANDING_PAGE ->
                Node.leaf("alternateIdentifier", value.text(), "alternateIdentifierType", "LandingPage");
            case RELATION -> relation(value);
            case PUBLICATION -> relatedItem(value, "IsReferencedBy", "Text");
            case AVAILABILITY, ACCESS -> leaf("rights", value);
            case RIGHTS -> licence(value);
            case ABSTRACT -> description(Wording.plain(field, value), value, "Abstract");
            case METHODS -> description(Wording.plain(field, value), value, "Methods");
            case REMARKS -> description(Wording.plain(field, value), value, DataCiteLists.OTHER);
            case SERIES ->
                description(
                        value.text() + (value.code() == null ? "" : ", " + value.code()), value, "SeriesInformation");
            case GEOGRAPHIC_COVERAGE -> Node.of("geoLocation").with(Node.leaf("geoLocationPlace", value.text()));
            case COORDINATES ->
                Coordinates.parse(value.text())
                        .map(place -> Node.of("geoLocation").with(shape(place)))
                        .orElseGet(() -> labelled(field, value));
            case FUNDING -> funding(value);
            default -> labelled(field, value);
        };
    }

    static Node labelled(Field field, Value value) {
        return description(
                Wording.labelled(field, value),
                value,
                LabelledText.FIELDS.contains(field) || field == Field.TEMPORAL_COVERAGE
                        ? "Methods"
                        : DataCiteLists.OTHER);
    }

    private static Node leaf(String element, Value value) {
        return Node.leaf(element, value.text(), Node.LANG, value.language());
    }

    private static Node description(String text, Value of, String type) {
        return Node.leaf("description", text, Node.LANG, of.language(), "descriptionType", type);
    }

    static Node publisher(Value name) {
        Optional<Details.Identifier> id = Names.identifiers(name).stream().findFirst();
        return leaf("publisher", name)
                .withAttribute(
                        "publisherIdentifier", id.map(Details.Identifier::value).orElse(null))
                .withAttribute(
                        "publisherIdentifierScheme",
                        id.map(Details.Identifier::scheme).orElse(null));
    }

    private static Node party(String role, Value name) {
        Details.Party party = Names.partyOf(name);
        String type = party.nameType() == null
                ? null
                : party.nameType() == Details.NameType.PERSON ? "Personal" : "Organizational";
        return Node.of(role)
                .with(leaf(role + "Name", name).withAttribute("nameType", type))
                .with(Node.optional("givenName", party.givenName()))
                .with(Node.optional("familyName", party.familyName()))
                .with(Names.identifiers(name).stream()
                        .map(id -> Node.leaf("nameIdentifier", id.value(), "nameIdentifierScheme", id.scheme())))
                .with(party.affiliations().stream()
                        .map(place -> Node.leaf(
                                "affiliation",
                                place.name(),
                                "affiliationIdentifier",
                                place.ror(),
                                "affiliationIdentifierScheme",
                                place.ror() == null ? null : "ROR")));
    }

    private static Node subject(Value keyword) {
        Details.Concept concept =
                keyword.details() instanceof Details.Concept given ? given : new Details.Concept(null, null, null);
        return Node.leaf(
                "subject",
                keyword.text(),
                Node.LANG,
                keyword.language(),
                "subjectScheme",
                concept.scheme(),
                "schemeURI",
                concept.schemeUri(),
                "valueURI",
                concept.uri(),
                "classificationCode",
                keyword.code());
    }

    private static Node licence(Value rights) {
        Details.Licence licence =
                rights.details() instanceof Details.Licence given ? given : new Details.Licence(null, null);
        boolean isSpdx = rights.code() != null && Licences.named(rights.code()).isPresent();
        return Node.leaf(
                "rights",
                requireNonNullElse(licence.statement(), rights.text()),
                Node.LANG,
                rights.language(),
                "rightsURI",
                licence.uri(),
                "rightsIdentifier",
                rights.code(),
                "rightsIdentifierScheme",
                isSpdx ? "SPDX" : null);
    }

    private static Node funding(Value value) {
        Details.Funding funding = value.details() instanceof Details.Funding given
                ? given
                : new Details.Funding(value.text(), null, null, null, null);
        String id = requireNonNullElse(funding.funderId(), "");
        return Node.of("fundingReference")
                .with(Node.leaf("funderName", requireNonNullElse(funding.funder(), UNAVAILABLE)))
                .with(Node.optional(
                        "funderIdentifier",
                        funding.funderId(),
                        "funderIdentifierType",
                        id.contains("ror.org/")
                                ? "ROR"
                                : id.contains("10.13039/") ? "Crossref Funder ID" : DataCiteLists.OTHER))
                .with(Node.optional(
                        "awardNumber",
                        funding.awardUri() == null
                                ? funding.awardNumber()
                                : requireNonNullElse(funding.awardNumber(), ""),
                        "awardURI",
                        funding.awardUri()))
                .with(Node.optional("awardTitle", funding.awardTitle()));
    }

    /** What has no identifier of a type that DataCite knows becomes a related item. */
    private static Node relation(Value relation) {
        return typeOf(relation, relation.text())
                .map(type -> Node.leaf(
                        "relatedIdentifier",
                        relation.text(),
                        "relatedIdentifierType",
                        type,
                        "relationType",
                        relation.code()))
                .orElseGet(() -> relatedItem(relation, relation.code(), DataCiteLists.OTHER));
    }

    private static Node relatedItem(Value value, @Nullable String relationType, String itemType) {
        return Node.of("relatedItem", "relatedItemType", itemType, "relationType", relationType)
                .with(Stream.ofNullable(
                                value.details() == null ? null : value.details().address())
                        .map(id -> Node.leaf(
                                "relatedItemIdentifier",
                                id,
                                "relatedItemIdentifierType",
                                typeOf(value, id).orElse(null))))
                .with(Node.of("titles").with(leaf("title", value)));
    }

    private static Optional<String> typeOf(Value value, String identifier) {
        return DataCiteLists.typeOfIdentifier(
                value.details() instanceof Details.Identified identified ? identified.identifierType() : null,
                identifier);
    }

    static Node shape(Coordinates place) {
        Coordinates.Point first = place.points().get(0);
        if (place.isBox()) {
            Coordinates.Point last = place.points().get(1);
            return Node.of("geoLocationBox")
                    .with(
                            Node.leaf("westBoundLongitude", first.longitude()),
                            Node.leaf("eastBoundLongitude", last.longitude()),
                            Node.leaf("southBoundLatitude", first.latitude()),
                            Node.leaf("northBoundLatitude", last.latitude()));
        }
        return place.isPoint()
                ? point("geoLocationPoint", first)
                : Node.of("geoLocationPolygon")
                        .with((place.points().size() > 3 ? place.points() : place.ring())
                                .stream().map(point -> point("polygonPoint", point)));
    }

    private static Node point(String element, Coordinates.Point point) {
        return Node.of(element)
                .with(Node.leaf("pointLongitude", point.longitude()), Node.leaf("pointLatitude", point.latitude()));
    }
}

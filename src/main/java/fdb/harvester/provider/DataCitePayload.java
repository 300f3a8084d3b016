package fdb.harvester.provider;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.handle.Handles;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

final class DataCitePayload extends StudyPayload {
    static final String NAMESPACE = "http://schema.datacite.org/oai/oai-1.1/";
    static final String SCHEMA = NAMESPACE + "oai.xsd";

    private static final String KERNEL = "http://datacite.org/schema/kernel-4";
    /** DataCite's own code for a required value that is not available. */
    private static final String UNAVAILABLE = "(:unav)";

    private static final Pattern RELATION = Pattern.compile(
            "Is(CitedBy|SupplementTo|SupplementedBy|ContinuedBy|NewVersionOf|PreviousVersionOf|PartOf|ReferencedBy|DocumentedBy|CompiledBy|VariantFormOf|OriginalFormOf|IdenticalTo|MetadataFor|ReviewedBy|DerivedFrom|SourceOf|VersionOf|DescribedBy)|Cites|Continues|Has(Part|Metadata|Version)|References|Documents|Compiles|Reviews|Describes");
    private static final Pattern PERIOD = Pattern.compile("\\d{4}[-\\d]*(/\\d{4}[-\\d]*)?");

    DataCitePayload(Description study) {
        super(study);
    }

    String write(String pageUrl, String symbol) {
        xml.open("oai_datacite", "xmlns", NAMESPACE, "xmlns:xsi", XSI, "xsi:schemaLocation", NAMESPACE + " " + SCHEMA)
                .element("schemaVersion", "4")
                .element("datacentreSymbol", symbol)
                .open("payload");
        xml.open(
                "resource",
                "xmlns",
                KERNEL,
                "xmlns:xsi",
                XSI,
                "xsi:schemaLocation",
                KERNEL + " http://schema.datacite.org/meta/kernel-4/metadata.xsd");
        mandatory(pageUrl);
        optional();
        return xml.close("resource").close("payload").close("oai_datacite").toString();
    }

    private void mandatory(String pageUrl) {
        xml.element(
                "identifier",
                requireNonNullElse(study.doi(), pageUrl),
                "identifierType",
                study.has(Field.DOI) ? "DOI" : "URL");
        xml.list(
                "creators",
                study.has(Field.CREATOR) ? study.in("de", Field.CREATOR) : List.of(Value.of(UNAVAILABLE)),
                creator -> party("creator", creator, null));
        xml.open("titles");
        (study.has(Field.TITLE) ? study.get(Field.TITLE) : List.of(Value.of(UNAVAILABLE)))
                .forEach(title -> xml.element("title", title.text(), LANG, title.language()));
        study.get(Field.OTHER_TITLE)
                .forEach(title -> xml.element("title", title.text(), LANG, title.language(), "titleType", "Other"));
        xml.close("titles")
                .element(
                        "publisher",
                        requireNonNullElse(
                                study.first(study.has(Field.PUBLISHER) ? Field.PUBLISHER : Field.ARCHIVE),
                                UNAVAILABLE));
        xml.element(
                "publicationYear",
                requireNonNullElse(study.first(Field.PUBLICATION_DATE), "9999").substring(0, 4));
        xml.element(
                "resourceType",
                study.in("de", Field.DATA_TYPE).stream().map(Value::text).collect(joining("; ")),
                "resourceTypeGeneral",
                generalType());
    }

    private void optional() {
        xml.list(
                "subjects",
                study.get(Field.KEYWORDS),
                word -> xml.element("subject", word.text(), LANG, word.language()));
        xml.open("contributors");
        study.get(Field.ARCHIVE).forEach(archive -> party("contributor", archive, "Distributor"));
        study.get(Field.CONTRIBUTOR).forEach(other -> party("contributor", other, "Other"));
        xml.close("contributors").open("dates");
        study.get(Field.PUBLICATION_DATE).forEach(date -> xml.element("date", date.text(), "dateType", "Issued"));
        study.get(Field.TEMPORAL_COVERAGE).stream()
                .sorted(comparing(period -> !PERIOD.matcher(period.text()).matches()))
                .forEach(period -> xml.element("date", period.text(), "dateType", "Collected"));
        xml.close("dates")
                .list(
                        "alternateIdentifiers",
                        study.get(Field.ALTERNATIVE_ID),
                        id -> xml.element(
                                "alternateIdentifier",
                                id.text(),
                                "alternateIdentifierType",
                                requireNonNullElse(id.code(), "Other")));
        xml.list(
                "relatedIdentifiers",
                study.get(Field.RELATION).stream()
                        .filter(link -> link.code() != null
                                && RELATION.matcher(link.code()).matches()
                                && identifierType(link.text()) != null)
                        .toList(),
                link -> xml.element(
                        "relatedIdentifier",
                        link.text(),
                        "relatedIdentifierType",
                        identifierType(link.text()),
                        "relationType",
                        link.code()));
        if (study.get(Field.VERSION).size() == 1) {
            each("version", Field.VERSION);
        }
        xml.open("rightsList");
        each("rights", Field.AVAILABILITY);
        each("rights", Field.RIGHTS);
        xml.close("rightsList").open("descriptions");
        descriptions(Field.ABSTRACT, "Abstract");
        descriptions(Field.METHODS, "Methods");
        labelled()
                .forEach(text ->
                        xml.element("description", text.text(), LANG, text.language(), "descriptionType", "Methods"));
        descriptions(Field.REMARKS, "Other");
        xml.close("descriptions")
                .list(
                        "geoLocations",
                        study.get(Field.GEOGRAPHIC_COVERAGE),
                        place -> xml.open("geoLocation")
                                .element("geoLocationPlace", place.text())
                                .close("geoLocation"));
        xml.list(
                "fundingReferences",
                study.get(Field.FUNDING),
                funding -> xml.open("fundingReference")
                        .element("funderName", funding.text())
                        .close("fundingReference"));
    }

    private void descriptions(Field field, String type) {
        study.get(field)
                .forEach(value -> xml.element(
                        "description", text(field, value), LANG, value.language(), "descriptionType", type));
    }

    private void party(String role, Value party, @Nullable String type) {
        xml.open(role, "contributorType", type).element(role + "Name", party.text(), LANG, party.language());
        if (party.code() != null) {
            xml.element("nameIdentifier", "https://orcid.org/" + party.code(), "nameIdentifierScheme", "ORCID");
        }
        xml.close(role);
    }

    private static @Nullable String identifierType(String identifier) {
        return Doi.parse(identifier).isPresent()
                ? "DOI"
                : Handles.parse(identifier).isPresent()
                        ? "Handle"
                        : WebAddress.parse(identifier).isPresent() ? "URL" : null;
    }
}

package fdb.harvester.provider;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.handle.Handles;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.LabelledText;
import fdb.harvester.metadata.Value;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A description in the two formats that we offer, written so that our own readers get the core set back. */
final class Payloads {

    static final String DC = "http://www.openarchives.org/OAI/2.0/oai_dc/";
    static final String DC_SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";
    static final String DATACITE = "http://schema.datacite.org/oai/oai-1.1/";
    static final String DATACITE_SCHEMA = DATACITE + "oai.xsd";

    private static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
    private static final String KERNEL = "http://datacite.org/schema/kernel-4";
    private static final String LANG = "xml:lang";

    /** DataCite's own code for a required value that is not available. */
    private static final String UNAVAILABLE = "(:unav)";

    private static final List<String> GENERAL_TYPES = List.of(
            "Audiovisual",
            "Collection",
            "DataPaper",
            "Dataset",
            "Event",
            "Image",
            "InteractiveResource",
            "Model",
            "PhysicalObject",
            "Service",
            "Software",
            "Sound",
            "Text",
            "Workflow");
    private static final Pattern RELATION = Pattern.compile(
            "Is(CitedBy|SupplementTo|SupplementedBy|ContinuedBy|NewVersionOf|PreviousVersionOf|PartOf|ReferencedBy|DocumentedBy|CompiledBy|VariantFormOf|OriginalFormOf|IdenticalTo|MetadataFor|ReviewedBy|DerivedFrom|SourceOf|VersionOf|DescribedBy)|Cites|Continues|Has(Part|Metadata|Version)|References|Documents|Compiles|Reviews|Describes");
    private static final Pattern PERIOD = Pattern.compile("\\d{4}[-\\d]*(/\\d{4}[-\\d]*)?");

    private final Description study;
    private final XmlText xml = new XmlText();

    Payloads(Description study) {
        this.study = study;
    }

    String dublinCore(String pageUrl) {
        xml.open(
                "oai_dc:dc",
                "xmlns:oai_dc",
                DC,
                "xmlns:dc",
                "http://purl.org/dc/elements/1.1/",
                "xmlns:xsi",
                XSI,
                "xsi:schemaLocation",
                DC + " " + DC_SCHEMA);
        each("dc:title", Field.TITLE);
        each("dc:creator", Field.CREATOR);
        each("dc:subject", Field.KEYWORDS);
        each("dc:description", Field.ABSTRACT);
        labelled().forEach(text -> xml.element("dc:description", text.text(), LANG, text.language()));
        each("dc:publisher", study.has(Field.ARCHIVE) ? Field.ARCHIVE : Field.PUBLISHER);
        each("dc:contributor", Field.CONTRIBUTOR);
        each("dc:date", Field.PUBLICATION_DATE);
        xml.element("dc:type", generalType());
        study.get(Field.DOI).forEach(doi -> xml.element("dc:identifier", Doi.link(doi.text())));
        xml.element("dc:identifier", pageUrl);
        study.get(Field.ALTERNATIVE_ID)
                .forEach(id ->
                        xml.element("dc:identifier", id.code() == null ? id.text() : id.code() + ": " + id.text()));
        each("dc:relation", Field.RELATION);
        each("dc:coverage", Field.GEOGRAPHIC_COVERAGE);
        each("dc:coverage", Field.TEMPORAL_COVERAGE);
        each("dc:rights", Field.AVAILABILITY);
        each("dc:rights", Field.RIGHTS);
        return xml.close("oai_dc:dc").toString();
    }

    String dataCite(String pageUrl, String symbol) {
        xml.open(
                        "oai_datacite",
                        "xmlns",
                        DATACITE,
                        "xmlns:xsi",
                        XSI,
                        "xsi:schemaLocation",
                        DATACITE + " " + DATACITE_SCHEMA)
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
        each("version", study.get(Field.VERSION).size() == 1 ? Field.VERSION : null);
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
        return xml.close("resource").close("payload").close("oai_datacite").toString();
    }

    private void each(String element, @Nullable Field field) {
        if (field != null) {
            study.get(field).forEach(value -> xml.element(element, text(field, value), LANG, value.language()));
        }
    }

    private static String text(Field field, Value value) {
        return field.plain(value).replace("\n", "\n\n");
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

    /** The fields that neither format has a place for, each behind its name and a colon. */
    private List<Value> labelled() {
        return LabelledText.FIELDS.stream()
                .flatMap(field -> study.get(field).stream()
                        .map(value -> new Value(
                                field.label().in("en".equals(value.language()) ? Locale.ENGLISH : Locale.GERMAN) + ": "
                                        + text(field, value),
                                value.language(),
                                null)))
                .toList();
    }

    private String generalType() {
        List<String> own = study.get(Field.RESOURCE_TYPE).stream()
                .map(type -> Vocabulary.label(Field.RESOURCE_TYPE, type, "en").replace(" ", ""))
                .toList();
        return GENERAL_TYPES.stream()
                .filter(type -> own.stream().anyMatch(type::equalsIgnoreCase))
                .findFirst()
                .orElse("Other");
    }

    private static @Nullable String identifierType(String identifier) {
        return Doi.parse(identifier).isPresent()
                ? "DOI"
                : Handles.parse(identifier).isPresent()
                        ? "Handle"
                        : WebAddress.parse(identifier).isPresent() ? "URL" : null;
    }
}

package fdb.harvester.provider;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

final class DataCitePayload extends StudyPayload {
    static final String NAMESPACE = "http://schema.datacite.org/oai/oai-1.1/";
    static final String SCHEMA = NAMESPACE + "oai.xsd";

    private static final String KERNEL = "http://datacite.org/schema/kernel-4";
    /** DataCite's own code for a required value that is not available. */
    private static final String UNAVAILABLE = "(:unav)";

    private static final List<String> TITLE_TYPES = List.of("AlternativeTitle", "Subtitle", Value.TRANSLATED);
    private static final List<String> CONTRIBUTOR_TYPES = Plain.split(
            "ContactPerson DataCollector DataCurator DataManager Distributor Editor HostingInstitution Producer ProjectLeader ProjectManager ProjectMember RegistrationAgency RegistrationAuthority RelatedPerson ResearchGroup RightsHolder Researcher Sponsor Supervisor Translator WorkPackageLeader",
            " ");

    DataCitePayload(Description study) {
        super(study);
    }

    String write(String pageUrl, String symbol) {
        xml.open("oai_datacite", "xmlns", NAMESPACE, "xmlns:xsi", XSI, "xsi:schemaLocation", NAMESPACE + " " + SCHEMA)
                .element("schemaVersion", "4")
                .element("datacentreSymbol", symbol)
                .open("payload");
        writeResource(pageUrl);
        return xml.close("payload").close("oai_datacite").toString();
    }

    /** Without the envelope that OAI-PMH puts around it. */
    String writeAlone(String pageUrl) {
        writeResource(pageUrl);
        return xml.toString();
    }

    private void writeResource(String pageUrl) {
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
        xml.close("resource");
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
                .forEach(title -> xml.element(
                        "title",
                        title.text(),
                        LANG,
                        title.language(),
                        "titleType",
                        listed(TITLE_TYPES, title.code()).orElse(null)));
        study.get(Field.OTHER_TITLE)
                .forEach(title -> xml.element(
                        "title",
                        title.text(),
                        LANG,
                        title.language(),
                        "titleType",
                        listed(TITLE_TYPES, title.code()).orElse("Other")));
        Value publisher = publisher();
        String ror = Names.partyOf(publisher).ror();
        xml.close("titles")
                .element(
                        "publisher",
                        publisher.text(),
                        LANG,
                        publisher.language(),
                        "publisherIdentifier",
                        ror,
                        "publisherIdentifierScheme",
                        ror == null ? null : "ROR");
        xml.element(
                "publicationYear",
                requireNonNullElse(study.first(Field.PUBLICATION_DATE), "9999").substring(0, 4));
        xml.element(
                "resourceType",
                study.in("de", Field.DATA_TYPE).stream().map(Value::text).collect(joining("; ")),
                "resourceTypeGeneral",
                generalType());
    }

    private Value publisher() {
        return study.in("de", study.has(Field.PUBLISHER) ? Field.PUBLISHER : Field.ARCHIVE).stream()
                .findFirst()
                .orElse(Value.of(UNAVAILABLE));
    }

    /** The term as DataCite spells it, if it is in the list. */
    static Optional<String> listed(List<String> terms, @Nullable String term) {
        return terms.stream().filter(known -> known.equalsIgnoreCase(term)).findFirst();
    }

    private void optional() {
        xml.list(
                "subjects",
                study.get(Field.KEYWORDS),
                word -> xml.element("subject", word.text(), LANG, word.language()));
        contributors();
        dates();
        xml.list(
                "alternateIdentifiers",
                study.get(Field.ALTERNATIVE_ID),
                id -> xml.element(
                        "alternateIdentifier",
                        id.text(),
                        "alternateIdentifierType",
                        requireNonNullElse(id.code(), "Other")));
        DataCiteRelations.write(study, xml);
        if (study.get(Field.VERSION).size() == 1) {
            each("version", Field.VERSION);
        }
        rights();
        xml.open("descriptions");
        descriptions(Field.ABSTRACT, "Abstract");
        descriptions(Field.METHODS, "Methods");
        labelled()
                .forEach(text ->
                        xml.element("description", text.text(), LANG, text.language(), "descriptionType", "Methods"));
        study.get(Field.SERIES)
                .forEach(series -> xml.element(
                        "description",
                        series.text() + (series.code() == null ? "" : ", " + series.code()),
                        LANG,
                        series.language(),
                        "descriptionType",
                        "SeriesInformation"));
        descriptions(Field.REMARKS, "Other");
        xml.close("descriptions")
                .list(
                        "geoLocations",
                        study.get(Field.GEOGRAPHIC_COVERAGE),
                        place -> xml.open("geoLocation")
                                .element("geoLocationPlace", place.text())
                                .close("geoLocation"));
        xml.list("fundingReferences", study.get(Field.FUNDING), this::funding);
    }

    private void contributors() {
        xml.open("contributors");
        // Where a record names no archive, its publisher stands for it, and was never called a distributor.
        if (!study.get(Field.ARCHIVE).equals(List.of(publisher()))) {
            study.get(Field.ARCHIVE).forEach(archive -> contributor(archive, "Distributor"));
        }
        study.get(Field.CONTRIBUTOR).forEach(other -> contributor(other, "Other"));
        xml.close("contributors");
    }

    private void contributor(Value name, String usualType) {
        party(
                "contributor",
                name,
                listed(CONTRIBUTOR_TYPES, Names.partyOf(name).role()).orElse(usualType));
    }

    private void dates() {
        xml.open("dates");
        study.get(Field.PUBLICATION_DATE).forEach(date -> xml.element("date", date.text(), "dateType", "Issued"));
        study.get(Field.EMBARGO).forEach(date -> xml.element("date", date.text(), "dateType", "Available"));
        formalPeriods().forEach(period -> xml.element("date", period, "dateType", "Collected"));
        xml.close("dates");
    }

    private void rights() {
        xml.open("rightsList");
        each("rights", Field.AVAILABILITY);
        each("rights", Field.ACCESS);
        for (Value rights : study.get(Field.RIGHTS)) {
            Details.Licence licence =
                    rights.details() instanceof Details.Licence given ? given : new Details.Licence(null, null);
            boolean isSpdx =
                    rights.code() != null && Licences.named(rights.code()).isPresent();
            xml.element(
                    "rights",
                    requireNonNullElse(licence.statement(), rights.text()),
                    LANG,
                    rights.language(),
                    "rightsURI",
                    uri(licence.uri()),
                    "rightsIdentifier",
                    rights.code(),
                    "rightsIdentifierScheme",
                    isSpdx ? "SPDX" : null);
        }
        xml.close("rightsList");
    }

    private void funding(Value value) {
        Details.Funding funding = value.details() instanceof Details.Funding given
                ? given
                : new Details.Funding(value.text(), null, null, null, null);
        xml.open("fundingReference").element("funderName", requireNonNullElse(funding.funder(), UNAVAILABLE));
        String id = funding.funderId();
        if (id != null) {
            xml.element(
                    "funderIdentifier",
                    id,
                    "funderIdentifierType",
                    id.contains("ror.org/") ? "ROR" : id.contains("10.13039/") ? "Crossref Funder ID" : "Other");
        }
        if (funding.awardNumber() != null || funding.awardUri() != null) {
            xml.element(
                    "awardNumber", requireNonNullElse(funding.awardNumber(), ""), "awardURI", uri(funding.awardUri()));
        }
        if (funding.awardTitle() != null) {
            xml.element("awardTitle", funding.awardTitle());
        }
        xml.close("fundingReference");
    }

    /** Null for what the schema would not take as an address. */
    private static @Nullable String uri(@Nullable String address) {
        try {
            return address == null ? null : new URI(address).toString();
        } catch (URISyntaxException notOne) {
            return WebAddress.parse(requireNonNull(address)).map(URI::toString).orElse(null);
        }
    }

    private void descriptions(Field field, String type) {
        study.get(field)
                .forEach(value -> xml.element(
                        "description", text(field, value), LANG, value.language(), "descriptionType", type));
    }

    private void party(String role, Value name, @Nullable String type) {
        Details.Party party = Names.partyOf(name);
        String nameType = party.nameType() == null
                ? null
                : party.nameType() == Details.NameType.PERSON ? "Personal" : "Organizational";
        xml.open(role, "contributorType", type)
                .element(role + "Name", name.text(), LANG, name.language(), "nameType", nameType);
        if (party.givenName() != null) {
            xml.element("givenName", party.givenName());
        }
        if (party.familyName() != null) {
            xml.element("familyName", party.familyName());
        }
        if (name.code() != null) {
            xml.element("nameIdentifier", "https://orcid.org/" + name.code(), "nameIdentifierScheme", "ORCID");
        }
        if (party.ror() != null) {
            xml.element("nameIdentifier", party.ror(), "nameIdentifierScheme", "ROR");
        }
        party.affiliations()
                .forEach(place -> xml.element(
                        "affiliation",
                        place.name(),
                        "affiliationIdentifier",
                        place.ror(),
                        "affiliationIdentifierScheme",
                        place.ror() == null ? null : "ROR"));
        xml.close(role);
    }
}

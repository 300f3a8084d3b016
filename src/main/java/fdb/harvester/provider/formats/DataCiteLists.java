package fdb.harvester.provider.formats;

import fdb.harvester.coreset.GeneralTypes;
import fdb.harvester.handle.Handles;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Doi;
import fdb.harvester.text.Plain;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The closed lists of DataCite's schema 4.7. */
enum DataCiteLists {
    TITLE("AlternativeTitle Subtitle TranslatedTitle Other"),
    NAME("Organizational Personal"),
    CONTRIBUTOR(
            "ContactPerson DataCollector DataCurator DataManager Distributor Editor HostingInstitution Producer ProjectLeader ProjectManager ProjectMember RegistrationAgency RegistrationAuthority RelatedPerson ResearchGroup RightsHolder Researcher Sponsor Supervisor Translator WorkPackageLeader Other"),
    DATE("Accepted Available Collected Copyrighted Coverage Created Issued Submitted Updated Valid Withdrawn Other"),
    DESCRIPTION("Abstract Methods SeriesInformation TableOfContents TechnicalInfo Other"),
    NUMBER("Article Chapter Report Other"),
    FUNDER_IDENTIFIER("ISNI GRID ROR Crossref_Funder_ID Other"),
    RESOURCE(String.join(" ", GeneralTypes.ALL)),
    RELATION(
            "IsCitedBy Cites IsSupplementTo IsSupplementedBy IsContinuedBy Continues IsNewVersionOf IsPreviousVersionOf IsPartOf HasPart IsPublishedIn IsReferencedBy References IsDocumentedBy Documents IsCompiledBy Compiles IsVariantFormOf IsOriginalFormOf IsIdenticalTo HasMetadata IsMetadataFor Reviews IsReviewedBy IsDerivedFrom IsSourceOf Describes IsDescribedBy HasVersion IsVersionOf Requires IsRequiredBy Obsoletes IsObsoletedBy Collects IsCollectedBy HasTranslation IsTranslationOf Other"),
    IDENTIFIER(
            "ARK arXiv bibcode CSTR DOI EAN13 EISSN Handle IGSN ISBN ISSN ISTC LISSN LSID PMID PURL RAiD RRID SWHID UPC URL URN w3id");

    static final String OTHER = "Other";

    @SuppressWarnings("ImmutableEnumChecker") // The collector gives an immutable map.
    private final Map<String, String> byKey;

    DataCiteLists(String terms) {
        byKey = Plain.split(terms, " ").stream()
                .collect(Collectors.toUnmodifiableMap(DataCiteLists::key, term -> term.replace('_', ' ')));
    }

    private static String key(String term) {
        return term.replace(" ", "").replace("_", "").toLowerCase(Locale.ROOT).replace("organis", "organiz");
    }

    /** The term as DataCite spells it, if it is in the list. */
    Optional<String> find(@Nullable String term) {
        return Optional.ofNullable(term == null ? null : byKey.get(key(term)));
    }

    /** The declared type of an identifier, else the one that it plainly has. */
    static Optional<String> typeOfIdentifier(@Nullable String declared, String identifier) {
        return IDENTIFIER
                .find(declared)
                .or(() -> Doi.parse(identifier).map(doi -> "DOI"))
                .or(() -> Handles.parse(identifier).map(handle -> "Handle"))
                .or(() -> WebAddress.parse(identifier).map(address -> "URL"))
                .or(() -> Optional.of("URN").filter(urn -> identifier.matches("(?i)urn:\\S+")));
    }
}

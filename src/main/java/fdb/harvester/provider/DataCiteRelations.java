package fdb.harvester.provider;

import fdb.harvester.handle.Handles;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A study's relations and publications in DataCite. What has no identifier of a type that DataCite knows becomes a related item. */
final class DataCiteRelations {

    private static final List<String> RELATION_TYPES = Plain.split(
            "IsCitedBy Cites IsSupplementTo IsSupplementedBy IsContinuedBy Continues IsNewVersionOf IsPreviousVersionOf IsPartOf HasPart IsPublishedIn IsReferencedBy References IsDocumentedBy Documents IsCompiledBy Compiles IsVariantFormOf IsOriginalFormOf IsIdenticalTo HasMetadata IsMetadataFor Reviews IsReviewedBy IsDerivedFrom IsSourceOf Describes IsDescribedBy HasVersion IsVersionOf Requires IsRequiredBy Obsoletes IsObsoletedBy Collects IsCollectedBy HasTranslation IsTranslationOf",
            " ");
    private static final List<String> IDENTIFIER_TYPES = Plain.split(
            "ARK arXiv bibcode CSTR DOI EAN13 EISSN Handle IGSN ISBN ISSN ISTC LISSN LSID PMID PURL RAiD RRID SWHID UPC URL URN w3id",
            " ");

    private DataCiteRelations() {}

    static void write(Description study, XmlText xml) {
        List<Value> identified = study.get(Field.RELATION).stream()
                .filter(relation -> identifierType(relation, relation.text()) != null)
                .toList();
        xml.list(
                "relatedIdentifiers",
                identified,
                relation -> xml.element(
                        "relatedIdentifier",
                        relation.text(),
                        attributes(
                                relation.code(), "relatedIdentifierType", identifierType(relation, relation.text()))));
        if (identified.size() < study.get(Field.RELATION).size() || study.has(Field.PUBLICATION)) {
            xml.open("relatedItems");
            study.get(Field.RELATION).stream()
                    .filter(relation -> identifierType(relation, relation.text()) == null)
                    .forEach(relation -> item(relation, relation.code(), "Other", xml));
            study.get(Field.PUBLICATION).forEach(publication -> item(publication, "IsReferencedBy", "Text", xml));
            xml.close("relatedItems");
        }
    }

    private static void item(Value value, @Nullable String relationType, String itemType, XmlText xml) {
        xml.open("relatedItem", attributes(relationType, "relatedItemType", itemType));
        String identifier = value.details() == null ? null : value.details().address();
        if (identifier != null) {
            xml.element(
                    "relatedItemIdentifier",
                    identifier,
                    "relatedItemIdentifierType",
                    identifierType(value, identifier));
        }
        xml.open("titles")
                .element("title", value.text(), StudyPayload.LANG, value.language())
                .close("titles")
                .close("relatedItem");
    }

    /** A type of relation that DataCite does not list travels as "Other", with its name beside it. */
    private static @Nullable String[] attributes(@Nullable String relationType, String name, @Nullable String value) {
        Optional<String> known = DataCitePayload.listed(RELATION_TYPES, relationType);
        return new @Nullable String[] {
            name,
            value,
            "relationType",
            known.orElse("Other"),
            "relationTypeInformation",
            known.isPresent() ? null : relationType
        };
    }

    /** The declared type, else the one that the identifier plainly has. */
    private static @Nullable String identifierType(Value value, String identifier) {
        String declared = value.details() instanceof Details.Identified identified ? identified.identifierType() : null;
        return DataCitePayload.listed(IDENTIFIER_TYPES, declared)
                .or(() -> Doi.parse(identifier).map(doi -> "DOI"))
                .or(() -> Handles.parse(identifier).map(handle -> "Handle"))
                .or(() -> WebAddress.parse(identifier).map(address -> "URL"))
                .orElse(identifier.matches("(?i)urn:\\S+") ? "URN" : null);
    }
}

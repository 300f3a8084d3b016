package fdb.harvester.metadata.datacite;

import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Element;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Flags;
import fdb.harvester.metadata.Format;
import fdb.harvester.metadata.LabelledText;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.reading.PartyDraft;
import fdb.harvester.metadata.reading.Phrases;
import fdb.harvester.text.Plain;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** DataCite 3 and 4, bare or inside {@code oai_datacite}. */
public final class DataCiteFormat implements Format {

    @Override
    public String name() {
        return "datacite";
    }

    @Override
    public String namespace() {
        return "http://datacite.org/schema/kernel-4";
    }

    @Override
    public boolean recognises(String namespace, String element) {
        return element.equals("resource")
                && (namespace.startsWith("http://datacite.org/schema/kernel-")
                        || namespace.startsWith("https://datacite.org/schema/kernel-"));
    }

    @Override
    public Set<Field> cannotCarry() {
        Set<Field> fields =
                EnumSet.of(Field.LANDING_PAGE, Field.PUBLICATION, Field.ACCESS, Field.RIGHTS, Field.REMARKS);
        fields.addAll(LabelledText.FIELDS);
        return fields;
    }

    @Override
    public Description read(XMLStreamReader2 reader) throws XMLStreamException {
        // OpenAIRE's profile has DataCite's elements in its own namespace.
        Element resource = Element.readRoot(
                reader, Set.of(), namespace -> namespace.startsWith("http://namespace.openaire.eu/schema/oaire"));
        // A related item has titles and creators of its own.
        List<Element> relatedItems = resource.all("relatedItem");
        resource.children().removeIf(child -> child.name().startsWith("relatedItem"));
        Description.Builder study = new Description.Builder();
        identifiers(resource, study);
        resource.copy(study, Field.VERSION, "version");
        resource.copy(study, Field.LANGUAGE, "language");
        resource.all("subject")
                .forEach(subject -> Phrases.addKeyword(
                        study,
                        subject.text(),
                        subject.language(),
                        subject.attribute("classificationCode"),
                        new Details.Concept(
                                subject.attribute("subjectScheme"),
                                subject.attribute("schemeURI"),
                                subject.attribute("valueURI"))));
        for (Element type : resource.all("resourceType")) {
            String general = type.attribute("resourceTypeGeneral");
            study.add(Field.RESOURCE_TYPE, general.isEmpty() ? type.text() : general);
            if (!general.isEmpty() && !general.equalsIgnoreCase(Plain.line(type.text()))) {
                study.add(Field.DATA_TYPE, type.text());
            }
        }
        titles(resource.all("title"), study);
        resource.all("relatedIdentifier")
                .forEach(id ->
                        Phrases.addRelation(study, id.text(), id.attribute("relatedIdentifierType"), relationType(id)));
        relatedItems.forEach(item -> relatedItem(item, study));
        resource.all("fundingReference")
                .forEach(funding -> Phrases.addFunding(
                        study,
                        funding.textOf("funderName"),
                        funding.textOf("funderIdentifier"),
                        funding.textOf("awardNumber"),
                        funding.attributeOf("awardNumber", "awardURI"),
                        funding.textOf("awardTitle")));
        resource.all("rights")
                .forEach(rights -> Licences.add(
                        study,
                        Field.AVAILABILITY,
                        rights.text(),
                        rights.language(),
                        rights.attribute("rightsIdentifier"),
                        rights.attribute("rightsURI")));
        parties(resource, study);
        TypedDates.add(
                study,
                resource.all("date").stream()
                        .map(date -> new TypedDates.Dated(date.attribute("dateType"), date.text()))
                        .toList(),
                resource.textOf("publicationYear"));
        descriptions(resource, study);
        resource.all("geoLocation").forEach(location -> place(location, study));
        return study.build();
    }

    private static void identifiers(Element resource, Description.Builder study) {
        resource.copy(study, Field.DOI, "identifier");
        for (Element id : resource.all("alternateIdentifier")) {
            String type = id.attribute("alternateIdentifierType");
            if (type.equalsIgnoreCase("LandingPage")) {
                study.add(Field.LANDING_PAGE, id.text());
            } else {
                Flags.add(study, id.text(), type);
            }
            if (type.equalsIgnoreCase("DOI")) {
                study.add(Field.DOI, id.text());
            }
        }
    }

    private static void titles(List<Element> titles, Description.Builder study) {
        titles.stream()
                .filter(title -> title.attribute("titleType").isEmpty())
                .forEach(title -> study.add(Field.TITLE, title.text(), title.language()));
        titles.stream()
                .filter(title -> !title.attribute("titleType").isEmpty())
                .forEach(title ->
                        Phrases.addOtherTitle(study, title.text(), title.language(), title.attribute("titleType")));
    }

    /** A type that DataCite does not list travels as "Other", with its name beside it. */
    private static String relationType(Element relation) {
        String type = relation.attribute("relationType");
        return type.equalsIgnoreCase("Other") ? relation.attribute("relationTypeInformation") : type;
    }

    private static void relatedItem(Element item, Description.Builder study) {
        String id = item.textOf("relatedItemIdentifier");
        String idType = item.attributeOf("relatedItemIdentifier", "relatedItemIdentifierType");
        String title = item.textOf("title");
        boolean usesTheData = item.attribute("relationType").matches("(?i)Is(ReferencedBy|CitedBy|SupplementTo)")
                && !item.attribute("relatedItemType").matches("Other|Dataset");
        if (usesTheData && !title.isEmpty()) {
            String authors = item.all("creatorName").stream().map(Element::text).collect(joining("; "));
            String year = item.textOf("publicationYear");
            Phrases.addPublication(
                    study,
                    Phrases.joined(": ", Phrases.joined(" ", authors, year.isEmpty() ? "" : "(" + year + ")"), title),
                    item.all("title").get(0).language(),
                    idType,
                    id);
        } else {
            Phrases.addRelation(study, id.isEmpty() ? title : id, idType, relationType(item));
        }
    }

    private static void parties(Element resource, Description.Builder study) {
        // Each creator is another one, whatever language its name is in.
        resource.all("creator")
                .forEach(creator ->
                        party(creator, "creatorName").addTo(study, Field.CREATOR, creator.textOf("creatorName"), null));
        for (Element contributor : resource.all("contributor")) {
            String role = contributor.attribute("contributorType");
            String name = contributor.textOf("contributorName");
            boolean archive = role.matches("(?i)Distributor|HostingInstitution")
                    && !contributor.attributeOf("contributorName", "nameType").equalsIgnoreCase("Personal");
            if (role.equalsIgnoreCase("Funder")) {
                Phrases.addFunding(study, name, contributor.textOf("nameIdentifier"), null, null, null);
            } else {
                party(contributor, "contributorName")
                        .role(role)
                        .addTo(
                                study,
                                archive ? Field.ARCHIVE : Field.CONTRIBUTOR,
                                name,
                                archive
                                        ? contributor.all("contributorName").stream()
                                                .findFirst()
                                                .map(Element::language)
                                                .orElse(null)
                                        : null);
            }
        }
        for (Field field :
                study.has(Field.ARCHIVE) ? List.of(Field.PUBLISHER) : List.of(Field.PUBLISHER, Field.ARCHIVE)) {
            resource.all("publisher")
                    .forEach(publisher -> new PartyDraft()
                            .identifier(
                                    publisher.attribute("publisherIdentifierScheme"),
                                    publisher.attribute("publisherIdentifier"))
                            .addTo(study, field, publisher.text(), publisher.language()));
        }
    }

    private static PartyDraft party(Element party, String nameElement) {
        PartyDraft draft = new PartyDraft()
                .nameParts(party.textOf("givenName"), party.textOf("familyName"))
                .type(
                        switch (party.attributeOf(nameElement, "nameType").toLowerCase(Locale.ROOT)) {
                            case "personal" -> Details.NameType.PERSON;
                            case "organizational", "organisational" -> Details.NameType.ORGANISATION;
                            default -> null;
                        });
        party.all("nameIdentifier")
                .forEach(id -> draft.identifier(
                        id.attribute(
                                id.attribute("nameIdentifierScheme").isEmpty() ? "schemeURI" : "nameIdentifierScheme"),
                        id.text()));
        party.all("affiliation")
                .forEach(place -> draft.affiliation(
                        place.text(),
                        place.attribute("affiliationIdentifierScheme"),
                        place.attribute("affiliationIdentifier")));
        return draft;
    }

    private static void descriptions(Element resource, Description.Builder study) {
        for (Element description : resource.all("description")) {
            switch (description.attribute("descriptionType").toLowerCase(Locale.ROOT)) {
                case "abstract" -> study.add(Field.ABSTRACT, description.text(), description.language());
                case "seriesinformation" -> study.add(Field.SERIES, description.text(), description.language());
                case "methods" -> LabelledText.add(study, description, Field.METHODS);
                default -> LabelledText.addNote(study, description);
            }
        }
    }

    /** Version 3 has the numbers of a point or a box as one text, and version 4 each in an element. */
    private static void place(Element location, Description.Builder study) {
        location.copy(study, Field.GEOGRAPHIC_COVERAGE, "geoLocationPlace");
        if (location.textOf("geoLocationPlace").isEmpty()) {
            study.add(Field.GEOGRAPHIC_COVERAGE, location.text());
        }
        location.copy(study, Field.COORDINATES, "geoLocationPoint", "geoLocationBox");
        for (Element shape : location.all("geoLocationPoint", "geoLocationPolygon")) {
            Phrases.addCoordinates(
                    study,
                    (shape.name().equals("geoLocationPoint") ? List.of(shape) : shape.all("polygonPoint"))
                            .stream()
                                    .flatMap(point ->
                                            Stream.of(point.textOf("pointLatitude"), point.textOf("pointLongitude")))
                                    .toArray(String[]::new));
        }
        location.all("geoLocationBox")
                .forEach(box -> Phrases.addCoordinates(
                        study,
                        box.textOf("southBoundLatitude"),
                        box.textOf("westBoundLongitude"),
                        box.textOf("northBoundLatitude"),
                        box.textOf("eastBoundLongitude")));
    }
}

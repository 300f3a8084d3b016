package fdb.harvester.metadata;

import fdb.harvester.text.Plain;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** DataCite 3 and 4, bare or inside {@code oai_datacite}. */
final class DataCiteFormat implements Format {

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
        // A related item has titles and creators of its own.
        Element resource = Element.read(reader, null, Set.of("relatedItems"));
        Description.Builder study = new Description.Builder();
        resource.copy(study, Field.DOI, "identifier");
        resource.copy(study, Field.VERSION, "version");
        resource.copy(study, Field.PUBLISHER, "publisher");
        resource.copy(study, Field.KEYWORDS, "subject");
        for (Element type : resource.all("resourceType")) {
            String general = type.attribute("resourceTypeGeneral");
            study.add(Field.RESOURCE_TYPE, general.isEmpty() ? type.text() : general);
            if (!general.isEmpty() && !general.equalsIgnoreCase(Plain.line(type.text()))) {
                study.add(Field.DATA_TYPE, type.text());
            }
        }
        resource.all("title")
                .forEach(title -> study.add(
                        title.attribute("titleType").isEmpty() ? Field.TITLE : Field.OTHER_TITLE,
                        title.text(),
                        title.language()));
        resource.all("alternateIdentifier")
                .forEach(id -> Flags.add(study, id.text(), id.attribute("alternateIdentifierType")));
        resource.all("relatedIdentifier")
                .forEach(id -> study.add(Field.RELATION, id.text(), null, id.attribute("relationType")));
        resource.all("fundingReference")
                .forEach(funding -> study.add(
                        Field.FUNDING,
                        Phrases.funding(
                                funding.textOf("awardTitle"),
                                funding.textOf("funderName"),
                                funding.textOf("awardNumber"))));
        for (Element rights : resource.all("rights")) {
            study.add(
                    Field.AVAILABILITY,
                    rights.text().isBlank()
                            ? Phrases.joined(" ", rights.attribute("rightsIdentifier"), rights.attribute("rightsURI"))
                            : rights.text(),
                    rights.language());
        }
        parties(resource, study);
        dates(resource, study);
        descriptions(resource, study);
        resource.all("geoLocation").forEach(location -> place(location, study));
        return study.build();
    }

    private static void parties(Element resource, Description.Builder study) {
        resource.all("creator").forEach(creator -> party(Field.CREATOR, creator, study));
        for (Element contributor : resource.all("contributor")) {
            Field field = switch (contributor.attribute("contributorType").toLowerCase(Locale.ROOT)) {
                case "distributor", "hostinginstitution" -> Field.ARCHIVE;
                case "funder" -> Field.FUNDING;
                default -> Field.CONTRIBUTOR;
            };
            boolean person = contributor.all("contributorName").stream()
                    .anyMatch(name -> name.attribute("nameType").equals("Personal"));
            party(field == Field.ARCHIVE && person ? Field.CONTRIBUTOR : field, contributor, study);
        }
        if (!study.has(Field.ARCHIVE)) {
            resource.copy(study, Field.ARCHIVE, "publisher");
        }
    }

    private static void party(Field field, Element party, Description.Builder study) {
        String name = Phrases.joined(" ", party.textOf("creatorName"), party.textOf("contributorName"));
        String orcid = party.all("nameIdentifier").stream()
                .filter(id -> id.attribute("nameIdentifierScheme").equalsIgnoreCase("ORCID"))
                .map(Element::text)
                .findFirst()
                .orElse(null);
        String language = field == Field.ARCHIVE
                ? party.all("contributorName").stream()
                        .findFirst()
                        .map(Element::language)
                        .orElse(null)
                : null;
        study.add(
                field,
                name.isEmpty() ? Phrases.joined(", ", party.textOf("familyName"), party.textOf("givenName")) : name,
                language,
                orcid);
        party.copy(study, Field.INSTITUTION, "affiliation");
    }

    private static void dates(Element resource, Description.Builder study) {
        for (Element date : resource.all("date")) {
            if (date.attribute("dateType").equalsIgnoreCase("Issued")) {
                study.add(Field.PUBLICATION_DATE, date.text());
            } else if (date.attribute("dateType").equalsIgnoreCase("Collected")) {
                List<String> ends = Plain.split(date.text(), "/");
                boolean range = ends.size() == 2 && ends.stream().allMatch(end -> end.matches("\\d{4}(-.*)?"));
                study.add(
                        Field.TEMPORAL_COVERAGE,
                        range ? Dates.period(ends.get(0), ends.get(1)) : ends.isEmpty() ? null : date.text());
            }
        }
        resource.copy(study, Field.PUBLICATION_DATE, "publicationYear");
    }

    private static void descriptions(Element resource, Description.Builder study) {
        for (Element description : resource.all("description")) {
            switch (description.attribute("descriptionType").toLowerCase(Locale.ROOT)) {
                case "abstract" -> study.add(Field.ABSTRACT, description.text(), description.language());
                case "methods" -> LabelledText.add(study, description, Field.METHODS);
                default -> study.add(Field.REMARKS, description.text(), description.language());
            }
        }
    }

    /** A location without a name is given by its coordinates. */
    private static void place(Element location, Description.Builder study) {
        location.copy(study, Field.GEOGRAPHIC_COVERAGE, "geoLocationPlace");
        if (location.textOf("geoLocationPlace").isEmpty()) {
            study.add(
                    Field.GEOGRAPHIC_COVERAGE,
                    Phrases.joined(
                            " ",
                            location.text(),
                            location.textOf("geoLocationPoint"),
                            location.textOf("geoLocationBox"),
                            location.textOf("pointLatitude"),
                            location.textOf("pointLongitude"),
                            location.textOf("southBoundLatitude"),
                            location.textOf("westBoundLongitude"),
                            location.textOf("northBoundLatitude"),
                            location.textOf("eastBoundLongitude")));
        }
    }
}

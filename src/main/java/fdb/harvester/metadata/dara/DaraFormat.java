package fdb.harvester.metadata.dara;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Flags;
import fdb.harvester.metadata.Format;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.Texts;
import fdb.harvester.metadata.Value;
import fdb.harvester.metadata.reading.Phrases;
import fdb.harvester.text.Plain;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** da|ra 4.0 and 3. */
public final class DaraFormat implements Format {

    private static final Pattern UNIT_LABEL = Pattern.compile(
            "(?i)(?<![\\p{L}\\p{N}_])(?:Erhebungss?einheit(?:en)?|Untersuchungseinheit(?:en)?|Survey units?|Units? of (?:analysis|observation)|Analysis units?)\\s*(?:</strong>)?\\s*:");
    private static final Pattern REMARKS_LABEL =
            Pattern.compile("(?i)^(?:Anmerkungen zum Datenpaket|Annotations for the Data ?Package)\\s*:");

    private final int version;

    public DaraFormat(int version) {
        this.version = version;
    }

    /** Built on first use: it takes longer than reading a file of any other format. */
    private static final class Binding {
        static final ThreadLocal<Unmarshaller> UNMARSHALLER = ThreadLocal.withInitial(Binding::unmarshaller);
        static final JAXBContext CONTEXT = context();

        private static JAXBContext context() {
            try {
                // Named outright: JAXB's own look-up uses the thread's class loader, which in a pool is not the jar's.
                return new org.glassfish.jaxb.runtime.v2.JAXBContextFactory()
                        .createContext(new Class<?>[] {DaraXml.Resource.class}, Map.of());
            } catch (JAXBException e) {
                throw new IllegalStateException(e);
            }
        }

        private static Unmarshaller unmarshaller() {
            try {
                return CONTEXT.createUnmarshaller();
            } catch (JAXBException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    @Override
    public String name() {
        return "dara-" + version;
    }

    /** Version 3 has none, so in a response it inherits the envelope's. */
    @Override
    public String namespace() {
        return version == 4 ? "http://da-ra.de/schema/kernel-4" : "http://www.openarchives.org/OAI/2.0/";
    }

    @Override
    public boolean recognises(String namespace, String element) {
        return element.equals("resource") && (namespace.equals(namespace()) || (version == 3 && namespace.isEmpty()));
    }

    @Override
    public Description read(XMLStreamReader2 reader) throws XMLStreamException {
        DaraXml.Resource resource;
        try {
            resource = Binding.UNMARSHALLER
                    .get()
                    .unmarshal(new DaraEvents(reader), DaraXml.Resource.class)
                    .getValue();
        } catch (JAXBException e) {
            Binding.UNMARSHALLER.remove();
            throw e.getLinkedException() instanceof XMLStreamException cause ? cause : new XMLStreamException(e);
        }
        Description.Builder study = new Description.Builder();
        citation(resource, study);
        DaraParties.add(resource, study);
        content(resource, study);
        coverage(resource, study);
        resource.note.forEach(note -> note(note, study));
        return study.build();
    }

    private static void citation(DaraXml.Resource resource, Description.Builder study) {
        study.add(Field.RESOURCE_TYPE, DaraCodes.RESOURCE_TYPE.name(resource.resourceType));
        study.add(Field.DOI, resource.doiProposal).add(Field.VERSION, resource.currentVersion);
        study.add(Field.PUBLICATION_DATE, date(resource.publicationDate));
        String availability = DaraCodes.AVAILABILITY.name(
                resource.availabilityType != null ? resource.availabilityType : resource.availabilityControlled);
        study.add(Field.AVAILABILITY, availability);
        study.add(Field.EMBARGO, resource.embargoDate);
        resource.resourceLanguage.forEach(language -> study.add(Field.LANGUAGE, language));
        if (!"Other".equalsIgnoreCase(Plain.line(resource.licenseType))) {
            Licences.add(study, Field.RIGHTS, resource.licenseType, null, "", "");
        }
        texts(Field.TITLE, resource.title, study);
        resource.otherTitle.forEach(title ->
                Phrases.addOtherTitle(study, title.content(), title.language, DaraCodes.TITLE.name(title.titleType)));
        resource.collectiveTitle.forEach(
                series -> study.add(Field.SERIES, series.content(), series.language, series.numbering));
        texts(Field.DATA_TYPE, resource.resourceTypeFree, study);
        texts(Field.ACCESS, resource.availabilityFree, study);
        resource.right.forEach(right -> Licences.add(study, Field.RIGHTS, right.content(), right.language, "", ""));
        resource.dataURL.forEach(url -> study.add(Field.LANDING_PAGE, url));
        resource.alternativeID.forEach(id -> Flags.add(study, id.identifier, id.type));
        study.add(Field.ALTERNATIVE_ID, resource.identifier);
        resource.relation.forEach(link -> Phrases.addRelation(
                study, link.identifier, link.identifierType, DaraCodes.RELATION.name(link.relationType)));
    }

    private static void content(DaraXml.Resource resource, Description.Builder study) {
        for (DaraXml.Text text : resource.description) {
            Field field = switch (DaraCodes.DESCRIPTION
                    .name(text.descriptionType != null ? text.descriptionType : text.type)
                    .toLowerCase(Locale.ROOT)) {
                case "abstract" -> Field.ABSTRACT;
                case "seriesinformation" -> Field.SERIES;
                case "methods", "weighting" -> Field.METHODS;
                default -> Field.REMARKS;
            };
            study.add(field, text.content(), text.language);
        }
        texts(Field.UNIVERSE, resource.universe, study);
        texts(Field.SAMPLING, resource.sampling, study);
        resource.collectionModeType.forEach(mode -> study.add(Field.COLLECTION_MODE, mode));
        resource.collectionModeControlled.forEach(
                mode -> study.add(Field.COLLECTION_MODE, DaraCodes.COLLECTION_MODE.name(mode)));
        texts(Field.COLLECTION_MODE, resource.collectionModeFree, study);
        Stream.of(
                        resource.freeKeyword,
                        resource.classificationExternal,
                        resource.controlledKeyword,
                        resource.classificationInternal)
                .flatMap(List::stream)
                .forEach(group -> keywords(group, study));
        resource.unstructuredPublication.forEach(text -> publication(text.content(), text.PID, study));
        for (DaraXml.Citation work : resource.structuredPublication) {
            String authors = work.author.stream().map(DaraParties::personName).collect(joining("; "));
            String year = Plain.line(work.year).isEmpty() ? "" : "(" + Plain.line(work.year) + ")";
            publication(
                    Phrases.joined(
                            ": ",
                            Phrases.joined(" ", authors, year),
                            Phrases.joined(". ", work.title, work.journal, work.publisher)),
                    work.PID,
                    study);
        }
    }

    /** A controlled keyword is only a number, so it is named with its thesaurus. */
    private static void keywords(DaraXml.Keywords group, Description.Builder study) {
        String thesaurus = Phrases.joined(
                " ",
                group.keywordSchemaType,
                group.keywordSchema,
                group.classificationSchemaType,
                group.classificationSchema,
                group.schema);
        Details.Concept concept = new Details.Concept(thesaurus, null, null);
        Stream.concat(group.keyword.stream(), group.term.stream())
                .forEach(word -> Phrases.addKeyword(study, word, group.language, null, concept));
        group.identifier.stream()
                .filter(id -> Texts.part(id) != null)
                .forEach(id -> Phrases.addKeyword(study, Phrases.joined(" ", thesaurus, id), null, id, concept));
    }

    /** Of several identifiers, a DOI is taken. */
    private static void publication(String text, List<DaraXml.Pid> ids, Description.Builder study) {
        DaraXml.Pid id = ids.stream()
                .min(comparing(one -> Doi.parse(Plain.line(one.ID)).isEmpty()))
                .orElseGet(DaraXml.Pid::new);
        Phrases.addPublication(study, text, null, id.pidType, id.ID);
    }

    private static void coverage(DaraXml.Resource resource, Description.Builder study) {
        for (DaraXml.Coverage area : resource.geographicCoverage) {
            study.add(Field.GEOGRAPHIC_COVERAGE, area.geographicCoverageControlled)
                    .add(Field.GEOGRAPHIC_COVERAGE, area.freetext, area.language);
            freeTexts(Field.GEOGRAPHIC_COVERAGE, area, area.geographicCoverageFree, study);
            for (List<DaraXml.Shape> shapes :
                    List.of(area.geoLocationPoint, area.geoLocationBox, area.geoLocationPolygon)) {
                shapes.forEach(shape -> Phrases.addCoordinates(
                        study.add(Field.COORDINATES, String.join("", shape.own)),
                        shape.degrees().toArray(String[]::new)));
            }
        }
        for (DaraXml.Coverage time : resource.temporalCoverage) {
            study.add(Field.TEMPORAL_COVERAGE, Dates.period(date(time.startDate), date(time.endDate)));
            freeTexts(Field.TEMPORAL_COVERAGE, time, time.temporalCoverageFree, study);
        }
        for (DaraXml.Coverage design : resource.timeDimension) {
            study.add(Field.TIME_DIMENSION, design.timeDimensionType)
                    .add(Field.TIME_DIMENSION, DaraCodes.TIME_DIMENSION.name(design.timeDimensionControlled));
            freeTexts(Field.RESEARCH_DESIGN, design, design.timeDimensionFree, study);
        }
    }

    /** da|ra has no element for the unit, so data centres put it in a note: "remarks ### Erhebungseinheit: terms". */
    private static void note(DaraXml.Text note, Description.Builder study) {
        for (String part : Plain.split(note.content(), "###")) {
            Matcher label = UNIT_LABEL.matcher(part);
            boolean labelled = label.find();
            Matcher remarks = REMARKS_LABEL.matcher(labelled ? part.substring(0, label.start()) : part);
            String code = labelled || remarks.find() ? null : Value.BARE_NOTE;
            study.add(Field.REMARKS, remarks.replaceFirst(""), note.language, code);
            if (labelled) {
                study.add(Field.UNIT, part.substring(label.end()), note.language);
            }
        }
    }

    private static @Nullable String date(DaraXml.@Nullable Date date) {
        return date == null ? null : date.content();
    }

    private static void texts(Field field, List<DaraXml.Text> texts, Description.Builder study) {
        texts.forEach(text -> study.add(field, text.content(), text.language));
    }

    private static void freeTexts(
            Field field, DaraXml.Coverage parent, List<DaraXml.Text> texts, Description.Builder study) {
        texts.forEach(
                text -> study.add(field, text.content(), text.language != null ? text.language : parent.language));
    }
}

package fdb.harvester.metadata.ddi;

import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Element;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Flags;
import fdb.harvester.metadata.Format;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.reading.Phrases;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** DDI Lifecycle 3.1 to 3.3: the first study unit of a document or of a set of fragments. */
public final class DdiLifecycleFormat implements Format {

    /** They make up most of a document, and say nothing about the study as a whole. */
    private static final Set<String> SKIPPED = Set.of(
            "LogicalProduct",
            "PhysicalInstance",
            "PhysicalDataProduct",
            "Variable",
            "VariableScheme",
            "QuestionItem",
            "QuestionScheme",
            "CodeList",
            "Category",
            "CategoryScheme",
            "DataRelationship",
            "ControlConstructScheme");

    @Override
    public String name() {
        return "ddi-lifecycle";
    }

    @Override
    public String namespace() {
        return "ddi:instance:3_3";
    }

    @Override
    public boolean recognises(String namespace, String element) {
        return element.equals("StudyUnit")
                ? namespace.startsWith("ddi:studyunit:3_")
                : element.matches("DDIInstance|FragmentInstance") && namespace.startsWith("ddi:instance:3_");
    }

    @Override
    public Set<Field> cannotCarry() {
        return Set.of(Field.RESEARCH_DESIGN, Field.RELATION, Field.LANDING_PAGE);
    }

    @Override
    public Description read(XMLStreamReader2 reader) throws XMLStreamException {
        Element root = Element.readRoot(reader, SKIPPED, namespace -> namespace.startsWith("ddi:"));
        Element unit = root.name().equals("StudyUnit")
                ? root
                : root.all("StudyUnit").stream().findFirst().orElseThrow(() -> new Refusal("format.noStudyUnit"));
        DdiReferences references = new DdiReferences(root);
        Description.Builder study = new Description.Builder().add(Field.RESOURCE_TYPE, "Dataset");
        unit.children("Citation")
                .forEach(citation -> citation(citation, new DdiLifecycleParties(root, references, study), study));
        unit.children("UserID").forEach(id -> userId(id, study));
        content(unit, references, study);
        references.all(unit, "DataCollection").forEach(collection -> collection(collection, references, study));
        unit.children("Coverage").forEach(coverage -> coverage(coverage, references, study));
        references.all(unit, "Archive").forEach(archive -> archive(archive, references, study));
        return study.build();
    }

    private static void copy(List<Element> elements, Field field, Description.Builder study) {
        DdiReferences.texts(elements).forEach(text -> study.add(field, text.text(), text.language()));
    }

    private static void citation(Element citation, DdiLifecycleParties parties, Description.Builder study) {
        copy(citation.children("Title"), Field.TITLE, study);
        copy(citation.all("SubTitle", "AlternateTitle"), Field.OTHER_TITLE, study);
        copy(citation.children("Language"), Field.LANGUAGE, study);
        citation.children("Creator").forEach(role -> parties.add(Field.CREATOR, role));
        citation.children("Contributor").forEach(role -> parties.add(Field.CONTRIBUTOR, role));
        for (Field field : List.of(Field.PUBLISHER, Field.ARCHIVE)) {
            citation.children("Publisher").forEach(role -> parties.add(field, role));
        }
        citation.children("PublicationDate")
                .forEach(date -> study.add(Field.PUBLICATION_DATE, date.textOf("SimpleDate")));
        DdiReferences.texts(citation.children("Copyright"))
                .forEach(rights -> Licences.add(study, Field.RIGHTS, rights.text(), rights.language(), "", ""));
        for (Element id : citation.children("InternationalIdentifier")) {
            String type = Phrases.joined(" ", id.textOf("ManagingAgency"), id.attribute("type"));
            String text = Phrases.joined(" ", id.textOf("IdentifierContent"), id.text());
            if (type.equalsIgnoreCase("DOI") || Doi.parse(text).isPresent()) {
                study.add(Field.DOI, text);
            } else {
                Flags.add(study, text, type);
            }
        }
    }

    private static void userId(Element id, Description.Builder study) {
        String type = Phrases.joined(" ", id.attribute("typeOfUserID"), id.attribute("type"));
        if (type.matches("VersionNumber|StudyVersion")) {
            study.add(Field.VERSION, id.text());
        } else {
            Flags.add(study, id.text(), type);
        }
    }

    private static void content(Element unit, DdiReferences references, Description.Builder study) {
        copy(unit.children("Abstract"), Field.ABSTRACT, study);
        copy(unit.children("Purpose"), Field.REMARKS, study);
        unit.children("Note").forEach(note -> copy(note.children("NoteContent"), Field.REMARKS, study));
        copy(unit.all("AnalysisUnit", "AnalysisUnitsCovered"), Field.UNIT, study);
        copy(unit.children("KindOfData"), Field.DATA_TYPE, study);
        unit.children("SeriesStatement").forEach(series -> copy(series.all("SeriesName"), Field.SERIES, study));
        unit.children("Embargo")
                .forEach(embargo -> study.add(Field.EMBARGO, embargo.textOf("EndDate"))
                        .add(Field.EMBARGO, embargo.textOf("SimpleDate")));
        for (Element universe : references.all(unit, "Universe")) {
            Stream.of("Description", "HumanReadable", "Label", "UniverseName")
                    .map(name -> DdiReferences.texts(universe.children(name)))
                    .filter(texts -> !texts.isEmpty())
                    .limit(1)
                    .forEach(texts -> copy(texts, Field.UNIVERSE, study));
        }
        for (Element funding : unit.children("FundingInformation")) {
            String funder = funding.children("AgencyOrganizationReference").stream()
                    .flatMap(agency -> references.target(agency).stream())
                    .flatMap(agency -> DdiLifecycleParties.namesOf(agency).stream())
                    .map(Element::text)
                    .findFirst()
                    .orElse(null);
            Phrases.addFunding(study, funder, null, funding.textOf("GrantNumber"), null, null);
        }
        unit.children("OtherMaterial").stream()
                .filter(material -> material.textOf("TypeOfMaterial").matches("(?i).*(literature|publication).*"))
                .forEach(material -> DdiReferences.texts(material.all("Description", "Title"))
                        .forEach(text -> Phrases.addPublication(
                                study, text.text(), text.language(), null, material.textOf("ExternalURLReference"))));
    }

    private static void collection(Element collection, DdiReferences references, Description.Builder study) {
        for (Element methodology : references.all(collection, "Methodology")) {
            terms(methodology, "TimeMethod", Field.TIME_DIMENSION, study);
            terms(methodology, "SamplingProcedure", Field.SAMPLING, study);
        }
        terms(collection, "ModeOfCollection", Field.COLLECTION_MODE, study);
        collection.all("DataCollectionDate").forEach(date -> period(date, study));
    }

    /** A term's code or label stands in TypeOfNAME, and words about it beside that. */
    private static void terms(Element parent, String name, Field field, Description.Builder study) {
        for (Element term : parent.all(name)) {
            study.add(field, term.textOf("TypeOf" + name));
            copy(List.of(term), field, study);
        }
    }

    private static void period(Element date, Description.Builder study) {
        study.add(
                Field.TEMPORAL_COVERAGE,
                Dates.period(date.textOf("SimpleDate") + date.textOf("StartDate"), date.textOf("EndDate")));
    }

    private static void coverage(Element coverage, DdiReferences references, Description.Builder study) {
        references
                .all(coverage, "TopicalCoverage")
                .forEach(topics -> topics.all("Keyword", "Subject").forEach(word -> keyword(word, study)));
        if (!study.has(Field.TEMPORAL_COVERAGE)) {
            references
                    .all(coverage, "TemporalCoverage")
                    .forEach(time -> time.all("ReferenceDate").forEach(date -> period(date, study)));
        }
        for (Element area : references.all(coverage, "SpatialCoverage")) {
            area.all("BoundingBox")
                    .forEach(box -> Phrases.addCoordinates(
                            study,
                            box.textOf("SouthLatitude"),
                            box.textOf("WestLongitude"),
                            box.textOf("NorthLatitude"),
                            box.textOf("EastLongitude")));
            copy(area.all("CountryCode", "Country"), Field.GEOGRAPHIC_COVERAGE, study);
            references
                    .all(area, "GeographicLocation")
                    .forEach(location -> copy(location.all("LocationValueName"), Field.GEOGRAPHIC_COVERAGE, study));
            // Beside a named place, the description often only says what kind of place that is.
            if (!study.has(Field.GEOGRAPHIC_COVERAGE)) {
                copy(area.children("Description"), Field.GEOGRAPHIC_COVERAGE, study);
            }
        }
    }

    private static void keyword(Element word, Description.Builder study) {
        Details.Concept concept = new Details.Concept(
                Phrases.joined(" ", word.attribute("codeListName"), word.attribute("controlledVocabularyName")),
                Phrases.joined(" ", word.attribute("codeListURN"), word.attribute("controlledVocabularyURN")),
                null);
        DdiReferences.texts(word)
                .forEach(text -> Phrases.addKeyword(study, text.text(), text.language(), null, concept));
    }

    private static void archive(Element archive, DdiReferences references, Description.Builder study) {
        for (Element access : archive.all("Access", "DefaultAccess")) {
            List<Element> words = DdiReferences.texts(access.all("Description", "AccessConditions", "Restrictions"));
            copy(access.children("CitationRequirement"), Field.CITATION_REQUEST, study);
            List<Element> name = DdiReferences.texts(access.children("AccessTypeName"));
            // A name such as "A" is the archive's own shorthand for the words beside it.
            Stream.concat(
                            name.stream()
                                    .filter(text -> words.isEmpty()
                                            || text.text().strip().length() > 2),
                            words.stream())
                    .forEach(text -> Licences.add(study, Field.AVAILABILITY, text.text(), text.language(), "", ""));
        }
        if (!study.has(Field.ARCHIVE)) {
            archive.all("ArchiveOrganizationReference").stream()
                    .flatMap(reference -> references.target(reference).stream())
                    .forEach(organisation -> copy(DdiLifecycleParties.namesOf(organisation), Field.ARCHIVE, study));
        }
    }
}

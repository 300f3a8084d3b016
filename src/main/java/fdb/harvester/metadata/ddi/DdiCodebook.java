package fdb.harvester.metadata.ddi;

import static java.util.stream.Collectors.groupingBy;

import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Element;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.Texts;
import fdb.harvester.metadata.reading.Phrases;
import fdb.harvester.text.Plain;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** Reads the description of a study from a DDI Codebook. */
public final class DdiCodebook {

    private DdiCodebook() {}

    public static Description read(XMLStreamReader2 reader) throws XMLStreamException {
        Element codeBook = Element.readRoot(
                reader,
                Set.of("fileDscr", "dataDscr", "otherMat", "sources"),
                namespace -> namespace.startsWith("http://purl.org/dc/"));
        Description.Builder study = new Description.Builder();
        for (Element description : codeBook.children("stdyDscr")) {
            DdiCitation.add(description.children("citation"), codeBook.children("docDscr"), study);
            description.children("stdyInfo").forEach(info -> content(info, study));
            for (Element method : description.children("method")) {
                terms(method, "timeMeth", Field.TIME_DIMENSION, study);
                terms(method, "sampProc", Field.SAMPLING, study);
                terms(method, "collMode", Field.COLLECTION_MODE, study);
                method.copy(study, Field.METHODS, "weight");
                method.children("notes").forEach(note -> study.add(Field.METHODS, note.text(), note.language()));
            }
            description.children("dataAccs").forEach(access -> access(access, study));
            description.children("notes").forEach(note -> study.add(Field.REMARKS, note.text(), note.language()));
            description.all("relPubl").forEach(publication -> publication(publication, study));
        }
        return (study.has(Field.RESOURCE_TYPE) ? study : study.add(Field.RESOURCE_TYPE, "Dataset")).build();
    }

    private static void access(Element access, Description.Builder study) {
        Stream<Element> termsOfUse = access.all("notes").stream()
                .filter(note -> note.attribute("type").matches("(?i)DVN:TO[UA]"));
        Stream.concat(access.all("restrctn", "conditions").stream(), termsOfUse)
                .forEach(terms -> termsOfUse(terms, study));
        access.copy(study, Field.CITATION_REQUEST, "citReq");
        access.all("avlStatus")
                .forEach(status -> Licences.add(study, Field.ACCESS, status.text(), status.language(), "", ""));
    }

    /** CESSDA's two conditions say less than a standard address that stands beside them. */
    private static void termsOfUse(Element terms, Description.Builder study) {
        String address = terms.attributeOf("ExtLink", "URI");
        boolean isLevel = AccessLevel.ofAddress(address).isPresent();
        String words = !isLevel
                ? terms.text()
                : terms.textBeforeLinks().matches("(?is)\\s*(?:(?:open|restricted) access\\s*|<a .*)")
                        ? ""
                        : terms.textBeforeLinks();
        Licences.add(study, Field.AVAILABILITY, words, terms.language(), "", isLevel ? address : "");
    }

    /** Its own text is the whole reference; without one, its citation has the title. */
    private static void publication(Element publication, Description.Builder study) {
        String text = publication.text().matches("\\s*+(?:<a [^<>]*+>[^<>]*+</a>\\s*+)*+")
                ? ""
                : Plain.line(publication.text());
        String cited = Stream.of(
                        text, publication.textOf("biblCit"), publication.textOf("titl"), publication.textOf("ExtLink"))
                .filter(words -> !words.isEmpty())
                .findFirst()
                .orElse("");
        String id = Stream.of(
                        publication.textOf("IDNo"),
                        publication.attributeOf("ExtLink", "URI"),
                        publication.attributeOf("holdings", "URI"))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(null);
        Phrases.addPublication(study, cited, publication.language(), publication.attributeOf("IDNo", "agency"), id);
    }

    private static void content(Element info, Description.Builder study) {
        info.all("keyword", "topcClas")
                .forEach(word -> Phrases.addKeyword(
                        study,
                        word.textBeforeLinks(),
                        word.language(),
                        null,
                        new Details.Concept(
                                word.attribute("vocab"),
                                word.attribute("vocabURI"),
                                word.attributeOf("ExtLink", "URI"))));
        info.copy(study, Field.ABSTRACT, "abstract");
        info.copy(study, Field.DATA_TYPE, "dataKind");
        info.copy(study, Field.REMARKS, "notes");
        terms(info, "anlyUnit", Field.UNIT, study);
        info.all("nation", "geogCover")
                .forEach(area -> study.add(
                        Field.GEOGRAPHIC_COVERAGE,
                        area.text().isBlank() ? area.attribute("abbr") : area.text(),
                        area.language()));
        info.all("geoBndBox")
                .forEach(box -> Phrases.addCoordinates(
                        study,
                        box.textOf("southBL"),
                        box.textOf("westBL"),
                        box.textOf("northBL"),
                        box.textOf("eastBL")));
        info.all("polygon")
                .forEach(polygon -> Phrases.addCoordinates(
                        study,
                        polygon.all("point").stream()
                                .flatMap(point -> Stream.of(point.textOf("gringLat"), point.textOf("gringLon")))
                                .toArray(String[]::new)));
        for (Element universe : info.all("universe")) {
            boolean excluded = universe.attribute("clusion").equals("E") && Texts.part(universe.text()) != null;
            String prefix = !excluded ? "" : "de".equals(universe.language()) ? "Ausgenommen: " : "Excluded: ";
            study.add(Field.UNIVERSE, prefix + universe.text(), universe.language());
        }
        periods(info.all("collDate"), study);
        if (!study.has(Field.TEMPORAL_COVERAGE)) {
            periods(info.all("timePrd"), study);
        }
    }

    /** Starts and ends are paired within each language, since records repeat them for every language and in any order. */
    private static void periods(List<Element> dates, Description.Builder study) {
        Collection<List<Element>> byLanguage = dates.stream()
                .collect(groupingBy(date -> Plain.line(date.language()), LinkedHashMap::new, Collectors.toList()))
                .values();
        boolean eachIsWhole = byLanguage.stream().allMatch(some -> has(some, "start") == has(some, "end"));
        (eachIsWhole ? byLanguage : List.of(dates)).forEach(some -> periodsInOrder(some, study));
    }

    private static boolean has(List<Element> dates, String event) {
        return dates.stream().anyMatch(date -> date.attribute("event").equals(event));
    }

    private static void periodsInOrder(List<Element> dates, Description.Builder study) {
        String start = null;
        String previous = "";
        for (Element element : dates) {
            String date = element.attribute("date").isEmpty() ? element.text() : element.attribute("date");
            String event = element.attribute("event");
            if (previous.equals(event + date)) {
                continue;
            }
            previous = event + date;
            if (event.equals("end")) {
                study.add(Field.TEMPORAL_COVERAGE, Dates.period(start, date));
                start = null;
            } else {
                study.add(Field.TEMPORAL_COVERAGE, Dates.period(start, null));
                start = event.equals("start") ? date : null;
                study.add(Field.TEMPORAL_COVERAGE, start == null ? date : null, element.language());
            }
        }
        study.add(Field.TEMPORAL_COVERAGE, Dates.period(start, null));
    }

    /** A controlled code stands in a {@code concept}. Beside it, only German and English text adds something. A code that an archive has added to such a text may be broader than the text, and is passed over. */
    private static void terms(Element parent, String name, Field field, Description.Builder study) {
        for (Element term : parent.all(name)) {
            String concept = term.textOf("concept");
            boolean understood = term.language() == null || List.of("de", "en").contains(term.language());
            if (!understood
                    || term.text().isBlank()
                    || !term.attributeOf("concept", "source").equals("archive")) {
                study.add(field, concept);
            }
            if (concept.isEmpty() || understood) {
                study.add(field, term.text(), term.language());
            }
        }
    }
}

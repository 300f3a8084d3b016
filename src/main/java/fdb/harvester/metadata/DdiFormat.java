package fdb.harvester.metadata;

import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** DDI Codebook 2.5, and the earlier versions in ICPSR's namespace. */
public final class DdiFormat implements Format {

    public static final String NAME = "ddi-codebook";

    DdiFormat() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String namespace() {
        return "ddi:codebook:2_5";
    }

    @Override
    public boolean recognises(String namespace, String element) {
        return element.equals("codeBook")
                && (namespace.startsWith("ddi:codebook:2_") || namespace.equals("http://www.icpsr.umich.edu/DDI"));
    }

    @Override
    public Set<Field> cannotCarry() {
        return Set.of(Field.RESEARCH_DESIGN, Field.RELATION, Field.ACCESS);
    }

    @Override
    public Description read(XMLStreamReader2 reader) throws XMLStreamException {
        // docDscr describes the document, not the study.
        Element codeBook = Element.read(reader, null, Set.of("docDscr", "fileDscr", "dataDscr", "otherMat", "sources"));
        Description.Builder study = new Description.Builder().add(Field.RESOURCE_TYPE, "Dataset");
        for (Element description : codeBook.children("stdyDscr")) {
            description.children("citation").forEach(citation -> citation(citation, study));
            description.children("stdyInfo").forEach(info -> content(info, study));
            for (Element method : description.children("method")) {
                terms(method, "timeMeth", Field.TIME_DIMENSION, study);
                terms(method, "sampProc", Field.SAMPLING, study);
                terms(method, "collMode", Field.COLLECTION_MODE, study);
                method.copy(study, Field.METHODS, "weight");
            }
            description
                    .children("dataAccs")
                    .forEach(access -> access.all("restrctn", "conditions")
                            .forEach(terms -> study.add(
                                    Field.AVAILABILITY,
                                    RichText.plain(RichText.clean(terms.text())),
                                    terms.language())));
            description.children("notes").forEach(note -> study.add(Field.REMARKS, note.text(), note.language()));
            for (Element publication : description.all("relPubl")) {
                study.add(
                        Field.PUBLICATION, RichText.plain(RichText.clean(publication.text())), publication.language());
                publication.copy(study, Field.PUBLICATION, "titl");
            }
        }
        return study.build();
    }

    private static void citation(Element citation, Description.Builder study) {
        citation.copy(study, Field.TITLE, "titl", "parTitl");
        citation.copy(study, Field.OTHER_TITLE, "subTitl", "altTitl");
        citation.copy(study, Field.CREATOR, "AuthEnty");
        citation.copy(study, Field.CONTRIBUTOR, "othId");
        citation.copy(study, Field.ARCHIVE, "distrbtr");
        citation.copy(study, Field.PUBLISHER, "distrbtr");
        citation.copy(study, Field.RIGHTS, "copyright");
        citation.copy(study, Field.FUNDING, "fundAg", "grantNo");
        citation.copy(study, Field.VERSION, "version");
        citation.all("AuthEnty")
                .forEach(author -> study.add(Field.INSTITUTION, author.attribute("affiliation"), author.language()));
        citation.all("distDate")
                .forEach(date -> study.add(Field.PUBLICATION_DATE, date.attribute("date"))
                        .add(Field.PUBLICATION_DATE, date.text()));
        for (Element id : citation.all("IDNo")) {
            if (Doi.parse(id.text()).isPresent()) {
                study.add(Field.DOI, id.text());
            } else {
                Flags.add(study, id.text(), id.attribute("agency"));
            }
        }
        for (Element holdings : citation.all("holdings")) {
            String uri = holdings.attribute("URI");
            study.add(Doi.parse(uri).isPresent() ? Field.DOI : Field.LANDING_PAGE, uri);
        }
    }

    private static void content(Element info, Description.Builder study) {
        info.copy(study, Field.KEYWORDS, "keyword", "topcClas");
        info.copy(study, Field.ABSTRACT, "abstract");
        info.copy(study, Field.DATA_TYPE, "dataKind");
        info.copy(study, Field.REMARKS, "notes");
        terms(info, "anlyUnit", Field.UNIT, study);
        info.all("nation", "geogCover")
                .forEach(area -> study.add(
                        Field.GEOGRAPHIC_COVERAGE,
                        area.text().isBlank() ? area.attribute("abbr") : area.text(),
                        area.language()));
        for (Element universe : info.all("universe")) {
            boolean excluded = universe.attribute("clusion").equals("E")
                    && !universe.text().isBlank();
            String prefix = !excluded ? "" : "de".equals(universe.language()) ? "Ausgenommen: " : "Excluded: ";
            study.add(Field.UNIVERSE, prefix + universe.text(), universe.language());
        }
        periods(info.all("collDate"), study);
        if (!study.has(Field.TEMPORAL_COVERAGE)) {
            periods(info.all("timePrd"), study);
        }
    }

    private static void periods(List<Element> dates, Description.Builder study) {
        String start = null;
        for (Element element : dates) {
            String date = element.attribute("date").isEmpty() ? element.text() : element.attribute("date");
            if (element.attribute("event").equals("end")) {
                study.add(Field.TEMPORAL_COVERAGE, Dates.period(start, date));
                start = null;
            } else {
                study.add(Field.TEMPORAL_COVERAGE, Dates.period(start, null));
                boolean opens = element.attribute("event").equals("start");
                start = opens ? date : null;
                study.add(Field.TEMPORAL_COVERAGE, opens ? null : date);
            }
        }
        study.add(Field.TEMPORAL_COVERAGE, Dates.period(start, null));
    }

    /** A controlled code stands in a {@code concept}. Beside it, only German and English text adds something. */
    private static void terms(Element parent, String name, Field field, Description.Builder study) {
        for (Element term : parent.all(name)) {
            String concept = term.textOf("concept");
            study.add(field, concept);
            if (concept.isEmpty()
                    || term.language() == null
                    || List.of("de", "en").contains(term.language())) {
                study.add(field, term.text(), term.language());
            }
        }
    }
}

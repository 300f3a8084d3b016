package fdb.harvester.metadata;

import fdb.harvester.http.WebAddress;
import fdb.harvester.text.Plain;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** Simple Dublin Core, {@code oai_dc}. Its flag is an identifier such as "VerbundFDB: 1". */
final class DublinCoreFormat implements Format {

    private static final Pattern TYPED_ID = Pattern.compile("([^:]{1,60}):(?!//) ?(.*)");
    private static final Pattern PERIOD = Pattern.compile("\\d{4}[-\\d]*(?: ?[-–/] ?\\d{4}[-\\d]*)?");

    @Override
    public String name() {
        return "oai_dc";
    }

    @Override
    public String namespace() {
        return "http://www.openarchives.org/OAI/2.0/oai_dc/";
    }

    @Override
    public boolean recognises(String namespace, String element) {
        return element.equals("dc") && namespace.startsWith("http://www.openarchives.org/OAI/2.0/oai_dc");
    }

    @Override
    public Set<Field> cannotCarry() {
        Set<Field> fields = EnumSet.of(
                Field.DATA_TYPE,
                Field.OTHER_TITLE,
                Field.METHODS,
                Field.INSTITUTION,
                Field.FUNDING,
                Field.REMARKS,
                Field.PUBLICATION,
                Field.VERSION,
                Field.ACCESS,
                Field.RIGHTS);
        fields.addAll(LabelledText.FIELDS);
        return fields;
    }

    @Override
    public Description read(XMLStreamReader2 reader) throws XMLStreamException {
        Element dc = Element.read(reader, null, Set.of());
        Description.Builder study = new Description.Builder();
        dc.copy(study, Field.RESOURCE_TYPE, "type");
        dc.copy(study, Field.TITLE, "title");
        dc.copy(study, Field.CREATOR, "creator");
        dc.copy(study, Field.CONTRIBUTOR, "contributor");
        dc.copy(study, Field.PUBLICATION_DATE, "date");
        dc.copy(study, Field.AVAILABILITY, "rights");
        dc.copy(study, Field.ARCHIVE, "publisher");
        dc.copy(study, Field.PUBLISHER, "publisher");
        dc.copy(study, Field.KEYWORDS, "subject");
        dc.copy(study, Field.RELATION, "relation");
        dc.all("description").forEach(description -> LabelledText.add(study, description, Field.ABSTRACT));
        for (Element coverage : dc.all("coverage")) {
            boolean period = PERIOD.matcher(Plain.line(coverage.text())).matches();
            study.add(
                    period ? Field.TEMPORAL_COVERAGE : Field.GEOGRAPHIC_COVERAGE,
                    coverage.text(),
                    period ? null : coverage.language());
        }
        dc.all("identifier").forEach(identifier -> identifier(Plain.line(identifier.text()), study));
        return study.build();
    }

    private static void identifier(String text, Description.Builder study) {
        Matcher typed = TYPED_ID.matcher(text);
        if (Doi.parse(text).isPresent()) {
            study.add(Field.DOI, text);
        } else if (WebAddress.parse(text).isPresent()) {
            study.add(Field.LANDING_PAGE, text);
        } else if (typed.matches()) {
            Flags.add(study, typed.group(2), typed.group(1));
        } else {
            study.add(Field.ALTERNATIVE_ID, text);
        }
    }
}

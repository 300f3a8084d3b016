package fdb.harvester.metadata.datacite;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Element;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Flags;
import fdb.harvester.metadata.Format;
import fdb.harvester.metadata.LabelledText;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Texts;
import fdb.harvester.metadata.reading.GrantAgreement;
import fdb.harvester.metadata.reading.PartyDraft;
import fdb.harvester.metadata.reading.Phrases;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** Simple Dublin Core, {@code oai_dc}. Its flag is an identifier such as "VerbundFDB: 1". */
public final class DublinCoreFormat implements Format {

    public static final String NAME = "oai_dc";

    private static final Pattern TYPED_ID = Pattern.compile("([^:]{1,60}):(?!//) ?(.*)");
    private static final Pattern TYPED_DATE = Pattern.compile("([A-Z][a-z]+): ?(.+)");
    private static final Pattern EMBARGO_END = Pattern.compile("(?i)info:eu-repo/date/embargoEnd/(.+)");
    private static final Pattern OWN_ID = Pattern.compile("(?i)info:eu-repo/semantics/altIdentifier/(\\w++)/(.+)");
    private static final Pattern TIMESTAMP = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ](?!00:00:00)\\d\\d:\\d\\d.*");

    /** DataCite's Dublin Core gives the type of each description as a description of its own, before it. */
    private static final Map<String, Field> DESCRIPTION_TYPES = Map.of(
            "Abstract",
            Field.ABSTRACT,
            "SeriesInformation",
            Field.SERIES,
            "Methods",
            Field.METHODS,
            "TableOfContents",
            Field.REMARKS,
            "TechnicalInfo",
            Field.REMARKS,
            "Other",
            Field.REMARKS);

    @Override
    public String name() {
        return NAME;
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
                Field.RIGHTS,
                Field.SERIES);
        fields.addAll(LabelledText.FIELDS);
        return fields;
    }

    @Override
    public Description read(XMLStreamReader2 reader) throws XMLStreamException {
        Element dc = Element.readRoot(
                reader, Set.of(), namespace -> namespace.matches("https?://purl\\.org/dc/elements/1\\.[01]/?"));
        Description.Builder study = new Description.Builder();
        dc.copy(study, Field.RESOURCE_TYPE, "type");
        dc.copy(study, Field.TITLE, "title");
        dc.all("creator").forEach(creator -> party(Field.CREATOR, creator, study));
        dc.all("contributor").forEach(contributor -> party(Field.CONTRIBUTOR, contributor, study));
        study.dropRepeatedNames();
        dc.copy(study, Field.ARCHIVE, "publisher");
        dc.copy(study, Field.PUBLISHER, "publisher");
        dc.copy(study, Field.KEYWORDS, "subject");
        dc.copy(study, Field.LANGUAGE, "language");

        dc.copy(study, Field.GEOGRAPHIC_COVERAGE, "coverage");
        List<String> dates = new ArrayList<>();
        for (Element element : dc.all("date", "rights")) {
            Matcher embargo = EMBARGO_END.matcher(Plain.line(element.text()));
            if (embargo.matches()) {
                study.add(Field.EMBARGO, embargo.group(1));
            } else if (element.name().equals("date")) {
                dates.add(Plain.line(element.text()));
            } else {
                Licences.add(study, Field.AVAILABILITY, element.text(), element.language(), "", "");
            }
        }
        dates(dates, study);
        descriptions(dc.all("description"), study);
        dc.all("identifier").forEach(identifier -> identifier(Plain.line(identifier.text()), study));
        dc.all("relation").forEach(relation -> relation(Plain.line(relation.text()), study));
        return study.build();
    }

    private static void party(Field field, Element party, Description.Builder study) {
        List<String> parts = Names.withAffiliation(Texts.normal(field, party.text()));
        if (parts.isEmpty()) {
            study.add(field, party.text(), party.language());
        } else {
            new PartyDraft()
                    .nameParts(parts.get(1), parts.get(0))
                    .affiliation(parts.get(2), null, null)
                    .addTo(study, field, "", party.language());
        }
    }

    /** DSpace lists two timestamps of its own first: when it took the record in, and when it showed it. */
    private static void dates(List<String> dates, Description.Builder study) {
        List<TypedDates.Dated> typed = new ArrayList<>();
        List<String> untyped = new ArrayList<>();
        for (String date : dates) {
            Matcher label = TYPED_DATE.matcher(date);
            if (label.matches()) {
                typed.add(new TypedDates.Dated(label.group(1), label.group(2)));
            } else {
                untyped.add(date);
            }
        }
        long timestamps = untyped.stream().filter(TIMESTAMP.asMatchPredicate()).count();
        List<String> candidates = Stream.concat(
                        untyped.stream().filter(TIMESTAMP.asMatchPredicate().negate()),
                        untyped.stream().filter(TIMESTAMP.asMatchPredicate()).skip(timestamps > 1 ? 2 : 0))
                .toList();
        TypedDates.add(
                study,
                typed,
                candidates.stream()
                        .filter(date -> Dates.parse(date).isPresent())
                        .findFirst()
                        .orElse(""));
        candidates.forEach(date -> study.add(Field.PUBLICATION_DATE, date));
    }

    private static void descriptions(List<Element> descriptions, Description.Builder study) {
        Field announced = Field.ABSTRACT;
        for (Element description : descriptions) {
            Field type = DESCRIPTION_TYPES.get(Plain.line(description.text()));
            if (type == null) {
                LabelledText.add(study, description, announced);
            }
            announced = requireNonNullElse(type, Field.ABSTRACT);
        }
    }

    private static void identifier(String text, Description.Builder study) {
        Matcher typed = TYPED_ID.matcher(text);
        if (Doi.parse(text).isPresent()) {
            study.add(Field.DOI, text);
            String doi = Doi.find(text).orElse(text);
            if (!doi.equalsIgnoreCase(study.doi())) {
                study.add(Field.ALTERNATIVE_ID, doi, null, "DOI");
            }
        } else if (WebAddress.parse(text).isPresent()) {
            study.add(Field.LANDING_PAGE, text);
        } else if (typed.matches()) {
            Flags.add(study, typed.group(2), typed.group(1));
        } else {
            study.add(Field.ALTERNATIVE_ID, text);
        }
    }

    /** OpenAIRE's guidelines put a record's own further identifiers, and its grants, among its relations. */
    private static void relation(String text, Description.Builder study) {
        Matcher own = OWN_ID.matcher(text);
        if (own.matches()) {
            identifier(own.group(1).equalsIgnoreCase("doi") ? own.group(2) : own.group(1) + ": " + own.group(2), study);
        } else if (GrantAgreement.parse(text).isPresent()) {
            Phrases.addFunding(study, null, text, null, null, null);
        } else {
            study.add(Field.RELATION, text);
        }
    }
}

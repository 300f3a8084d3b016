package fdb.harvester.metadata;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.XmlWriter;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * A study that was typed into the form, in XML of our own. It holds every part of a description. Texts are in their normal form already,
 * and are not searched for tags or entities again. A term is kept as its word, so that the vocabularies decide about it like about any other.
 */
public final class FormFormat implements Format {
    public static final String NAME = "form";

    private static final String NAMESPACE = "urn:fdb-harvester:study:1";

    FormFormat() {}

    public static String xml(Description study) {
        return XmlWriter.document(
                "study",
                NAMESPACE,
                xml -> Field.ALL.forEach(field -> study.get(field).forEach(value -> write(xml, field, value))));
    }

    private static void write(XmlWriter xml, Field field, Value value) {
        xml.open(
                "value",
                "field",
                field.key(),
                "xml:lang",
                value.language(),
                "code",
                hasOwnCode(field) ? value.code() : null);
        xml.element(
                "text",
                field.kind() == Field.Kind.RICH && value.code() != null ? Plain.escaped(value.text()) : value.text());
        if (value.details() instanceof Details.Party party) {
            xml.open(
                    "party",
                    "type",
                    party.nameType() == null ? null : Plain.key(party.nameType()),
                    "given",
                    party.givenName(),
                    "family",
                    party.familyName(),
                    "ror",
                    party.ror(),
                    "role",
                    party.role());
            party.affiliations().forEach(place -> xml.element("affiliation", place.name(), "ror", place.ror()));
            party.identifiers().forEach(id -> xml.element("identifier", id.value(), "scheme", id.scheme()));
            xml.end();
        } else if (value.details() instanceof Details.Funding funding) {
            xml.open(
                            "funding",
                            "funder",
                            funding.funder(),
                            "funderId",
                            funding.funderId(),
                            "number",
                            funding.awardNumber(),
                            "uri",
                            funding.awardUri(),
                            "title",
                            funding.awardTitle())
                    .end();
        } else if (value.details() instanceof Details.Concept concept) {
            xml.open("concept", "scheme", concept.scheme(), "schemeUri", concept.schemeUri(), "uri", concept.uri())
                    .end();
        } else if (value.details() instanceof Details.Licence licence) {
            xml.open("licence", "uri", licence.uri(), "statement", licence.statement())
                    .end();
        } else if (value.details() instanceof Details.Identified id) {
            xml.open("identified", "type", id.identifierType(), "identifier", id.identifier())
                    .end();
        }
        xml.end();
    }

    private static boolean hasOwnCode(Field field) {
        return field.kind() != Field.Kind.TERM && field.kind() != Field.Kind.RICH;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String namespace() {
        return NAMESPACE;
    }

    @Override
    public boolean recognises(String namespace, String element) {
        return namespace.equals(NAMESPACE) && element.equals("study");
    }

    @Override
    public boolean needsFlag() {
        return false;
    }

    /** Anyone who delivers can write this format, so nothing in it is trusted. */
    @Override
    public Description read(XMLStreamReader2 reader) throws XMLStreamException {
        Description.Builder study = new Description.Builder();
        for (Element value :
                Element.readRoot(reader, Set.of(), namespace -> false).children("value")) {
            Field field = Field.byKey(value.attribute("field"))
                    .orElseThrow(() -> new Refusal("cell.noField", value.attribute("field")));
            String written = value.children("text").stream().map(Element::text).collect(Collectors.joining());
            String text = field.kind() == Field.Kind.RICH ? RichText.clean(written) : Plain.line(written);
            if (field == Field.DOI
                    || field == Field.PUBLICATION_DATE
                    || field == Field.EMBARGO
                    || Texts.isPlaceholder(field, text)) {
                study.add(field, written);
            } else if (!text.isEmpty()) {
                study.put(
                        field,
                        new Value(
                                text,
                                value.language(),
                                hasOwnCode(field) ? part(value, "code") : null,
                                value.children().stream()
                                        .flatMap(child -> Stream.ofNullable(details(child)))
                                        .findFirst()
                                        .orElse(null)));
            }
        }
        if (study.has(Field.RIGHTS)) {
            study.coverElsewhere(Field.AVAILABILITY);
        }
        return study.build();
    }

    private static @Nullable Details details(Element of) {
        return switch (of.name()) {
            case "party" ->
                new Details.Party(
                        Plain.constant(Details.NameType.class, of.attribute("type"))
                                .orElse(null),
                        part(of, "given"),
                        part(of, "family"),
                        part(of, "ror"),
                        of.children("affiliation").stream()
                                .map(place -> new Details.Affiliation(Plain.line(place.text()), part(place, "ror")))
                                .toList(),
                        part(of, "role"),
                        of.children("identifier").stream()
                                .map(id -> new Details.Identifier(
                                        requireNonNullElse(part(id, "scheme"), "Other"), Plain.line(id.text())))
                                .toList());
            case "concept" -> new Details.Concept(part(of, "scheme"), part(of, "schemeUri"), part(of, "uri"));
            case "funding" ->
                new Details.Funding(
                        part(of, "funder"),
                        part(of, "funderId"),
                        part(of, "number"),
                        part(of, "uri"),
                        part(of, "title"));
            case "licence" -> new Details.Licence(part(of, "uri"), part(of, "statement"));
            case "identified" -> new Details.Identified(part(of, "type"), part(of, "identifier"));
            default -> null;
        };
    }

    private static @Nullable String part(Element of, String attribute) {
        return Plain.lineOrNull(of.attribute(attribute));
    }
}

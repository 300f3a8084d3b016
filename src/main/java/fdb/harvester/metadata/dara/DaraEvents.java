package fdb.harvester.metadata.dara;

import static java.util.Objects.requireNonNullElse;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import fdb.harvester.metadata.Element;
import fdb.harvester.text.Plain;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * Presents da|ra XML to JAXB in a simpler shape: no namespaces, no elements that only group others, one name for
 * the element that holds a text, and markup inside that element as characters. So a record that repeats, reorders or
 * leaves out containers reads like one that keeps to the schema.
 */
final class DaraEvents extends StreamReaderDelegate {

    private static final Set<String> CONTAINERS = Set.of(
            "resourceTypesFree",
            "resourceIdentifier",
            "titles",
            "otherTitles",
            "creators",
            "dataURLs",
            "availability",
            "rights",
            "alternativeIDs",
            "controlledKeywords",
            "freeKeywords",
            "keywords",
            "identifiers",
            "descriptions",
            "geographicCoverages",
            "geographicCoveragesFree",
            "universes",
            "samplings",
            "temporalCoverages",
            "temporalCoveragesFree",
            "temporalCoverageFormal",
            "timeDimensions",
            "timeDimensionsFree",
            "contributors",
            "fundingReferences",
            "award",
            "collectionModes",
            "collectionMode",
            "collectionModesFree",
            "notes",
            "relations",
            "publications",
            "publication",
            "authorsEditors",
            "authorEditor",
            "personIDs",
            "affiliation",
            "affiliationIDs",
            "institutionIDs",
            "classifications",
            "classification",
            "terms",
            "PIDs",
            "collectiveTitles");
    private static final Set<String> TEXTS = Set.of(
            "freetext",
            "titleName",
            "typeName",
            "sampled",
            "method",
            "modeFree",
            "text",
            "name",
            "availabilityText",
            "rightsText");

    /** How many elements are open inside a text element, itself included. */
    private int textDepth;

    private char @Nullable [] markup;

    private final XMLStreamReader2 reader;
    private final Predicate<String> isOwn;

    DaraEvents(XMLStreamReader2 reader) {
        super(reader);
        this.reader = reader;
        isOwn = Element.ownNamespaces(reader);
    }

    @Override
    public int next() throws XMLStreamException {
        markup = null;
        while (true) {
            int event = super.next();
            if (event != START_ELEMENT && event != END_ELEMENT) {
                return event;
            }
            String name = super.getLocalName();
            boolean start = event == START_ELEMENT;
            if (textDepth > 0) {
                textDepth += start ? 1 : -1;
                if (textDepth == 0) {
                    return event;
                }
                markup = Element.tag(name, start, start ? Plain.line(reader.getAttributeValue(null, "href")) : "")
                        .toCharArray();
                return CHARACTERS;
            }
            if (start && !isOwn.test(requireNonNullElse(reader.getNamespaceURI(), ""))) {
                reader.skipElement();
            } else if (!CONTAINERS.contains(name)) {
                textDepth = start && TEXTS.contains(name) ? 1 : 0;
                return event;
            }
        }
    }

    @Override
    public String getLocalName() {
        String name = super.getLocalName();
        return TEXTS.contains(name) ? "freetext" : name;
    }

    @Override
    public String getNamespaceURI() {
        return "";
    }

    @Override
    public int getNamespaceCount() {
        return 0;
    }

    @Override
    public int getAttributeCount() {
        return 0;
    }

    @Override
    public char[] getTextCharacters() {
        return markup != null ? markup : super.getTextCharacters();
    }

    @Override
    public int getTextStart() {
        return markup != null ? 0 : super.getTextStart();
    }

    @Override
    public int getTextLength() {
        return markup != null ? markup.length : super.getTextLength();
    }
}

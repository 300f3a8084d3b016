package fdb.harvester.xml;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import fdb.harvester.text.Digest;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A hash of what XML says, whatever the order of its elements and attributes, its layout, prefixes and comments. */
public final class Gist {

    private Gist() {}

    /** Of XML that is not well-formed, it is a hash of the text. */
    public static String of(String xml) {
        try {
            return ofElement(Xml.open(xml));
        } catch (XMLStreamException malformed) {
            return Digest.hex(xml);
        }
    }

    private static String ofElement(XMLStreamReader reader) throws XMLStreamException {
        String name = reader.getName().toString();
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            parts.add(reader.getAttributeName(i) + "=" + reader.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        for (int event = reader.next(); event != END_ELEMENT; event = reader.next()) {
            if (event == START_ELEMENT) {
                parts.add(ofElement(reader));
            } else if (event == CHARACTERS || event == CDATA) {
                text.append(reader.getText());
            }
        }
        Collections.sort(parts);
        return Digest.hex(name + "\n" + Plain.line(text.toString()) + "\n" + String.join("\n", parts));
    }
}

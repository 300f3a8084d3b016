package fdb.harvester.oai;

import fdb.harvester.text.Plain;
import fdb.harvester.xml.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * One station of a record that has been passed on, as the OAI guidelines for provenance describe it. Each part is as its author wrote it.
 *
 * @param harvestDate when the record was fetched from there
 * @param altered whether it was changed before it was passed on
 */
public record Origin(
        String harvestDate,
        boolean altered,
        String baseUrl,
        String identifier,
        String datestamp,
        String metadataNamespace) {
    public static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/provenance";

    /** A longer chain can only come from repositories that harvest each other in a circle. */
    private static final int MOST = 20;

    private static final int LONGEST_PART = 2000;

    /** Reads an {@code about} element to its end. Gives the stations that it names, the latest first. */
    static List<Origin> inAbout(XMLStreamReader2 reader) throws XMLStreamException {
        List<Origin> origins = new ArrayList<>();
        while (Xml.nextChild(reader)) {
            if (reader.getLocalName().equals("provenance") && origins.isEmpty()) {
                read(reader, origins);
            } else {
                reader.skipElement();
            }
        }
        return List.copyOf(origins);
    }

    /** An earlier station stands inside the later one. */
    private static void read(XMLStreamReader2 reader, List<Origin> origins) throws XMLStreamException {
        String harvestDate = part(reader.getAttributeValue(null, "harvestDate"));
        boolean altered = !part(reader.getAttributeValue(null, "altered")).matches("false|0");
        Map<String, String> parts = new HashMap<>();
        List<Origin> earlier = new ArrayList<>();
        while (Xml.nextChild(reader)) {
            if (reader.getLocalName().equals("originDescription") && earlier.isEmpty()) {
                read(reader, earlier);
            } else {
                parts.put(reader.getLocalName(), part(Xml.text(reader)));
            }
        }
        if (parts.containsKey("baseURL")) {
            origins.add(new Origin(
                    harvestDate,
                    altered,
                    parts.get("baseURL"),
                    parts.getOrDefault("identifier", ""),
                    parts.getOrDefault("datestamp", ""),
                    parts.getOrDefault("metadataNamespace", "")));
        }
        earlier.stream().limit(MOST - 1).forEach(origins::add);
    }

    private static String part(@Nullable String text) {
        return Plain.abbreviate(Plain.line(text), LONGEST_PART);
    }
}

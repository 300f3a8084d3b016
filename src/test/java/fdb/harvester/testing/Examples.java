package fdb.harvester.testing;

import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Advice;
import fdb.harvester.metadata.Field;
import java.util.Map;
import java.util.TreeMap;

/** Made-up records in every format, put together from the XML that the harvester advises data centres to add. */
public final class Examples {

    /** By the formats' names. */
    public static final Map<String, String> FRAMES = new TreeMap<>(Map.of(
            "dara-4", "<resource xmlns=\"http://da-ra.de/schema/kernel-4\">%s</resource>",
            "dara-3", "<resource>%s</resource>",
            "datacite", "<resource xmlns=\"http://datacite.org/schema/kernel-3\">%s</resource>",
            "ddi-codebook", "<codeBook xmlns=\"ddi:codebook:2_5\"><stdyDscr>%s</stdyDscr></codeBook>",
            "ddi-lifecycle",
                    "<s:StudyUnit xmlns:s=\"ddi:studyunit:3_3\" xmlns:r=\"ddi:reusable:3_3\" xmlns:a=\"ddi:archive:3_3\""
                            + " xmlns:c=\"ddi:conceptualcomponent:3_3\" xmlns:d=\"ddi:datacollection:3_3\">%s</s:StudyUnit>",
            "oai_dc",
                    "<o:dc xmlns:o=\"http://www.openarchives.org/OAI/2.0/oai_dc/\""
                            + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\">%s</o:dc>"));

    private Examples() {}

    /** With something in each gap, as a data centre would fill it in. */
    public static String filled(String snippet) {
        return snippet.replace("licenses/…", "licenses/by/4.0/")
                .replace("https://…", "https://example.org/study")
                .replace("…", "Beispiel");
    }

    /** A record with every field that the format has a place for. */
    public static String whole(String format) {
        return FRAMES.get(format)
                .formatted(Field.ALL.stream()
                        .map(field -> filled(Advice.of(format, field.key()).snippet()))
                        .collect(joining("\n")));
    }
}

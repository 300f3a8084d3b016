package fdb.harvester.provider.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The counterparts of our terms in the DDI Alliance's vocabularies, under the names that CESSDA's profile fixes. */
final class DdiTerms {
    private record Vocabulary(String name, String urn) {}

    private static final Map<Field, Vocabulary> VOCABULARIES = Map.of(
            Field.UNIT,
            new Vocabulary("DDI Analysis Unit", "AnalysisUnit:2.1"),
            Field.TIME_DIMENSION,
            new Vocabulary("DDI Time Method", "TimeMethod:1.2"),
            Field.SAMPLING,
            new Vocabulary("DDI Sampling Procedure", "SamplingProcedure:1.1"),
            Field.COLLECTION_MODE,
            new Vocabulary("DDI Mode of Collection", "ModeOfCollection:4.0"));

    private static final Map<String, String> BY_OUR_CODE = load();

    private DdiTerms() {}

    private static Map<String, String> load() {
        Map<String, String> codes = new HashMap<>();
        try (InputStream in = requireNonNull(DdiTerms.class.getResourceAsStream("/vocabularies/ddi.txt"))) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Plain.split(line, " "))
                    .forEach(words -> words.stream().skip(1).forEach(ours -> codes.put(ours, words.get(0))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return codes;
    }

    /** None if the term has no counterpart. Its source says that the code is our addition, and not the producer's word. */
    static Stream<Node> concept(Field field, String ourCode) {
        return Stream.ofNullable(VOCABULARIES.get(field))
                .flatMap(list -> Node.optional(
                        "concept",
                        BY_OUR_CODE.get(ourCode),
                        "vocab",
                        list.name(),
                        "vocabURI",
                        "https://vocabularies.cessda.eu/urn/urn:ddi:int.ddi.cv:" + list.urn(),
                        "source",
                        "archive"));
    }
}

package fdb.harvester.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.prose.ProseTest;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** For any stored description, changing one word through the form changes that word and nothing else. */
class OneWordTest {
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{N}])\\p{L}{4,}+");
    private static final String ADDED = "qzq";

    /** Every input of the form, as a browser sends it back. */
    private static Map<String, String> form(Description description) {
        Map<String, String> inputs = new LinkedHashMap<>();
        for (Field field : EditForm.fields()) {
            if (EditRows.hasRows(field)) {
                IntStream.rangeClosed(1, description.get(field).size() + 1)
                        .mapToObj(number -> EditRows.row(description, field, number))
                        .flatMap(row -> row.inputs().stream())
                        .forEach(input -> inputs.put(input.name(), input.text().replace("\n", "\r\n")));
            } else {
                EditForm.boxes(description, field)
                        .forEach(box -> inputs.put(box.name(), box.text().replace("\n", "\r\n")));
            }
        }
        return inputs;
    }

    /** Puts three letters into one word of each input in turn, or of a drawn share of them. Gives how many words that were. */
    private static int changeOneWordOfEachInput(Description stored, Random random, double share) {
        Map<String, String> shown = form(stored);
        assertThat(EditForm.apply(stored, stored, stored, shown::get)).isEqualTo(stored);
        int changed = 0;
        for (Map.Entry<String, String> input : shown.entrySet()) {
            List<MatchResult> words = WORD.matcher(input.getValue()).results().toList();
            if (words.isEmpty()
                    || random.nextDouble() >= share
                    || input.getKey().matches(".*\\.(orcid|role|relation)")) {
                continue;
            }
            int at = words.get(random.nextInt(words.size())).start() + 2;
            String typed =
                    input.getValue().substring(0, at) + ADDED + input.getValue().substring(at);
            Description edited = EditForm.apply(
                    stored, stored, stored, name -> name.equals(input.getKey()) ? typed : shown.get(name));

            Field field = Field.byKey(input.getKey().replaceFirst("[-.].*", "")).orElseThrow();
            assertThat(edited.with(field, stored.get(field))).isEqualTo(stored);
            assertThat(edited.get(field)).as(typed).hasSameSizeAs(stored.get(field));
            List<Integer> differing = IntStream.range(0, stored.get(field).size())
                    .filter(i ->
                            !stored.get(field).get(i).equals(edited.get(field).get(i)))
                    .boxed()
                    .toList();
            assertThat(differing).as(typed).hasSize(1);
            Value before = stored.get(field).get(differing.get(0));
            Value after = edited.get(field).get(differing.get(0));
            // A term or a licence with another name is not that term or licence any more.
            boolean coded = before.code() != null && (Vocabulary.of(field).isPresent() || field == Field.RIGHTS);
            Function<Value, String> compared = coded ? field::plain : Value::toString;
            assertThat(compared.apply(after).replace(ADDED, ""))
                    .as(input.getKey())
                    .isEqualTo(compared.apply(before));
            changed++;
        }
        return changed;
    }

    @Test
    void inDrawnDescriptions() {
        Random random = new Random(23);
        Description study = Assessment.of(Dara.study(1).toString()).description();
        for (int round = 0; round < 150; round++) {
            Description drawn = study;
            for (Field field : List.of(
                    Field.ABSTRACT, Field.SAMPLING, Field.REMARKS, Field.TITLE, Field.OTHER_TITLE, Field.KEYWORDS)) {
                List<Value> values = new ArrayList<>(study.get(field));
                for (int more = random.nextInt(4); more > 0; more--) {
                    boolean rich = field.kind() == Field.Kind.RICH;
                    values.add(
                            random.nextInt(values.size() + 1),
                            new Value(
                                    (rich ? ProseTest.anyStored(random) : "Wort **" + random.nextInt()) + " Ende",
                                    Arrays.asList("de", "en", "fr", null).get(random.nextInt(4)),
                                    rich || random.nextBoolean() ? null : "Subtitle"));
                }
                drawn = drawn.with(field, values);
            }
            assertThat(changeOneWordOfEachInput(drawn, random, 1)).isGreaterThan(10);
        }
    }

    @Test
    @Tag(Shared.TAG)
    void inTheStudiesOfGesis() throws IOException {
        List<Description> studies = Pattern.compile("(?s)<metadata>(.*?)</metadata>")
                .matcher(Files.readString(Shared.sample("corpus/gesis-539-oai_dc.xml")))
                .results()
                .map(payload -> Assessment.of(payload.group(1).strip()).description())
                .toList();
        Random random = new Random(23);
        int words = studies.stream()
                .mapToInt(study -> changeOneWordOfEachInput(study, random, 0.2))
                .sum();

        assertThat(studies).hasSize(539);
        assertThat(words).isGreaterThan(2000);
    }
}

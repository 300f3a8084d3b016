package fdb.harvester.variables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.store.Json;
import fdb.harvester.testing.Repetitions;
import fdb.harvester.testing.Repetitions.Repetition;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** LongTextReadingTest's property, for the readers of variable lists. */
class LongTextListTest {

    static List<Repetition> repetitions() {
        return Repetitions.drawn(Long.getLong("repetitions.seed", 22), Integer.getInteger("repetitions.count", 30));
    }

    private static Map<String, String> filesWith(String text) {
        String cell = '"' + text.replace("\"", "\"\"") + '"';
        String xml = Plain.escaped(text);
        String json = Json.write(text);
        return Map.of(
                "cells.csv",
                        "study,dataset,variable,label,description,url,version\n%1$s,d,v,%1$s,%1$s,%1$s,%1$s"
                                .formatted(cell),
                "names.csv", "dataset,variable,pid,%1$s\n%1$s,%1$s,%1$s,x".formatted(cell),
                "raw.csv", "variable,label\nv," + text,
                "ddi.xml",
                        "<codeBook><titl>%1$s</titl><dataDscr><var name=\"v\"><labl>%1$s</labl><catgry><catValu>%1$s</catValu></catgry></var></dataDscr></codeBook>"
                                .formatted(xml),
                "paneldata.json",
                        "[{\"name\": \"v\", \"dataset\": \"d\", \"study\": %1$s, \"label\": %1$s}]".formatted(json),
                "request.json",
                        "{\"variables\": [{\"variableName\": \"v\", \"studyDOI\": %1$s, \"description\": %1$s}]}"
                                .formatted(json));
    }

    /** Gives the variables' names, or the sentence with which the file is refused. */
    private static String read(String name, String content) {
        try {
            VariableList list = VariableList.read(List.of(new VariableList.Upload(name, UTF_8.encode(content))));
            return list.content.items(Set.of()).stream()
                    .map(item -> item.name())
                    .collect(joining(",", "[", "]"));
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("repetitions")
    void aListIsReadOrRefusedInAboutLinearTime(Repetition repetition) {
        for (String name : filesWith("").keySet()) {
            Repetitions.assertGrowsAboutLinearly(name + " " + repetition, 96_000, Duration.ofMillis(200), length -> {
                String content = filesWith(repetition.text(length)).get(name);
                return Repetitions.processorTimeOf(() ->
                        assertThat(read(name, content)).matches(said -> said.startsWith("[") || said.contains(name)));
            });
        }
    }
}

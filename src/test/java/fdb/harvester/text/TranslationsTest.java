package fdb.harvester.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TranslationsTest {

    private static Properties bundle(String name) throws IOException {
        Properties messages = new Properties();
        messages.load(new StringReader(Files.readString(Path.of("src/main/resources", name))));
        return messages;
    }

    private static Stream<String> found(String ending, String regex) throws IOException {
        List<String> all = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(ending)).toList()) {
                Pattern.compile(regex)
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> all.add(match.group(1)));
            }
        }
        return all.stream();
    }

    @Test
    void everyKeyThatIsUsedExistsInBothLanguages() throws IOException {
        Set<String> keys = bundle("messages.properties").stringPropertyNames();
        assertThat(bundle("messages_de.properties").stringPropertyNames()).isEqualTo(keys);
        assertThat(found(".html", "#\\{([a-z][\\w.-]+)[}(]"))
                .hasSizeGreaterThan(300)
                .isSubsetOf(keys);
        assertThat(
                        found(
                                ".java",
                                "(?:Message\\.of|Refusal|InvalidInput|Unreachable|TryLater|refusal)\\(\\s*\"([\\w.-]*\\w)\"\\s*[,)]"))
                .hasSizeGreaterThan(200)
                .isSubsetOf(keys);
        assertThat(found(".java", "tally\\.count\\(\"(\\w+)\"").map(count -> "count." + count))
                .isSubsetOf(keys);
    }

    @Test
    void noTemplateHoldsWordsOfItsOwn() throws IOException {
        assertThat(found(".html", "(?s)>([^<>\"]*)<")
                        .map(text -> text.replaceAll("(?s)\\[\\[.*?]]", ""))
                        .filter(text -> text.matches("(?s).*\\p{L}{3}.*")))
                .isEmpty();
    }
}

package fdb.harvester.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatternsTest {

    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");

    /** A closing bracket that is not escaped, and then "*", "+" or "{n,}" without the "+" that makes it possessive. */
    private static final Pattern REPEATED_GROUP = Pattern.compile("(?<!\\\\)\\)(?:[*+]|\\{\\d+,})(?!\\+)");

    /** Java matches each round of such a group by recursion, so a few thousand characters overflow the stack. */
    @Test
    void noPatternRepeatsAGroupWithoutABoundUnlessPossessively() throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.readAllLines(file).stream()
                        .flatMap(line -> STRING.matcher(line).results())
                        .map(MatchResult::group)
                        .filter(text -> REPEATED_GROUP.matcher(text).find())
                        .forEach(text -> found.add(file.getFileName() + " " + text));
            }
        }
        assertThat(found).isEmpty();
    }
}

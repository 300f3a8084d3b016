package fdb.harvester.coreset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.oai.OaiPage;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.text.Message;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MalformedXmlTest {

    private static final String BROKEN = "<resource>\n<titles>\n<title>HERE</titles>\n</resource>";

    private static List<String> warnings(String file) {
        return CheckResult.ofFile(Decoded.file(UTF_8.encode(file)), new Profile("none", List.of(), List.of()), null)
                .stream()
                .flatMap(result -> result.warnings().stream())
                .map(Message::english)
                .toList();
    }

    private static String record(String id, Object payload) {
        return Endpoint.record(id, Endpoint.DAY_ONE, "\n" + payload + "\n") + "\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aFilesFaultIsNamedByTheLineThatAnEditorShows(String lineEnd) {
        String prolog = "<?xml version=\"1.0\"?>\n<!-- made\nup -->\n\n";
        for (String file : List.of(
                BROKEN,
                prolog + BROKEN,
                prolog + record("a", BROKEN),
                Endpoint.list("\n" + record("a", BROKEN) + record("b", Dara.study(1)) + record("c", BROKEN)),
                Endpoint.list(record("a", Dara.study(1)))
                        .replace("<request>x</request>", "\n\n<request>HERE</wrong>"))) {
            List<String> lines = file.lines().toList();
            List<String> expected = IntStream.range(0, lines.size())
                    .filter(line -> lines.get(line).contains("HERE"))
                    .mapToObj(line -> "not well-formed in line " + (line + 1) + ":")
                    .toList();

            assertThat(warnings(file.replace("\n", lineEnd)))
                    .filteredOn(warning -> warning.contains("well-formed"))
                    .zipSatisfy(
                            expected, (warning, words) -> assertThat(warning).contains(words));
        }
    }

    @Test
    void aHarvestedRecordsLinesCountFromItsOwnStartSinceNobodyHasThePage() {
        String page = Endpoint.list("\n" + record("a", Dara.study(1)) + record("b", BROKEN));

        assertThat(OaiPage.parse(Decoded.file(UTF_8.encode(page)))
                        .records()
                        .get(1)
                        .defect()
                        .english())
                .contains("not well-formed in line 4:");
    }
}

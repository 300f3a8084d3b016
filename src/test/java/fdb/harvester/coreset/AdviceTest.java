package fdb.harvester.coreset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.metadata.Advice;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Examples;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AdviceTest {

    private static final Profile EVERYTHING = new Profile("everything", Field.ALL, List.of());

    static Set<String> formats() {
        return Examples.FRAMES.keySet();
    }

    private static CheckResult check(String format, String content) {
        String xml = Examples.FRAMES.get(format).formatted(content);
        return CheckResult.ofFile(Decoded.file(UTF_8.encode(xml)), EVERYTHING, "VerbundFDB")
                .get(0);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theAdviceForACoreFieldSuppliesThatOneAndNoOther(String format) {
        List<Field> lacking = check(format, "").missing().stream()
                .filter(Field.CORE::contains)
                .toList();
        for (Field field : Field.CORE) {
            CheckResult result = check(
                    format,
                    Advice.of(format, "flag").snippet()
                            + Examples.filled(Advice.of(format, field.key()).snippet()));

            assertThat(result.format()).isEqualTo(format);
            assertThat(result.standing()).isEqualTo(CheckResult.Standing.INCOMPLETE);
            assertThat(result.missing())
                    .as(field.key())
                    .filteredOn(Field.CORE::contains)
                    .isEqualTo(lacking.stream().filter(other -> other != field).toList());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dara-4        | withdrawn,citation,citationRequest
            dara-3        | publisher,embargo,withdrawn,citation,citationRequest
            datacite      | withdrawn
            ddi-codebook  | researchDesign,relation,withdrawn
            ddi-lifecycle | researchDesign,methods,landingPage,relation,withdrawn,citation
            oai_dc        | dataType,otherTitle,methods,institution,funding,remarks,publication,version,series,withdrawn
            """)
    void whateverAProfileRequiresIsSuppliedByItsAdviceUnlessTheFormatHasNoPlaceForIt(String format, String noPlace) {
        assertThat(Field.ALL)
                .filteredOn(field -> check(
                                format,
                                Examples.filled(Advice.of(format, field.key()).snippet()))
                        .missing()
                        .contains(field))
                .isEqualTo(Field.split(noPlace));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aSnippetThatIsPastedWithItsGapsSuppliesNothing(String format) {
        assertThat(Field.ALL)
                .filteredOn(field -> Advice.of(format, field.key()).snippet().contains("…"))
                .hasSizeGreaterThan(10)
                .allSatisfy(field -> assertThat(List.of("…", "...", "[…]"))
                        .allSatisfy(gap -> assertThat(check(
                                                format,
                                                Advice.of(format, field.key())
                                                        .snippet()
                                                        .replace("…", gap))
                                        .missing())
                                .contains(field)));
    }

    @Test
    void anEllipsisInATextIsText() {
        assertThat(Assessment.of(Dara.study(1)
                                .title("Lesen und/oder…")
                                .summary("… und dann?")
                                .toString())
                        .description())
                .extracting(Description::title, read -> read.first(Field.ABSTRACT))
                .containsExactly("Lesen und/oder…", "… und dann?");
    }
}

package fdb.harvester.coreset;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.bytes.Spool;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.testing.Shared;
import fdb.harvester.text.Message;
import fdb.harvester.xml.Xml;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HintsTest {
    private static List<String> hints(Description description) {
        return Hints.about(description, LocalDate.of(2026, 6, 15)).stream()
                .map(Message::key)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CREATOR           | Muster, Erika         |    | 0000-0002-1825-0097 |
            CREATOR           | Muster, Erika         |    | 0000-0002-1694-233X |
            CREATOR           | Muster, Erika         |    | 0000-0002-1825-0098 | hint.orcid
            PUBLICATION_DATE  | 2026                  |    |                     |
            PUBLICATION_DATE  | 2026-06-16            |    |                     | hint.future
            TEMPORAL_COVERAGE | 2020-05/2020          |    |                     |
            TEMPORAL_COVERAGE | 2020-05/2019          |    |                     | hint.period
            ABSTRACT          | Eine Befragung zum Lesen in Bayern. | |        |
            ABSTRACT          | Siehe Bericht.        |    |                     | hint.shortAbstract
            ABSTRACT          | LESEN in der Schule und zu Hause. | |          | hint.abstractIsTitle
            ABSTRACT          | Eine Befragung zum Lesen in Bayern. | de |     | hint.oneLanguage
            AVAILABILITY      | Verfügbar             |    | vf/1                |
            AVAILABILITY      | Download              |    | vf/2                | hint.noLicence
            """)
    void eachSlipGetsItsHint(Field field, String text, String language, String code, String expected) {
        Description description = new Description.Builder()
                .add(Field.TITLE, "Lesen in der Schule und zu Hause")
                .add(field, text, language, code)
                .build();
        assertThat(hints(description)).isEqualTo(Stream.ofNullable(expected).toList());
    }

    @Property(seed = "15", tries = 200)
    void anyOneWrongDigitOfAnOrcidIsNoticed(
            @ForAll @IntRange(max = 15) int place, @ForAll @IntRange(min = 1, max = 9) int offset) {
        char[] digits = "0000000218250097".toCharArray();
        digits[place] = Character.forDigit((digits[place] - '0' + offset) % 10, 10);
        assertThat(hints(new Description.Builder()
                        .add(Field.CREATOR, "Muster, Erika", null, new String(digits))
                        .build()))
                .containsExactly("hint.orcid");
    }

    @Test
    @Tag(Shared.TAG)
    void noneCriesWolfOnRealStudies() {
        List<CheckResult> results = CheckResult.ofFile(
                Decoded.file(Spool.read(Shared.sample("corpus/gesis-539-oai_dc.xml"), Xml.MAX_DOCUMENT_BYTES)),
                new Profile("none", List.of(), List.of()),
                null);
        assertThat(results).hasSize(539).flatExtracting(CheckResult::hints).isEmpty();
    }
}

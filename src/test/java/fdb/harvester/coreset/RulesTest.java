package fdb.harvester.coreset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Dara;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static final Profile KERNSET = new Profiles(() -> Path.of("none")).named("kernset");
    private static final Description STUDY =
            Assessment.of(Dara.study(10).toString()).description();

    private static List<FieldText> texts(String pairs) {
        return Plain.split(Plain.line(pairs), "&").stream()
                .flatMap(pair ->
                        FieldText.listed(FieldText.field(pair.replaceFirst("=.*", "")), pair.replaceFirst(".*?=", ""))
                                .stream())
                .toList();
    }

    private static Rules rules(String defaults, String only, String except) {
        return new Rules(
                KERNSET,
                null,
                Vocabularies.BUILT_IN,
                new IntakeRules(texts(defaults), texts(only), texts(except), false).checked());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "title=SCHUELER##true",
                "title=welle schülerbefragung##true",
                "title=Welle 1##false",
                "title=Welle 10##true",
                "title=Lehrer&keywords=lesen##true",
                "keywords=lesen#unit=Parents#false",
                "#abstract=Rechnen#true",
                "geographicCoverage=DE-BY##true",
                "creator=0000-0002-1825-0097##true",
                "doi=https://doi.org/10.5072/TEST.10##true",
                "doi=10.5072/test.1##false",
                "doi=10.5072/test.1*##true",
                "doi=10.5072/a, 10.5072/b;doi: 10.5072/test.10;##true",
                "#doi=10.5072/*#false"
            })
    void aRecordIsTakenIfAnyOnlyMatchesAndNoExcept(String only, String except, boolean taken) {
        assertThat(rules("", only, except).passesFilters(STUDY)).isEqualTo(taken);
    }

    @Test
    void aDefaultFillsOnlyWhatIsLackingAndStaysText() {
        Description own = STUDY.with(Field.UNIT, List.of()).with(Field.UNIVERSE, List.of());

        Description filled = rules("unit=Teachers&universe=<b>alle</b>&keywords=Anderes", "", "")
                .withDefaults(own);

        assertThat(filled.added()).containsExactly(Field.UNIVERSE, Field.UNIT);
        assertThat(filled.get(Field.UNIT)).containsExactly(new Value("Lehrkräfte", null, "ee/7"));
        assertThat(filled.first(Field.UNIVERSE)).isEqualTo("&lt;b&gt;alle&lt;/b&gt;");
        assertThat(filled.withoutAdditions()).isEqualTo(own);
        assertThat(Descriptions.unpack(Descriptions.pack(filled))).isEqualTo(filled);
        assertThat(filled.with(Field.UNIT, STUDY.get(Field.UNIT)).added()).containsExactly(Field.UNIVERSE);
    }

    @ParameterizedTest
    @CsvSource({
        "doi=10.5072/x,,takes no default",
        "publicationDate=soon,,soon",
        "unit=n/a,,n/a",
        ",doi=nothing,is no DOI",
        ",title=!!,neither letters",
        ",colour=red,is no field"
    })
    void whatCannotWorkIsRefused(String defaults, String only, String message) {
        assertThatThrownBy(() -> rules(defaults, only, ""))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining(message);
    }
}

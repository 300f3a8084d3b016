package fdb.harvester.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import java.util.List;
import org.junit.jupiter.api.Test;

class BetterReadingTest {
    private static final Value SCHOOL = new Value("Schule", "de", null);
    private static final Value SCHOOL_IN_THESAURUS =
            new Value("Schule", "de", null, new Details.Concept("T", null, null));

    private static Description with(Field field, Value... values) {
        return Description.EMPTY.with(field, List.of(values));
    }

    @Test
    void aValueThatACuratorHasKeptGainsItsDetailsAndARemovedOneStaysAway() {
        Description merged = BetterReading.merged(
                with(Field.KEYWORDS, SCHOOL, Value.of("Weg")),
                with(Field.KEYWORDS, Value.of("Neu"), SCHOOL),
                with(Field.KEYWORDS, SCHOOL_IN_THESAURUS, Value.of("Weg")));
        assertThat(merged.get(Field.KEYWORDS)).containsExactly(Value.of("Neu"), SCHOOL_IN_THESAURUS);
    }

    @Test
    void coordinatesDoNotBringBackARemovedPlace() {
        Description before = with(Field.GEOGRAPHIC_COVERAGE, Value.of("Kleindorf"));
        Description better = before.with(Field.COORDINATES, List.of(Value.of("48.1,9.2")));
        assertThat(BetterReading.merged(before, Description.EMPTY, better)).isEqualTo(Description.EMPTY);
        assertThat(BetterReading.merged(before, before, better)).isEqualTo(better);
    }

    @Test
    void aBoxLeavesAnEditedListOfPlaces() {
        Value box = Value.of("47.2 8.9 50.5 13.8");
        Description better = with(Field.COORDINATES, Value.of("47.2,8.9 50.5,13.8"));
        assertThat(BetterReading.merged(
                        with(Field.GEOGRAPHIC_COVERAGE, box),
                        with(Field.GEOGRAPHIC_COVERAGE, box, Value.of("Bayern")),
                        better))
                .isEqualTo(better.with(Field.GEOGRAPHIC_COVERAGE, List.of(Value.of("Bayern"))));
    }
}

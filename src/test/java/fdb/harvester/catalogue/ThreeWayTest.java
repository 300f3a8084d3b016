package fdb.harvester.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeWayTest {

    private static Description titled(String title) {
        return new Description.Builder().add(Field.TITLE, title).build();
    }

    @ParameterizedTest
    @CsvSource({"a,b,a,OURS", "a,a,b,INCOMING", "a,b,c,BOTH", "a,,a,OURS", ",,b,INCOMING", "a,,b,BOTH", ",b,c,BOTH"})
    void aFieldThatDiffersIsDecidedByTheCurator(String base, String ours, String incoming, ThreeWay.Change expected) {
        ThreeWay versions = new ThreeWay(titled(base), titled(ours), titled(incoming));
        assertThat(versions.differences()).containsExactly(Field.TITLE);
        assertThat(versions.change(Field.TITLE)).isEqualTo(expected);
        assertThat(versions.merge(Set.of(Field.TITLE), Set.of()).title()).isEqualTo(ours);
        assertThat(versions.merge(Set.of(), Set.of(Field.TITLE)).title()).isEqualTo(incoming);
        assertThatThrownBy(() -> versions.merge(Set.of(), Set.of())).hasMessageContaining("Title");
    }

    @ParameterizedTest
    @CsvSource({"a,a,a", "a,b,b", "a,,"})
    void whereBothAgreeThereIsNothingToDecide(String base, String ours, String incoming) {
        assertThat(new ThreeWay(titled(base), titled(ours), titled(incoming))
                        .merge(Set.of(), Set.of())
                        .title())
                .isEqualTo(ours);
    }
}

package fdb.harvester.catalogue;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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

    private static Description with(Field field, String values) {
        Description.Builder study = new Description.Builder();
        Plain.split(Plain.line(values), "+")
                .forEach(value ->
                        study.add(field, value.replaceFirst("^en:", ""), value.startsWith("en:") ? "en" : "de"));
        return study.build();
    }

    /** Nothing is expected where the changes overlap. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ABSTRACT | Die Studie misst Lesen. | Die Panelstudie misst Lesen. | Die Studie misst Lesen und Rechnen. | Die Panelstudie misst Lesen und Rechnen.
        ABSTRACT | Studie eins.            | Die Studie eins.             | <p>Studie eins.</p><p>Zwei.</p>     | <p>Die Studie eins.</p><p>Zwei.</p>
        ABSTRACT | Die Studie misst.       | Die Umfrage misst.           | Die Erhebung misst.                 |
        ABSTRACT | Eins zwei drei vier.    | Eins vier.                   | Eins zwei neu drei vier.            |
        ABSTRACT |                         | Unser Text                   | Ihr Text                            |
        TITLE    | Alt + en:Old            | Neu + en:Old                 | Alt + en:New                        | Neu + en:New
        KEYWORDS | a + b + c               | a + c + d                    | a + b + c + e                       | a + c + d + e
        KEYWORDS | a + b + c               | c                            | a + c + x                           | c + x
        KEYWORDS | a + b                   | x + a + b                    | a + b + x                           | x + a + b
        KEYWORDS | a + b                   | a + unser                    | a + ihr                             |
        KEYWORDS | a + b                   | a                            | a + bb                              |
        VERSION  | 1.0                     | 1.0a                         | 1.1                                 |
        """)
    void changesInsideOneFieldAreJoinedUnlessTheyOverlap(
            Field field, String base, String ours, String incoming, String expected) {
        ThreeWay versions = new ThreeWay(with(field, base), with(field, ours), with(field, incoming));
        assertThat(versions.isConflict(field)).isEqualTo(expected == null);
        assertThat(versions.combined()).isEqualTo(with(field, expected == null ? ours : expected));
    }

    @Test
    void wordsChangedInDifferentPlacesAllSurvive() {
        Random random = new Random(14);
        for (int round = 0; round < 500; round++) {
            int[] changedBy = random.ints(12, 0, 4).toArray();
            Function<Set<Integer>, Description> text = sides -> with(
                    Field.ABSTRACT,
                    IntStream.range(0, 12)
                            .mapToObj(i -> "fest" + i + " " + (sides.contains(changedBy[i]) ? "neu" : "alt") + i)
                            .collect(joining(" ")));
            assertThat(new ThreeWay(text.apply(Set.of()), text.apply(Set.of(0)), text.apply(Set.of(1)))
                            .merge(new ThreeWay.Choices(Set.of(), Set.of(), Set.of(), box -> null)))
                    .isEqualTo(text.apply(Set.of(0, 1)));
        }
    }

    @Test
    void aConflictInOneLanguageCostsNeitherSideItsChangeInAnother() {
        ThreeWay versions = new ThreeWay(
                with(Field.ABSTRACT, "Alt + en:Old"),
                with(Field.ABSTRACT, "Unser + en:Old"),
                with(Field.ABSTRACT, "Ihr + en:New"));
        ThreeWay.Choices keep = new ThreeWay.Choices(Set.of(Field.ABSTRACT), Set.of(), Set.of(), box -> null);
        ThreeWay.Choices take = new ThreeWay.Choices(Set.of(), Set.of(Field.ABSTRACT), Set.of(), box -> null);
        assertThat(versions.merge(keep)).isEqualTo(with(Field.ABSTRACT, "Unser + en:New"));
        assertThat(new ThreeWay(versions.base(), /* ours= */ versions.incoming(), /* incoming= */ versions.ours())
                        .merge(take))
                .isEqualTo(with(Field.ABSTRACT, "Unser + en:New"));
    }

    @Test
    void namesInSeveralLanguagesKeepTheirOrder() {
        assertThat(new ThreeWay(
                                with(Field.CREATOR, "A + en:B + C + en:D"),
                                with(Field.CREATOR, "X + en:B + C + en:D"),
                                with(Field.CREATOR, "A + en:B + C + en:Y"))
                        .combined())
                .isEqualTo(with(Field.CREATOR, "X + en:B + C + en:Y"));
    }

    @Test
    void smallChangesToAVeryLongTextAreJoined() {
        String text = IntStream.range(0, 20_000).mapToObj(i -> "w" + i).collect(joining(" "));
        ThreeWay versions = new ThreeWay(
                with(Field.ABSTRACT, text),
                with(Field.ABSTRACT, "Anfang " + text),
                with(Field.ABSTRACT, text + " Ende"));
        assertThat(versions.hasConflict()).isFalse();
        assertThat(versions.combined().first(Field.ABSTRACT))
                .startsWith("Anfang w0 ")
                .endsWith(" w19999 Ende");
    }

    @Test
    void aTextThatHasChangedAllOverIsTooLongToMerge() {
        String text = IntStream.range(0, 20_000).mapToObj(i -> "w" + i).collect(joining(" "));
        ThreeWay versions = new ThreeWay(
                with(Field.ABSTRACT, text),
                with(Field.ABSTRACT, "Anfang " + text),
                with(Field.ABSTRACT, text.replace("1 ", "x ")));
        assertThat(versions.isConflict(Field.ABSTRACT)).isTrue();
        assertThat(versions.isTooLong(Field.ABSTRACT)).isTrue();
    }
}

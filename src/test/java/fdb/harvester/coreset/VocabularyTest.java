package fdb.harvester.coreset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Dara;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyTest {
    private static TermEntry entry(String code, String german, String english, String... synonyms) {
        return TermEntry.of(code, german, english, List.of(synonyms), false);
    }

    private static Description read(Dara record, Vocabulary vocabulary) {
        return Assessment.of(record.toString(), "", Vocabularies.BUILT_IN.with(vocabulary))
                .description();
    }

    private static Dara withUnits(String units) {
        return Dara.study(1).note("Erhebungseinheit: " + units);
    }

    @Test
    void aMappedTextBecomesItsTermAndALikeOneDoesNot() {
        Vocabulary units = new Vocabulary(Field.UNIT, List.of(), List.of(new TermMapping("Lehrer", "ee/7")));

        assertThat(read(withUnits("LEHRER; Lehrerin; Lehrkräfte"), units).get(Field.UNIT))
                .extracting(Value::text, Value::code)
                .containsExactly(tuple("Lehrkräfte", "ee/7"), tuple("Lehrerin", null));
    }

    @Test
    void aRetiredTermMatchesNothingButKeepsItsLabels() {
        TermEntry parents = Vocabularies.BUILT_IN.of(Field.UNIT).entry("ee/4").orElseThrow();
        Vocabulary units =
                new Vocabulary(Field.UNIT, List.of(parents.retired(true)), List.of(new TermMapping("Mütter", "ee/4")));

        assertThat(read(withUnits("Parents; Mütter"), units).get(Field.UNIT))
                .extracting(Value::text)
                .containsExactly("Parents", "Mütter");
        assertThat(units.terms()).doesNotContain(parents.term());
        assertThat(Vocabularies.BUILT_IN.with(units).label(Field.UNIT, new Value("Eltern", null, "ee/4"), "en"))
                .isEqualTo("Parents");
    }

    @Test
    void aSpellingOfTwoTermsMeansNeitherAndALabelGoesBeforeASynonym() {
        Vocabulary words = new Vocabulary(
                Field.KEYWORDS,
                List.of(
                        entry("1", "C++", ""),
                        entry("2", "C#", ""),
                        entry("3", "Bank", "", "Kasse"),
                        entry("4", "Sparkasse", "", "Kasse", "Bank")),
                List.of());

        assertThat(words.match("Kasse")).isEmpty();
        assertThat(words.match("C")).isEmpty();
        assertThat(words.match("C#")).map(Term::code).contains("2");
        assertThat(words.match("bank")).map(Term::code).contains("3");
        assertThat(words.match("Thema: Bank")).isEmpty();
    }

    @Test
    void anArchiveGetsItsTermsNameAndAKeywordKeepsItsWording() {
        assertThat(read(
                                Dara.study(1),
                                new Vocabulary(
                                        Field.ARCHIVE,
                                        List.of(entry("", "Datenzentrum Muster", "", "FDZ Muster")),
                                        List.of()))
                        .first(Field.ARCHIVE))
                .isEqualTo("Datenzentrum Muster");
        assertThat(read(
                                Dara.study(1),
                                new Vocabulary(Field.KEYWORDS, List.of(entry("", "Lektüre", "", "Lesen")), List.of()))
                        .first(Field.KEYWORDS))
                .isEqualTo("Lesen");
    }

    @ParameterizedTest
    @CsvSource({"Lehrer,Lehrkräfte", "Lehrpersonen,Lehrkräfte", "Elterm,Eltern", "Patienten,", "SuS,"})
    void onlyALikeTermIsSuggested(String text, String suggested) {
        assertThat(Vocabularies.BUILT_IN.of(Field.UNIT).nearest(text).map(Term::german))
                .isEqualTo(Optional.ofNullable(suggested));
    }

    @Test
    void everyDescriptionThatAChangeReadsDifferentlyIsNamedAsAffected() {
        List<String> words = List.of("Lehrer", "SuS", "Eltern", "Parents", "Kinder: Eltern", "Patienten", "Lehrkräfte");
        Random random = new Random(24);
        int differing = 0;
        int spared = 0;
        for (int round = 0; round < 400; round++) {
            Supplier<String> any = () -> words.get(random.nextInt(words.size()));
            Supplier<Vocabulary> drawn = () -> new Vocabulary(
                    Field.UNIT,
                    List.of(TermEntry.of(
                                    random.nextBoolean() ? "ee/4" : "x",
                                    any.get(),
                                    "",
                                    List.of(any.get()),
                                    random.nextInt(3) == 0))
                            .subList(0, random.nextInt(2)),
                    List.of(new TermMapping(any.get(), "ee/7")).subList(0, random.nextInt(2)));
            Dara record = Dara.study(1)
                    .note((random.nextBoolean() ? "Erhebungseinheit: " : "") + any.get() + "; " + any.get());
            Vocabulary before = drawn.get();
            Vocabulary after = drawn.get();
            Description stored = read(record, before);

            boolean named = Vocabularies.BUILT_IN.with(before).affectedBy(after).test(stored);

            spared += named ? 0 : 1;
            if (!stored.equals(read(record, after))) {
                differing++;
                assertThat(named).as("round %d", round).isTrue();
            }
        }
        assertThat(differing).isGreaterThan(50);
        assertThat(spared).isGreaterThan(50);
    }
}

package fdb.harvester.catalogue;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.coreset.Assessment;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Dara;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditFormTest {

    private static final Description HARVESTED =
            Assessment.of(Dara.study(1).toString()).description();

    private static Description typing(Description shown, Description current, String box, String text) {
        return EditForm.apply(shown, current, HARVESTED, Map.of(box, text)::get);
    }

    /** In the typed text, a tilde stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        title-de         | Neu                    | Neu
        title-en         | New                    | Schülerbefragung Welle 1; New
        keywords-de      | Lesen~ ~Rechnen~Lesen  | Lesen; Rechnen
        keywords-de      | ''                     | ''
        abstract-de      | Eins~~**Zwei** <b>     | <p>Eins</p><p><strong>Zwei</strong> &lt;b&gt;</p>
        abstract-de      | - Eins~- Zwei          | <ul><li>Eins</li><li>Zwei</li></ul>
        publicationDate- | 3.2.2021               | 2021-02-03
        unit-            | lehrkräfte             | Lehrkräfte
        """)
    void aBoxChangesItsOwnFieldAndLanguageOnly(String box, String typed, String expected) {
        Field field = Field.byKey(box.replaceFirst("-.*", "")).orElseThrow();
        Description edited = typing(HARVESTED, HARVESTED, box, typed.replace("~", "\r\n"));
        assertThat(edited.get(field).stream().map(Value::text).collect(joining("; ")))
                .isEqualTo(expected);
        assertThat(edited.with(field, HARVESTED.get(field))).isEqualTo(HARVESTED);
    }

    @Test
    void aFormThatComesBackAsItWasShownChangesNothing() {
        Map<String, String> shown = EditForm.fields().stream()
                .flatMap(field -> EditForm.boxes(HARVESTED, field).stream())
                .collect(toMap(EditForm.Box::name, EditForm.Box::text));
        assertThat(EditForm.apply(HARVESTED, HARVESTED, HARVESTED, shown::get)).isEqualTo(HARVESTED);
    }

    @Test
    void aLineThatStaysKeepsWhatTheFormDoesNotShow() {
        assertThat(typing(HARVESTED, HARVESTED, "creator-", "Neu, Nora\nMuster, Erika")
                        .get(Field.CREATOR))
                .hasSize(2)
                .endsWith(HARVESTED.get(Field.CREATOR).get(0));
    }

    @Test
    void typingTheSourcesWordsAgainGivesItsValuesBack() {
        Description edited = typing(HARVESTED, HARVESTED, "creator-", "Neu, Nora");
        assertThat(typing(edited, edited, "creator-", "Muster, Erika")).isEqualTo(HARVESTED);
    }

    @ParameterizedTest
    @CsvSource({"temporalCoverage-,März bis Juli", "temporalCoverage-,2021/2019", "abstract-de,k. A."})
    void whatPerformWouldNotCountIsRefused(String box, String text) {
        assertThatThrownBy(() -> typing(HARVESTED, HARVESTED, box, text)).hasMessageContaining(text);
    }

    @Test
    void aColleaguesChangeToAnotherBoxStays() {
        Description theirs = typing(HARVESTED, HARVESTED, "title-de", "Ihr Titel");
        assertThat(typing(HARVESTED, theirs, "keywords-de", "Rechnen").title()).isEqualTo("Ihr Titel");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bald", "31.2.2021", "Mai 2021"})
    void aDateThatWouldLoseSomethingIsRefused(String date) {
        assertThatThrownBy(() -> typing(HARVESTED, HARVESTED, "publicationDate-", date))
                .hasMessageContaining(date);
    }

    @Test
    void aCorrectedSlipKeepsTheOrcidButAnotherFirstNameDoesNot() {
        assertThat(typing(HARVESTED, HARVESTED, "creator-", "Musster, Erika").get(Field.CREATOR))
                .map(Value::code)
                .containsExactly("0000-0002-1825-0097");
        assertThat(typing(HARVESTED, HARVESTED, "creator-", "Muster, Erik").get(Field.CREATOR))
                .containsExactly(Value.of("Muster, Erik"));
    }

    @Test
    void linksAndSuperscriptsOutlastAnEditAndTypedTagsStayText() {
        Description linked = HARVESTED.with(
                Field.ABSTRACT,
                List.of(new Value("<a href=\"https://example.org/?a=1&amp;b=2\">Hier</a> 10<sup>4</sup>", "de", null)));
        String shown = EditForm.boxes(linked, Field.ABSTRACT).get(0).text();
        assertThat(typing(linked, linked, "abstract-de", shown + "!").first(Field.ABSTRACT))
                .isEqualTo(linked.first(Field.ABSTRACT) + "!");
        assertThat(typing(linked, linked, "title-de", "<b> &amp;").title()).isEqualTo("<b> &amp;");
    }
}

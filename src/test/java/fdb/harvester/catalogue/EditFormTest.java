package fdb.harvester.catalogue;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.coreset.Assessment;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Dara;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        title-de         | Zwei~Zeilen            | Zwei Zeilen
        title-en         | New                    | Schülerbefragung Welle 1; New
        keywords-de      | Lesen~ ~Rechnen~Lesen  | Lesen; Rechnen
        keywords-de      | ''                     | ''
        abstract-de      | Eins~~**Zwei** <b>     | <p>Eins</p><p>**Zwei** &lt;b&gt;</p>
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

    @ParameterizedTest
    @ValueSource(strings = {"creator-", "creator.1.name"})
    void aCorrectedFirstNameKeepsOrcidAndAffiliation(String input) {
        Value before = HARVESTED.get(Field.CREATOR).get(0);
        Value after = typing(HARVESTED, HARVESTED, input, "Muster, Ulrike")
                .get(Field.CREATOR)
                .get(0);
        assertThat(after.code()).isEqualTo(before.code());
        assertThat(Names.partyOf(after).affiliations())
                .isEqualTo(Names.partyOf(before).affiliations());
        assertThat(Names.partyOf(after).givenName()).isEqualTo("Ulrike");
    }

    @Test
    void anotherPersonInTheSameLineGetsNoOrcid() {
        assertThat(typing(HARVESTED, HARVESTED, "creator-", "Neu, Erika").get(Field.CREATOR))
                .containsExactly(Value.of("Neu, Erika"));
    }

    @Test
    void twoAbstractsStayTwo() {
        Description two = HARVESTED.with(
                Field.ABSTRACT,
                List.of(new Value("Eins", "de", null), new Value("One", "en", null), new Value("Zwei", "de", null)));
        assertThat(typing(two, two, "abstract-de-2", "Drei").get(Field.ABSTRACT))
                .map(Value::text)
                .containsExactly("Eins", "One", "Drei");
    }

    private static Description typing(Description shown, String... namesAndTexts) {
        Map<String, String> inputs = new HashMap<>();
        IntStream.range(0, namesAndTexts.length / 2)
                .forEach(i -> inputs.put(namesAndTexts[2 * i], namesAndTexts[2 * i + 1]));
        return EditForm.apply(shown, shown, HARVESTED, inputs::get);
    }

    @ParameterizedTest
    @CsvSource({
        "creator.3.up, 1, A C B", "creator.1.down, 1, B A C", "creator.1.up, 1, A B C", "creator.2.remove, 1, A C",
        "creator.3.place, 1, C A B", "creator.1.place, 99, B C A", "creator.2.name, '', A C",
                "creator.4.name, D, A B C D"
    })
    void rowsAreAddedRemovedAndMoved(String input, String text, String expected) {
        Description three = HARVESTED.with(
                Field.CREATOR, Stream.of("A", "B", "C").map(Value::of).toList());
        assertThat(typing(three, input, text).get(Field.CREATOR))
                .map(Value::text)
                .containsExactly(expected.split(" "));
    }

    @Test
    void newRowsGetAllTheirParts() {
        Description edited = typing(
                HARVESTED,
                "creator.2.name",
                "Neu, Nora",
                "creator.2.orcid",
                "https://orcid.org/0000-0002-1694-233x",
                "creator.2.affiliations",
                "Institut A\r\nInstitut B",
                "funding.1.funder",
                "DFG",
                "funding.1.awardNumber",
                "42",
                "rights.1.licence",
                "cc by 4.0",
                "relation.1.identifier",
                "10.5072/alt",
                "relation.1.relation",
                "Continues");
        assertThat(edited.get(Field.CREATOR).get(1))
                .extracting(Value::code, name -> name.details().summary())
                .containsExactly("0000-0002-1694-233X", "Institut A; Institut B");
        assertThat(edited.first(Field.FUNDING)).isEqualTo("DFG, 42");
        assertThat(edited.get(Field.RELATION))
                .containsExactly(new Value("10.5072/alt", null, "Continues", new Details.Identified("DOI", null)));
        assertThat(typing(edited, "rights.1.licence", "CC BY-SA 4.0")
                        .get(Field.RIGHTS)
                        .get(0)
                        .details()
                        .address())
                .contains("/by-sa/");
    }

    @Test
    void theAddressOfAnotherKnownLicenceMakesItThatLicence() {
        Description licensed = typing(HARVESTED, "rights.1.licence", "CC BY 4.0");
        assertThat(typing(licensed, "rights.1.address", "https://creativecommons.org/licenses/by-nc/4.0/")
                        .first(Field.RIGHTS))
                .isEqualTo("CC BY-NC 4.0");
    }

    @Test
    void anAddressBesideWordsMakesALinkWhicheverButtonIsPressed() {
        assertThat(typing(HARVESTED, "abstract-de.words", "Befragung", "abstract-de.address", "https://x.test")
                        .first(Field.ABSTRACT))
                .contains("<a href=\"https://x.test\">Befragung</a>");
        assertThatThrownBy(() ->
                        typing(HARVESTED, "abstract-de.words", "Befragung", "abstract-de.address", "javascript:x"))
                .hasMessageContaining("no web address");
        assertThatThrownBy(() -> typing(HARVESTED, "abstract-de.words", "Fehlt", "abstract-de.style", "bold"))
                .hasMessageContaining("are not in");
    }

    @ParameterizedTest
    @CsvSource({
        "creator.1.orcid, 0000-0002-1825-0098, no valid ORCID",
        "creator.1.name, '', row 1",
        "creator.1.place, vorn, no position",
        "relation.1.identifier, 10.5072/alt, how the study is related",
        "abstract-de.style, bold, first select"
    })
    void aRowOrAStyleThatCannotBeStoredIsRefusedWithItsCause(String input, String text, String cause) {
        assertThatThrownBy(() -> typing(HARVESTED, input, text)).hasMessageContaining(cause);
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

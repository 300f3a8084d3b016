package fdb.harvester.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.TermEntry;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Field;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermFileTest {
    private static final List<TermEntry> NURSES = List.of(
            new TermEntry(new Term("http://example.org/1", "Pflegekräfte", "Nurses"), List.of("Pfleger"), false));

    private static TermFile read(String name, String text) {
        return TermFile.read(name, UTF_8.encode(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "code,de,en,synonyms\nhttp://example.org/1,Pflegekräfte,Nurses,Pfleger\n",
                "\uFEFFUnsere Liste\n\nSynonyme;EN; DE ;Code\nPfleger;Nurses;Pflegekräfte;http://example.org/1\n;;;\n",
                """
        @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
        <http://example.org/> a skos:ConceptScheme; skos:prefLabel "Made up" .
        <http://example.org/1> a skos:Concept; skos:prefLabel "Nurses"@en-GB, "Pflegekräfte"@de; skos:altLabel "Pfleger"@de .""",
                """
        PREFIX xl: <http://www.w3.org/2008/05/skos-xl#>
        <http://example.org/1> xl:prefLabel [xl:literalForm "Nurses"@en], <#a>; xl:altLabel [xl:literalForm "Pfleger"@de] .
        <#a> xl:literalForm "Pflegekräfte"@de .""",
                """
        <?xml version="1.0"?>
        <!DOCTYPE rdf:RDF [<!ENTITY own "http://example.org/">]>
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://www.w3.org/2004/02/skos/core#">
        <Concept rdf:about="&own;1"><prefLabel xml:lang="de">Pflegekräfte</prefLabel><prefLabel xml:lang="en">Nurses</prefLabel>
        <hiddenLabel>Pfleger</hiddenLabel></Concept></rdf:RDF>"""
            })
    void everyFormGivesTheSameTerm(String text) {
        assertThat(read("terms", text).entries()).isEqualTo(NURSES);
        assertThat(TermFile.read("terms", Charset.forName("windows-1252").encode(text.replace("\uFEFF", "")))
                        .entries())
                .isEqualTo(NURSES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "code,de/1,A/2,#line 3: A term needs",
                "code,de/1,A/1,B#line 3: The code",
                "code,de/1,A,B#line 2: The row has 3 cells",
                "name,word/1,A#line 1: A table needs",
                "code,de#holds no terms",
                "@prefix a: <urn:a> ./a:x a:y a:z ./b:x a:y 1 .#line 3: This is not valid",
                "<?xml version='1.0'?>/<a>/<b c>#line 3: This is not valid"
            })
    void badInputIsNamedWithFileAndLine(String lines, String expected) {
        assertThatThrownBy(() -> read("mine.txt", lines.replace('/', '\n')))
                .hasMessageStartingWith("mine.txt: ")
                .hasMessageContaining(expected);
    }

    @Test
    void aFileThatRefersToAnotherDoesNotGetItsContent(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "private");

        assertThat(read("terms.rdf", """
                <!DOCTYPE RDF [<!ENTITY other SYSTEM "%s">]>
                <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://www.w3.org/2004/02/skos/core#">
                <Concept rdf:about="urn:a"><prefLabel>A&other;</prefLabel></Concept></rdf:RDF>""".formatted(other.toUri())).entries())
                .extracting(entry -> entry.term().german())
                .containsExactly("A");
    }

    @Test
    void aRowWithoutACodeStandsForTheTermWithItsLabelAndTheOthersCanBeRetired() {
        Vocabulary units = VocabularyChange.load(
                        Field.UNIT, read("units.csv", "de;synonyms\nEltern;Mütter\nPatienten;\n"), true)
                .step()
                .apply(Vocabularies.BUILT_IN.of(Field.UNIT));

        assertThat(units.terms()).extracting(Term::code).containsExactly("ee/4", "own/patienten");
        assertThat(units.match("Mütter")).map(Term::code).contains("ee/4");
    }

    @Test
    void aFilePastTheLimitIsRefused() {
        String rows = IntStream.rangeClosed(0, 50_000)
                .mapToObj(number -> "T" + number)
                .collect(Collectors.joining("\n", "de\n", ""));

        assertThatThrownBy(() -> read("many.csv", rows)).hasMessageContaining("at most 50000 terms");
    }
}

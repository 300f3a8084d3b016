package fdb.harvester.rules;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.bytes.Spool;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Shared.TAG)
class ThesaurusTest {
    @Test
    void stwJoinsTheGermanAndTheEnglishKeywordsOfRealStudies() throws IOException {
        TermFile file = TermFile.read("stw", Spool.read(Shared.sample("thesauri/stw-9.06.ttl"), TermFile.MAX_BYTES));
        Vocabulary stw = VocabularyChange.load(Field.KEYWORDS, file, false)
                .step()
                .apply(Vocabularies.BUILT_IN.of(Field.KEYWORDS));
        Set<String> keywords = Pattern.compile("(?s)<metadata>(.*?)</metadata>")
                .matcher(Files.readString(Shared.sample("corpus/gesis-539-oai_dc.xml")))
                .results()
                .flatMap(payload -> Assessment.of(payload.group(1).strip()).description().get(Field.KEYWORDS).stream())
                .map(Value::text)
                .collect(Collectors.toSet());

        Map<Term, List<String>> byConcept = keywords.stream()
                .filter(keyword -> stw.match(keyword).isPresent())
                .collect(Collectors.groupingBy(keyword -> stw.match(keyword).orElseThrow()));
        List<List<String>> joined = byConcept.values().stream()
                .filter(spellings -> spellings.size() > 1)
                .toList();
        System.out.printf(
                "STW: %d terms; of %d keyword values, %d match, and %d are joined into %d%n",
                stw.terms().size(),
                keywords.size(),
                byConcept.values().stream().mapToInt(List::size).sum(),
                joined.stream().mapToInt(List::size).sum(),
                joined.size());

        assertThat(stw.terms())
                .filteredOn(term -> term.code().contains("/descriptor/"))
                .hasSize(5746);
        assertThat(joined).anyMatch(spellings -> spellings.containsAll(List.of("Jugend", "Youth")));
        assertThat(List.of("Betreuung", "doctorate", "early-career researchers"))
                .allSatisfy(word -> assertThat(stw.nearest(word)).isEmpty());
        // STW has only the singular. That is no match, so an admin is asked.
        assertThat(List.of("Wahlen", "Elections")).allSatisfy(plural -> {
            assertThat(stw.match(plural)).isEmpty();
            assertThat(stw.nearest(plural)).map(Term::german).contains("Wahl");
        });
    }
}

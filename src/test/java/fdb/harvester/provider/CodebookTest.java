package fdb.harvester.provider;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Requirement;
import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Value;
import fdb.harvester.provider.formats.OutputFormat;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Shared;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

/** Our DDI is valid, is within CESSDA's profile wherever the desk says so, and gives a second installation the same core set. */
class CodebookTest {
    private static List<Description> described(List<String> payloads) {
        return payloads.stream().map(xml -> Assessment.of(xml).description()).toList();
    }

    private static List<Description> samples() throws IOException {
        return described(Outputs.samples("corpus", "dara", "datacite", "ddi", "ddi-lifecycle"));
    }

    private static List<Description> demo() throws IOException {
        List<String> payloads = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("oai-samples"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".xml"))
                    .sorted()
                    .toList()) {
                payloads.addAll(Outputs.payloads(file));
            }
        }
        return described(payloads);
    }

    private static String ddi(Description study) {
        return Outputs.write(OutputFormat.OAI_DDI25, study, null);
    }

    /** The mandatory paths of CESSDA's own profile that the codebook lacks, or has blank. */
    private static final class CessdaProfile {
        private final Map<String, XPathExpression> faults = new LinkedHashMap<>();

        CessdaProfile() throws Exception {
            NodeList used = Outputs.parse(Files.readString(Shared.sample("schemas/ddi-2.5/cdc25_profile.xml"))
                            .replace("\uFEFF", ""))
                    .getElementsByTagNameNS("*", "Used");
            for (int i = 0; i < used.getLength(); i++) {
                org.w3c.dom.Element rule = (org.w3c.dom.Element) used.item(i);
                String path = rule.getAttribute("xpath")
                        .replaceAll("ddi:(\\w+)", "*[local-name()='$1']")
                        .replace("@xml:lang", "@*[local-name()='lang']");
                String everywhere = path.substring(0, path.lastIndexOf('/')) + "[not("
                        + path.substring(path.lastIndexOf('/') + 1) + "[normalize-space()])]";
                if (rule.getAttribute("isRequired").equals("true")) {
                    add(rule, "not(" + path + ") or " + everywhere);
                } else if (rule.getTextContent().contains("MandatoryNodeIfParentPresent")) {
                    add(rule, everywhere);
                }
            }
            assertThat(faults).hasSizeGreaterThan(20);
        }

        private void add(org.w3c.dom.Element rule, String fault) throws Exception {
            faults.put(
                    rule.getAttribute("xpath"),
                    XPathFactory.newDefaultInstance().newXPath().compile("boolean(" + fault + ")"));
        }

        List<String> lackedBy(String codebook) throws Exception {
            org.w3c.dom.Document document = Outputs.parse(codebook);
            List<String> lacked = new ArrayList<>();
            for (Map.Entry<String, XPathExpression> fault : faults.entrySet()) {
                if (fault.getValue().evaluateExpression(document, Boolean.class)) {
                    lacked.add(fault.getKey());
                }
            }
            return lacked;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"samples", "demo"})
    @Tag(Shared.TAG)
    void eachIsValidAndMeetsCessdasRulesJustWhereWeSaySo(String which) throws Exception {
        Consumer<String> valid = Outputs.validator("ddi-2.5/ddi_codebook_2_5.xsd");
        CessdaProfile profile = new CessdaProfile();
        List<Description> studies = which.equals("demo") ? demo() : samples();
        Map<String, Integer> counts = new TreeMap<>();
        for (Description study : studies) {
            String codebook = ddi(study);
            valid.accept(codebook);
            List<String> lacked = profile.lackedBy(codebook);
            List<Requirement> unmet = Requirement.unmetBy(study).stream()
                    .filter(rule -> rule.aggregator() == Requirement.Aggregator.CESSDA)
                    .toList();
            assertThat(lacked.isEmpty())
                    .as("%s and %s in %s", lacked, unmet, codebook)
                    .isEqualTo(unmet.isEmpty());
            boolean whole = Field.CORE.stream().allMatch(study::has)
                    && Stream.of(Field.TITLE, Field.ABSTRACT, Field.KEYWORDS)
                            .flatMap(field -> study.get(field).stream())
                            .allMatch(text -> text.language() != null);
            assertThat(whole ? lacked : List.of()).as(codebook).isEmpty();
            counts.merge((whole ? "whole " : "") + unmet, 1, Integer::sum);
        }
        System.out.printf(
                "CESSDA's rules that the %d studies of the %s do not meet: %s%n", studies.size(), which, counts);
        assertThat(counts).containsKey(which.equals("demo") ? "whole []" : "[]");
    }

    private static Set<String> said(Description study, Field field) {
        return (field == Field.CREATOR ? study.in("de", field) : study.get(field))
                .stream()
                        .map(value -> value.code() != null && Vocabularies.isCoded(field)
                                ? value.code()
                                : Plain.line(field.plain(value)))
                        .collect(toSet());
    }

    private static void assertTheCoreSetArrives(List<Description> studies) {
        for (OutputFormat format : List.of(OutputFormat.OAI_DDI25, OutputFormat.OAI_DATACITE)) {
            for (Description study : studies) {
                String xml = Outputs.write(format, study, null);
                Description first = study.inForce(Outputs.TODAY);
                Description second = Assessment.of(xml).description().inForce(Outputs.TODAY);
                // DataCite has one type, no markup for a link, and one place for all words about access.
                Field.CORE.stream()
                        .filter(first::has)
                        .filter(field -> format == OutputFormat.OAI_DDI25
                                || (field != Field.RESOURCE_TYPE
                                        && (field != Field.AVAILABILITY
                                                || AccessLevel.of(first, Outputs.TODAY)
                                                        .isPresent())
                                        && first.get(field).stream()
                                                .noneMatch(value -> value.text().contains("<a "))))
                        .forEach(field -> assertThat(said(second, field))
                                .as("%s of %s in %s", field, study.doi(), format)
                                .isEqualTo(said(first, field)));
            }
        }
    }

    @Test
    void theDemosCoreSetArrives() throws IOException {
        assertTheCoreSetArrives(demo());
    }

    @Test
    @Tag(Shared.TAG)
    void theSamplesCoreSetArrives() throws IOException {
        assertTheCoreSetArrives(samples());
    }

    @Test
    void everyTermComesBackAsItselfAndItsDdiCodeMeansNothingElse() {
        for (Field field : List.of(
                Field.UNIT,
                Field.SAMPLING,
                Field.TIME_DIMENSION,
                Field.COLLECTION_MODE,
                Field.AVAILABILITY,
                Field.RESOURCE_TYPE,
                Field.GEOGRAPHIC_COVERAGE)) {
            for (Term term : Vocabularies.BUILT_IN.of(field).terms()) {
                Description study = Description.EMPTY.with(field, List.of(new Value(term.german(), null, term.code())));
                assertThat(Assessment.of(ddi(study)).description().get(field)).isEqualTo(study.get(field));
            }
        }
        assertThat(ddi(Assessment.of(
                                Dara.study(1).note("Erhebungseinheit: Schulen").toString())
                        .description()))
                .containsPattern("<concept vocab=\"DDI Analysis Unit\"[^>]*>OrganizationOrInstitution<");
    }

    @Test
    @Tag(Shared.TAG)
    void anyMarkupIsValidAndKeepsItsWords() throws Exception {
        Consumer<String> valid = Outputs.validator("ddi-2.5/ddi_codebook_2_5.xsd");
        List<String> pieces = List.of(
                "<p>",
                "</p>",
                "<ul>",
                "</ul>",
                "<ol>",
                "<li>",
                "</li>",
                "<br>",
                "<strong>",
                "</strong>",
                "<sub>",
                "<a href='https://example.org/a b'>",
                "</a>",
                "Wort",
                " a &lt; b ");
        Random random = new Random(27);
        for (int round = 0; round < 400; round++) {
            Description study = new Description.Builder()
                    .add(
                            Field.ABSTRACT,
                            "Text "
                                    + Stream.generate(() -> pieces.get(random.nextInt(pieces.size())))
                                            .limit(12)
                                            .collect(joining()))
                    .build();
            valid.accept(ddi(study));
            assertThat(Outputs.parse(ddi(study))
                            .getElementsByTagName("abstract")
                            .item(0)
                            .getTextContent()
                            .replaceAll("\\s", ""))
                    .isEqualTo(RichText.plain(study.first(Field.ABSTRACT)).replaceAll("\\s", ""));
        }
    }
}

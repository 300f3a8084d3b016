package fdb.harvester.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.cli.TestApp;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.harvest.Deliveries;
import fdb.harvester.jobs.Job;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Decisions;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartsTest {
    private static final String FIRST = "10.5072/Test.1";

    private final TestApp app = TestApp.shared(Db.H2);

    @BeforeEach
    void start() {
        app.deliveredSource("own");
    }

    @AfterEach
    void close() {
        app.close();
    }

    private void deliver(Object... records) {
        Stream.of(records).forEach(record -> app.deliver("own", record));
        app.run(Job.PERFORM, Job.IMPORT);
    }

    /** Such as "2 in 1", by the numbers in the DOIs. */
    private List<String> parts() {
        app.get(Parts.class).catchUp();
        Map<Long, String> numbers = app.studies().stream()
                .collect(Collectors.toMap(
                        Study::id, study -> study.heading().doi().substring(13)));
        return app.get(Parts.class).parentsOf(numbers.keySet()).entrySet().stream()
                .map(link -> numbers.get(link.getKey()) + " in " + numbers.get(link.getValue()))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"123, true", "321, true", "231, true", "123, false", "321, false", "213, false"})
    void partsWithTheirParentsTitleAreNoDuplicatesInAnyOrder(String order, boolean partsSaySo) {
        for (int number : order.chars().map(Character::getNumericValue).toArray()) {
            Dara record = Dara.study(number).title("Lesen");
            deliver(
                    number == 1
                            ? (partsSaySo
                                    ? record
                                    : record.related("HasPart 10.5072/test.2", "HasPart doi:10.5072/Test.3"))
                            : (partsSaySo ? record.related("IsPartOf " + FIRST) : record));
        }
        assertThat(app.states()).hasSize(3).allMatch(state -> state.endsWith("imported"));
        assertThat(parts()).containsExactly("2 in 1", "3 in 1");
        assertThat(app.get(SimilarStudies.class).open()).isEmpty();
    }

    @Test
    void wavesStayStudiesAndAVersionOfAPartIsStillADuplicate() {
        deliver(
                Dara.study(1).title("Lesepanel"),
                Dara.study(2).title("Lesepanel, Welle 2 (2019)").related("IsPartOf " + FIRST),
                Dara.study(3).title("Lesepanel: Videos, Welle 2").related("IsPartOf " + FIRST),
                Dara.study(4).title("Zweiter Durchgang").related("IsPartOf " + FIRST, "Continues 10.5072/Test.2"),
                Dara.study(5)
                        .title("Lesepanel: Videos, Welle 2")
                        .related("IsPartOf " + FIRST, "IsNewVersionOf 10.5072/Test.3"));
        assertThat(parts()).containsExactly("3 in 1");
        assertThat(app.states()).contains("doi:10.5072/Test.5 duplicate");
    }

    @Test
    void aCollectionOutlivesItsParentAndCirclesDoNoHarm() {
        deliver(
                Dara.study(1).title("A"),
                Dara.study(2).title("B").related("IsPartOf " + FIRST),
                Dara.study(3).title("C").related("IsPartOf 10.5072/Test.2"),
                Dara.study(4).title("D").related("IsPartOf 10.5072/Test.5", "IsPartOf 10.5072/Test.4"),
                Dara.study(5).title("E").related("IsPartOf 10.5072/Test.4"));
        assertThat(parts()).containsExactly("2 in 1", "3 in 1");
        app.get(Deliveries.class).withdraw(app.get(Sources.class).named("own"), FIRST);
        deliver();
        assertThat(parts()).containsExactly("3 in 2");
        deliver(Dara.study(3).title("C"));
        assertThat(parts()).isEmpty();
    }

    @Test
    void aCuratorsWordHoldsThroughAnUpdateAndAJoinAndCanBeTakenBack() {
        deliver(
                Dara.study(1).title("A"),
                Dara.study(2).title("B").related("IsPartOf " + FIRST),
                Dara.study(3).title("C"),
                Dara.study(4).title("D"));
        Parts parts = app.get(Parts.class);
        assertThatThrownBy(() -> parts.setParent(1, "10.5072/test.2", "ada")).hasMessageContaining("cannot belong");
        parts.release(2, "ada");
        parts.setParent(3, FIRST, "ada");
        deliver(Dara.study(2).title("B2").related("IsPartOf " + FIRST));
        assertThat(parts()).containsExactly("3 in 1");

        parts.followRecords(2, "ada");
        app.get(Decisions.class)
                .join(4, app.studies().get(3).version(), 1, app.studies().get(0).version(), "ada");
        assertThat(parts()).containsExactly("2 in 4", "3 in 4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<dc:relation>IsPartOf: https://doi.org/10.5072/a</dc:relation>",
                "<t:isPartOf xmlns:t='http://purl.org/dc/terms/'>doi:10.5072/A</t:isPartOf>"
            })
    void dublinCoreNamesAWholeInEitherWay(String relation) {
        String xml =
                "<dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/' xmlns:dc='http://purl.org/dc/elements/1.1/'>"
                        + relation + "<dc:relation>10.5072/b</dc:relation></dc>";
        assertThat(Kinship.of(Assessment.of(xml).description()).wholes()).containsExactly("10.5072/a");
    }
}

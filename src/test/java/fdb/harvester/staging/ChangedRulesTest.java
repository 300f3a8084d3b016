package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyEditor;
import fdb.harvester.catalogue.UnknownTerms;
import fdb.harvester.cli.TestApp;
import fdb.harvester.coreset.FieldText;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.coreset.TermEntry;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.jobs.Job;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.rules.VocabularyChange;
import fdb.harvester.sources.Source;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Rules that change when records are stored already. */
class ChangedRulesTest {
    private final Endpoint endpoint = new Endpoint();
    private final TestApp app = TestApp.shared(Db.H2);
    private final Source source = app.source("dara", endpoint.url());

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private void harvest(Object... payloads) {
        for (int i = 0; i < payloads.length; i++) {
            endpoint.put("r" + (i + 1), Endpoint.DAY_ONE, payloads[i]);
        }
        app.run();
    }

    private static Dara withUnits(int number, String units) {
        return Dara.study(number).note("Erhebungseinheit: " + units);
    }

    private Forecast change(VocabularyChange change) {
        Forecast forecast = app.get(Forecasts.class).of(change);
        app.get(RuleChanges.class).save(change, "ada");
        app.run(Job.PERFORM, Job.IMPORT);
        return forecast;
    }

    private Forecast rules(List<FieldText> defaults, List<FieldText> except) {
        IntakeRules rules = new IntakeRules(defaults, List.of(), except, false);
        Forecast forecast = app.get(Forecasts.class).of(source, rules);
        app.get(RuleChanges.class)
                .save(source, rules, app.get(IntakeRuleStore.class).edition(source.id()), "ada");
        app.run(Job.PERFORM, Job.IMPORT);
        return forecast;
    }

    private static List<Long> counts(Forecast forecast) {
        return List.of(
                forecast.changing().count(),
                forecast.coming().count(),
                forecast.going().count(),
                forecast.incomplete().count());
    }

    private List<String> units(String oaiId) {
        return app.description(oaiId).get(Field.UNIT).stream().map(Value::text).toList();
    }

    private void editUnits(String oaiId, String... texts) {
        Study study = app.study(oaiId);
        List<Value> values = Vocabularies.BUILT_IN.map(
                Field.UNIT,
                Stream.of(texts).map(text -> new Value(text, "de", null)).toList());
        app.get(StudyEditor.class)
                .edit(study.id(), study.version(), app.description(oaiId).with(Field.UNIT, values), "ada");
    }

    @Test
    void aMappingRevisesOnlyItsStudiesWithoutARequestAndCanBeTakenBack() {
        harvest(withUnits(1, "SuS; Eltern"), Dara.study(2));
        int requests = endpoint.listRequests().size();

        change(VocabularyChange.map(Field.UNIT, "SuS", "Schüler"));
        assertThat(units("r1")).containsExactly("Schüler", "Eltern");
        assertThat(app.studies()).extracting(Study::revision).containsExactly(2, 1);

        change(VocabularyChange.unmap(Field.UNIT, "SuS"));
        assertThat(units("r1")).containsExactlyInAnyOrder("SuS", "Eltern");
        assertThat(endpoint.listRequests()).hasSize(requests);
    }

    @Test
    void aMappingReachesAnEditedListAndWhatTheCuratorTypedWithoutAReview() {
        harvest(withUnits(1, "SuS; Eltern"));
        editUnits("r1", "SuS", "LuL");

        change(VocabularyChange.map(Field.UNIT, "SuS", "Schüler"));
        change(VocabularyChange.map(Field.UNIT, "LuL", "Lehrkräfte"));
        assertThat(units("r1")).containsExactly("Schüler", "Lehrkräfte");

        change(VocabularyChange.unmap(Field.UNIT, "SuS"));
        change(VocabularyChange.unmap(Field.UNIT, "LuL"));
        app.runForced();
        assertThat(units("r1")).containsExactly("SuS", "LuL");
        assertThat(app.states()).containsExactly("r1 imported");
    }

    @Test
    void anEditOutlastsARuleThatSaidTheSameForAWhile() {
        harvest(withUnits(1, "SuS"));
        editUnits("r1", "Schüler");
        change(VocabularyChange.map(Field.UNIT, "SuS", "Schüler"));
        change(VocabularyChange.unmap(Field.UNIT, "SuS"));
        assertThat(units("r1")).containsExactly("Schüler");
    }

    @Test
    void aDefaultBringsAnIncompleteRecordInAndLeavesNoTraceWhenItIsRemoved() {
        harvest(Dara.study(1).without("unit"));
        rules(List.of(new FieldText(Field.UNIT, "Eltern"), new FieldText(Field.VERSION, "1")), List.of());
        assertThat(app.description("r1").added()).containsExactly(Field.UNIT, Field.VERSION);

        rules(List.of(new FieldText(Field.UNIT, "Schüler")), List.of());
        assertThat(units("r1")).containsExactly("Schüler");
        assertThat(app.description("r1").has(Field.VERSION)).isFalse();
    }

    @Test
    void aFilterWithdrawsThroughTheGuardAndItsRemovalBringsTheStudiesBack() {
        harvest(IntStream.rangeClosed(1, 14).mapToObj(Dara::study).toArray());
        rules(List.of(), List.of(new FieldText(Field.DOI, "10.5072/test.3")));
        assertThat(app.studies()).filteredOn(Study::withdrawn).hasSize(1);

        rules(List.of(), List.of(new FieldText(Field.DOI, "10.5072/*")));
        assertThat(app.states())
                .filteredOn(state -> state.endsWith("withdrawal"))
                .hasSize(13);

        rules(List.of(), List.of());
        assertThat(app.states()).hasSize(14).allMatch(state -> state.endsWith("imported"));
        assertThat(app.studies()).allMatch(study -> study.visible() && study.revision() == 1);
    }

    @Test
    void onlyWhatCleanHasRemovedBringsOnAFullHarvest() {
        harvest(Dara.study(1), Dara.study(2).without("unit"));
        rules(List.of(new FieldText(Field.VERSION, "1")), List.of());
        assertThat(app.run().get(0).counts()).doesNotContainKey("rechecked");

        app.advance(Duration.ofDays(6));
        app.run();
        app.advance(Duration.ofDays(2));
        app.run();
        rules(List.of(new FieldText(Field.UNIT, "Eltern")), List.of());
        assertThat(app.states()).containsExactly("r1 imported");
        app.run();
        assertThat(app.states()).containsExactly("r1 imported", "r2 imported");
    }

    @Test
    void theForecastCountsWhatThenHappens() {
        harvest(
                withUnits(1, "SuS"),
                Dara.study(2),
                Dara.study(3).without("unit"),
                Dara.study(4).note("LuL"));
        assertThat(app.get(UnknownTerms.class).in(null))
                .extracting(UnknownTerms.Unknown::text)
                .containsExactly("SuS");

        Forecast mapping = change(VocabularyChange.map(Field.UNIT, "SuS", "Schüler"));
        assertThat(counts(mapping)).containsExactly(1L, 0L, 0L, 0L);
        assertThat(mapping.changing().examples().get(0).difference().after())
                .extracting(Value::text)
                .containsExactly("Schüler");
        assertThat(app.get(UnknownTerms.class).in(null)).isEmpty();
        assertThat(counts(change(VocabularyChange.map(Field.UNIT, "LuL", "Lehrkräfte"))))
                .containsExactly(0L, 1L, 0L, 0L);
        assertThat(counts(rules(
                        List.of(new FieldText(Field.UNIT, "Eltern"), new FieldText(Field.VERSION, "1")),
                        List.of(new FieldText(Field.TITLE, "Welle 2")))))
                .containsExactly(2L, 1L, 1L, 0L);
        assertThat(app.states()).containsExactly("r1 imported", "r2 withdrawn", "r3 imported", "r4 imported");

        assertThat(counts(rules(List.of(), List.of()))).containsExactly(3L, 1L, 0L, 1L);
        assertThat(app.states()).containsExactly("r1 imported", "r2 imported", "r3 incomplete", "r4 imported");
    }

    @Test
    void aTypedWordComesBackAfterAnotherFieldWasEditedAndATypedArchiveIsJoined() {
        harvest(Dara.study(1));
        editUnits("r1", "Eltern", "LuL");
        change(VocabularyChange.map(Field.UNIT, "LuL", "Lehrkräfte"));
        app.editStudy("r1", Field.ARCHIVE, "FDZ M.");
        change(VocabularyChange.put(Field.ARCHIVE, TermEntry.of("", "FDZ Eins", "", List.of("FDZ M."), false)));
        change(VocabularyChange.unmap(Field.UNIT, "LuL"));
        assertThat(units("r1")).containsExactly("Eltern", "LuL");
        assertThat(app.description("r1").first(Field.ARCHIVE)).isEqualTo("FDZ Eins");

        change(VocabularyChange.retire(Field.ARCHIVE, "FDZ Eins", true));
        assertThat(app.description("r1").first(Field.ARCHIVE)).isEqualTo("FDZ M.");
    }
}

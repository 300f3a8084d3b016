package fdb.harvester.staging.model;

import fdb.harvester.coreset.FieldText;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.coreset.TermEntry;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.rules.VocabularyChange;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.RuleChanges;
import fdb.harvester.text.Refusal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Changes the rules, through the calls that the desk makes. A refusal is a fair answer. */
final class RandomAdmin {
    private static final String NAME = "root";

    /** The numbers of the titles that a filter has left out at any time. */
    final Set<Integer> everFiltered = new HashSet<>();

    private final Story story;

    RandomAdmin(Story story) {
        this.story = story;
    }

    /** Changes a mapping, a term or a default, none of which lets a record in or leaves one out. */
    void changeWording() {
        String text = "Gruppe " + story.random.nextInt(3);
        try {
            switch (story.random.nextInt(6)) {
                case 0, 1 ->
                    save(VocabularyChange.map(
                            Field.UNIT,
                            text,
                            story.anyOf(Stream.of("Schüler", "Eltern", "Lehrkräfte"))
                                    .orElseThrow()));
                case 2 -> save(VocabularyChange.unmap(Field.UNIT, text));
                case 3 -> save(VocabularyChange.retire(Field.UNIT, "ee/4", story.random.nextBoolean()));
                case 4 ->
                    save(VocabularyChange.put(
                            Field.ARCHIVE, TermEntry.of("a", "Archiv " + text, "", List.of("FDZ Muster"), false)));
                default -> {
                    List<FieldText> defaults = Stream.of(Field.SERIES, Field.VERSION)
                            .filter(field -> story.random.nextBoolean())
                            .map(field -> new FieldText(field, text))
                            .toList();
                    save(before -> new IntakeRules(defaults, before.only(), before.except(), before.approve()));
                }
            }
        } catch (Refusal refusal) {
            story.tell("  refused: " + refusal.reason().english());
        }
    }

    void changeFilter() {
        List<Integer> titles = story.random.nextBoolean() ? List.of() : List.of(story.random.nextInt(3));
        everFiltered.addAll(titles);
        save(before -> new IntakeRules(
                before.defaults(),
                before.only(),
                titles.stream()
                        .map(title -> new FieldText(Field.TITLE, "Titel " + title))
                        .toList(),
                before.approve()));
    }

    void changeApproval() {
        save(before -> new IntakeRules(before.defaults(), before.only(), before.except(), !before.approve()));
    }

    void save(UnaryOperator<IntakeRules> change) {
        Source source = story.anyOf(story.get(Sources.class).all().stream()).orElseThrow();
        IntakeRuleStore stored = story.get(IntakeRuleStore.class);
        IntakeRules rules = change.apply(stored.of(source.id()));
        story.tell("rules of " + source.name() + ": " + rules);
        story.get(RuleChanges.class).save(source, rules, stored.edition(source.id()), NAME);
    }

    private void save(VocabularyChange change) {
        story.tell(change.deed().english());
        story.get(RuleChanges.class).save(change, NAME);
    }
}

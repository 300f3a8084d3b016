package fdb.harvester.staging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.PublishedDescriptions;
import fdb.harvester.catalogue.RuleRevisions;
import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.coreset.Profile;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.coreset.Rules;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Flags;
import fdb.harvester.metadata.Value;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.rules.VocabularyChange;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.checking.RuleEffects;
import fdb.harvester.staging.ledger.Ledger;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.store.Batches;
import fdb.harvester.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Says what a change of rules would do, and changes nothing. Stored descriptions tell which records' XML is worth reading for that. */
@Component
public class Forecasts {
    private static final int BATCH = 1000;
    private static final int EXAMPLES = 5;

    private final Sources sources;
    private final RulesInForce inForce;
    private final VocabularyStore vocabularies;
    private final RecordTables tables;
    private final Ledger ledger;
    private final Descriptions descriptions;
    private final RuleEffects effects;
    private final Intake intake;
    private final PublishedDescriptions published;
    private final Profiles profiles;
    private final IntakeRuleStore intakeRules;

    Forecasts(
            Sources sources,
            RulesInForce inForce,
            VocabularyStore vocabularies,
            RecordTables tables,
            Ledger ledger,
            Descriptions descriptions,
            RuleEffects effects,
            Intake intake,
            PublishedDescriptions published,
            Profiles profiles,
            IntakeRuleStore intakeRules) {
        this.sources = sources;
        this.inForce = inForce;
        this.vocabularies = vocabularies;
        this.tables = tables;
        this.ledger = ledger;
        this.descriptions = descriptions;
        this.effects = effects;
        this.intake = intake;
        this.published = published;
        this.profiles = profiles;
        this.intakeRules = intakeRules;
    }

    /** @throws Refusal if the change cannot be made */
    public Forecast of(VocabularyChange change) {
        Field field = change.field();
        Vocabularies before = vocabularies.current();
        Vocabulary changed = change.step().apply(before.of(field));
        Predicate<Description> affected = before.affectedBy(changed);
        Vocabularies after = before.with(changed);
        Counter counter = new Counter();
        for (Source source : sources.byId().all()) {
            Rules now;
            try {
                now = inForce.of(source);
            } catch (Refusal brokenProfileIsReportedByPerform) {
                continue;
            }
            boolean filtered = now.intake().filters(field);
            boolean hasDefault = now.intake().defaults().stream().anyMatch(given -> given.field() == field);
            count(
                    source,
                    new Rules(now.profile(), now.flag(), after, now.intake()),
                    counter,
                    (record, harvested) -> filtered
                            || hasDefault
                            || record.finding().missing().contains(field)
                            || harvested.filter(affected).isPresent());
        }
        if (field == Field.KEYWORDS) {
            countFacetChanges(before, after, counter);
        }
        return counter.forecast();
    }

    /** A keyword stays as its centre wrote it. What changes is the facet value under which its study is counted. */
    private void countFacetChanges(Vocabularies before, Vocabularies after, Counter counter) {
        published.ask(
                (study, description) -> description.get(Field.KEYWORDS).stream()
                        .filter(keyword -> !before.concept(Field.KEYWORDS, keyword.text())
                                .equals(after.concept(Field.KEYWORDS, keyword.text())))
                        .findFirst(),
                (study, keyword) -> keyword.ifPresent(first -> counter.changing.add(() -> new Forecast.Example(
                        study.origin().recordId(),
                        requireNonNullElse(
                                study.heading().title(), study.origin().oaiId()),
                        new Forecast.Difference(
                                Field.KEYWORDS,
                                List.of(facetValue(first, before)),
                                List.of(facetValue(first, after)))))));
    }

    private static Value facetValue(Value keyword, Vocabularies terms) {
        return terms.concept(Field.KEYWORDS, keyword.text())
                .map(term -> Value.of(
                        term.german().equals(term.english()) ? term.german() : term.german() + " / " + term.english()))
                .orElse(keyword);
    }

    /** @param source with the profile and the flag that it is to have */
    public Forecast of(Source source, IntakeRules rules) {
        Counter counter = new Counter();
        Source stored = sources.byId().get(source.id());
        count(
                source,
                new Rules(profiles.named(source.profile()), source.flag(), vocabularies.current(), rules.checked()),
                source.otherRulesThan(stored).isPresent(),
                counter);
        return counter.forecast();
    }

    /** For all sources that have a profile of that name. */
    public Forecast of(Profile profile) {
        Counter counter = new Counter();
        for (Source source : sources.byId().all()) {
            if (source.profile().equals(profile.name())) {
                count(
                        source,
                        new Rules(profile, source.flag(), vocabularies.current(), intakeRules.of(source.id())),
                        false,
                        counter);
            }
        }
        return counter.forecast();
    }

    private void count(Source source, Rules rules, boolean otherFlagOrProfile, Counter counter) {
        counter.cleaned += intake.countCleaned(source.id(), otherFlagOrProfile);
        count(
                source,
                rules,
                counter,
                (record, harvested) -> record.verdict() != Verdict.SETTLED
                        || !record.isOffered()
                        || !record.inheritance().fields().isEmpty()
                        || harvested
                                .filter(description -> passesAsItIs(description, rules))
                                .isEmpty());
    }

    private static boolean passesAsItIs(Description description, Rules rules) {
        return rules.withDefaults(description.withoutAdditions()).equals(description)
                && (rules.flag() == null || Flags.carries(description, requireNonNull(rules.flag())))
                && rules.passesFilters(description)
                && rules.profile().missing(description).isEmpty();
    }

    /** @param worthReading is given a record, and the harvested description of the study that it leads. An edited study is always read */
    private void count(
            Source source,
            Rules rules,
            Counter counter,
            BiPredicate<LedgerRecord, Optional<Description>> worthReading) {
        for (List<Long> ids : Batches.of(tables.judgedIds(source.id()), BATCH)) {
            List<LedgerRecord> records = tables.all(ids);
            Map<Long, Study> theirs = ledger.studiesOf(records);
            LongFunction<Description> described = descriptions.lookup(
                    theirs.values().stream().map(Study::harvestedId).toList());
            List<LedgerRecord> worth = records.parallelStream()
                    .filter(record -> {
                        Optional<Study> led = Optional.ofNullable(theirs.get(record.studyId()))
                                .filter(study -> study.follows(record.id()));
                        return led.filter(Study::edited).isPresent()
                                || worthReading.test(record, led.map(study -> described.apply(study.harvestedId())));
                    })
                    .toList();
            effects.of(worth, rules, true).forEach(counter::add);
        }
    }

    private final class Counter {
        final Tallied changing = new Tallied();
        final Tallied coming = new Tallied();
        final Tallied going = new Tallied();
        final Tallied incomplete = new Tallied();
        long cleaned;

        void add(RuleEffects.Effect effect) {
            LedgerRecord record = effect.record();
            String title = requireNonNullElse(record.finding().title(), record.oaiId());
            Supplier<Forecast.Example> named = () -> new Forecast.Example(record.id(), title, null);
            switch (effect.turn()) {
                case COMES -> coming.add(named);
                case GOES -> going.add(named);
                case BECOMES_INCOMPLETE -> incomplete.add(named);
                case NONE, RECHECK -> {}
            }
            RuleRevisions.Correction correction = effect.correction();
            if (correction != null
                    && correction.revises()
                    && correction.study().visible()
                    && effect.turn() != RuleEffects.Turn.GOES) {
                changing.add(() -> new Forecast.Example(record.id(), title, firstDifference(correction)));
            }
        }

        private Forecast.@Nullable Difference firstDifference(RuleRevisions.Correction correction) {
            Description before = descriptions.get(correction.study().heading().descriptionId());
            return Field.ALL.stream()
                    .map(field -> new Forecast.Difference(
                            field, before.get(field), correction.published().get(field)))
                    .filter(difference -> !difference.before().equals(difference.after()))
                    .findFirst()
                    .orElse(null);
        }

        Forecast forecast() {
            return new Forecast(changing.group(), coming.group(), going.group(), incomplete.group(), cleaned);
        }
    }

    private static final class Tallied {
        private final List<Forecast.Example> examples = new ArrayList<>();
        private long count;

        void add(Supplier<Forecast.Example> example) {
            if (count++ < EXAMPLES) {
                examples.add(example.get());
            }
        }

        Forecast.Group group() {
            return new Forecast.Group(count, examples);
        }
    }
}

package fdb.harvester.catalogue;

import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Carries a change of the network's rules into a study, past whatever curators have changed in it. */
@Component
public class RuleRevisions {
    private final RevisionTable revisions;
    private final Descriptions descriptions;
    private final Catalogue catalogue;

    RuleRevisions(RevisionTable revisions, Descriptions descriptions, Catalogue catalogue) {
        this.revisions = revisions;
        this.descriptions = descriptions;
        this.catalogue = catalogue;
    }

    /**
     * What is to be stored for a study.
     *
     * @param revises whether the published description changes, and not only the harvested one
     */
    public record Correction(Study study, Description harvested, Description published, boolean revises) {}

    /**
     * Empty if the rules change nothing in the study.
     *
     * @param before its harvested description
     * @param reading what its XML gives under the new rules. Only the fields that rules can touch are taken from it
     */
    public Optional<Correction> correction(
            Study study, Description before, Description reading, Vocabularies vocabularies) {
        Description harvested = withRuledFields(before, reading);
        if (!study.edited() && harvested.equals(before)) {
            return Optional.empty();
        }
        Description current = study.edited() ? descriptions.get(study.heading().descriptionId()) : before;
        List<Revision> history = study.revision() == 1 ? List.of() : revisions.of(study.id());
        Description merged = current;
        for (Field field : Field.ALL) {
            List<Value> shown = current.get(field);
            if (!shown.equals(before.get(field))) {
                merged = merged.with(
                        field,
                        withTypedTerms(
                                field,
                                replaced(shown, before.get(field), harvested.get(field)),
                                harvested,
                                history,
                                vocabularies));
            } else if (!shown.equals(harvested.get(field))) {
                merged = merged.with(
                        field,
                        isCuratorsWord(field, shown, history) ? vocabularies.map(field, shown) : harvested.get(field));
            }
        }
        Description published = (isHidden(merged, history) ? current : merged).withAdditionsAsIn(harvested);
        return harvested.equals(before) && published.equals(current)
                ? Optional.empty()
                : Optional.of(new Correction(study, harvested, published, !published.equals(current)));
    }

    private static Description withRuledFields(Description before, Description reading) {
        List<Field> differing = Field.ALL.stream()
                .filter(field -> Vocabularies.canChange(field)
                        || before.added().contains(field)
                        || reading.added().contains(field))
                .filter(field -> !before.get(field).equals(reading.get(field))
                        || before.added().contains(field) != reading.added().contains(field))
                .toList();
        // A mapping moves words or replaces them, but never just drops them. That would be an older reader's finding.
        if (differing.stream()
                .allMatch(field -> !reading.has(field) && !before.added().contains(field))) {
            return before;
        }
        Description ruled = before;
        for (Field field : differing) {
            ruled = ruled.with(field, List.of());
            ruled = reading.added().contains(field)
                    ? ruled.withAddition(field, reading.get(field))
                    : ruled.with(field, reading.get(field));
        }
        return ruled;
    }

    /** An edited list in which the source's new values stand where its old ones did, unless the curator has removed one of those. */
    private static List<Value> replaced(List<Value> edited, List<Value> before, List<Value> after) {
        List<Value> gone =
                before.stream().filter(value -> !after.contains(value)).toList();
        List<Value> came =
                after.stream().filter(value -> !before.contains(value)).toList();
        boolean onlyGains = gone.isEmpty() && !before.isEmpty() && !edited.isEmpty();
        if (onlyGains) {
            return Stream.concat(edited.stream(), came.stream()).distinct().toList();
        }
        if (gone.isEmpty() || !edited.containsAll(gone)) {
            return edited;
        }
        return edited.stream()
                .flatMap(value -> value.equals(gone.get(0))
                        ? came.stream()
                        : gone.contains(value) ? Stream.empty() : Stream.of(value))
                .toList();
    }

    /** Maps the words that a curator has typed as they were typed, so that a mapping can be taken back there too. */
    private List<Value> withTypedTerms(
            Field field, List<Value> values, Description harvested, List<Revision> history, Vocabularies vocabularies) {
        if (!Vocabularies.isCoded(field) && field != Field.ARCHIVE) {
            return values;
        }
        List<Value> written = lastWritten(field, history).orElse(values);
        List<Value> meant = vocabularies.map(field, written);
        if (field == Field.ARCHIVE) {
            return meant.size() != values.size()
                    ? vocabularies.map(field, values)
                    : IntStream.range(0, values.size())
                            .mapToObj(place ->
                                    (harvested.get(field).contains(values.get(place)) ? values : meant).get(place))
                            .toList();
        }
        List<Value> typed = vocabularies.map(
                field, written.stream().filter(value -> value.code() == null).toList());
        List<Value> result = Stream.concat(
                        values.stream()
                                .filter(value -> meant.contains(value)
                                        || harvested.get(field).contains(value)),
                        typed.stream())
                .distinct()
                .toList();
        return Set.copyOf(result).equals(Set.copyOf(meant)) ? meant : result;
    }

    /** The field as it stood after its last change that rules have not made. */
    private Optional<List<Value>> lastWritten(Field field, List<Revision> history) {
        IntFunction<List<Value>> valuesAt =
                place -> descriptions.get(history.get(place).descriptionId()).get(field);
        return IntStream.range(0, history.size())
                .filter(place -> history.get(place).kind() != Revision.Kind.RULES
                        && (place == history.size() - 1
                                || !valuesAt.apply(place).equals(valuesAt.apply(place + 1))))
                .mapToObj(valuesAt)
                .findFirst();
    }

    /** Whether an edit has set the field to these values, which a rule has come to give as well. */
    private boolean isCuratorsWord(Field field, List<Value> values, List<Revision> history) {
        return history.stream()
                .takeWhile(revision -> revision.kind() != Revision.Kind.IMPORT)
                .filter(revision -> revision.kind() == Revision.Kind.EDIT && revision.isStandingEdit(history))
                .anyMatch(edit ->
                        descriptions.get(edit.descriptionId()).get(field).equals(values)
                                && !descriptions
                                        .get(Revision.numbered(history, edit.number() - 1)
                                                .descriptionId())
                                        .get(field)
                                        .equals(values));
    }

    private boolean isHidden(Description description, List<Revision> history) {
        return history.stream()
                .anyMatch(revision -> revision.hidden()
                        && descriptions.get(revision.descriptionId()).saysTheSameAs(description));
    }

    /** To be called inside {@link Database#exclusively}, in which the correction has been worked out. */
    public void apply(Correction correction) {
        Study study = correction.study();
        boolean sameHarvest = correction.harvested().equals(descriptions.get(study.harvestedId()));
        Study next = study.acknowledging(
                        sameHarvest ? study.harvestedId() : descriptions.add(correction.harvested()),
                        study.xmlId(),
                        !correction.published().equals(correction.harvested()))
                .withdrawnSince(study.withdrawnAt());
        if (correction.revises()) {
            catalogue.addRevision(next, correction.published(), Revision.Kind.RULES, null);
        } else {
            catalogue.save(List.of(next));
        }
        catalogue.releaseSourcesOf(List.of(study));
    }

    /** What an earlier revision would say under today's rules: with its words mapped, and with the defaults that the study has now. */
    static Description underTodaysRules(Description earlier, Description harvested, Vocabularies vocabularies) {
        Description now = vocabularies.map(earlier.withoutAdditions());
        for (Field field : harvested.added()) {
            now = now.has(field) ? now : now.withAddition(field, harvested.get(field));
        }
        return now;
    }
}

package fdb.harvester.catalogue;

import fdb.harvester.metadata.Coordinates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries a better reading of a study's XML into a description that curators have edited. */
final class BetterReading {
    private BetterReading() {}

    /**
     * The better reading, with the curators' version of each field that they have changed. A value that they have left as it was gains
     * what has been read about it now, such as a keyword's thesaurus.
     *
     * @param before the reading that they have edited
     */
    static Description merged(Description before, Description published, Description better) {
        ThreeWay versions = new ThreeWay(before, published, better);
        Description merged = versions.oursWhereEdited();
        for (Field field : versions.differences()) {
            if (versions.change(field) == ThreeWay.Change.BOTH) {
                merged =
                        merged.with(field, improved(field, before.get(field), published.get(field), better.get(field)));
            }
        }
        // A field that is read for the first time would tell what a curator has removed from another.
        merged = withheld(merged, Field.COORDINATES, versions, Field.GEOGRAPHIC_COVERAGE);
        return withheld(merged, Field.CITATION, versions, Field.TITLE, Field.CREATOR, Field.CONTRIBUTOR);
    }

    private static List<Value> improved(Field field, List<Value> before, List<Value> edited, List<Value> better) {
        Set<Value> outdated = new HashSet<>(before);
        better.forEach(outdated::remove);
        Map<String, List<Value>> byText = better.stream().collect(Collectors.groupingBy(Value::text));
        return edited.stream()
                .filter(value -> field != Field.GEOGRAPHIC_COVERAGE
                        || !outdated.contains(value)
                        || Coordinates.parse(value.text()).isEmpty())
                .map(value -> !outdated.contains(value)
                        ? value
                        : byText.getOrDefault(value.text(), List.of()).stream()
                                .filter(other -> Objects.equals(other.language(), value.language())
                                        && (value.code() == null || value.code().equals(other.code())))
                                .findFirst()
                                .orElse(value))
                .toList();
    }

    private static Description withheld(Description merged, Field field, ThreeWay versions, Field... revealed) {
        boolean isNew = !versions.base().has(field) && !versions.ours().has(field);
        return isNew
                        && Stream.of(revealed)
                                .anyMatch(
                                        other -> !new HashSet<>(versions.ours().get(other))
                                                .containsAll(versions.base().get(other)))
                ? merged.with(field, List.of())
                : merged;
    }
}

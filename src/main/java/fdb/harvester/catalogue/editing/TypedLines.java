package fdb.harvester.catalogue.editing;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Cells;
import fdb.harvester.metadata.Coordinates;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Texts;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Diff;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a box with one value a line into values. What a curator types stays text; it is not searched for entities or tags. */
public final class TypedLines {

    private TypedLines() {}

    /** A line that is as it was keeps what the box does not show, such as an ORCID iD. So does one that corrects the line in its place. */
    public static List<Value> of(
            Field field, @Nullable String language, String text, List<Value> before, Vocabularies vocabularies) {
        List<String> lines =
                text.lines().map(Plain::line).filter(line -> !line.isEmpty()).toList();
        int[] origins = origins(before.stream().map(Value::text).toList(), lines);
        BitSet kept = new BitSet();
        IntStream.of(origins).filter(origin -> origin >= 0).forEach(kept::set);
        List<Value> values = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (origins[i] >= 0) {
                values.add(before.get(origins[i]));
                next = origins[i] + 1;
                continue;
            }
            requireNoPlaceholder(field, field.kind() == Field.Kind.RICH ? Plain.escaped(line) : line);
            if (next < before.size() && !kept.get(next) && corrects(field, before.get(next), line)) {
                kept.set(next);
                values.add(corrected(field, before.get(next++), line));
            } else {
                values.addAll(vocabularies.map(field, List.of(fresh(field, language, line))));
            }
        }
        return values;
    }

    /** For each line the index of the same one before, or -1. Namesakes are told apart by their places. */
    private static int[] origins(List<String> before, List<String> lines) {
        Diff.Change middle = Diff.middle(before, lines);
        Map<String, Deque<Integer>> unused = new HashMap<>();
        IntStream.range(middle.start(), middle.end())
                .forEach(i -> unused.computeIfAbsent(before.get(i), absent -> new ArrayDeque<>())
                        .add(i));
        return IntStream.range(0, lines.size())
                .map(i -> i < middle.newStart()
                        ? i
                        : i >= middle.newEnd()
                                ? i - middle.newEnd() + middle.end()
                                : requireNonNullElse(
                                        unused.getOrDefault(lines.get(i), new ArrayDeque<>())
                                                .poll(),
                                        -1))
                .toArray();
    }

    /** Whether the line is still the same title, person or publication. A term, a date or a licence is read anew. */
    private static boolean corrects(Field field, Value old, String line) {
        if (field == Field.TITLE || field == Field.OTHER_TITLE || field == Field.SERIES) {
            return true;
        }
        // Other words are another entry of the thesaurus.
        if (old.details() instanceof Details.Concept) {
            return PersonRow.isSlip(old.text(), line);
        }
        if (field == Field.TEMPORAL_COVERAGE
                || field == Field.RIGHTS
                || field.kind() == Field.Kind.CODE
                || Vocabularies.isCoded(field)) {
            return false;
        }
        List<String> oldWords = Plain.split(Plain.folded(old.text()), " ");
        Set<String> words = Set.copyOf(Plain.split(Plain.folded(line), " "));
        boolean isPerson = field.kind() == Field.Kind.NAME && Names.isPerson(old);
        boolean alike = isPerson
                ? old.text().replaceFirst(",.*", "").equals(line.replaceFirst(",.*", ""))
                : 2 * oldWords.stream().filter(words::contains).count() >= oldWords.size();
        return alike || PersonRow.isSlip(old.text(), line);
    }

    private static Value corrected(Field field, Value old, String line) {
        if (field.kind() == Field.Kind.NAME) {
            return PersonRow.renamed(old, line);
        }
        // These details repeat the text, and would contradict it.
        boolean outdated = old.details() instanceof Details.Funding
                || (old.details() instanceof Details.Identified id
                        && id.identifier() != null
                        && old.text().contains(id.identifier())
                        && !line.contains(id.identifier()));
        return new Value(line, old.language(), old.code(), outdated ? null : old.details());
    }

    private static Value fresh(Field field, @Nullable String language, String line) {
        return switch (field) {
            case PUBLICATION_DATE, EMBARGO ->
                Value.of(Dates.parse(line)
                        .filter(date -> date.length() > 4 || date.equals(line))
                        .orElseThrow(() -> new InvalidInput("study.badDate", line)));
            case TEMPORAL_COVERAGE -> period(line, language);
            case COORDINATES ->
                Value.of(Coordinates.parse(line)
                        .map(Coordinates::text)
                        .orElseThrow(() -> new InvalidInput("study.badCoordinates", line)));
            case LANGUAGE -> Cells.value(field, null, line).orElse(Value.of(line));
            case RIGHTS -> Licences.named(line).orElse(new Value(line, language, null));
            default ->
                new Value(field.kind() == Field.Kind.RICH ? RichText.clean(Plain.escaped(line)) : line, language, null);
        };
    }

    /** Words may describe a period, but without a year they name none. */
    private static Value period(String entry, @Nullable String language) {
        Optional<String> formal = Dates.formalPeriod(entry);
        if (formal.isEmpty() ? Dates.years(entry).isEmpty() : Dates.endsBeforeItStarts(formal.get())) {
            throw new InvalidInput("study.badPeriod", entry);
        }
        return formal.map(Value::of).orElse(new Value(entry, language, null));
    }

    /** @param text as the field would store it */
    public static void requireNoPlaceholder(Field field, String text) {
        if (Texts.isPlaceholder(field, text)) {
            throw new InvalidInput("study.placeholder", field.label(), field.plain(Value.of(text)));
        }
    }
}

package fdb.harvester.catalogue;

import static java.util.stream.Collectors.toMap;

import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Joins two changes to one field: each language apart, lists item by item, and texts word by word. */
final class FieldMerge {

    private static final Pattern WORD = Pattern.compile("<[^<>]*+>|&#?\\w++;|[\\p{L}\\p{M}\\p{N}]++|\\s++|.");
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]++|\\s++|.");

    private FieldMerge() {}

    /**
     * @param values with our wording wherever the changes overlap
     * @param overlapping the languages in which they do
     * @param tooLong whether a language counts as overlapping only because too much has changed in it to tell
     */
    record Result(List<Value> values, Set<String> overlapping, boolean tooLong) {
        boolean conflict() {
            return !overlapping.isEmpty();
        }
    }

    static Result of(Field field, List<Value> base, List<Value> ours, List<Value> incoming) {
        List<Value> merged = ours;
        Set<String> overlapping = new HashSet<>();
        boolean tooLong = false;
        for (String language : Stream.concat(ours.stream(), incoming.stream())
                .map(Slots::languageOf)
                .distinct()
                .toList()) {
            Diff3.Merged<Value> joined;
            try {
                joined = ofLanguage(field, in(language, base), in(language, ours), in(language, incoming));
            } catch (Diff3.TooLong e) {
                joined = new Diff3.Merged<>(in(language, ours), true);
                tooLong = true;
            }
            merged = Slots.replace(merged, value -> Slots.languageOf(value).equals(language), joined.items());
            if (joined.overlap()) {
                overlapping.add(language);
            }
        }
        return new Result(merged, overlapping, tooLong);
    }

    private static List<Value> in(String language, List<Value> values) {
        return values.stream()
                .filter(value -> Slots.languageOf(value).equals(language))
                .toList();
    }

    private static Diff3.Merged<Value> ofLanguage(
            Field field, List<Value> base, List<Value> ours, List<Value> incoming) {
        if (ours.equals(base) || ours.equals(incoming)) {
            return new Diff3.Merged<>(incoming, false);
        }
        if (incoming.equals(base)) {
            return new Diff3.Merged<>(ours, false);
        }
        boolean isOneStatement = field == Field.TITLE
                || field.kind() == Field.Kind.CODE
                || field == Field.AVAILABILITY
                || (!ours.isEmpty() && field.holdsHtml(ours.get(0)));
        if (base.isEmpty() && isOneStatement) {
            return new Diff3.Merged<>(ours, true);
        }
        Diff3.Merged<Value> merged =
                Diff3.ofItems(base, ours, incoming, (before, our, their) -> words(field, before, our, their));
        return new Diff3.Merged<>(withoutRepeats(merged.items(), ours, incoming), merged.overlap());
    }

    /** Namesakes stay, as often as either side has them. */
    private static List<Value> withoutRepeats(List<Value> merged, List<Value> ours, List<Value> incoming) {
        Map<Value, Integer> allowed = counted(ours);
        counted(incoming).forEach((value, times) -> allowed.merge(value, times, Math::max));
        Map<Value, Integer> seen = new HashMap<>();
        return merged.stream()
                .filter(value -> seen.merge(value, 1, Integer::sum) <= allowed.getOrDefault(value, 1))
                .toList();
    }

    private static Map<Value, Integer> counted(List<Value> values) {
        return values.stream().collect(toMap(value -> value, value -> 1, Integer::sum, HashMap::new));
    }

    private static Diff3.Merged<Value> words(Field field, Value base, Value ours, Value incoming) {
        boolean html = Stream.of(base, ours, incoming).allMatch(field::holdsHtml);
        if (!html && field != Field.TITLE && field != Field.OTHER_TITLE) {
            return new Diff3.Merged<>(List.of(ours), true);
        }
        List<String> ourWords = words(ours, html);
        Diff3.Merged<String> merged = Diff3.ofWords(words(base, html), ourWords, words(incoming, html));
        String text = String.join("", merged.items());
        Value value = merged.overlap() && merged.items().equals(ourWords)
                ? ours
                : new Value(
                        html ? unwrapped(RichText.clean(text), incoming) : Plain.line(text),
                        incoming.language(),
                        incoming.code());
        // Each side may have removed what the other has left.
        return new Diff3.Merged<>(field.plain(value).isBlank() ? List.of() : List.of(value), merged.overlap());
    }

    /** A single paragraph has no tags of its own. It gets them here, so that a second one is a change at the end only. */
    private static List<String> words(Value value, boolean html) {
        String text = html && !value.text().matches("(?s)<(p|ul|ol)>.*") ? "<p>" + value.text() + "</p>" : value.text();
        return (html ? WORD : PLAIN_WORD)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String unwrapped(String html, Value incoming) {
        boolean single = html.startsWith("<p>") && html.indexOf("</p>") == html.length() - 4;
        return single && !incoming.text().startsWith("<p>") ? html.substring(3, html.length() - 4) : html;
    }
}

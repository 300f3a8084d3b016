package fdb.harvester.desk.review;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A field in two versions, with the words marked that only one of them has. */
record WordDiff(Field field, List<Piece> before, List<Piece> after) {

    /** Comparing takes time with the square of the length, so longer texts are marked as a whole. */
    private static final int MAX_WORDS = 6000;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]++|\\s++|.");

    record Piece(String text, boolean differs) {}

    static WordDiff of(Field field, Description before, Description after, String language) {
        List<String> left = words(field, before, language);
        List<String> right = words(field, after, language);
        BitSet removed = new BitSet();
        BitSet added = new BitSet();
        if (left.size() + right.size() > MAX_WORDS && !left.equals(right)) {
            removed.set(0, left.size());
            added.set(0, right.size());
        } else {
            for (AbstractDelta<String> delta : DiffUtils.diff(left, right).getDeltas()) {
                removed.set(
                        delta.getSource().getPosition(),
                        delta.getSource().getPosition() + delta.getSource().size());
                added.set(
                        delta.getTarget().getPosition(),
                        delta.getTarget().getPosition() + delta.getTarget().size());
            }
        }
        return new WordDiff(field, pieces(left, removed), pieces(right, added));
    }

    static List<WordDiff> differences(Description before, Description after, String language) {
        return Field.ALL.stream()
                .filter(field -> !before.get(field).equals(after.get(field)))
                .map(field -> of(field, before, after, language))
                .toList();
    }

    /** A line for each language; a list's values stand on it one after another. */
    private static List<String> words(Field field, Description description, String language) {
        Map<String, List<String>> byLanguage = new TreeMap<>();
        for (Value value : description.get(field)) {
            String text = field.holdsHtml(value) ? field.plain(value) : Vocabulary.label(field, value, language);
            boolean showsCode =
                    value.code() != null && (field.kind() == Field.Kind.NAME || field.kind() == Field.Kind.TYPED);
            byLanguage
                    .computeIfAbsent(
                            value.language() == null ? "" : value.language().toUpperCase(Locale.ROOT) + ": ",
                            absent -> new ArrayList<>())
                    .add(showsCode ? text + " (" + value.code() + ")" : text);
        }
        String text = byLanguage.entrySet().stream()
                .map(line -> line.getKey() + String.join("; ", line.getValue()))
                .collect(joining("\n\n"));
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static List<Piece> pieces(List<String> words, BitSet marked) {
        for (int i = 1; i < words.size() - 1; i++) {
            if (words.get(i).equals(" ") && marked.get(i - 1) && marked.get(i + 1)) {
                marked.set(i);
            }
        }
        List<Piece> pieces = new ArrayList<>();
        for (int start = 0, end; start < words.size(); start = end) {
            end = marked.get(start) ? marked.nextClearBit(start) : marked.nextSetBit(start);
            end = end < 0 ? words.size() : end;
            pieces.add(new Piece(String.join("", words.subList(start, end)), marked.get(start)));
        }
        return pieces;
    }
}

package fdb.harvester.desk.review;

import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Diff;
import fdb.harvester.text.Plain;
import fdb.harvester.web.Ui;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A field in two versions, with the words marked that only one of them has. */
record WordDiff(Field field, List<Piece> before, List<Piece> after, boolean formattingOnly) {

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]++|\\s++|.");

    record Piece(String text, boolean differs) {}

    static WordDiff of(Field field, Description before, Description after, Ui ui) {
        List<String> left = words(field, before, ui);
        List<String> right = words(field, after, ui);
        BitSet removed = new BitSet();
        BitSet added = new BitSet();
        for (Diff.Change change : Diff.of(left, right)) {
            removed.set(change.start(), change.end());
            added.set(change.newStart(), change.newEnd());
        }
        return new WordDiff(
                field,
                pieces(left, removed),
                pieces(right, added),
                field.kind() == Field.Kind.RICH
                        && left.equals(right)
                        && !before.get(field).equals(after.get(field)));
    }

    static List<WordDiff> differences(Description before, Description after, Ui ui) {
        return Field.ALL.stream()
                .filter(field -> !before.get(field).equals(after.get(field)))
                .map(field -> of(field, before, after, ui))
                .toList();
    }

    /** A line for each language; a list's values stand on it one after another. */
    private static List<String> words(Field field, Description description, Ui ui) {
        Map<String, List<String>> byLanguage = new TreeMap<>();
        for (Value value : description.get(field)) {
            String text = field.holdsHtml(value) ? RichText.plainWithLinks(value.text()) : ui.text(field, value);
            String more = besidesText(field, value);
            byLanguage
                    .computeIfAbsent(
                            value.language() == null ? "" : value.language().toUpperCase(Locale.ROOT) + ": ",
                            absent -> new ArrayList<>())
                    .add(more.isEmpty() ? text : text + " (" + more + ")");
        }
        String text = byLanguage.entrySet().stream()
                .map(line -> line.getKey() + String.join("; ", line.getValue()))
                .collect(joining("\n\n"));
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    /** So that two values which differ only in an ORCID iD, an affiliation or an address do not look the same. */
    private static String besidesText(Field field, Value value) {
        Details details = value.details();
        boolean showsCode =
                field.kind() == Field.Kind.NAME || field.kind() == Field.Kind.TYPED || field == Field.SERIES;
        return Stream.of(
                        showsCode ? value.code() : null,
                        Names.partyOf(value).role(),
                        details == null ? null : details.summary(),
                        details == null ? null : details.address())
                .map(Plain::line)
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(joining(", "));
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

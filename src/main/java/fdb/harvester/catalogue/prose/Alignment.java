package fdb.harvester.catalogue.prose;

import fdb.harvester.text.Diff;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the stored letters in what a curator has typed, first by lines and then by words, so that they keep their formatting. */
final class Alignment {
    private static final Letter BREAK = Letter.of("\n", Letter.TYPED).get(0);

    private Alignment() {}

    /** The letters of each typed line, with its marker if it has one. */
    static List<List<Letter>> of(List<Line> stored, List<String> typed) {
        List<String> texts = stored.stream().map(Line::text).toList();
        List<Diff.Change> changes = Diff.of(texts, typed);
        Map<String, Integer> removed = new HashMap<>();
        changes.forEach(
                change -> IntStream.range(change.start(), change.end()).forEach(i -> removed.put(texts.get(i), i)));

        List<List<Letter>> lines = new ArrayList<>();
        int done = 0;
        for (Diff.Change change : changes) {
            lines.addAll(letters(stored, done, change.start()));
            lines.addAll(byWords(
                    letters(stored, change.start(), change.end()), typed.subList(change.newStart(), change.newEnd())));
            for (int i = change.newStart(); i < change.newEnd(); i++) {
                Integer moved = removed.get(typed.get(i));
                if (moved != null) {
                    lines.set(i, letters(stored, moved, moved + 1).get(0));
                }
            }
            done = change.end();
        }
        lines.addAll(letters(stored, done, stored.size()));
        return MovedWords.restyle(stored, lines);
    }

    private static List<List<Letter>> letters(List<Line> stored, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> Stream.concat(
                                Letter.of(stored.get(i).marker(), i).stream(), stored.get(i).letters().stream())
                        .toList())
                .toList();
    }

    private static List<List<Letter>> byWords(List<List<Letter>> stored, List<String> typed) {
        List<List<Letter>> before = words(stored);
        List<List<Letter>> after =
                words(typed.stream().map(line -> Letter.of(line, Letter.TYPED)).toList());
        List<String> oldWords = before.stream().map(Letter::text).toList();
        List<Letter> letters = new ArrayList<>();
        int done = 0;
        for (Diff.Change change :
                wholePhrases(Diff.of(oldWords, after.stream().map(Letter::text).toList()), oldWords)) {
            letters.addAll(flat(before.subList(done, change.start())));
            List<Letter> old = flat(before.subList(change.start(), change.end()));
            List<Tag> around = !old.isEmpty() || letters.isEmpty() || change.end() == before.size()
                    ? List.of()
                    : Tag.shared(
                            letters.get(letters.size() - 1).tags(),
                            before.get(change.end()).get(0).tags());
            letters.addAll(replaced(old, flat(after.subList(change.newStart(), change.newEnd())), around));
            done = change.end();
        }
        letters.addAll(flat(before.subList(done, before.size())));

        List<List<Letter>> lines = new ArrayList<>();
        for (Letter letter : letters) {
            if (letter.shown().equals(BREAK.shown())) {
                lines.add(new ArrayList<>());
            } else {
                lines.get(lines.size() - 1).add(letter);
            }
        }
        return lines;
    }

    /** Three or more changed words in a row are one change. Otherwise a new sentence would inherit the old one's bold words and links. */
    private static List<Diff.Change> wholePhrases(List<Diff.Change> changes, List<String> oldWords) {
        List<Diff.Change> joined = new ArrayList<>();
        for (int from = 0, to; from < changes.size(); from = to) {
            to = from + 1;
            while (to < changes.size()
                    && changes.get(to).start() == changes.get(to - 1).end() + 1
                    && oldWords.get(changes.get(to - 1).end()).equals(" ")) {
                to++;
            }
            Diff.Change first = changes.get(from);
            Diff.Change last = changes.get(to - 1);
            joined.addAll(
                    to - from < 3
                            ? changes.subList(from, to)
                            : List.of(new Diff.Change(first.start(), last.end(), first.newStart(), last.newEnd())));
        }
        return joined;
    }

    /**
     * New letters get the formatting that all the letters had which they replace.
     *
     * @param around the formatting for words that replace nothing
     */
    private static List<Letter> replaced(List<Letter> old, List<Letter> typed, List<Tag> around) {
        if (old.isEmpty()) {
            return typed.stream().map(letter -> letter.within(around)).toList();
        }
        Diff.Change middle = Diff.middle(
                old.stream().map(Letter::shown).toList(),
                typed.stream().map(Letter::shown).toList());
        List<Letter> gone = old.subList(middle.start(), middle.end());
        List<Letter> models = gone.isEmpty() ? List.of(old.get(Math.max(0, middle.start() - 1))) : gone;
        List<Tag> tags = models.stream().map(Letter::tags).reduce(Tag::shared).orElseThrow();
        int line = models.stream()
                .mapToInt(Letter::line)
                .filter(index -> index != Letter.TYPED)
                .findFirst()
                .orElse(Letter.TYPED);
        List<Letter> letters = new ArrayList<>(old.subList(0, middle.start()));
        List<Letter.Piece> before = gone.isEmpty() ? List.of() : gone.get(0).before();
        for (Letter letter : typed.subList(middle.newStart(), middle.newEnd())) {
            letters.add(new Letter(letter.shown(), letter.html(), tags, before, line));
            before = List.of();
        }
        letters.addAll(old.subList(middle.end(), old.size()));
        return letters;
    }

    /** A run of letters and digits is a word, and so is any other character. Each line begins with a break. */
    private static List<List<Letter>> words(List<List<Letter>> lines) {
        List<List<Letter>> words = new ArrayList<>();
        for (List<Letter> line : lines) {
            words.add(List.of(BREAK));
            for (int start = 0, end; start < line.size(); start = end) {
                end = start + 1;
                while (end < line.size()
                        && line.get(start).isOfWord()
                        && line.get(end).isOfWord()) {
                    end++;
                }
                words.add(line.subList(start, end));
            }
        }
        return words;
    }

    private static List<Letter> flat(List<List<Letter>> words) {
        return words.stream().flatMap(List::stream).toList();
    }
}

package fdb.harvester.catalogue.prose;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives emphasis and links back to words that were cut in one place and typed or pasted in another. */
final class MovedWords {
    private MovedWords() {}

    /** @param typed the letters of each line, as {@link Alignment} has found them */
    static List<List<Letter>> restyle(List<Line> stored, List<List<Letter>> typed) {
        Set<Letter> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        typed.forEach(kept::addAll);
        Set<Letter> old = Collections.newSetFromMap(new IdentityHashMap<>());
        stored.forEach(line -> old.addAll(line.letters()));
        List<List<Letter>> lines =
                typed.stream().<List<Letter>>map(ArrayList::new).toList();
        List<List<Letter>> changed =
                lines.stream().filter(line -> !old.containsAll(line)).toList();
        stored.stream()
                .flatMap(line -> styledRuns(line.letters()).stream())
                .filter(run -> 2 * run.stream().filter(kept::contains).count() < run.size())
                .forEach(run -> place(run, changed, old));
        return lines;
    }

    private static List<List<Letter>> styledRuns(List<Letter> letters) {
        List<List<Letter>> runs = new ArrayList<>();
        for (int start = 0, end; start < letters.size(); start = end + 1) {
            end = start;
            while (end < letters.size() && !letters.get(end).tags().isEmpty()) {
                end++;
            }
            if (end > start) {
                runs.add(letters.subList(start, end));
            }
        }
        return runs;
    }

    /** At the first place where its words have been typed anew. What has taken their old place loses their formatting. */
    private static void place(List<Letter> run, List<List<Letter>> lines, Set<Letter> old) {
        Set<Tag> tags = run.stream().flatMap(letter -> letter.tags().stream()).collect(toSet());
        for (List<Letter> line : lines) {
            for (int at = 0; at + run.size() <= line.size(); at++) {
                List<Letter> here = line.subList(at, at + run.size());
                if (readsAs(line, at, run)
                        && !old.containsAll(here)
                        && here.stream().allMatch(letter -> letter.tags().isEmpty())) {
                    lines.forEach(any -> any.replaceAll(
                            letter -> Collections.disjoint(letter.tags(), tags) ? letter : letter.within(List.of())));
                    for (int i = 0; i < run.size(); i++) {
                        line.set(at + i, line.get(at + i).within(run.get(i).tags()));
                    }
                    return;
                }
            }
        }
    }

    private static boolean readsAs(List<Letter> line, int at, List<Letter> run) {
        int end = at + run.size();
        return (at == 0 || !line.get(at - 1).isOfWord())
                && (end == line.size() || !line.get(end).isOfWord())
                && IntStream.range(0, run.size())
                        .allMatch(
                                i -> line.get(at + i).shown().equals(run.get(i).shown()));
    }
}

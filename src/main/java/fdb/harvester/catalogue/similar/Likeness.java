package fdb.harvester.catalogue.similar;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.text.Plain;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds the similar ones among the studies of one year. They are sorted in several ways, and each is compared with its next few neighbours only, so the cost grows about linearly. */
public final class Likeness {

    private static final int NEIGHBOURS = 6;
    private static final int LONGEST_TITLE = 600;

    private Likeness() {}

    /**
     * One title of a study.
     *
     * @param sortKey the title without notes, spaces and punctuation
     * @param creators the words of each creator's name, without initials
     */
    public record Entry(long studyId, String title, String sortKey, List<Set<String>> creators, String firstCreator) {

        public static List<Entry> of(long studyId, Description description) {
            List<String> names = description.in("de", Field.CREATOR).stream()
                    .map(name -> Titles.letters(
                            Names.isPerson(name) ? Names.cited(name).replaceFirst(",.*", "") : name.text()))
                    .toList();
            List<Set<String>> creators = names.stream()
                    .limit(30)
                    .map(name -> Set.copyOf(Plain.split(name, " ").stream()
                            .filter(word -> word.length() > 1)
                            .toList()))
                    .toList();
            return description.get(Field.TITLE).stream()
                    .limit(3)
                    .map(title -> Plain.abbreviate(title.text(), LONGEST_TITLE))
                    .map(title -> new Entry(
                            studyId,
                            title,
                            Titles.letters(Titles.withoutNotes(title)).replace(" ", ""),
                            creators,
                            names.isEmpty() ? "" : names.get(0)))
                    .toList();
        }
    }

    /** The first id is the smaller. */
    public record Match(long firstId, long secondId, Titles.Difference difference) {}

    public static List<Match> among(List<Entry> entries) {
        Map<List<Long>, Match> found = new LinkedHashMap<>();
        for (Function<Entry, String> key : List.<Function<Entry, String>>of(
                Entry::sortKey,
                entry -> new StringBuilder(entry.sortKey()).reverse().toString(),
                entry -> entry.firstCreator() + " " + entry.sortKey())) {
            List<Entry> sorted = entries.stream()
                    .map(entry -> Map.entry(key.apply(entry), entry))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .toList();
            for (int i = 0; i < sorted.size(); i++) {
                for (Entry neighbour : sorted.subList(i + 1, Math.min(sorted.size(), i + 1 + NEIGHBOURS))) {
                    match(sorted.get(i), neighbour)
                            .ifPresent(match -> found.putIfAbsent(List.of(match.firstId(), match.secondId()), match));
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static Optional<Match> match(Entry one, Entry other) {
        if (one.studyId() == other.studyId() || !creatorsAgree(one, other)) {
            return Optional.empty();
        }
        return Titles.compare(one.title(), other.title())
                .map(difference -> new Match(
                        Math.min(one.studyId(), other.studyId()),
                        Math.max(one.studyId(), other.studyId()),
                        difference));
    }

    /** Half of the shorter list is enough, since lists get cut and names misspelt. */
    private static boolean creatorsAgree(Entry one, Entry other) {
        List<Set<String>> fewer = one.creators().size() <= other.creators().size() ? one.creators() : other.creators();
        List<Set<String>> more = one.creators().size() <= other.creators().size() ? other.creators() : one.creators();
        long shared = fewer.stream()
                .filter(name -> !name.isEmpty()
                        && more.stream()
                                .anyMatch(
                                        same -> !same.isEmpty() && (same.containsAll(name) || name.containsAll(same))))
                .count();
        return shared > 0 && shared * 2 >= fewer.size();
    }
}

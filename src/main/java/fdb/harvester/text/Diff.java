package fdb.harvester.text;

import static java.util.Comparator.comparingInt;

import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.algorithm.myers.MyersDiff;
import java.util.List;
import java.util.Optional;

/** Compares two sequences of any length, as long as they do not differ in too many places. */
public final class Diff {
    /** Comparing takes time with the square of the number of items that were removed or added. */
    private static final int MOST_DIFFERENCES = 3000;

    private Diff() {}

    /** The earlier items from start to before end have become the later ones from newStart to before newEnd. */
    public record Change(int start, int end, int newStart, int newEnd) {}

    /** In the order of the sequences. Empty if they differ in too many places. */
    public static <T> Optional<List<Change>> exact(List<T> before, List<T> after) {
        Change middle = middle(before, after);
        if (middle.start() == middle.end() || middle.newStart() == middle.newEnd()) {
            return Optional.of(before.size() == after.size() ? List.of() : List.of(middle));
        }
        int skipped = middle.start();
        try {
            return Optional.of(new MyersDiff<T>()
                            .computeDiff(
                                    before.subList(skipped, middle.end()),
                                    after.subList(skipped, middle.newEnd()),
                                    new Limit())
                            .stream()
                            .map(found -> new Change(
                                    skipped + found.startOriginal,
                                    skipped + found.endOriginal,
                                    skipped + found.startRevised,
                                    skipped + found.endRevised))
                            .sorted(comparingInt(Change::start))
                            .toList());
        } catch (TooDifferent e) {
            return Optional.empty();
        }
    }

    /** As {@link #exact}, but where that gives up, all between the first and the last difference is one change. */
    public static <T> List<Change> of(List<T> before, List<T> after) {
        return exact(before, after).orElseGet(() -> List.of(middle(before, after)));
    }

    /** All but what both begin and end with. */
    public static <T> Change middle(List<T> before, List<T> after) {
        int shorter = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shorter && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        return new Change(head, before.size() - tail, head, after.size() - tail);
    }

    private static final class TooDifferent extends RuntimeException {}

    private static final class Limit implements DiffAlgorithmListener {
        @Override
        public void diffStart() {}

        @Override
        public void diffStep(int differences, int most) {
            if (differences > MOST_DIFFERENCES) {
                throw new TooDifferent();
            }
        }

        @Override
        public void diffEnd() {}
    }
}

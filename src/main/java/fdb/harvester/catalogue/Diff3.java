package fdb.harvester.catalogue;

import static java.util.stream.Collectors.toCollection;

import fdb.harvester.text.Diff;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays two sets of changes to the same sequence over each other. */
final class Diff3 {

    /** One side has changed so much that its changes cannot be told apart in reasonable time. */
    static final class TooLong extends RuntimeException {}

    private Diff3() {}

    /** Replaces the base's items from start to before end. */
    private record Edit<T>(int start, int end, List<T> items) {
        boolean isInsertion() {
            return start == end;
        }
    }

    /** Empty if changes overlap. Two insertions at one place do, since nobody knows which comes first. */
    static Optional<List<String>> ofWords(List<String> base, List<String> ours, List<String> theirs) {
        return merge(base, ours, theirs, false, (word, our, their) -> Optional.empty());
    }

    interface Resolver<T> {
        Optional<T> bothChanged(T base, T ours, T theirs);
    }

    /** Empty if both have changed the same item differently, and the resolver cannot help. Items that either has added are all kept. */
    static <T> Optional<List<T>> ofItems(List<T> base, List<T> ours, List<T> theirs, Resolver<T> resolver) {
        return merge(base, ours, theirs, true, resolver);
    }

    private static <T> Optional<List<T>> merge(
            List<T> base, List<T> ours, List<T> theirs, boolean itemwise, Resolver<T> resolver) {
        Deque<Edit<T>> edits = Stream.concat(edits(base, ours, itemwise), edits(base, theirs, itemwise))
                .distinct()
                .sorted(Comparator.<Edit<T>>comparingInt(Edit::start).thenComparingInt(Edit::end))
                .collect(toCollection(ArrayDeque::new));
        List<T> merged = new ArrayList<>();
        int done = 0;
        while (!edits.isEmpty()) {
            Edit<T> edit = edits.remove();
            Edit<T> next = edits.peek();
            merged.addAll(base.subList(done, edit.start()));
            done = edit.end();
            if (next == null
                    || (next.start() >= edit.end()
                            && (itemwise || !next.isInsertion() || next.start() != edit.start()))) {
                merged.addAll(edit.items());
                continue;
            }
            Optional<T> resolved =
                    itemwise && edit.items().size() == 1 && next.items().size() == 1
                            ? resolver.bothChanged(
                                    base.get(edit.start()),
                                    edit.items().get(0),
                                    edits.remove().items().get(0))
                            : Optional.empty();
            if (resolved.isEmpty()) {
                return Optional.empty();
            }
            merged.add(resolved.get());
        }
        merged.addAll(base.subList(done, base.size()));
        return Optional.of(merged);
    }

    private static <T> Stream<Edit<T>> edits(List<T> base, List<T> changed, boolean itemwise) {
        Stream<Edit<T>> edits = Diff.exact(base, changed).orElseThrow(TooLong::new).stream()
                .map(change ->
                        new Edit<>(change.start(), change.end(), changed.subList(change.newStart(), change.newEnd())));
        return itemwise ? edits.flatMap(Diff3::itemByItem) : edits;
    }

    /** One edit for each item that is replaced or removed, and one for each that is added. */
    private static <T> Stream<Edit<T>> itemByItem(Edit<T> edit) {
        int size = edit.items().size();
        return IntStream.range(0, Math.max(edit.end() - edit.start(), size))
                .mapToObj(i -> new Edit<>(
                        Math.min(edit.start() + i, edit.end()),
                        Math.min(edit.start() + i + 1, edit.end()),
                        edit.items().subList(Math.min(i, size), Math.min(i + 1, size))));
    }
}

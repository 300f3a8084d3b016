package fdb.harvester.catalogue;

import static java.util.stream.Collectors.toCollection;

import fdb.harvester.text.Diff;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays two sets of changes to the same sequence over each other. Where they overlap, ours hold. */
final class Diff3 {
    /** One side has changed so much that its changes cannot be told apart in reasonable time. */
    static final class TooLong extends RuntimeException {}

    private Diff3() {}

    /** @param overlap whether a change of theirs has given way to one of ours */
    record Merged<T>(List<T> items, boolean overlap) {}

    /** Replaces the base's items from start to before end. */
    private record Edit<T>(int start, int end, List<T> items) {}

    /** Merges what both have made of one item. */
    interface Resolver<T> {
        Merged<T> bothChanged(T base, T ours, T theirs);
    }

    /**
     * Two insertions at one place overlap, since nobody knows which comes first. An overlap takes in the changed words next to it,
     * so that two rewritten sentences are not mixed.
     */
    static Merged<String> ofWords(List<String> base, List<String> ours, List<String> theirs) {
        return merge(base, ours, theirs, null);
    }

    /** Items that either has added are all kept. */
    static <T> Merged<T> ofItems(List<T> base, List<T> ours, List<T> theirs, Resolver<T> resolver) {
        return merge(base, ours, theirs, resolver);
    }

    /** @param resolver null for words */
    private static <T> Merged<T> merge(List<T> base, List<T> ours, List<T> theirs, @Nullable Resolver<T> resolver) {
        boolean itemwise = resolver != null;
        Set<Edit<T>> our = edits(base, ours, itemwise).collect(toCollection(LinkedHashSet::new));
        List<Edit<T>> all = Stream.concat(our.stream(), edits(base, theirs, itemwise))
                .distinct()
                .sorted(Comparator.<Edit<T>>comparingInt(Edit::start).thenComparingInt(Edit::end))
                .toList();
        List<T> merged = new ArrayList<>();
        boolean overlap = false;
        int done = 0;
        for (int from = 0, to; from < all.size(); from = to) {
            int end = all.get(from).end();
            boolean clash = false;
            // Two words have a space between them.
            for (to = from + 1; to < all.size() && all.get(to).start() < end + (itemwise ? 0 : 2); to++) {
                clash |= all.get(to).start() < end
                        || all.get(to).end() == all.get(to - 1).start();
                end = Math.max(end, all.get(to).end());
            }
            List<Edit<T>> near = all.subList(from, to);
            if (clash
                    && resolver != null
                    && near.stream().allMatch(edit -> edit.items().size() == 1)) {
                // Of two edits of one item, the sorting has left ours first.
                Merged<T> item = resolver.bothChanged(
                        base.get(end - 1),
                        near.get(0).items().get(0),
                        near.get(1).items().get(0));
                near = List.of(new Edit<>(end - 1, end, item.items()));
                overlap |= item.overlap();
            } else if (clash) {
                near = near.stream().filter(our::contains).toList();
                overlap = true;
            }
            for (Edit<T> edit : near) {
                merged.addAll(base.subList(done, edit.start()));
                merged.addAll(edit.items());
                done = edit.end();
            }
        }
        merged.addAll(base.subList(done, base.size()));
        return new Merged<>(merged, overlap);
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

package fdb.harvester.store;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Walks a table in the order of a key, so that memory does not grow with it. */
public final class Batches {

    private Batches() {}

    /** Cuts ids into batches, each boxed only when it is its turn. */
    public static Iterable<List<Long>> of(long[] ids, int size) {
        return () -> IntStream.iterate(0, start -> start < ids.length, start -> start + size)
                .mapToObj(start -> Arrays.stream(ids, start, Math.min(start + size, ids.length))
                        .boxed()
                        .toList())
                .iterator();
    }

    /**
     * @param fetch gives the next items whose key is greater than the one given
     * @return batches up to the first empty one, each fetched only when the one before has been dealt with
     */
    public static <T> Iterable<List<T>> after(long start, LongFunction<List<T>> fetch, ToLongFunction<T> key) {
        return () -> Stream.iterate(
                        fetch.apply(start),
                        batch -> !batch.isEmpty(),
                        batch -> fetch.apply(key.applyAsLong(batch.get(batch.size() - 1))))
                .iterator();
    }
}

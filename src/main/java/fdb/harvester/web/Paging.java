package fdb.harvester.web;

import java.util.List;

/**
 * A page of a list.
 *
 * @param number from 0
 * @param total of all pages; -1 where counting is not worth its time
 */
public record Paging<T>(List<T> items, int number, int size, long total, boolean hasNext) {

    private static final int MAX_OFFSET = 100_000_000;

    /** Fetches a stretch of a list. */
    public interface Fetch<T> {
        List<T> get(int offset, int limit);
    }

    public static <T> Paging<T> of(int requested, int size, long total, Fetch<T> fetch) {
        int number = Math.max(0, Math.min(requested, MAX_OFFSET / size));
        List<T> found = fetch.get(number * size, size + 1);
        return new Paging<>(found.subList(0, Math.min(size, found.size())), number, size, total, found.size() > size);
    }

    public static <T> Paging<T> of(int requested, Fetch<T> fetch) {
        return of(requested, 50, -1, fetch);
    }

    public long pages() {
        return Math.max(1, (total + size - 1) / size);
    }
}

package fdb.harvester.harvest;

/**
 * What is known about a source's lists that held fewer records than they announced. Such a list is asked for again,
 * since records may have been left out. When that brings nothing, the server is taken to miscount.
 *
 * @param inARow how many of the last lists were short, and were therefore to be asked for again
 * @param miscount by how many records the server is known to announce too many
 */
record ShortLists(int inARow, long miscount) {
    static final ShortLists NONE = new ShortLists(0, 0);

    /** A busy source brings something new with every try, so the tries are limited. */
    private static final int MOST_TRIES = 3;

    /**
     * Whether a list that lacks this many records has to be taken as it is.
     *
     * @param worthAnotherTry whether this try brought new content, or broke off in the middle
     */
    boolean isMiscount(long lacking, boolean worthAnotherTry) {
        return lacking <= miscount || inARow + 1 >= MOST_TRIES || (inARow > 0 && !worthAnotherTry);
    }

    ShortLists afterShortList() {
        return new ShortLists(inARow + 1, miscount);
    }

    ShortLists afterMiscount(long lacking) {
        return new ShortLists(0, Math.max(miscount, lacking));
    }

    /** Only a full list shows that the server counts right again; a list of changes often announces no size. */
    ShortLists afterWholeList(boolean full) {
        return full ? NONE : new ShortLists(0, miscount);
    }
}

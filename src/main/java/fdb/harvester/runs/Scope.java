package fdb.harvester.runs;

import org.jspecify.annotations.Nullable;

/**
 * How far a run reaches.
 *
 * @param source the name of the only source to work on, or null for all
 * @param full list everything, not just what has changed
 * @param force check unchanged things again; implies full
 */
public record Scope(@Nullable String source, boolean full, boolean force) {

    public static final Scope USUAL = new Scope(null, false, false);
}

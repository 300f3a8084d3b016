package fdb.harvester.sources;

import org.jspecify.annotations.Nullable;

/**
 * A source's settings as someone typed them. Null leaves a setting as it is, or at its default; an empty text clears it.
 *
 * @param pause a duration such as {@code 2s}; a bare number is seconds
 * @param predecessor a source's name
 */
public record SourceDraft(
        @Nullable String url,
        @Nullable String prefix,
        @Nullable String set,
        @Nullable String query,
        @Nullable String profile,
        @Nullable String flag,
        @Nullable String label,
        @Nullable String pause,
        @Nullable String predecessor) {}

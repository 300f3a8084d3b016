package fdb.harvester.sources;

import org.jspecify.annotations.Nullable;

/**
 * A source's settings as someone typed them. Null leaves a setting as it is, or at its default; an empty text clears it.
 *
 * @param pause a duration such as {@code 2s}; a bare number is seconds
 * @param predecessor a source's name
 * @param header a login as {@code NAME: VALUE}; an empty one also clears a login that came in the URL
 * @param severalCentres whether a delivered source holds several data centres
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
        @Nullable String predecessor,
        @Nullable String header,
        @Nullable Boolean severalCentres) {

    public SourceDraft(
            @Nullable String url,
            @Nullable String prefix,
            @Nullable String set,
            @Nullable String query,
            @Nullable String profile,
            @Nullable String flag,
            @Nullable String label,
            @Nullable String pause,
            @Nullable String predecessor,
            @Nullable String header) {
        this(url, prefix, set, query, profile, flag, label, pause, predecessor, header, null);
    }

    public SourceDraft(
            @Nullable String url,
            @Nullable String prefix,
            @Nullable String set,
            @Nullable String query,
            @Nullable String profile,
            @Nullable String flag,
            @Nullable String label,
            @Nullable String pause,
            @Nullable String predecessor) {
        this(url, prefix, set, query, profile, flag, label, pause, predecessor, null);
    }

    public SourceDraft withHeader(@Nullable String other) {
        return new SourceDraft(
                url, prefix, set, query, profile, flag, label, pause, predecessor, other, severalCentres);
    }

    /** Leaves out the URL and the header, which may hold a login. */
    @Override
    public String toString() {
        return "SourceDraft[" + prefix + "]";
    }
}

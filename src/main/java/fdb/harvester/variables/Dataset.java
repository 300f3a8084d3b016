package fdb.harvester.variables;

import org.jspecify.annotations.Nullable;

public record Dataset(long id, long releaseId, String name, Details details) {

    /** The name under which variables stand whose dataset nobody has named. */
    public static final String UNNAMED = "-";

    /** @param edition SOEP's {@code minedition} */
    public record Details(
            Words label,
            Words description,
            @Nullable String edition,
            @Nullable String url) {
        public Details(Words label, Words description, @Nullable String edition) {
            this(label, description, edition, null);
        }

        public static final Details NONE = new Details(Words.NONE, Words.NONE, null);
    }
}

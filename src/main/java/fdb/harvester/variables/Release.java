package fdb.harvester.variables;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One published state of a study's variables.
 *
 * @param label such as v38.1; {@link #LOOSE} for the variables of a DOI that are in no list
 * @param series names all releases of one study, across their DOIs; in lower case
 * @param version rises when variables come or go
 */
public record Release(long id, String doiKey, String label, String series, long version) {

    static final String LOOSE = "";

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** Numbers compare as numbers, so that v9 comes before v10. */
    static final Comparator<Release> BY_LABEL = comparing((Release release) -> DIGITS.matcher(
                            release.label().toLowerCase(Locale.ROOT))
                    .replaceAll(digits ->
                            "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group()))
            .thenComparing(Release::id);

    public boolean isLoose() {
        return label.equals(LOOSE);
    }
}

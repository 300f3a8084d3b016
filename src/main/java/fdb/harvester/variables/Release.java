package fdb.harvester.variables;

import static java.util.Comparator.comparing;

import fdb.harvester.text.Plain;
import java.util.Comparator;

/**
 * One published state of a study's variables.
 *
 * @param label such as v38.1; {@link #LOOSE} for the variables of a DOI that are in no list
 * @param series names all releases of one study, across their DOIs; in lower case. Empty for a release that is known
 *     only from registrations
 * @param version rises when variables come or go
 */
public record Release(long id, String doiKey, String label, String series, long version) {

    static final String LOOSE = "";

    /** Numbers compare as numbers, so that v9 comes before v10. */
    static final Comparator<Release> BY_LABEL =
            comparing((Release release) -> Plain.sortable(release.label())).thenComparing(Release::id);

    public boolean hasList() {
        return !series.isEmpty();
    }

    /** False also where its DOI stands in for a series that nobody has named. */
    public boolean hasNamedSeries() {
        return hasList() && !series.equalsIgnoreCase(doiKey);
    }

    public boolean isLoose() {
        return label.equals(LOOSE);
    }
}

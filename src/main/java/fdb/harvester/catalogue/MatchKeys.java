package fdb.harvester.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Digest;
import fdb.harvester.text.Plain;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Fingerprints of a description's DOI and main titles, by which duplicates are found. They are 64 bits of SHA-256; a
 * chance match would only put a case before a curator.
 *
 * @param doi 0 if there is none
 */
public record MatchKeys(long doi, List<Long> titles) {

    public static final MatchKeys NONE = new MatchKeys(0, List.of());

    /** More main titles than any study has languages. */
    private static final int MAX_TITLES = 100;

    public static MatchKeys of(Description description) {
        String doi = description.doi();
        return new MatchKeys(
                doi == null ? 0 : ofDoi(doi),
                description.get(Field.TITLE).stream()
                        .map(title -> Plain.folded(title.text()))
                        .filter(title -> !title.isEmpty())
                        .distinct()
                        .limit(MAX_TITLES)
                        .map(title -> fingerprint("title " + title))
                        .toList());
    }

    static long ofDoi(String bareDoi) {
        return fingerprint("doi " + Doi.key(bareDoi));
    }

    private static long fingerprint(String text) {
        return ByteBuffer.wrap(Digest.of(text.getBytes(UTF_8))).getLong();
    }

    public static MatchKeys parse(String stored) {
        List<Long> all = Plain.split(stored, " ").stream().map(Long::valueOf).toList();
        return all.isEmpty() ? NONE : new MatchKeys(all.get(0), all.subList(1, all.size()));
    }

    public String stored() {
        StringBuilder text = new StringBuilder().append(doi);
        titles.forEach(title -> text.append(' ').append(title));
        return text.toString();
    }

    public List<Long> all() {
        List<Long> all = new ArrayList<>(titles);
        if (doi != 0) {
            all.add(doi);
        }
        return all;
    }

    public boolean sameDoi(MatchKeys other) {
        return doi != 0 && doi == other.doi;
    }

    public boolean sameTitle(MatchKeys other) {
        return !Collections.disjoint(titles, other.titles);
    }
}

package fdb.harvester.staging.decisions;

import static java.util.stream.Collectors.toSet;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Records that a data centre declares to be versions of one study. The DOI for all versions, which repositories call the
 * concept DOI, has {@code HasVersion}; that of one version has {@code IsVersionOf}.
 */
public final class VersionFamily {
    private VersionFamily() {}

    /** The record's own DOI, and those that it names as its concept or its versions, without case. */
    public static Set<String> dois(Description record) {
        return Stream.concat(Stream.ofNullable(record.doi()).map(Doi::key), related(record, "IsVersionOf|HasVersion"))
                .collect(toSet());
    }

    /** For two records with different DOIs. */
    static boolean belongTogether(Description one, Description other) {
        return !Collections.disjoint(dois(one), dois(other));
    }

    /**
     * Any version is newer than its concept. Among versions, a declared successor counts first, then the version's number,
     * then the date. If all that is equal, the higher DOI counts, so that the order of arrival does not.
     */
    public static boolean isNewer(Description one, Description other) {
        if (isVersionOf(one, other) != isVersionOf(other, one)) {
            return isVersionOf(one, other);
        }
        if (succeeds(one, other) != succeeds(other, one)) {
            return succeeds(one, other);
        }
        Comparator<Description> byVersion = (a, b) -> StudyVersion.of(a).compareVersions(StudyVersion.of(b));
        return byVersion
                        .thenComparing(record -> Plain.line(record.first(Field.PUBLICATION_DATE)))
                        .thenComparingInt(record -> Plain.line(record.doi()).length())
                        .thenComparing(record -> Doi.key(Plain.line(record.doi())))
                        .compare(one, other)
                > 0;
    }

    private static boolean isVersionOf(Description version, Description concept) {
        return relates(version, "IsVersionOf", concept) || relates(concept, "HasVersion", version);
    }

    /** Whether either of them declares the first to be the new version of the second. */
    static boolean succeeds(Description later, Description earlier) {
        return relates(later, "IsNewVersionOf|Obsoletes", earlier)
                || relates(earlier, "IsPreviousVersionOf|IsObsoletedBy", later);
    }

    private static boolean relates(Description from, String types, Description to) {
        return related(from, types).anyMatch(doi -> doi.equalsIgnoreCase(to.doi()));
    }

    private static Stream<String> related(Description from, String types) {
        return from.get(Field.RELATION).stream()
                .filter(relation -> Plain.line(relation.code()).matches("(?i)" + types))
                .flatMap(relation -> Doi.parse(relation.text()).stream())
                .map(Doi::key);
    }
}

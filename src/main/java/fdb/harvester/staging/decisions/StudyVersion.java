package fdb.harvester.staging.decisions;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An archive's numbers for a study, and which version of it this is. GESIS writes both in one identifier, and DZHW both in the DOI.
 *
 * @param stem the DOI without the version at its end, if it has one there
 * @param version empty if the record gives none
 */
record StudyVersion(Set<String> numbers, String stem, String version) {

    private static final Pattern NUMBER_AND_VERSION = Pattern.compile("(?i)(.+?),? Version (\\S+)");
    private static final Pattern VERSIONED_DOI =
            Pattern.compile("(?i)(.+/.+?)(?:[:_-]v?(\\d+(?:\\.\\d++)++)|[.:_-]v(\\d+(?:\\.\\d++)*+))");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    static StudyVersion of(Description description) {
        Set<String> numbers = new TreeSet<>();
        String version = Plain.line(description.first(Field.VERSION));
        for (Value id : description.get(Field.ALTERNATIVE_ID)) {
            Matcher both = NUMBER_AND_VERSION.matcher(id.text());
            String number = both.matches() ? both.group(1) : id.text();
            version = version.isEmpty() && both.matches() ? both.group(2) : version;
            // The 1 beside a flag is no study's number.
            if (number.length() > 2
                    && DIGITS.matcher(number).find()
                    && Doi.parse(number).isEmpty()) {
                numbers.add(number);
            }
        }
        String doi = Doi.key(Plain.line(description.doi()));
        Matcher versioned = VERSIONED_DOI.matcher(doi);
        if (versioned.matches()) {
            return new StudyVersion(
                    numbers,
                    versioned.group(1),
                    version.isEmpty() ? requireNonNullElse(versioned.group(2), versioned.group(3)) : version);
        }
        return new StudyVersion(numbers, doi, version);
    }

    Optional<String> numberSharedWith(StudyVersion other) {
        return numbers.stream()
                .filter(other.numbers::contains)
                .findFirst()
                .or(() -> Optional.of(stem).filter(same -> !same.isEmpty() && same.equals(other.stem)));
    }

    boolean contradicts(StudyVersion other) {
        return !numbers.isEmpty()
                && !other.numbers.isEmpty()
                && numberSharedWith(other).isEmpty();
    }

    /** By their numbers, so that 1.10 comes after 1.9. It is 0 if either has none. */
    int compareVersions(StudyVersion other) {
        return parts().length == 0 || other.parts().length == 0
                ? 0
                : Arrays.compare(Arrays.copyOf(parts(), 6), Arrays.copyOf(other.parts(), 6));
    }

    private int[] parts() {
        return DIGITS.matcher(version)
                .results()
                .mapToInt(digits -> Integer.parseInt(digits.group()))
                .toArray();
    }
}

package fdb.harvester.search;

import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Studies that share one of these keys are waves or versions of one another. */
final class SeriesKeys {
    private static final Pattern WHOLE = Pattern.compile("(?i)IsPartOf");
    private static final Pattern KIN = Pattern.compile(
            "(?i)IsPartOf|HasPart|IsVersionOf|HasVersion|Is(?:New|Previous)VersionOf|Continues|IsContinuedBy|Obsoletes|IsObsoletedBy");
    private static final String MONTH =
            "(?:jan|feb|maer|mar|apr|mai|may|jun|jul|aug|sep|okt|oct|nov|dez|dec)(?:uary?|ruary?|z|ch|il|[eiy]|ust|tember|ober|ember)?";

    /** In a folded title. A month before its year is a part of that date. */
    private static final Pattern NUMBERS =
            Pattern.compile("(?:(?:\\b(?:" + MONTH + " ){1,2}(?=\\d{4}))?\\d+(?:(?:st|nd|rd|th)\\b)? ?){1,20}");

    private SeriesKeys() {}

    static Set<String> of(Study study, Description description, List<String> dois) {
        Set<String> keys = new LinkedHashSet<>();
        description.get(Field.SERIES).forEach(series -> keys.add("series " + Plain.folded(series.text())));
        dois.forEach(doi -> keys.add("doi " + Doi.key(doi)));
        related(description, KIN).forEach(doi -> keys.add("doi " + Doi.key(doi)));
        if (!description.has(Field.SERIES)
                && related(description, WHOLE).findAny().isEmpty()) {
            String archive = Stream.of(Field.ARCHIVE, Field.PUBLISHER)
                    .flatMap(field -> description.in("de", field).stream())
                    .map(name -> Plain.folded(name.text()))
                    .findFirst()
                    .orElse(study.origin().sourceId() + " " + study.origin().agent());
            String title = Plain.folded(Plain.abbreviate(Plain.line(description.title()), 1000));
            String pattern = NUMBERS.matcher(title).replaceAll("#");
            if (!pattern.equals(title) && pattern.codePoints().anyMatch(Character::isLetter)) {
                keys.add("title " + archive + "/" + pattern);
            }
        }
        return keys;
    }

    private static Stream<String> related(Description description, Pattern types) {
        return description.get(Field.RELATION).stream()
                .filter(relation -> types.matcher(Plain.line(relation.code())).matches())
                .flatMap(relation -> Doi.parse(relation.text()).stream());
    }
}

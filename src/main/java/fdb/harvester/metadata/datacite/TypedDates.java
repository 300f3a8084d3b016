package fdb.harvester.metadata.datacite;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Texts;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** DataCite's types of date, which its Dublin Core has too. Administrative dates such as Submitted or Updated are not kept. */
final class TypedDates {
    private TypedDates() {}

    record Dated(String type, String text) {}

    /** @param year the year of publication; empty if there is none */
    static void add(Description.Builder study, List<Dated> dates, String year) {
        Function<String, Stream<String>> ofType = type -> dates.stream()
                .filter(date -> date.type().equalsIgnoreCase(type))
                .map(Dated::text);
        ofType.apply("Issued").forEach(date -> study.add(Field.PUBLICATION_DATE, date));
        // In the year of publication it is the release. The rule looks at no clock, so a record always reads the same.
        ofType.apply("Available")
                .filter(date -> Texts.isPlaceholder(Field.PUBLICATION_DATE, year)
                        || date.strip().startsWith(year))
                .forEach(date -> study.add(Field.PUBLICATION_DATE, date));
        study.add(Field.PUBLICATION_DATE, year);
        ofType.apply("Available").forEach(date -> study.add(Field.EMBARGO, date));
        ofType.apply("Withdrawn").forEach(date -> study.add(Field.WITHDRAWN, date));
        ofType.apply("Collected").forEach(date -> study.add(Field.TEMPORAL_COVERAGE, date));
    }
}

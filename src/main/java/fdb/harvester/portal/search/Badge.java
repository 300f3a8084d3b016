package fdb.harvester.portal.search;

import static java.util.Objects.requireNonNull;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Value;
import fdb.harvester.web.Ui;
import java.util.List;
import java.util.stream.Stream;

/**
 * A word on how the data can be had.
 *
 * @param kind its class in the style sheet
 */
public record Badge(String kind, String label) {
    /** The embargo or else the access level, and the licences. Words that are no known term make no badge. */
    public static List<Badge> of(Description description, Ui ui) {
        Stream<Badge> access = description.embargoOn(ui.today()).isPresent()
                ? ui.values(description, Field.AVAILABILITY).stream()
                        .map(embargo -> new Badge("embargo", RichText.plain(embargo.html())))
                : known(description.inForce(ui.today()), Field.AVAILABILITY)
                        .map(level -> new Badge("access", ui.text(Field.AVAILABILITY, level)));
        Stream<Badge> licences =
                known(description, Field.RIGHTS).map(licence -> new Badge("licence", requireNonNull(licence.code())));
        return Stream.concat(access, licences).distinct().toList();
    }

    private static Stream<Value> known(Description description, Field field) {
        return description.get(field).stream().filter(value -> value.code() != null);
    }
}

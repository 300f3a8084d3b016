package fdb.harvester.provider.formats;

import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Coordinates;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a {@code geoLocation} in any version of DataCite. */
final class DataCitePlaces {
    private DataCitePlaces() {}

    /** Its names, points, boxes and polygons. Text that stands in the location itself is a name. */
    static List<Node> partsOf(Node location) {
        String own = location.children().stream()
                .filter(Node::isText)
                .map(Node::text)
                .collect(joining());
        return Stream.concat(
                        Node.optional("geoLocationPlace", own.isBlank() ? null : own),
                        location.all(name -> name.matches("geoLocation(Place|Point|Box|Polygon)")))
                .toList();
    }

    /** In the form of version 4; empty if no such place exists. */
    static Optional<Node> shape(Node part) {
        Stream<Node> inside = part.all("inPolygonPoint"::equals)
                .limit(1)
                .flatMap(point ->
                        coordinatesOf(Node.of("geoLocationPoint").withOnly(point.children()))
                                .filter(Coordinates::isPoint)
                                .stream())
                .map(point -> Node.of("inPolygonPoint")
                        .withOnly(DataCiteElements.shape(point).children()));
        return coordinatesOf(part)
                .map(place -> place.points().size() > 2
                        ? DataCiteElements.shape(place).with(inside)
                        : DataCiteElements.shape(place));
    }

    private static Optional<Coordinates> coordinatesOf(Node shape) {
        List<String> names = shape.name().equals("geoLocationBox")
                ? List.of("southBoundLatitude", "westBoundLongitude", "northBoundLatitude", "eastBoundLongitude")
                : List.of("pointLatitude", "pointLongitude");
        String degrees = (shape.name().equals("geoLocationPolygon")
                        ? shape.all("polygonPoint"::equals)
                        : Stream.of(shape))
                .flatMap(point ->
                        names.stream().flatMap(name -> point.all(name::equals).limit(1)))
                .map(number -> number.text().replace(',', '.'))
                .collect(joining(" "));
        return Coordinates.parse(Plain.line(degrees.isEmpty() ? shape.text() : degrees));
    }
}

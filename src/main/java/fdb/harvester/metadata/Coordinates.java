package fdb.harvester.metadata;

import static java.util.stream.Collectors.joining;

import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in degrees. Its text is "latitude,longitude" for each point, with spaces between the points.
 *
 * @param points one for a point; the south-west and the north-east corner of a box; three or more for a polygon
 */
public record Coordinates(List<Point> points) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,3}(?:\\.\\d{1,30})?");
    private static final Pattern POLYGON = Pattern.compile("(?i)POLYGON ?\\(\\(([^()]++)\\)\\)");
    private static final Pattern NAME = Pattern.compile("(?i)\\bname ?= ?([^;]++)");
    private static final Pattern LIMIT = Pattern.compile("(?i)(north|south|east|west)(?:limit)?+ ?= ?([^; ]++)");

    /** The digits are the record's own. */
    public record Point(String latitude, String longitude) {
        private boolean exists() {
            return isWithin(latitude, 90) && isWithin(longitude, 180);
        }

        private static boolean isWithin(String degrees, int most) {
            return NUMBER.matcher(degrees).matches() && Math.abs(Double.parseDouble(degrees)) <= most;
        }
    }

    /**
     * Reads pairs of latitude and longitude, Dublin Core's "northlimit=…; eastlimit=…", or a polygon in well-known text, which has each
     * longitude first. Empty for any other text, and for degrees that do not exist.
     */
    public static Optional<Coordinates> parse(String text) {
        Matcher polygon = POLYGON.matcher(text);
        int latitude = polygon.matches() ? 1 : 0;
        List<String> numbers = text.contains("=")
                ? limits(text)
                : Plain.split((latitude == 1 ? polygon.group(1) : text).replace(',', ' '), " ");
        List<Point> points = IntStream.range(0, numbers.size() / 2)
                .mapToObj(i -> new Point(numbers.get(2 * i + latitude), numbers.get(2 * i + 1 - latitude)))
                .toList();
        return !points.isEmpty() && numbers.size() % 2 == 0 && points.stream().allMatch(Point::exists)
                ? Optional.of(new Coordinates(points))
                : Optional.empty();
    }

    private static List<String> limits(String text) {
        Map<String, String> given = new HashMap<>();
        LIMIT.matcher(text)
                .results()
                .forEach(limit -> given.put(limit.group(1).toLowerCase(Locale.ROOT), limit.group(2)));
        return (given.size() > 2 ? Stream.of("south", "west", "north", "east") : Stream.of("north", "east"))
                .map(side -> given.getOrDefault(side, ""))
                .toList();
    }

    /** Whether what stands for a place is its coordinates. Two whole numbers may be anything, and do not count. */
    static boolean areGivenBy(String place) {
        return (place.contains("=")
                        || place.endsWith("))")
                        || (!Character.isLetter(place.charAt(0)) && place.contains(".")))
                && parse(place).isPresent();
    }

    /** Dublin Core's form may have a name beside the degrees; null if it has none. */
    static @Nullable String nameIn(String place) {
        return NAME.matcher(place)
                .results()
                .findFirst()
                .map(name -> name.group(1))
                .orElse(null);
    }

    public boolean isPoint() {
        return points.size() == 1;
    }

    public boolean isBox() {
        return points.size() == 2;
    }

    public String text() {
        return points.stream()
                .map(point -> point.latitude() + "," + point.longitude())
                .collect(joining(" "));
    }

    /** The points of a polygon, with the first one again at the end. */
    public List<Point> ring() {
        return points.size() > 3 && points.get(0).equals(points.get(points.size() - 1))
                ? points
                : Stream.concat(points.stream(), Stream.of(points.get(0))).toList();
    }

    public Message inWords() {
        Point first = points.get(0);
        if (isBox()) {
            return Message.of(
                    "place.box",
                    first.latitude(),
                    first.longitude(),
                    points.get(1).latitude(),
                    points.get(1).longitude());
        }
        return isPoint()
                ? Message.of("place.point", first.latitude(), first.longitude())
                : Message.of("place.polygon", text());
    }
}

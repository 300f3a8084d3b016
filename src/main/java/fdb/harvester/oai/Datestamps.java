package fdb.harvester.oai;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates leniently and writes them strictly. */
public final class Datestamps {

    private static final Pattern LENIENT = Pattern.compile(
            "(\\d{4})-(\\d\\d?)-(\\d\\d?)(?:[Tt ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?)?\\s*(?:[Zz]|UTC|GMT|([+-]\\d\\d(?::?\\d\\d)?))?[Zz]?");

    private Datestamps() {}

    /** To the second. A time without an offset is UTC. */
    public static Optional<Instant> parse(String text) {
        Matcher parts = LENIENT.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            ZoneOffset offset = parts.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(7));
            return Optional.of(LocalDateTime.of(
                            number(parts, 1),
                            number(parts, 2),
                            number(parts, 3),
                            number(parts, 4),
                            number(parts, 5),
                            number(parts, 6))
                    .toInstant(offset));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}

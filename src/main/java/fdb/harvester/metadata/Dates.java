package fdb.harvester.metadata;

import static java.util.stream.Collectors.joining;

import fdb.harvester.text.Plain;
import java.time.DateTimeException;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates that keep their precision: a year stays a year. */
public final class Dates {

    private static final Pattern ISO =
            Pattern.compile("(\\d{4})(?:[-/](\\d\\d?)(?!\\d)(?:[-/](\\d\\d?)(?!\\d))?)?(?:\\D.*)?");
    private static final Pattern GERMAN = Pattern.compile("(?:(\\d\\d?)\\. ?)?(\\d\\d?)\\. ?(\\d{4})");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:1[5-9]|2[01])\\d\\d(?!\\d)");

    private Dates() {}

    /** YYYY, YYYY-MM or YYYY-MM-DD. Of a date in an ambiguous or impossible form, only the year is taken. */
    public static Optional<String> parse(String text) {
        String line = Plain.line(text);
        Matcher iso = ISO.matcher(line);
        if (iso.matches()) {
            return Optional.of(format(iso.group(1), iso.group(2), iso.group(3)));
        }
        Matcher german = GERMAN.matcher(line);
        if (german.matches()) {
            return Optional.of(format(german.group(3), german.group(2), german.group(1)));
        }
        return years(line.matches("\\d{8}") ? line.substring(0, 4) : line).stream()
                .findFirst()
                .map(String::valueOf);
    }

    private static String format(String year, @Nullable String month, @Nullable String day) {
        if (month == null) {
            return year;
        }
        try {
            YearMonth yearMonth = YearMonth.of(Integer.parseInt(year), Integer.parseInt(month));
            return day == null
                    ? yearMonth.toString()
                    : yearMonth.atDay(Integer.parseInt(day)).toString();
        } catch (DateTimeException impossible) {
            return year;
        }
    }

    /** "start/end" as in ISO 8601, or the one date that is given. */
    static String period(@Nullable String start, @Nullable String end) {
        return Stream.of(start, end)
                .filter(Objects::nonNull)
                .map(date -> parse(date).orElse(Plain.line(date)))
                .filter(date -> !date.isEmpty())
                .distinct()
                .collect(joining("/"));
    }

    public static List<Integer> years(String text) {
        return YEAR.matcher(text)
                .results()
                .map(year -> Integer.valueOf(year.group()))
                .toList();
    }
}

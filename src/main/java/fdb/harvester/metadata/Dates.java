package fdb.harvester.metadata;

import static java.util.stream.Collectors.joining;

import fdb.harvester.text.Plain;
import java.time.DateTimeException;
import java.time.LocalDate;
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

    private static final Pattern CENTURY = Pattern.compile(".*\\d.*(Jahrhundert|[Cc]entury)");
    private static final String DATE =
            "(\\d{4}(?:-\\d\\d(?:-\\d\\d(?:T[\\d:.]+(?:Z|[+-]\\d\\d:\\d\\d)?)?)?)?|(?:\\d\\d?\\. ?){1,2}\\d{4})";
    private static final Pattern PERIOD = Pattern.compile(DATE + "(?: ?(?:[-–/]|bis|to) ?" + DATE + ")?");
    private static final Pattern PERIOD_WORD = Pattern.compile(
            "[\\dtz]+|\\d+(?:s|er|st|nd|rd|th)|von|vom|bis|ab|seit|und|zwischen|ca|from|to|until|since|and|between|start|end|ende|anfang|mitte|scheme|w3c|dtf|jahre?|years?|heute|present|(?:jan|feb|maer|mar|apr|mai|may|jun|jul|aug|sep|okt|oct|nov|dez|dec)(?:uary?|ruary?|z|ch|il|[eiy]|ust|t|tember|ober|ember)?|(?:winter|sommer)(?:semester)?|summer|spring|autumn|fall|fruehjahr|fruehling|herbst|schuljahr|jahrhundert|century");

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
    public static String period(@Nullable String start, @Nullable String end) {
        return Stream.of(start, end)
                .filter(Objects::nonNull)
                .filter(date -> !Texts.isPlaceholder(Field.TEMPORAL_COVERAGE, Plain.line(date)))
                .map(date -> parse(date).orElse(Plain.line(date)))
                .filter(date -> !date.isEmpty())
                .distinct()
                .collect(joining("/"));
    }

    /** A date, or two with a slash between them, as ISO 8601 has it. Empty if the text says anything else or more. */
    public static Optional<String> formalPeriod(String text) {
        Matcher period = PERIOD.matcher(text);
        if (!period.matches()) {
            return Optional.empty();
        }
        List<String> ends = Stream.of(period.group(1), period.group(2))
                .filter(Objects::nonNull)
                .toList();
        boolean exact = ends.stream()
                .allMatch(end -> end.length() == 4 || parse(end).orElse("").length() > 4);
        return exact ? Optional.of(period(period.group(1), period.group(2))) : Optional.empty();
    }

    /** Whether the text has a year, and besides only words that periods are made of. */
    static boolean isPeriod(String text) {
        return text.length() < 200
                && (YEAR.matcher(text).find() || CENTURY.matcher(text).matches())
                && Plain.split(Plain.folded(text), " ").stream().allMatch(PERIOD_WORD.asMatchPredicate());
    }

    /** Whether a day, month or year is still to begin. */
    public static boolean isAfter(String date, LocalDate today) {
        return (date + "-01-01").substring(0, 10).compareTo(today.toString()) > 0;
    }

    /** @param period as {@link #formalPeriod} gives it */
    public static boolean endsBeforeItStarts(String period) {
        List<String> ends = Plain.split(period, "/");
        return ends.size() == 2 && (ends.get(1) + "~").compareTo(ends.get(0)) < 0;
    }

    public static List<Integer> years(String text) {
        return YEAR.matcher(text)
                .results()
                .map(year -> Integer.valueOf(year.group()))
                .toList();
    }
}

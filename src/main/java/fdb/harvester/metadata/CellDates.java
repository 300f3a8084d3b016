package fdb.harvester.metadata;

import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.time.DateTimeException;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Dates as people write them in tables. What could be two different days is refused, and not guessed. */
public final class CellDates {
    private static final Pattern NUMBERS = Pattern.compile(
            "(?<![\\d./-])(\\d\\d?) ?([./-]) ?(\\d\\d?) ?\\2 ?(\\d{4}|\\d\\d)(?!\\d)|(?<=\\d{4}[-/])(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");
    private static final Pattern MONTH_AND_YEAR = Pattern.compile("(?<![\\d./-])(\\d\\d?)/(\\d{4})(?!\\d)");
    private static final Pattern IN_WORDS =
            Pattern.compile("(?:(\\d\\d?)(?:st|nd|rd|th)? )?([a-z]{3,9}) (?:(\\d\\d?)(?:st|nd|rd|th)? )?(\\d{4})");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[.,]0++|[-/.](\\d\\d?)(?:[-/.](\\d\\d?))?|(\\d\\d)(\\d\\d))?");
    private static final Pattern TIME =
            Pattern.compile("(?i)(?:T|,? )\\d\\d?:\\d\\d[\\d:.]*+(?: ?(?:Z|UTC|[ap]m|Uhr|[+-]\\d\\d:?\\d\\d))?$");
    private static final List<String> MONTHS = List.of(
            "jan(?:uary?)?|jaenner",
            "feb(?:ruary?)?",
            "mar(?:ch)?|maer(?:z)?|mrz",
            "apr(?:il)?",
            "ma[iy]",
            "jun[ei]?",
            "jul[iy]?",
            "aug(?:ust)?",
            "sep(?:t|tember)?",
            "o[ck]t(?:ober)?",
            "nov(?:ember)?",
            "de[cz](?:ember)?");

    private CellDates() {}

    /**
     * As YYYY, YYYY-MM or YYYY-MM-DD.
     *
     * @throws InvalidInput if it is no date, or an ambiguous one
     */
    public static String date(String cell) {
        String text = Plain.line(cell);
        return exact(withIsoDates(TIME.matcher(text).replaceFirst("")))
                .orElseThrow(() -> new InvalidInput("cell.noDate", text));
    }

    /**
     * As ISO 8601 has it if the cell is one date or two; else its words.
     *
     * @throws InvalidInput if a date in it is ambiguous or impossible
     */
    public static String period(String cell) {
        String text = Plain.line(cell);
        String iso = withIsoDates(TIME.matcher(text).replaceFirst(""));
        // "2019/20" is a school year, and "2011-12" may be one.
        return Dates.formalPeriod(iso)
                .or(() -> iso.matches("\\d{4}[-/]\\d\\d") ? Optional.empty() : exact(iso))
                .orElse(text);
    }

    /** Whether a spreadsheet may have written that date like this, in whichever country. */
    public static boolean mayBe(String cell, String date) {
        Matcher parts = NUMBERS.matcher(cell);
        if (!parts.matches() || parts.group(1) == null || date.length() < 7) {
            return false;
        }
        List<Integer> wanted = Plain.split((date + "-01").substring(0, 10), "-").stream()
                .map(Integer::valueOf)
                .toList();
        List<Integer> given = List.of(Integer.valueOf(parts.group(1)), Integer.valueOf(parts.group(3)));
        return date.substring(0, 4).endsWith(parts.group(4))
                && (given.equals(List.of(wanted.get(2), wanted.get(1)))
                        || (!parts.group(2).equals(".") && given.equals(wanted.subList(1, 3))));
    }

    private static String withIsoDates(String text) {
        String days = NUMBERS.matcher(text)
                .replaceAll(found -> found.group(1) == null
                        ? day(found.group(7), found.group(6), found.group(5), found.group())
                        : day(found));
        return MONTH_AND_YEAR
                .matcher(days)
                .replaceAll(found -> day(found.group(2), found.group(1), null, found.group()));
    }

    /** With dots the day comes first. With slashes and hyphens that depends on the country. */
    private static String day(MatchResult found) {
        int first = Integer.parseInt(found.group(1));
        int second = Integer.parseInt(found.group(3));
        boolean dotted = found.group(2).equals(".");
        if (found.group(4).length() < 4 || (!dotted && first != second && first <= 12 && second <= 12)) {
            throw new InvalidInput("cell.ambiguousDate", found.group());
        }
        boolean dayFirst = dotted || first > 12;
        return day(found.group(4), found.group(dayFirst ? 3 : 1), found.group(dayFirst ? 1 : 3), found.group());
    }

    private static String day(String year, @Nullable String month, @Nullable String day, String written) {
        try {
            YearMonth both = YearMonth.of(Integer.parseInt(year), month == null ? 1 : Integer.parseInt(month));
            return month == null
                    ? year
                    : day == null
                            ? both.toString()
                            : both.atDay(Integer.parseInt(day)).toString();
        } catch (DateTimeException impossible) {
            throw new InvalidInput("cell.noDate", written);
        }
    }

    private static Optional<String> exact(String text) {
        String iso = text.matches("\\d\\d?\\. ?\\d{4}")
                ? Dates.parse(text).filter(month -> month.length() > 4).orElse(text)
                : text;
        Matcher numbers = YEAR_FIRST.matcher(iso);
        if (numbers.matches()) {
            boolean compact = numbers.group(4) != null;
            return Optional.of(
                    day(numbers.group(1), numbers.group(compact ? 4 : 2), numbers.group(compact ? 5 : 3), text));
        }
        Matcher words = IN_WORDS.matcher(Plain.folded(Plain.abbreviate(text, 40)));
        if (!words.matches() || (words.group(1) != null && words.group(3) != null)) {
            return Optional.empty();
        }
        return IntStream.range(0, MONTHS.size())
                .filter(month -> words.group(2).matches(MONTHS.get(month)))
                .boxed()
                .findFirst()
                .map(month -> day(
                        words.group(4), String.valueOf(month + 1), words.group(words.group(1) != null ? 1 : 3), text));
    }
}

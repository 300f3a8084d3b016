package fdb.harvester.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.text.Plain;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Long repetitions of odd units, and made-up records that are full of them. */
public final class Repetitions {

    private static final List<String> ATOMS = List.of(
            "A.",
            "A",
            "a",
            "Ab",
            "1",
            "2020",
            " ",
            "\n",
            "\t",
            ",",
            ", ",
            ".",
            "-",
            "/",
            ":",
            ";",
            "(",
            ")",
            "[",
            "]",
            "{",
            "\"",
            "'",
            "*",
            "_",
            "%",
            "\\",
            "@",
            "#",
            "?",
            "<",
            ">",
            "&",
            "&amp;",
            "&lt;",
            "&#",
            "<p>",
            "</p>",
            "<br>",
            "<li>",
            "<ul>",
            "<em>",
            "</em>",
            "<a ",
            "<a href=\"https://example.org\">a</a>",
            "<a>",
            "<table>",
            "<!--",
            "<sup>1</sup>",
            "Dr. ",
            "de ",
            "cc ",
            "10.",
            "10.5072/",
            "https://",
            "###",
            "ä",
            "\u0301",
            "\u0301\u0316",
            "😀",
            "\u00a0",
            "innen",
            "schule",
            "Welle 1 ",
            "Grundgesamtheit: ",
            "persistentId=doi",
            " Version ",
            "](https://",
            "OR ");

    /** What a rule may have to see before it looks at the rest. */
    private static final List<String> OPENINGS = List.of(
            "",
            "",
            "",
            "Muster, ",
            "Muster, Ada, ",
            "10.5072/a",
            "https://example.org/",
            "<p>",
            "2020",
            "CC BY ",
            "Grundgesamtheit: ",
            "persistentId=doi");

    private static final List<String> ENDINGS = List.of("", "", "x", "!", "</p>");

    /** An attribute's value other than a namespace, or an element's text. */
    private static final Pattern SLOT =
            Pattern.compile("(?<=\\s(?!xmlns)[\\w:]{1,40}=\")[^\"]*(?=\")|(?<=>)[^<>\\s][^<>]*(?=</)");

    /** In release 1.2.0, these overflowed the stack or took quadratic time. */
    public static final List<Repetition> KNOWN = List.of(
            new Repetition("Muster, ", "A.", ""),
            new Repetition("", "A.", ""),
            new Repetition("Muster, Ada, ", "Dr. ", ""),
            new Repetition("", "<a ></a>", ""),
            new Repetition("a", "\u0301\u0316", ""),
            new Repetition("", "a-", ""),
            new Repetition("", "-<a>1", ""));

    private Repetitions() {}

    public record Repetition(String opening, String unit, String ending) {

        /** Of about that many characters. */
        public String text(int length) {
            return opening + unit.repeat(length / unit.length()) + ending;
        }

        /**
         * Puts it in place of the record's texts and of a few attributes; the same ones for the same seed.
         *
         * @param share of the texts, from 0 to 1
         */
        public String in(String record, int length, long seed, double share) {
            Random random = new Random(seed);
            String escaped = Matcher.quoteReplacement(Plain.escaped(text(length)));
            return SLOT.matcher(record).replaceAll(slot -> {
                boolean isAttribute = record.charAt(slot.start() - 1) == '"';
                return random.nextDouble() < (isAttribute ? share / 4 : share) ? escaped : "$0";
            });
        }
    }

    public static List<Repetition> drawn(long seed, int count) {
        Random random = new Random(seed);
        Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
        return Stream.generate(() -> new Repetition(
                        any.apply(OPENINGS),
                        Stream.generate(() -> any.apply(ATOMS))
                                .limit(1 + random.nextInt(2) + random.nextInt(2))
                                .collect(joining()),
                        any.apply(ENDINGS)))
                .limit(count)
                .toList();
    }

    /**
     * Holds that eight times the input takes less than 24 times the work, where a quadratic cost would take 64 times.
     * It compares processor time with itself, so the machine's speed does not matter, and a high reading is repeated unless it is far beyond the noise.
     *
     * @param workFor gives the nanoseconds of processor time that an input of that length took
     */
    public static void assertGrowsAboutLinearly(Object what, int length, Duration noise, IntToLongFunction workFor) {
        double growth = Double.MAX_VALUE;
        for (int attempt = 0; attempt < 4 && growth >= 24; attempt++) {
            long large = workFor.applyAsLong(length);
            growth = large < noise.toNanos() ? 1 : large / (double) Math.max(1, workFor.applyAsLong(length / 8));
            if (large > noise.toNanos() * 10) {
                break;
            }
        }
        assertThat(growth).as("growth of the work on %s", what).isLessThan(24);
    }

    public static long processorTimeOf(Runnable work) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
    }
}

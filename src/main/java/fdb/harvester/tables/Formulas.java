package fdb.harvester.tables;

import java.util.regex.Pattern;

/** Keeps a CSV file's cells from running as formulas, in a way that can be taken back. */
public final class Formulas {
    private static final Pattern RUNS = Pattern.compile("['\\s]*+[=+\\-@＝＋－＠]");

    private Formulas() {}

    /** A text that has such an apostrophe of its own gets a second. */
    static String guarded(String text) {
        return RUNS.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String unguarded(String cell) {
        return cell.startsWith("'") && RUNS.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}

package fdb.harvester.variables.lists;

import fdb.harvester.text.Plain;
import fdb.harvester.variables.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of a list's columns, or of its keys in JSON, in the spelling by which the readers ask for them. */
final class Columns {
    private static final Pattern KNOWN = Pattern.compile(
            "(variable|dataset|study)(_name)?|name|value|version|pid|type|url|minedition|frequency|missing|(label|description)(_[a-z]{2})?|(question|universe)(_de|_en)?");
    private static final Pattern WITH_LANGUAGE = Pattern.compile("(.+?)_(deutsch|englisch|[a-z]{2})");
    private static final Map<String, String> GERMAN = Map.ofEntries(
            Map.entry("datensatz", "dataset"),
            Map.entry("datensatzname", "dataset"),
            Map.entry("variablenname", "variable"),
            Map.entry("variablenlabel", "label"),
            Map.entry("variablelabel", "label"),
            Map.entry("datensatzlabel", "label"),
            Map.entry("wertelabel", "label"),
            Map.entry("bezeichnung", "label"),
            Map.entry("beschreibung", "description"),
            Map.entry("studie", "study"),
            Map.entry("wert", "value"),
            Map.entry("typ", "type"),
            Map.entry("frage", "question"),
            Map.entry("fragetext", "question"),
            Map.entry("grundgesamtheit", "universe"),
            Map.entry("häufigkeit", "frequency"),
            Map.entry("fehlend", "missing"));

    private Columns() {}

    static String normal(String written) {
        String name = Plain.line(written.replaceAll("[()\\[\\]]", " "))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ -]", "_");
        Matcher tagged = WITH_LANGUAGE.matcher(name);
        return tagged.matches()
                ? english(tagged.group(1)) + "_" + tagged.group(2).substring(0, 2)
                : english(name);
    }

    private static String english(String name) {
        return GERMAN.getOrDefault(name.replace("_", ""), name);
    }

    static boolean isKnown(String normal) {
        return KNOWN.matcher(normal).matches();
    }

    /**
     * The texts of the columns STEM and STEM_LANGUAGE. Beside a German column and no English one, the untagged column is English: that is SOEP's way.
     *
     * @param cell gives the text of the column at an index
     */
    static Words words(List<String> columns, String stem, IntFunction<String> cell) {
        Words words = Words.NONE;
        // A column's own text goes before one that only stands in for it elsewhere, as "[de] …" does.
        for (boolean standIns : List.of(false, true)) {
            for (int i = 0; i < columns.size(); i++) {
                String column = columns.get(i);
                // In question_id and Frage-Nr, the two letters are no language.
                boolean tagged = column.length() == stem.length() + 3
                        && column.charAt(stem.length()) == '_'
                        && (stem.equals("labels") || isKnown(column));
                if (column.startsWith(stem)
                        && (tagged || column.equals(stem))
                        && isStandIn(cell.apply(i)) == standIns) {
                    words = words.plus(
                            tagged
                                    ? column.substring(stem.length() + 1)
                                    : columns.contains(stem + "_de") && !columns.contains(stem + "_en") ? "en" : null,
                            cell.apply(i));
                }
            }
        }
        return words;
    }

    private static boolean isStandIn(String text) {
        return text.startsWith("[de]") || text.startsWith("[en]");
    }
}

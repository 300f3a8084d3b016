package fdb.harvester.variables;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An id of DZHW's metadata system, such as {@code var-gra2005-ds1-stu01$}.
 *
 * @param project for a publication, its key
 * @param number of the survey, dataset or instrument; 0 where there is none
 * @param name of the variable, or the number of the question; empty otherwise
 */
public record DzhwId(Kind kind, String project, int number, String name) {

    public enum Kind {
        DATA_PACKAGE("stu", "", false),
        SURVEY("sur", "sy", false),
        DATASET("dat", "ds", false),
        VARIABLE("var", "ds", true),
        INSTRUMENT("ins", "ins", false),
        QUESTION("que", "ins", true),
        PUBLICATION("pub", "", false);

        private final String prefix;
        private final String counter;
        private final boolean named;
        private final Pattern pattern;

        Kind(String prefix, String counter, boolean named) {
            this.prefix = prefix;
            this.counter = counter;
            this.named = named;
            pattern =
                    Pattern.compile(prefix + "-([^\\s$]+?)" + (counter.isEmpty() ? "()" : "-" + counter + "(\\d{1,6})")
                            + (named ? "-([^\\s$]+)" : "()") + "\\$?");
        }
    }

    /** With or without the closing dollar sign. */
    public static Optional<DzhwId> parse(String text) {
        for (Kind kind : Kind.values()) {
            Matcher id = kind.pattern.matcher(text.strip());
            if (id.matches()) {
                return Optional.of(new DzhwId(
                        kind, id.group(1), id.group(2).isEmpty() ? 0 : Integer.parseInt(id.group(2)), id.group(3)));
            }
        }
        return Optional.empty();
    }

    /** Empty if the dataset's name gives no number: lists call it ds1, 1, gra2005-ds1, or by its id. */
    public static Optional<DzhwId> ofVariable(String project, String dataset, String variable) {
        Matcher number = Pattern.compile("(?i)(?:(?:.*[-_])?ds)?(\\d{1,6})\\$?").matcher(dataset);
        return parse(variable)
                .filter(id -> id.kind() == Kind.VARIABLE)
                .or(() -> number.matches()
                        ? Optional.of(new DzhwId(Kind.VARIABLE, project, Integer.parseInt(number.group(1)), variable))
                        : Optional.empty());
    }

    /** A list may name a variable by its id. */
    public static String variableName(String nameOrId) {
        return nameOrId.startsWith("var-") ? parse(nameOrId).map(DzhwId::name).orElse(nameOrId) : nameOrId;
    }

    /** As in URLs: without the dollar sign. */
    public String bare() {
        return kind.prefix + "-" + project + (kind.counter.isEmpty() ? "" : "-" + kind.counter + number)
                + (kind.named ? "-" + name : "");
    }

    @Override
    public String toString() {
        return bare() + "$";
    }
}

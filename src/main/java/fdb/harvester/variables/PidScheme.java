package fdb.harvester.variables;

import static java.util.stream.Collectors.joining;

import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a variable's PID follows from its key: by the SOEP or DZHW scheme, or by a template. */
public record PidScheme(String template) {

    public static final PidScheme SOEP = new PidScheme("{prefix}/soep.{doiSuffix}.{dataset}.{variable}");
    public static final PidScheme DZHW = new PidScheme("{prefix}/dzhw:{project}_{variable}:{version}");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w*)}");
    private static final List<String> NAMES =
            List.of("prefix", "doi", "doiSuffix", "study", "project", "version", "release", "dataset", "variable");
    private static final Pattern DZHW_DOI = Pattern.compile("(?i)[^/]+/DZHW:([^:]+):(.+)");
    private static final Pattern DZHW_PID = Pattern.compile("(?i)[^/]+/dzhw:[^_:]+_(.+):[^:]+");

    /** @param text {@code soep}, {@code dzhw} or a template */
    public static PidScheme of(String text) {
        String typed = text.strip();
        if (typed.equalsIgnoreCase("soep") || typed.equalsIgnoreCase("dzhw")) {
            return typed.equalsIgnoreCase("soep") ? SOEP : DZHW;
        }
        if (!typed.contains("{variable}")
                || !PLACEHOLDER.matcher(typed).results().allMatch(found -> NAMES.contains(found.group(1)))) {
            throw new InvalidInput("scheme.invalid", text, NAMES.stream().collect(joining("}, {", "{", "}")));
        }
        return new PidScheme(typed);
    }

    /** What was typed, for storing; null if nothing was. */
    public static @Nullable String checked(String typed) {
        if (typed.isBlank()) {
            return null;
        }
        of(typed);
        return typed.strip();
    }

    /**
     * What a template is filled from.
     *
     * @param prefix empty if none is configured
     */
    public record Context(String prefix, String doi, String series, String release) {

        /** A DZHW DOI names its project and version. */
        public static Context of(
                String prefix, String doi, @Nullable String series, @Nullable String release, String releaseOtherwise) {
            Matcher dzhw = DZHW_DOI.matcher(doi);
            boolean known = dzhw.matches();
            return new Context(
                    prefix,
                    doi,
                    series != null ? series : known ? dzhw.group(1) : doi,
                    release != null ? release : known ? dzhw.group(2) : releaseOtherwise);
        }

        public String project() {
            Matcher dzhw = DZHW_DOI.matcher(doi);
            return dzhw.matches() ? dzhw.group(1) : series;
        }

        /** @param escape makes a value fit its place */
        public String fill(String template, String dataset, String variable, UnaryOperator<String> escape) {
            return PLACEHOLDER
                    .matcher(template)
                    .replaceAll(found -> Matcher.quoteReplacement(escape.apply(
                            switch (found.group(1)) {
                                case "prefix" -> prefix;
                                case "doi" -> doi;
                                case "doiSuffix" -> doi.substring(doi.indexOf('/') + 1);
                                case "study" -> series;
                                case "project" -> project();
                                case "version", "release" -> release;
                                case "dataset" -> dataset;
                                case "variable" -> DzhwId.variableName(variable);
                                default -> found.group();
                            })));
        }

        /** DZHW's version is the DOI's, whatever a list calls its release. */
        public Context forDzhw() {
            Matcher dzhw = DZHW_DOI.matcher(doi);
            return dzhw.matches() ? new Context(prefix, doi, series, dzhw.group(2)) : this;
        }
    }

    public String pid(Context context, String dataset, String variable) {
        if (context.prefix().isEmpty() && template.contains("{prefix}")) {
            throw new Refusal("scheme.noPrefix");
        }
        return (equals(DZHW) ? context.forDzhw() : context).fill(template, dataset, variable, UnaryOperator.identity());
    }

    /** The variable that a PID names, as far as can be told. Dots occur inside the parts of a SOEP PID, so it stays whole. */
    static String variableOf(String handle) {
        Matcher dzhw = DZHW_PID.matcher(handle);
        return dzhw.matches() ? dzhw.group(1) : handle.substring(handle.indexOf('/') + 1);
    }
}

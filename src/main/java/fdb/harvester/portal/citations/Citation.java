package fdb.harvester.portal.citations;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How to cite a study. Every part is one line of plain text.
 *
 * @param fullTitle the title with its subtitle
 * @param version without the word "Version"
 */
public record Citation(
        List<Creator> creators,
        String year,
        String title,
        String fullTitle,
        String version,
        String publisher,
        String doi) {

    private static final Pattern ENDS_IN_MARK = Pattern.compile("[.?!:…][\"”“«»']?$");

    record Creator(String name, boolean isPerson) {}

    public static Citation of(Description study, String language) {
        String date = requireNonNullElse(study.first(Field.PUBLICATION_DATE), "");
        String publisher = study.in(language, study.has(Field.PUBLISHER) ? Field.PUBLISHER : Field.ARCHIVE).stream()
                .map(Value::text)
                .findFirst()
                .orElse("");
        String title = requireNonNullElse(study.title(language), requireNonNullElse(study.doi(), "–"));
        return new Citation(
                study.in(language, Field.CREATOR).stream()
                        .map(name -> new Creator(Names.cited(name), Names.isPerson(name)))
                        .toList(),
                date.substring(0, Math.min(4, date.length())),
                title,
                withSubtitle(title, study),
                Plain.line(study.first(Field.VERSION)).replaceFirst("(?i)^(?:version\\b|ver\\.)[ :]*+(?=\\S)", ""),
                publisher,
                requireNonNullElse(study.doi(), ""));
    }

    private static String joined(String separator, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(joining(separator));
    }

    /** A subtitle in another language belongs to another title. */
    private static String withSubtitle(String title, Description study) {
        String language = study.get(Field.TITLE).stream()
                .filter(one -> one.text().equals(title))
                .findFirst()
                .map(Value::language)
                .orElse(null);
        return study.get(Field.OTHER_TITLE).stream()
                .filter(other -> "Subtitle".equalsIgnoreCase(other.code())
                        && (language == null || other.language() == null || language.equals(other.language())))
                .findFirst()
                .map(Value::text)
                .filter(subtitle -> !title.toLowerCase(Locale.ROOT).contains(subtitle.toLowerCase(Locale.ROOT)))
                .map(subtitle -> parted(":", title, subtitle))
                .orElse(title);
    }

    /** The parts that are not empty, with the mark between them, except behind one that ends in a mark of its own. */
    private static String parted(String mark, String... parts) {
        return Arrays.stream(parts)
                .filter(part -> !part.isEmpty())
                .reduce((before, next) -> before + (ENDS_IN_MARK.matcher(before).find() ? " " : mark + " ") + next)
                .orElse("");
    }

    private String names(int most) {
        return creators.stream().limit(most).map(Creator::name).collect(joining("; "));
    }

    public String byline() {
        return joined(" · ", names(3) + (creators.size() > 3 ? " et al." : ""), year, publisher);
    }

    public String text() {
        String who = joined(" ", names(creators.size()), year.isEmpty() ? "" : "(" + year + ")");
        return parted(
                ".",
                joined(": ", who, fullTitle),
                version.isEmpty() ? "" : "Version " + version,
                publisher,
                doi.isEmpty() ? "" : Doi.link(doi));
    }

    public String bibtex(long studyId) {

        String authors = creators.stream().map(Citation::bibtexName).collect(joining(" and "));
        return Stream.of(
                        entry("author", authors),
                        entry("title", "{" + tex(fullTitle) + "}"),
                        entry("year", year),
                        entry("version", tex(version)),
                        entry("publisher", tex(publisher)),
                        entry("doi", doi.replaceAll("[{}\\\\]", "")),
                        entry("url", doi.isEmpty() ? "" : Doi.link(doi)))
                .filter(line -> !line.isEmpty())
                .collect(joining(",\n", "@misc{study" + studyId + ",\n", "\n}\n"));
    }

    /** An organisation's name is braced, so that it is not taken for a person's. BibTeX wants a suffix before the first name. */
    private static String bibtexName(Creator creator) {
        String name = creator.name();
        boolean fits = creator.isPerson() && name.matches("[^,]+(,[^,]+){0,2}") && !name.contains(" and ");
        return fits ? tex(name.replaceFirst("^([^,]+)(,[^,]+)(,[^,]+)$", "$1$3$2")) : "{" + tex(name) + "}";
    }

    private static String entry(String key, String value) {
        return value.isEmpty() ? "" : "  " + key + " = {" + value + "}";
    }

    private static String tex(String text) {
        return Pattern.compile("[\\\\{}%&$#_^~<>]")
                .matcher(text)
                .replaceAll(special -> Matcher.quoteReplacement(
                        switch (special.group()) {
                            case "\\" -> "\\textbackslash{}";
                            case "{" -> "\\textbraceleft{}";
                            case "}" -> "\\textbraceright{}";
                            case "^" -> "\\textasciicircum{}";
                            case "~" -> "\\textasciitilde{}";
                            case "<" -> "\\textless{}";
                            case ">" -> "\\textgreater{}";
                            default -> "\\" + special.group();
                        }));
    }

    public String ris() {
        // A comma at its end tells reference managers that the others in a name do not part a last name from a first.
        Stream<String> lines = Stream.of(
                        Stream.of("TY  - DATA"),
                        creators.stream()
                                .map(creator -> "AU  - " + creator.name()
                                        + (!creator.isPerson() && creator.name().contains(",") ? "," : "")),
                        Stream.of(
                                "TI  - " + fullTitle,
                                "PY  - " + year,
                                "ET  - " + version,
                                "PB  - " + publisher,
                                "DO  - " + doi,
                                "UR  - " + (doi.isEmpty() ? "" : Doi.link(doi))))
                .flatMap(some -> some);
        return lines.filter(line -> line.length() > "TY  - ".length()).collect(joining("\r\n", "", "\r\nER  - \r\n"));
    }
}

package fdb.harvester.portal.citations;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How to cite a study. Every part is one line of plain text. */
public record Citation(
        List<Creator> creators, String year, String title, String version, String publisher, String doi) {

    record Creator(String name, boolean isPerson) {}

    public static Citation of(Description study, String language) {
        String date = requireNonNullElse(study.first(Field.PUBLICATION_DATE), "");
        String publisher = study.in(language, study.has(Field.PUBLISHER) ? Field.PUBLISHER : Field.ARCHIVE).stream()
                .map(Value::text)
                .findFirst()
                .orElse("");
        return new Citation(
                study.in(language, Field.CREATOR).stream()
                        .map(name -> new Creator(Names.cited(name), Names.isPerson(name)))
                        .toList(),
                date.substring(0, Math.min(4, date.length())),
                requireNonNullElse(study.title(language), requireNonNullElse(study.doi(), "–")),
                requireNonNullElse(study.first(Field.VERSION), ""),
                publisher,
                requireNonNullElse(study.doi(), ""));
    }

    private static String joined(String separator, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(joining(separator));
    }

    private String names(int most) {
        return creators.stream().limit(most).map(Creator::name).collect(joining("; "));
    }

    public String byline() {
        return joined(" · ", names(3) + (creators.size() > 3 ? " et al." : ""), year, publisher);
    }

    public String text() {
        String who = joined(" ", names(creators.size()), year.isEmpty() ? "" : "(" + year + ")");
        return joined(
                ". ",
                joined(": ", who, title),
                version.isEmpty() ? "" : "Version " + version,
                publisher,
                doi.isEmpty() ? "" : Doi.link(doi));
    }

    public String bibtex(long studyId) {

        String authors = creators.stream().map(Citation::bibtexName).collect(joining(" and "));
        return Stream.of(
                        entry("author", authors),
                        entry("title", "{" + tex(title) + "}"),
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
                                "TI  - " + title,
                                "PY  - " + year,
                                "ET  - " + version,
                                "PB  - " + publisher,
                                "DO  - " + doi,
                                "UR  - " + (doi.isEmpty() ? "" : Doi.link(doi))))
                .flatMap(some -> some);
        return lines.filter(line -> line.length() > "TY  - ".length()).collect(joining("\r\n", "", "\r\nER  - \r\n"));
    }
}

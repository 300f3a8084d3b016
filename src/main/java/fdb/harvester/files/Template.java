package fdb.harvester.files;

import fdb.harvester.coreset.Rules;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.TableRowFormat;
import fdb.harvester.tables.TableWriter;
import fdb.harvester.text.Message;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An empty table for a delivery: the headings, a made-up example, and in a workbook the terms that the network knows. */
public final class Template {
    private static final String EXAMPLE_DOI = "10.5072/example";
    private static final Message TERMS = Message.of("template.terms");
    private static final List<Field> USEFUL =
            List.of(Field.RIGHTS, Field.DATA_TYPE, Field.VERSION, Field.LANDING_PAGE, Field.FUNDING);

    private Template() {}

    /** The required fields come first, and have a star. */
    public static void write(TableWriter.Type type, OutputStream out, Rules rules, Locale locale) {
        List<Field> required = rules.profile().required();
        List<Field> fields = Stream.of(
                        List.of(Field.TITLE, Field.DOI),
                        required,
                        rules.profile().recommended(),
                        Field.CORE,
                        USEFUL)
                .flatMap(List::stream)
                .distinct()
                .toList();
        try (TableWriter table =
                TableWriter.of(type, out, Message.of("nav.studies").in(locale), locale)) {
            table.row(fields.stream()
                    .map(field -> field.label().in(locale)
                            + (field == Field.TITLE || field == Field.ABSTRACT ? " (" + locale.getLanguage() + ")" : "")
                            + (required.contains(field) ? " *" : ""))
                    .toList());
            table.row(fields.stream()
                    .map(field -> example(field, rules.vocabularies(), locale))
                    .toList());
            if (table.nextSheet(TERMS.in(locale))) {
                table.row(Stream.of("column.field", "vocabulary.term")
                        .map(key -> Message.of(key).in(locale))
                        .toList());
                fields.forEach(field -> rules.vocabularies()
                        .of(field)
                        .terms()
                        .forEach(term ->
                                table.row(List.of(field.label().in(locale), term.label(locale.getLanguage())))));
            }
        }
    }

    private static String example(Field field, Vocabularies vocabularies, Locale locale) {
        return switch (field) {
            case DOI -> EXAMPLE_DOI;
            case TITLE, ABSTRACT, UNIVERSE, KEYWORDS, ARCHIVE ->
                Message.of("template." + field.key()).in(locale);
            case CREATOR -> "Muster, Erika; Beispiel, Max";
            case PUBLICATION_DATE -> "2021-02-03";
            case TEMPORAL_COVERAGE -> "2019-09/2020-06";
            case RIGHTS -> "CC BY 4.0";
            case VERSION -> "1.0.0";
            default ->
                vocabularies.of(field).terms().stream()
                        .limit(field == Field.UNIT ? 2 : 1)
                        .map(term -> term.label(locale.getLanguage()))
                        .collect(Collectors.joining("; "));
        };
    }

    static boolean isOwnSheet(String name) {
        return name.equals(TERMS.english()) || name.equals(TERMS.in(Locale.GERMAN));
    }

    /** Other files may have the example's DOI too, so it has to have its title as well. Its abstract alone gives it away. */
    static boolean isExample(List<TableRowFormat.Cell> cells) {
        return (cells.stream().anyMatch(cell -> cell.text().equals(EXAMPLE_DOI))
                        && has(cells, Message.of("template.title")))
                || has(cells, Message.of("template.abstract"));
    }

    private static boolean has(List<TableRowFormat.Cell> cells, Message example) {
        List<String> texts = List.of(example.english(), example.in(Locale.GERMAN));
        return cells.stream().anyMatch(cell -> texts.contains(cell.text()));
    }
}

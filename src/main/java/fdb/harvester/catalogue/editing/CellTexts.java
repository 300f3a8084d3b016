package fdb.harvester.catalogue.editing;

import fdb.harvester.catalogue.prose.Prose;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.CellDates;
import fdb.harvester.metadata.Cells;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.tables.Formulas;
import fdb.harvester.tables.TableWriter;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A field's values as the text of a table's cell, and the way back from a cell that a curator has changed. */
public final class CellTexts {

    private static final String PARAGRAPH = "\n\n";

    /** Stand for the separators inside a stored value while the cell around it is split. No stored text has these characters. */
    private static final String SEPARATORS = ";|";

    private static final String STAND_INS = "\uFFFE\uFFFF";

    private CellTexts() {}

    /** Whether the field has a column for each language. */
    public static boolean isTranslated(Field field) {
        return field.kind() == Field.Kind.RICH || field.isTranslated();
    }

    public static String of(Field field, List<Value> values) {
        return values.stream()
                .map(value -> of(field, value))
                .collect(Collectors.joining(
                        field.kind() == Field.Kind.RICH ? PARAGRAPH : Cells.isList(field) ? "; " : "\n"));
    }

    public static String of(Field field, Value value) {
        if (field.holdsHtml(value)) {
            return new Prose(value.text()).text();
        }
        return field.kind() == Field.Kind.TYPED && value.code() != null
                ? value.code() + ": " + value.text()
                : value.text();
    }

    /**
     * Whether the cell is as it was exported, but for what a spreadsheet does to it by opening and saving it.
     *
     * @param fromCsv whether the spreadsheet has had to guess which cells are numbers and dates
     */
    public static boolean isUntouched(Field field, List<Value> values, String cell, boolean fromCsv) {
        String shown = of(field, values);
        if (cell.equals(shown)
                || Stream.of(cell, Formulas.unguarded(cell))
                        .map(CellTexts::lines)
                        .anyMatch(List.of(lines(shown), lines(TableWriter.inWorkbook(shown)))::contains)) {
            return true;
        }
        return fromCsv
                && (isSameNumber(cell, shown)
                        || (shown.matches("\\d{4}(-\\d\\d){1,2}") && CellDates.mayBe(cell, shown))
                        || (shown.matches("(?i)true|false|wahr|falsch") && shown.equalsIgnoreCase(cell)));
    }

    private static List<String> lines(String text) {
        return text.strip().lines().map(Plain::line).toList();
    }

    /** Only with fewer digits, since a spreadsheet drops zeros but adds none. */
    private static boolean isSameNumber(String cell, String shown) {
        String number = "[-+]?\\d{1,15}(?:[.,]\\d{1,15})?";
        return cell.length() < shown.length()
                && cell.matches(number)
                && shown.matches(number)
                && new BigDecimal(cell.replace(',', '.')).compareTo(new BigDecimal(shown.replace(',', '.'))) == 0;
    }

    /**
     * A value that the cell still has keeps all that the cell does not show of it.
     *
     * @param language of values that are new
     * @throws InvalidInput if a value is not what its field needs
     */
    public static List<Value> changed(
            Field field, @Nullable String language, List<Value> before, String cell, Vocabularies vocabularies) {
        Cells.requireNoError(cell);
        String shown = of(field, before);
        if (!TableWriter.inWorkbook(shown).equals(shown) && cell.endsWith("[…]")) {
            throw new InvalidInput("cell.cut");
        }
        if (field.kind() == Field.Kind.RICH) {
            return prose(field, language, before, cell, vocabularies);
        }
        return listed(field, language, before, parts(field, before, cell), vocabularies);
    }

    private static List<String> parts(Field field, List<Value> before, String cell) {
        if (!Cells.isList(field)) {
            return before.size() > 1 ? cell.lines().toList() : Cells.split(field, cell);
        }
        String text = cell;
        for (String whole : before.stream()
                .map(value -> of(field, value))
                .filter(one -> StringUtils.containsAny(one, SEPARATORS))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList()) {
            text = text.replace(whole, StringUtils.replaceChars(whole, SEPARATORS, STAND_INS));
        }
        return Cells.split(field, text).stream()
                .map(part -> StringUtils.replaceChars(part, STAND_INS, SEPARATORS))
                .toList();
    }

    /** @param parts one for each value, as {@link #of(Field, Value)} gives them for those that stay */
    public static List<Value> listed(
            Field field, @Nullable String language, List<Value> before, List<String> parts, Vocabularies vocabularies) {
        Map<String, Value> known = new HashMap<>();
        before.forEach(value -> known.putIfAbsent(of(field, value), value));
        List<String> lines = parts.stream()
                .map(Plain::line)
                .filter(part -> !part.isEmpty())
                .map(part -> known.containsKey(part) ? part : withIsoDates(field, part))
                .toList();
        if (field.kind() == Field.Kind.TYPED) {
            return lines.stream()
                    .map(line -> known.containsKey(line)
                            ? known.get(line)
                            : Cells.value(field, null, line)
                                    .orElseThrow(() -> new InvalidInput("study.placeholder", field.label(), line)))
                    .toList();
        }
        return TypedLines.of(field, language, String.join("\n", lines), before, vocabularies).stream()
                .map(value -> field.kind() == Field.Kind.NAME && !known.containsKey(value.text())
                        ? Cells.value(field, language, value.text())
                                .filter(name -> name.code() != null)
                                .orElse(value)
                        : value)
                .toList();
    }

    private static String withIsoDates(Field field, String text) {
        return switch (field) {
            case PUBLICATION_DATE, EMBARGO -> CellDates.date(text);
            case TEMPORAL_COVERAGE -> CellDates.period(text);
            default -> text;
        };
    }

    /** The values with which the cell still begins and ends stay. Those between them become one, with their formatting on its words. */
    private static List<Value> prose(
            Field field, @Nullable String language, List<Value> before, String cell, Vocabularies vocabularies) {
        String rest = PARAGRAPH + cell + PARAGRAPH;
        int first = 0;
        int end = before.size();
        // A single text is never split, so that a paragraph which is added to it belongs to it.
        boolean several = end > 1 || before.stream().anyMatch(value -> !field.holdsHtml(value));
        while (several && first < end && rest.startsWith(PARAGRAPH + of(field, before.get(first)) + PARAGRAPH)) {
            rest = rest.substring(
                    PARAGRAPH.length() + of(field, before.get(first++)).length());
        }
        while (several && first < end && rest.endsWith(PARAGRAPH + of(field, before.get(end - 1)) + PARAGRAPH)) {
            rest = rest.substring(
                    0,
                    rest.length()
                            - PARAGRAPH.length()
                            - of(field, before.get(--end)).length());
        }
        List<String> stored = before.subList(first, end).stream()
                .filter(field::holdsHtml)
                .map(Value::text)
                .toList();
        String html = new Prose(
                        stored.size() == 1
                                ? stored.get(0)
                                : stored.stream()
                                        .map(text -> text.matches("(?s)<(p|ul|ol)>.*") ? text : "<p>" + text + "</p>")
                                        .collect(Collectors.joining()))
                .retyped(rest.strip());
        TypedLines.requireNoPlaceholder(field, html);
        List<Value> between =
                html.isEmpty() ? List.of() : vocabularies.map(field, List.of(new Value(html, language, null)));
        return Stream.of(before.subList(0, first), between, before.subList(end, before.size()))
                .flatMap(List::stream)
                .toList();
    }
}

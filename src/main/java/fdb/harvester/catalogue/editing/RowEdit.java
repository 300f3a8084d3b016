package fdb.harvester.catalogue.editing;

import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.files.Column;
import fdb.harvester.files.Headings;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.tables.Formulas;
import fdb.harvester.tables.TableRow;
import fdb.harvester.text.InvalidInput;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a table's row changes in a description. */
public final class RowEdit {
    private final Headings.Layout layout;
    private final TableRow row;
    private final Vocabularies vocabularies;

    public RowEdit(Headings.Layout layout, TableRow row, Vocabularies vocabularies) {
        this.layout = layout;
        this.row = row;
        this.vocabularies = vocabularies;
    }

    /** Which of a field's values a column of an export holds. */
    public static Predicate<Value> heldBy(Column column) {
        return value -> (column.language() == null && !CellTexts.isTranslated(column.field()))
                || Objects.equals(column.language(), value.language());
    }

    /**
     * @param editable the fields that a curator may change
     * @throws InvalidInput naming the column that cannot be used
     */
    public Description applyTo(Description base, List<Field> editable) {
        Description edited = base;
        Map<Column, List<Integer>> places = layout.columns().keySet().stream()
                .collect(Collectors.groupingBy(layout.columns()::get, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<Column, List<Integer>> entry : places.entrySet()) {
            Column column = entry.getKey();
            Field field = column.field();
            String cell = entry.getValue().stream()
                    .map(row::cell)
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining("\n"));
            Predicate<Value> held = held(column, cell, base, places.keySet());
            List<Value> before = base.get(field).stream().filter(held).toList();
            if (field == Field.DOI
                    || CellTexts.isUntouched(field, before, cell, row.sheet().isEmpty())) {
                continue;
            }
            try {
                if (!editable.contains(field)) {
                    throw new InvalidInput("bulk.fixed", field.label());
                }
                String language = column.language() != null || !CellTexts.isTranslated(field)
                        ? column.language()
                        : before.stream()
                                .map(Value::language)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null);
                edited = edited.with(
                        field,
                        replaced(
                                edited.get(field),
                                before,
                                CellTexts.changed(field, language, before, Formulas.unguarded(cell), vocabularies)));
            } catch (InvalidInput invalid) {
                throw new InvalidInput(
                        "cell.inColumn", layout.heading(entry.getValue().get(0)), invalid.reason());
            }
        }
        return edited;
    }

    /** In a table that is no export, a field's only column stands for the field as a German reader sees it; an empty cell for all of it. */
    private Predicate<Value> held(Column column, String cell, Description base, Set<Column> all) {
        Field field = column.field();
        if (layout.has(Headings.REVISION)
                || !CellTexts.isTranslated(field)
                || all.stream().anyMatch(other -> other.field() == field && other.language() != null)) {
            return heldBy(column);
        }
        return cell.isEmpty() || CellTexts.isUntouched(field, base.get(field), cell, false)
                ? value -> true
                : base.in("de", field)::contains;
    }

    /** The new values take the places of the old ones, so that the order of the field's languages stays. */
    private static List<Value> replaced(List<Value> all, List<Value> before, List<Value> after) {
        Set<Value> old = Set.copyOf(before);
        Deque<Value> next = new ArrayDeque<>(after);
        int left = before.size();
        List<Value> values = new ArrayList<>();
        for (Value value : all) {
            if (!old.contains(value) || left == 0) {
                values.add(value);
            } else if (--left == 0) {
                values.addAll(next);
                next.clear();
            } else if (!next.isEmpty()) {
                values.add(next.remove());
            }
        }
        values.addAll(next);
        return values;
    }
}

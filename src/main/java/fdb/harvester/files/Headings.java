package fdb.harvester.files;

import fdb.harvester.metadata.Field;
import fdb.harvester.tables.TableRow;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what each column of a table is for: by what a person has chosen for its heading, else by the heading itself. */
public final class Headings {
    public static final Headings USUAL = new Headings(Map.of());

    /** The choice for a column that is to be ignored. */
    public static final String IGNORED = "-";

    /** The column that names a row's record, or in an edit its study. */
    public static final String ID = "id";

    /** The columns of an export that say nothing about a study's description. */
    public static final String REVISION = "revision";

    public static final String PORTAL = "portal";

    /** In the column {@link #PORTAL}, for a study that anyone may see. */
    public static final String PUBLIC = "public";

    private static final Set<String> IDENTIFYING =
            Set.of(ID, "oaiid", "oaiidentifier", "oaikennung", "identifier", "kennung");

    private final Map<String, String> chosen = new HashMap<>();

    /**
     * @param choices from a heading to a column as {@link Column#heading} writes it, {@link #ID} or {@link #IGNORED}
     * @throws InvalidInput if a choice is none of these
     */
    public Headings(Map<String, String> choices) {
        choices.forEach((heading, choice) -> {
            String use = choice.isBlank() || choice.strip().equals(IGNORED) ? IGNORED : usualUseOf(choice.strip());
            if (use.isEmpty()) {
                throw new InvalidInput(
                        "rules.unknownField", choice, Field.join(Field.ALL).replace(",", ", "));
            }
            chosen.put(Column.key(heading), use);
        });
    }

    /** @param options each as HEADING=KEY. They come before the earlier choices */
    public static Headings of(Map<String, String> earlier, List<String> options) {
        Map<String, String> choices = new LinkedHashMap<>(earlier);
        for (String option : options) {
            int sign = option.lastIndexOf('=');
            if (sign < 1) {
                throw new InvalidInput("file.badColumnOption", option);
            }
            choices.remove(option.substring(0, sign));
            choices.put(option.substring(0, sign), option.substring(sign + 1));
        }
        return new Headings(choices);
    }

    /** One of the constants here, or a column as {@link Column#heading} writes it; empty if the heading is not known. */
    public String useOf(String heading) {
        return chosen.getOrDefault(Column.key(heading), usualUseOf(heading));
    }

    private static String usualUseOf(String heading) {
        String key = Column.key(heading);
        return IDENTIFYING.contains(key)
                ? ID
                : key.equals(REVISION) || key.equals(PORTAL)
                        ? key
                        : Column.named(heading).map(Column::heading).orElse("");
    }

    public boolean isKnown(String heading) {
        return !useOf(heading).isEmpty();
    }

    /** A sheet's row of headings, with the use of each. */
    public Layout layout(TableRow headings) {
        return new Layout(headings, headings.cells().stream().map(this::useOf).toList());
    }

    public static final class Layout {
        private final TableRow headings;
        private final List<String> uses;
        private final Map<Integer, Column> columns = new TreeMap<>();

        private Layout(TableRow headings, List<String> uses) {
            this.headings = headings;
            this.uses = uses;
            IntStream.range(0, uses.size())
                    .forEach(place -> Column.named(uses.get(place)).ifPresent(column -> columns.put(place, column)));
        }

        /** Those that hold a field, by their places from 0. */
        public Map<Integer, Column> columns() {
            return columns;
        }

        public String heading(int place) {
            return Plain.line(headings.cell(place));
        }

        String use(int place) {
            return uses.get(place);
        }

        int width() {
            return uses.size();
        }

        public boolean has(String use) {
            return uses.contains(use);
        }

        /** The row's cell in the first column with that use; empty if there is none. */
        public String cell(TableRow row, String use) {
            return Plain.line(row.cell(uses.indexOf(use)));
        }

        /** A long sheet may repeat its headings. */
        public boolean isRepeatedBy(TableRow row) {
            return row.cells().equals(headings.cells());
        }

        /** Null unless the row has more cells than there are headings, which shifts the others too if a separator is the cause. */
        public @Nullable Message overflowOf(TableRow row) {
            return row.cells().size() > width() && row.sheet().isEmpty()
                    ? Message.of("table.extraCells", row.cells().size(), width())
                    : null;
        }

        /** Names each column in which the row has something that is not read. */
        public Stream<Message> leftOutOf(TableRow row) {
            return IntStream.range(0, overflowOf(row) == null ? row.cells().size() : width())
                    .filter(place -> !row.cell(place).isEmpty()
                            && (place >= width()
                                    || use(place).isEmpty()
                                    || use(place).equals(IGNORED)))
                    .mapToObj(place -> heading(place).isEmpty()
                            ? Message.of("table.unnamedLeftOut", place + 1)
                            : Message.of("table.columnLeftOut", heading(place)));
        }
    }
}

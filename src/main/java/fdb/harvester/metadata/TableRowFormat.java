package fdb.harvester.metadata;

import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.XmlWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * One row of a delivered table, in XML of our own. It keeps each cell as it was written, with its column's heading and the field that
 * was chosen for it, so that better readers can read it again.
 */
public final class TableRowFormat implements Format {
    public static final String NAME = "table";

    private static final String NAMESPACE = "urn:fdb-harvester:row:1";

    TableRowFormat() {}

    /** @param language null if the heading names none */
    public record Cell(
            String heading, Field field, @Nullable String language, String text) {}

    public static String xml(List<Cell> cells) {
        return XmlWriter.document(
                "row",
                NAMESPACE,
                xml -> cells.forEach(cell -> xml.element(
                        "cell",
                        cell.text(),
                        "field",
                        cell.field().key(),
                        "xml:lang",
                        cell.language(),
                        "heading",
                        cell.heading())));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String namespace() {
        return NAMESPACE;
    }

    @Override
    public boolean recognises(String namespace, String element) {
        return namespace.equals(NAMESPACE) && element.equals("row");
    }

    @Override
    public boolean needsFlag() {
        return false;
    }

    @Override
    public Description read(XMLStreamReader2 reader) throws XMLStreamException {
        Description.Builder study = new Description.Builder();
        // A reader keeps the first of these values only, so two columns have to agree. A date comes before its bare
        // year.
        Map<Field, String> single = new EnumMap<>(Field.class);
        for (Element cell :
                Element.readRoot(reader, Set.of(), namespace -> false).children("cell")) {
            Field field = Field.byKey(cell.attribute("field"))
                    .orElseThrow(() -> new Refusal("cell.noField", cell.attribute("field")));
            try {
                Cells.requireNoError(cell.text());
                for (String part : Cells.split(field, cell.text())) {
                    Optional<Value> value =
                            field == Field.DOI || field == Field.PUBLICATION_DATE || field == Field.EMBARGO
                                    ? Cells.value(field, null, part)
                                    : Optional.empty();
                    value.ifPresentOrElse(
                            one -> single.merge(field, one.text(), (first, second) -> agreed(field, first, second)),
                            () -> Cells.add(study, field, cell.language(), part));
                }
            } catch (InvalidInput invalid) {
                throw new Refusal("cell.inColumn", cell.attribute("heading"), invalid.reason());
            }
        }
        single.forEach(study::add);
        if (study.has(Field.RIGHTS)) {
            study.coverElsewhere(Field.AVAILABILITY);
        }
        return study.build();
    }

    private static String agreed(Field field, String first, String second) {
        if (field == Field.DOI
                ? !first.equalsIgnoreCase(second)
                : !first.startsWith(second) && !second.startsWith(first)) {
            throw new InvalidInput("cell.contradicts", second, first, field.label());
        }
        return second.length() > first.length() ? second : first;
    }
}

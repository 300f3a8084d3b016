package fdb.harvester.desk.review;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.catalogue.EditForm;
import fdb.harvester.catalogue.EditRows;
import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import fdb.harvester.web.NotFound;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays a description out as the form for editing it. */
public final class EditPage {
    /** More rows would make the page slow, and pass the limit on a form's inputs. */
    private static final int ROWS_SHOWN = 50;

    /** A longer list is not offered for ticking. Its terms are recognised when they are typed. */
    private static final int TERMS_OFFERED = 200;

    private final Vocabularies vocabularies;
    private final Description description;
    private final Function<String, @Nullable String> sent;
    private final boolean refused;

    /**
     * @param sent the form's inputs by name, as they came
     * @param refused whether those could not be applied to the description, and are to be shown again as they were typed
     */
    public EditPage(
            Vocabularies vocabularies,
            Description description,
            Function<String, @Nullable String> sent,
            boolean refused) {
        this.vocabularies = vocabularies;
        this.description = description;
        this.sent = sent;
        this.refused = refused;
    }

    /** @param rows null for a field that is shown in boxes */
    public record Group(
            Field field,
            List<EditForm.Box> boxes,
            List<Term> terms,
            @Nullable Rows rows) {}

    /**
     * @param shown some of the rows, and a blank one
     * @param pages the numbers of the rows with which the pages begin
     */
    public record Rows(List<EditRows.Row> shown, int first, int total, List<Integer> pages) {}

    public List<Group> groups() {
        return EditForm.fields().stream()
                .map(field -> EditRows.hasRows(field)
                        ? new Group(field, List.of(), List.of(), rows(field))
                        : new Group(field, EditForm.boxes(description, field), offered(field), null))
                .toList();
    }

    private List<Term> offered(Field field) {
        List<Term> terms = Vocabularies.isCoded(field) ? vocabularies.of(field).terms() : List.of();
        return terms.size() <= TERMS_OFFERED ? terms : List.of();
    }

    private Rows rows(Field field) {
        int total = description.get(field).size();
        int wanted = !refused && isSent(field.key() + ".more")
                ? total
                : focusedRow(field)
                        .filter(number -> !refused)
                        .orElseGet(() -> number(field.key() + (refused ? ".shown" : ".page")));
        int first = Math.max(0, Math.min(wanted, total) - 1) / ROWS_SHOWN * ROWS_SHOWN + 1;
        return new Rows(
                IntStream.concat(
                                IntStream.rangeClosed(first, Math.min(total, first + ROWS_SHOWN - 1)),
                                IntStream.of(total + 1))
                        .mapToObj(number -> EditRows.row(description, field, number))
                        .toList(),
                first,
                total,
                IntStream.iterate(1, number -> number <= total, number -> number + ROWS_SHOWN)
                        .boxed()
                        .toList());
    }

    private boolean isSent(String name) {
        return sent.apply(name) != null;
    }

    private int number(String name) {
        String text = Plain.line(sent.apply(name));
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 1;
    }

    /** Where the row now stands whose button was pressed. */
    private Optional<Integer> focusedRow(Field field) {
        int first = number(field.key() + ".shown");
        for (int number = first; number < first + ROWS_SHOWN; number++) {
            String row = field.key() + "." + number;
            if (isSent(row + ".up") || isSent(row + ".down") || isSent(row + ".remove")) {
                return Optional.of(number - (isSent(row + ".up") ? 1 : 0) + (isSent(row + ".down") ? 1 : 0));
            }
        }
        return Optional.empty();
    }

    /** The name of the input at which the curator was, so that the page opens there; null for its top. */
    public @Nullable String focus() {
        for (Group group : refused ? List.<Group>of() : groups()) {
            Rows rows = group.rows();
            String key = group.field().key();
            if (rows != null) {
                Optional<Integer> row = isSent(key + ".more")
                        ? Optional.of(rows.total() + 1)
                        : focusedRow(group.field())
                                .or(() -> Optional.of(rows.first()).filter(first -> isSent(key + ".turn")));
                if (row.isPresent()) {
                    return EditRows.row(description, group.field(), row.get())
                            .inputs()
                            .get(0)
                            .name();
                }
            }
            for (EditForm.Box box : group.boxes()) {
                if (isSent(box.name() + ".style")) {
                    return box.name();
                }
            }
        }
        return null;
    }

    /** What an input shows. */
    public String text(String name, String stored) {
        return refused ? requireNonNullElse(sent.apply(name), stored) : stored;
    }

    public String html(EditForm.Box box) {
        return refused && box.isProse()
                ? EditForm.preview(description, box, text(box.name(), box.text()))
                : EditForm.html(description, box);
    }

    /** How many lines an input needs for a text. */
    public long height(String text) {
        return Math.min(
                14,
                Math.max(
                        1,
                        text.lines().mapToLong(line -> 1 + line.length() / 65).sum()));
    }

    /** An input's text, and after it the terms that were ticked for it. */
    public static @Nullable String typed(HttpServletRequest request, String name) {
        String[] ticked = request.getParameterValues("add-" + name);
        return ticked == null
                ? request.getParameter(name)
                : requireNonNullElse(request.getParameter(name), "") + "\n" + String.join("\n", ticked);
    }

    /** The HTML of a box of prose with what the request has typed into it. */
    public static String preview(Description description, String box, HttpServletRequest request) {
        EditForm.Box found = EditForm.fields().stream()
                .flatMap(field -> EditForm.boxes(description, field).stream())
                .filter(any -> any.name().equals(box) && any.isProse())
                .findFirst()
                .orElseThrow(NotFound::new);
        return EditForm.preview(description, found, requireNonNullElse(request.getParameter(box), ""));
    }
}

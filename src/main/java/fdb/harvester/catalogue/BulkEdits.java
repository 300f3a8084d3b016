package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNull;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.store.Database;
import fdb.harvester.tables.Place;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Edits of many studies that are one entry in the log, with one undo. Holds all SQL on the table {@code bulk_edit}. */
@Component
public class BulkEdits {
    private static final int BATCH = 200;

    private final Database database;
    private final Descriptions descriptions;
    private final StudyEditor editor;
    private final Catalogue catalogue;
    private final Reversals reversals;
    private final AuditTrail audit;

    BulkEdits(
            Database database,
            Descriptions descriptions,
            StudyEditor editor,
            Catalogue catalogue,
            Reversals reversals,
            AuditTrail audit) {
        this.database = database;
        this.descriptions = descriptions;
        this.editor = editor;
        this.catalogue = catalogue;
        this.reversals = reversals;
        this.audit = audit;
    }

    /**
     * The edit of one study. Both functions may refuse.
     *
     * @param place null unless it comes from a table
     * @param edit is given the study and what it says now
     */
    record Step(@Nullable Place place, Supplier<Study> study, BiFunction<Study, Description, Description> edit) {}

    /**
     * @param study null if none was found
     * @param problem why it is left as it is; null if there is none
     */
    public record Result(
            @Nullable Place place,
            @Nullable Study study,
            Description before,
            Description after,
            @Nullable Message problem) {
        public List<Field> changed() {
            return Field.ALL.stream()
                    .filter(field -> !before.get(field).equals(after.get(field)))
                    .toList();
        }
    }

    /** @param id by which it is taken back; null if nothing has been saved */
    public record Summary(
            int changed,
            int unchanged,
            int problems,
            @Nullable Long id) {}

    /**
     * @param curator null to work out what would change, and save nothing
     * @param deed names the edit for the log, given the number of studies that it has changed
     */
    Run begin(@Nullable String curator, IntFunction<Message> deed, Consumer<Result> results) {
        return new Run(curator, deed, results);
    }

    /** Works in batches, so a curator waits for one batch at most. After a kill, the log names as many studies as were changed. */
    final class Run {
        private final @Nullable String curator;
        private final IntFunction<Message> deed;
        private final Consumer<Result> results;
        private final List<Step> waiting = new ArrayList<>();
        private final Set<Long> met = new HashSet<>();
        private @Nullable Long id;
        private int changed;
        private int unchanged;
        private int problems;

        private Run(@Nullable String curator, IntFunction<Message> deed, Consumer<Result> results) {
            this.curator = curator;
            this.deed = deed;
            this.results = results;
        }

        void add(Step step) {
            waiting.add(step);
            if (waiting.size() == BATCH) {
                flush();
            }
        }

        Summary end() {
            flush();
            return new Summary(changed, unchanged, problems, id);
        }

        private void flush() {
            (curator == null ? workOut() : database.exclusivelyGet(() -> save(workOut(), requireNonNull(curator))))
                    .forEach(results);
            waiting.clear();
        }

        private List<Result> workOut() {
            List<Result> all = waiting.stream().map(this::resultOf).toList();
            for (Result result : all) {
                if (result.problem() != null) {
                    problems++;
                } else if (result.changed().isEmpty()) {
                    unchanged++;
                } else {
                    changed++;
                }
            }
            return all;
        }

        private Result resultOf(Step step) {
            Study study = null;
            try {
                study = step.study().get();
                Description before = descriptions.get(study.heading().descriptionId());
                Description after = step.edit().apply(study, before);
                if (!after.saysTheSameAs(before)) {
                    if (study.isJoined()) {
                        throw new Refusal(
                                "study.joinedEdit",
                                String.valueOf(study.visibility().joinedInto()));
                    }
                    editor.requireNothingLost(study, before, after);
                    if (!met.add(study.id())) {
                        throw new Refusal("bulk.twice");
                    }
                }
                return new Result(step.place(), study, before, after, null);
            } catch (Refusal refusal) {
                return new Result(step.place(), study, Description.EMPTY, Description.EMPTY, refusal.reason());
            }
        }

        private List<Result> save(List<Result> all, String author) {
            List<Result> edits =
                    all.stream().filter(result -> !result.changed().isEmpty()).toList();
            if (!edits.isEmpty()) {
                long bulk = id != null ? id : database.draw("bulk-edit", 1);
                id = bulk;
                edits.forEach(edit ->
                        catalogue.revise(requireNonNull(edit.study()), edit.after(), Revision.Kind.EDIT, author));
                database.batch(
                        "insert into bulk_edit (id, study_id, revision) values (?, ?, ?)",
                        edits.stream().map(edit -> requireNonNull(edit.study())).toList(),
                        study -> Database.values(bulk, study.id(), study.revision() + 1));
                audit.noteBulkEdit(author, deed.apply(changed), bulk);
            }
            return all;
        }
    }

    /** Whether some of it has not been taken back. */
    public boolean stands(long id) {
        return database.number("select 1 from bulk_edit where id = ? limit 1", id) > 0;
    }

    /** @param refused the studies in which a later change stands in the way. They stay as they are, and can be tried again */
    public record Undone(int studies, List<Kept> refused) {}

    public record Kept(long studyId, Message reason) {}

    private record Made(long studyId, int revision) {}

    /** @throws Refusal if it has been taken back already */
    public Undone undo(long id, String curator) {
        List<Made> all = database.list(
                "select study_id, revision from bulk_edit where id = ? order by study_id",
                row -> new Made(row.number("study_id"), row.integer("revision")),
                id);
        int undone = 0;
        List<Kept> refused = new ArrayList<>();
        for (Made made : all) {
            try {
                database.exclusively(() -> {
                    reversals.undoUnlogged(made.studyId(), made.revision(), curator);
                    forget(id, made);
                });
                undone++;
            } catch (Refusal refusal) {
                if (Set.of("undo.already", "undo.nothingLeft")
                        .contains(refusal.reason().key())) {
                    forget(id, made);
                } else {
                    refused.add(new Kept(made.studyId(), refusal.reason()));
                }
            }
        }
        if (undone == 0 && refused.isEmpty()) {
            throw new Refusal("undo.already");
        }
        if (undone > 0) {
            audit.note(curator, Message.of("deed.bulkUndone", undone, audit.bulkEdit(id)));
        }
        return new Undone(undone, refused);
    }

    private void forget(long id, Made made) {
        database.update("delete from bulk_edit where id = ? and study_id = ?", id, made.studyId());
    }
}

package fdb.harvester.catalogue;

import fdb.harvester.catalogue.editing.TypedInputs;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.store.Json;
import fdb.harvester.text.Refusal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/**
 * An edit that is not saved yet. The form goes back to the server for each moved row and each style, and carries what has been
 * typed so far as {@link #history}. That is typed text like any other, so it is applied and checked again each time.
 */
public final class Draft {
    private final Description description;
    private final Description harvested;
    private final Vocabularies vocabularies;
    private final List<Step> steps;

    /** The inputs that one sending of the form has changed, by name. */
    private record Step(Map<String, String> inputs) {}

    private Draft(Description description, Description harvested, Vocabularies vocabularies, List<Step> steps) {
        this.vocabularies = vocabularies;
        this.description = description;
        this.harvested = harvested;
        this.steps = steps;
    }

    /**
     * @param start the description on which the edit has begun
     * @param history empty for a form that has just been opened
     */
    public static Draft of(Description start, Description harvested, Vocabularies vocabularies, String history) {
        Draft draft = new Draft(start, harvested, vocabularies, List.of());
        for (Step step : read(history)) {
            draft = draft.with(step.inputs()::get);
        }
        return draft;
    }

    private static List<Step> read(String history) {
        try {
            return history.isEmpty() ? List.of() : List.of(Json.read(history, Step[].class));
        } catch (JacksonException damaged) {
            throw new Refusal("stale");
        }
    }

    /**
     * @param typed the text of an input by its name, or null
     * @throws InvalidInput if a value is not what its field needs
     */
    public Draft with(Function<String, @Nullable String> typed) {
        TypedInputs inputs = new TypedInputs(typed, vocabularies);
        Description next = EditForm.apply(description, harvested, inputs);
        return next.equals(description)
                ? this
                : new Draft(
                        next,
                        harvested,
                        vocabularies,
                        Stream.concat(steps.stream(), Stream.of(new Step(inputs.noted())))
                                .toList());
    }

    public Description description() {
        return description;
    }

    public String history() {
        return steps.isEmpty() ? "" : Json.write(steps);
    }
}

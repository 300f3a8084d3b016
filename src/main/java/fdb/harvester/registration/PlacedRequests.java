package fdb.harvester.registration;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import fdb.harvester.metadata.Doi;
import fdb.harvester.variables.Placements;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** Collects a request's variables, and hands them on in batches with the release and the dataset that each one means. */
final class PlacedRequests {

    private static final int BATCH = 1000;

    private final Placements placements;
    private final Consumer<Violation> violations;
    private final Consumer<List<Numbered>> next;
    private final List<Numbered> waiting = new ArrayList<>();

    record Numbered(int position, VariableRequest request) {}

    /** @param next is given the placed ones in their order */
    PlacedRequests(Placements placements, Consumer<Violation> violations, Consumer<List<Numbered>> next) {
        this.placements = placements;
        this.violations = violations;
        this.next = next;
    }

    void add(int position, VariableRequest request) {
        waiting.add(new Numbered(position, request));
        if (waiting.size() == BATCH) {
            flush();
        }
    }

    /** To be called after the last one. */
    void flush() {
        List<Numbered> placed = new ArrayList<>();
        waiting.stream()
                .collect(groupingBy(one -> Doi.key(one.request().studyDoi())))
                .forEach((doi, some) -> place(doi, some, placed));
        waiting.clear();
        placed.sort(comparing(Numbered::position));
        next.accept(placed);
    }

    private void place(String doi, List<Numbered> some, List<Numbered> placed) {
        Iterator<Placements.Placement> found = placements
                .of(
                        doi,
                        some.stream()
                                .map(Numbered::request)
                                .map(one -> new Placements.Asked(
                                        one.release(), one.dataset(), one.name(), one.pidProposal()))
                                .toList())
                .iterator();
        for (Numbered one : some) {
            Placements.Placement placement = found.next();
            if (placement instanceof Placements.Placed place) {
                placed.add(new Numbered(one.position(), one.request().at(place)));
            } else if (placement instanceof Placements.Unplaced unplaced) {
                violations.accept(new Violation(one.position(), unplaced.field(), unplaced.reason()));
            }
        }
    }
}

package fdb.harvester.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The figures of several rounds, by what was measured. */
final class Figures {
    private final Map<String, List<Double>> byName = new LinkedHashMap<>();

    void note(String name, double figure) {
        byName.computeIfAbsent(name, absent -> new ArrayList<>()).add(figure);
    }

    double median(String name) {
        return byName.get(name).stream().sorted().toList().get(byName.get(name).size() / 2);
    }

    /** @param peer gives the name of the figure that one is compared with */
    void print(UnaryOperator<String> peer) {
        byName.forEach((name, all) -> System.out.printf(
                "%s: %.1f (%.1f to %.1f)%s%n",
                name,
                median(name),
                Collections.min(all),
                Collections.max(all),
                byName.containsKey(peer.apply(name))
                        ? ", %.2f times its peer".formatted(median(name) / median(peer.apply(name)))
                        : ""));
    }

    /** Compares this build's figures with the release's. */
    void printBesideRelease() {
        print(name -> name.replace(Program.LAUNCHER.name(), "the release"));
    }
}

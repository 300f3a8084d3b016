package fdb.harvester.staging.model;

import fdb.harvester.cli.TestApp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** One drawn sequence: its application, its dice, and what has happened so far, which a failure prints. */
final class Story {
    final TestApp app;
    final Random random;
    private final List<String> lines = new ArrayList<>();
    private int words;

    Story(TestApp app, long seed) {
        this.app = app;
        random = new Random(new SplittableRandom(seed).nextLong());
        lines.add("seed " + seed);
    }

    <T> T get(Class<T> type) {
        return app.get(type);
    }

    <T> Optional<T> anyOf(Stream<T> candidates) {
        List<T> all = candidates.toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
    }

    /** One that no text has had before, so that it can be traced. */
    String newWord() {
        return "w" + ++words + "x";
    }

    void tell(String line) {
        lines.add(line);
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }
}

package fdb.harvester.staging;

import static fdb.harvester.testing.Endpoint.DAY_ONE;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.LifeModel.Kind;
import fdb.harvester.staging.LifeModel.Said;
import fdb.harvester.staging.LifeModel.Text;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Endpoint;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** An endpoint whose records are added, changed, deleted, unflagged, twinned, and vanish and return, at random. */
final class RandomSource {

    private record Listed(Said said, int stamp) {}

    private final Random random;
    private final Endpoint endpoint;
    private final Map<String, Listed> listed = new TreeMap<>();
    private final Map<String, Text> lastTexts = new HashMap<>();
    private final int size;
    private int clock;

    /** Some sources are large enough for the guard against many withdrawals. */
    RandomSource(Random random, Endpoint endpoint) {
        this.random = random;
        this.endpoint = endpoint;
        endpoint.pageSize = 50;
        size = random.nextInt(3) == 0 ? 13 : 3;
        // Nothing is concluded from an empty list, so one record always stays.
        put("anchor", Kind.COMPLETE, new Text(99, 99, 0, 0));
        IntStream.range(0, size).forEach(number -> put("r" + number, Kind.COMPLETE, new Text(number, number, 0, 0)));
    }

    String act() {
        int number = random.nextInt(4);
        String id = "r" + number;
        Text last = lastTexts.getOrDefault(id, new Text(0, number, 0, 0));
        int choice = random.nextInt(size > 10 ? 12 : 10);
        if (choice >= 10) {
            IntStream.range(0, size)
                    .mapToObj(each -> "r" + each)
                    .forEach(each -> put(each, choice == 10 ? Kind.DELETED : Kind.COMPLETE, lastTexts.get(each)));
            return choice == 10 ? "all are deleted" : "all return";
        }
        if (choice == 9) {
            endpoint.remove(id);
            listed.remove(id);
            return id + " vanishes";
        }
        return switch (choice) {
            case 0, 1 -> put(id, Kind.COMPLETE, last);
            case 2 -> put(id, Kind.COMPLETE, new Text(last.title(), last.doi(), 1 - last.summary(), 0));
            case 3 -> put(id, Kind.COMPLETE, new Text(random.nextInt(4), last.doi(), last.summary(), 0));
            case 4 -> put(id, Kind.COMPLETE, new Text(last.title(), random.nextInt(5), last.summary(), 0));
            case 5 -> put(id, Kind.INCOMPLETE, last);
            case 6 -> put(id, Kind.UNFLAGGED, last);
            default -> put(id, Kind.DELETED, last);
        };
    }

    private String put(String id, Kind kind, Text text) {
        clock += random.nextInt(2);
        Dara dara = Dara.study(0)
                .title(String.valueOf(text.title()))
                .doi("10.5072/" + text.doi())
                .summary(String.valueOf(text.summary()));
        endpoint.put(
                id,
                Instant.parse(DAY_ONE).plusSeconds(clock).toString(),
                switch (kind) {
                    case COMPLETE -> dara;
                    case INCOMPLETE -> dara.without("unit");
                    case UNFLAGGED -> dara.without("flag");
                    case DELETED, ABSENT -> null;
                });
        lastTexts.put(id, text);
        listed.put(id, new Listed(new Said(kind, kind == Kind.DELETED ? null : text), clock));
        return id + " is " + kind + " " + text;
    }

    /** Tells the model what a harvest gets. */
    void tell(LifeModel model, boolean full, boolean forced) {
        listed.forEach((id, record) -> model.hear(id, record.said, record.stamp, forced));
        if (full) {
            model.noteAbsences(listed.keySet());
        }
    }

    static Text textOf(Description description) {
        String universe = description.first(Field.UNIVERSE);
        return new Text(
                Integer.parseInt(description.title()),
                Integer.parseInt(description.doi().replace("10.5072/", "")),
                Integer.parseInt(description.first(Field.ABSTRACT)),
                universe.matches("\\d") ? Integer.parseInt(universe) : 0);
    }
}

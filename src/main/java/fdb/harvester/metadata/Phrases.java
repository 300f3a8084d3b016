package fdb.harvester.metadata;

import fdb.harvester.text.Plain;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Puts the parts of a name or reference together, the same way for every format. */
final class Phrases {

    private Phrases() {}

    /** Joins the parts that are not blank. */
    static String joined(String separator, @Nullable String... parts) {
        StringJoiner joined = new StringJoiner(separator);
        for (String part : parts) {
            String line = Plain.line(part);
            if (!line.isEmpty()) {
                joined.add(line);
            }
        }
        return joined.toString();
    }

    static String funding(@Nullable String project, @Nullable String funder, @Nullable String number) {
        return joined(" – ", project, joined(", ", funder, number));
    }
}

package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The values of one field are in one list, whatever their languages. This changes those of one language, and leaves the order. */
final class Slots {
    private Slots() {}

    /** Empty for a value that holds in every language. */
    static String languageOf(Value value) {
        return requireNonNullElse(value.language(), "");
    }

    /** The new values take the places of the chosen ones in turn. Any that are left over follow the last of those places. */
    static List<Value> replace(List<Value> all, Predicate<Value> chosen, List<Value> replacement) {
        List<Value> result = new ArrayList<>();
        int used = 0;
        int behindLast = -1;
        for (Value value : all) {
            if (!chosen.test(value)) {
                result.add(value);
            } else if (used < replacement.size()) {
                result.add(replacement.get(used++));
                behindLast = result.size();
            }
        }
        result.addAll(behindLast < 0 ? result.size() : behindLast, replacement.subList(used, replacement.size()));
        return result;
    }
}

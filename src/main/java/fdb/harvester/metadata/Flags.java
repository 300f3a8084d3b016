package fdb.harvester.metadata;

import fdb.harvester.text.Plain;
import org.jspecify.annotations.Nullable;

/** The flag by which a data centre asks for a record to be taken: an alternative identifier, or its type. */
public final class Flags {

    private Flags() {}

    public static boolean carries(Description description, String flag) {
        return description.get(Field.ALTERNATIVE_ID).stream().anyMatch(id -> isFlag(id, flag));
    }

    public static boolean isFlag(Value alternativeId, String flag) {
        String word = Plain.line(flag);
        return word.equalsIgnoreCase(alternativeId.text()) || word.equalsIgnoreCase(alternativeId.code());
    }

    /** The value beside a flag means nothing and may be empty, so a type alone is kept too. */
    public static void add(Description.Builder study, @Nullable String identifier, @Nullable String type) {
        if (Texts.part(identifier) == null) {
            study.add(Field.ALTERNATIVE_ID, Plain.line(type).matches("(?i)DOI|UR[LN]|Handle") ? null : type);
        } else {
            study.add(Field.ALTERNATIVE_ID, identifier, null, type);
        }
    }
}

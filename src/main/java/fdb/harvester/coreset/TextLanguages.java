package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import org.jspecify.annotations.Nullable;

/** The language that we declare for a text in formats that ask for one. It is never guessed from the words. */
public final class TextLanguages {
    private TextLanguages() {}

    /** Its own. A name, or a thesaurus's number, takes that of the title, and any other text that of the record; null if there is none. */
    public static @Nullable String of(Description study, Field field, Value value) {
        if (value.language() != null) {
            return value.language();
        }
        boolean isName = field.kind() == Field.Kind.NAME
                || (field == Field.KEYWORDS
                        && value.code() != null
                        && value.text().endsWith(value.code()));
        if (isName && study.has(Field.TITLE)) {
            return of(study, Field.TITLE, study.get(Field.TITLE).get(0));
        }
        String own = study.first(Field.LANGUAGE);
        return own != null
                        && study.get(Field.LANGUAGE).size() == 1
                        && own.matches("[a-z]{2,3}")
                        && !own.matches("mul|zxx|mis")
                ? own
                : null;
    }
}

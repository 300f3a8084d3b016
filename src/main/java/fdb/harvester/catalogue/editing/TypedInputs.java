package fdb.harvester.catalogue.editing;

import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.text.Plain;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a form has sent. It notes which inputs made a difference, so that a draft need keep only those. */
public final class TypedInputs {
    private final Function<String, @Nullable String> sent;
    private final Vocabularies vocabularies;
    private final Map<String, String> noted = new LinkedHashMap<>();

    /** @param vocabularies by which typed words become terms */
    public TypedInputs(Function<String, @Nullable String> sent, Vocabularies vocabularies) {
        this.vocabularies = vocabularies;
        this.sent = sent;
    }

    /** Empty if the input was not sent, or has come back as it was shown. */
    public Optional<String> changed(String name, String shown) {
        Optional<String> text = Optional.ofNullable(sent.apply(name))
                .map(typed -> typed.replace("\r\n", "\n").strip())
                .filter(typed -> !typed.equals(shown));
        text.ifPresent(typed -> noted.put(name, typed));
        return text;
    }

    /** For a button, or an input that is shown empty. */
    public String line(String name) {
        return Plain.line(changed(name, "").orElse(""));
    }

    public Map<String, String> noted() {
        return noted;
    }

    public Vocabularies vocabularies() {
        return vocabularies;
    }
}

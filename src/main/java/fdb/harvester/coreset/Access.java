package fdb.harvester.coreset;

import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps the access level, which is a term in the field "availability", apart from words about access. */
final class Access {

    private static final Pattern ON_SITE = Pattern.compile("on ?site( use| access)?|vor ort nutzung|nutzung vor ort");

    /** The vocabulary only knows "available", and a researcher needs to know of the journey. */
    private static final List<Value> ON_SITE_NOTE =
            List.of(new Value("Nutzung vor Ort", "de", Value.ON_SITE), new Value("On-site use", "en", Value.ON_SITE));

    private Access() {}

    static Description withOnSiteNote(Description read) {
        boolean onSite = read.get(Field.AVAILABILITY).stream()
                .anyMatch(value -> value.text().length() < 30
                        && ON_SITE.matcher(Plain.folded(value.text())).matches());
        return onSite ? read.with(Field.ACCESS, joined(ON_SITE_NOTE, read.get(Field.ACCESS))) : read;
    }

    /** Words stay in "availability" only where the record names no level. */
    static Description apart(Description read) {
        // Beside its date and the level that will follow, the word for an embargo adds nothing.
        List<Value> lasting = read.get(Field.AVAILABILITY).stream()
                .filter(value -> !Value.EMBARGOED.equals(value.code()))
                .toList();
        Description mapped =
                read.has(Field.EMBARGO) && !lasting.isEmpty() ? read.with(Field.AVAILABILITY, lasting) : read;
        // "Restricted" is all that a standard address can say. Words that say how the data can be had are finer.
        boolean finer = levels(mapped).stream().map(Value::code).anyMatch(AccessLevel.FINER_THAN_RESTRICTED::contains);
        List<Value> levels = levels(mapped).stream()
                .filter(level -> !finer || !AccessLevel.RESTRICTED.code().equals(level.code()))
                .toList();
        return levels.isEmpty()
                ? mapped
                : mapped.with(Field.AVAILABILITY, levels)
                        .with(Field.ACCESS, joined(mapped.get(Field.ACCESS), words(mapped)));
    }

    /** Makes room for a default level where the record has only words in its place. The words stay, as words about access. */
    static Description withRoomFor(List<Value> defaults, Description own) {
        boolean bringsLevel = defaults.stream().anyMatch(value -> value.code() != null);
        return bringsLevel && levels(own).isEmpty()
                ? own.with(Field.ACCESS, joined(own.get(Field.ACCESS), words(own)))
                        .with(Field.AVAILABILITY, List.of())
                : own;
    }

    /** Whether the record gives the field itself. Words in the place of an access level count as words about access. */
    static boolean answers(Description own, Field field) {
        return switch (field) {
            case AVAILABILITY -> !levels(own).isEmpty();
            case ACCESS -> own.has(field) || !words(own).isEmpty();
            default -> own.has(field);
        };
    }

    /** Leaves only that about access which may be inherited. The note about use on site goes with the level. */
    static Description inheritable(Description before, List<Field> fields) {
        boolean level = fields.contains(Field.AVAILABILITY);
        return before.with(
                        Field.AVAILABILITY,
                        before.get(Field.AVAILABILITY).stream()
                                .filter(value -> level && !Value.EMBARGOED.equals(value.code()))
                                .toList())
                .with(
                        Field.ACCESS,
                        before.get(Field.ACCESS).stream()
                                .filter(note ->
                                        Value.ON_SITE.equals(note.code()) ? level : fields.contains(Field.ACCESS))
                                .toList());
    }

    static Description inherited(Description continued, Description incoming, Description before) {
        if (!levels(incoming).isEmpty()) {
            return continued.with(
                    Field.ACCESS, incoming.has(Field.ACCESS) ? incoming.get(Field.ACCESS) : notes(continued, false));
        }
        if (levels(before).isEmpty()) {
            return continued;
        }
        List<Value> said = joined(incoming.get(Field.ACCESS), words(incoming));
        return continued
                .with(Field.AVAILABILITY, levels(before))
                .with(Field.ACCESS, said.isEmpty() ? before.get(Field.ACCESS) : joined(notes(before, true), said));
    }

    private static List<Value> notes(Description description, boolean onSite) {
        return description.get(Field.ACCESS).stream()
                .filter(note -> Value.ON_SITE.equals(note.code()) == onSite)
                .toList();
    }

    private static List<Value> levels(Description description) {
        return description.get(Field.AVAILABILITY).stream()
                .filter(value -> value.code() != null)
                .toList();
    }

    private static List<Value> words(Description description) {
        return description.get(Field.AVAILABILITY).stream()
                .filter(value -> value.code() == null)
                .toList();
    }

    private static List<Value> joined(List<Value> first, List<Value> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

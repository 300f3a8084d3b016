package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Texts;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Maps what records say to the vocabularies. An unknown term is kept, and never makes a record incomplete. */
public final class Terms {

    /** Anything longer is a description in prose, not a misspelt term. */
    private static final int TERM_LIKE = 90;

    private Terms() {}

    public static Description map(Description read) {
        Description mapped = read;
        for (Field field : Field.ALL) {
            if (read.has(field) && Vocabulary.of(field).isPresent()) {
                mapped = mapped.with(field, map(field, read.get(field)));
            }
        }
        return mapped;
    }

    public static List<Value> map(Field field, List<Value> values) {
        return Vocabulary.of(field)
                .map(vocabulary -> {
                    List<Value> mapped = new ArrayList<>();
                    values.forEach(value -> map(field, vocabulary, value, mapped));
                    return mapped;
                })
                .orElse(values);
    }

    private static void map(Field field, Vocabulary vocabulary, Value value, List<Value> mapped) {
        List<String> parts = parts(field, value);
        List<String> unknown = new ArrayList<>();
        for (String part : parts) {
            vocabulary.match(part).ifPresentOrElse(term -> mapped.add(term.value()), () -> unknown.add(part));
        }
        boolean list = parts.isEmpty() || unknown.size() < parts.size() || field == Field.UNIT;
        if (list && !value.text().contains("<a ") && unknown.stream().allMatch(Terms::isTermLike)) {
            unknown.forEach(part -> mapped.add(new Value(
                    field.holdsHtml(value) ? RichText.clean(Plain.escaped(part)) : part, value.language(), null)));
        } else {
            mapped.add(value);
        }
    }

    private static List<String> parts(Field field, Value value) {
        return Plain.split(field.plain(value).replace('\n', ';'), ";").stream()
                .filter(part -> !Texts.isPlaceholder(field, part))
                .toList();
    }

    private static boolean isTermLike(String text) {
        return text.length() <= TERM_LIKE && !text.endsWith(".") && !text.contains(". ");
    }

    /** A note that consists only of units gives them, with or without a label. */
    static Description withUnitsFromRemarks(Description read) {
        Vocabulary units = Vocabulary.of(Field.UNIT).orElseThrow();
        List<Value> found = new ArrayList<>(read.get(Field.UNIT));
        List<Value> remarks = new ArrayList<>();
        for (Value note : read.get(Field.REMARKS)) {
            Value remark = new Value(note.text(), note.language(), null);
            List<String> parts = Value.BARE_NOTE.equals(note.code()) ? parts(Field.REMARKS, remark) : List.of();
            if (!parts.isEmpty()
                    && parts.stream()
                            .allMatch(part ->
                                    !part.contains(":") && units.match(part).isPresent())) {
                found.add(new Value(String.join("; ", parts), remark.language(), null));
            } else {
                remarks.add(remark);
            }
        }
        return read.with(Field.UNIT, found).with(Field.REMARKS, remarks);
    }

    /** GESIS writes the time method into Dublin Core's coverage, as a label and its code. It is no place. */
    static Description withDesignsFromPlaces(Description read) {
        Vocabulary designs = Vocabulary.of(Field.TIME_DIMENSION).orElseThrow();
        List<Value> found = new ArrayList<>(read.get(Field.TIME_DIMENSION));
        List<Value> places = new ArrayList<>();
        for (Value place : read.get(Field.GEOGRAPHIC_COVERAGE)) {
            int space = place.text().lastIndexOf(' ');
            Optional<Term> code =
                    space < 0 ? Optional.empty() : designs.match(place.text().substring(space + 1));
            code.filter(term -> designs.match(place.text().substring(0, space)).isPresent())
                    .ifPresentOrElse(term -> found.add(Value.of(term.german())), () -> places.add(place));
        }
        return read.with(Field.TIME_DIMENSION, found).with(Field.GEOGRAPHIC_COVERAGE, places);
    }

    static List<Message> warnings(Description mapped) {
        List<Message> warnings = new ArrayList<>();
        for (Field field : Field.ALL) {
            if (field != Field.GEOGRAPHIC_COVERAGE) {
                Vocabulary.of(field)
                        .ifPresent(vocabulary -> mapped.get(field).stream()
                                .filter(value -> value.code() == null)
                                .map(field::plain)
                                .filter(Terms::isTermLike)
                                .distinct()
                                .limit(20)
                                .forEach(text -> warnings.add(Message.of(
                                        "coreset.unknownTerm",
                                        field.label(),
                                        text,
                                        vocabulary.nearest(text).german(),
                                        field.key()))));
            }
        }
        return warnings;
    }
}

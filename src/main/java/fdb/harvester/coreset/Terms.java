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
import java.util.stream.Stream;

/** Maps what records say to the vocabularies. An unknown term is kept, and never makes a record incomplete. */
public final class Terms {

    /** Anything longer is a description in prose, not a misspelt term. */
    private static final int TERM_LIKE = 90;

    private Terms() {}

    /** @deprecated {@link Vocabularies#map(Description)} knows the network's own terms too */
    @Deprecated
    public static Description map(Description read) {
        return Vocabularies.BUILT_IN.map(read);
    }

    /** @deprecated {@link Vocabularies#map(Field, List)} knows the network's own terms too */
    @Deprecated
    public static List<Value> map(Field field, List<Value> values) {
        return Vocabularies.BUILT_IN.map(field, values);
    }

    static List<Value> map(Vocabulary vocabulary, List<Value> values) {
        List<Value> mapped = new ArrayList<>();
        for (Value value : values) {
            if (value.code() != null && vocabulary.byCode(value.code()).isPresent()) {
                mapped.add(value);
            } else {
                map(vocabulary.field(), vocabulary, value, mapped);
            }
        }
        return mapped;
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

    /** None if the value is prose. */
    static List<String> termLikeParts(Field field, Value value) {
        List<String> parts = parts(field, value);
        return parts.stream().allMatch(Terms::isTermLike) ? parts : List.of();
    }

    /** The fields in which a text may stand that would be a term of that field if the vocabulary knew it. */
    static List<Field> homesOf(Field field) {
        return switch (field) {
            case UNIT -> List.of(field, Field.REMARKS);
            case TIME_DIMENSION -> List.of(field, Field.GEOGRAPHIC_COVERAGE);
            case AVAILABILITY -> List.of(field, Field.ACCESS);
            default -> List.of(field);
        };
    }

    /** The texts in a value that reading tries against the field's vocabulary. */
    static Stream<String> candidates(Field field, Field home, Value value) {
        if (!Vocabularies.isCoded(field)) {
            return Stream.of(value.text());
        }
        int space = value.text().lastIndexOf(' ');
        return home == Field.GEOGRAPHIC_COVERAGE && home != field && space >= 0
                ? Stream.of(value.text().substring(0, space), value.text().substring(space + 1))
                : parts(home, value).stream();
    }

    /** A note that consists only of units gives them, with or without a label. */
    static Description withUnitsFromRemarks(Description read, Vocabulary units) {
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
    static Description withDesignsFromPlaces(Description read, Vocabulary designs) {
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

    static List<Message> warnings(Description mapped, Vocabularies vocabularies) {
        return Vocabularies.FIELDS.stream()
                .filter(field -> Vocabularies.isCoded(field) && field != Field.GEOGRAPHIC_COVERAGE)
                .flatMap(field -> vocabularies.unknown(field, mapped).stream()
                        .limit(20)
                        .map(text -> vocabularies
                                .of(field)
                                .nearest(text)
                                .map(term -> Message.of(
                                        "coreset.unknownTerm", field.label(), text, term.german(), field.key()))
                                .orElse(Message.of("coreset.strangeTerm", field.label(), text, field.key()))))
                .toList();
    }
}

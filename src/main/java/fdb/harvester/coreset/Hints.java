package fdb.harvester.coreset;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What looks like a slip in a description. A hint never keeps a record from being published. */
final class Hints {
    private static final int FEW_WORDS = 4;
    private static final int MOST_NAMES = 20;
    /** As in "Erika Muster, Max Beispiel" and "Muster, Erika und Beispiel, Max". */
    private static final Pattern TWO_PEOPLE = Pattern.compile(
            "(?:\\p{Lu}[\\p{L}.-]* \\p{Lu}[\\p{L}-]+(?:, |$)){2,9}|[^,]{2,40}, [^,]{1,40}(?: und| and| &|,) [^,]{2,40}, [^,]{1,40}(?:,.*)?");

    private static final String DOWNLOAD = "vf/2";

    private Hints() {}

    static List<Message> about(Description description, LocalDate today) {
        return Stream.of(
                        wrongOrcids(description),
                        severalInOne(description),
                        futureDate(description, today),
                        reversedPeriods(description),
                        emptyAbstract(description),
                        noLicence(description),
                        noLevel(description),
                        oneLanguage(description))
                .flatMap(some -> some)
                .toList();
    }

    private static Stream<Message> wrongOrcids(Description description) {
        return Stream.of(Field.CREATOR, Field.CONTRIBUTOR)
                .flatMap(field -> description.get(field).stream())
                .filter(person -> person.code() != null && !hasRightCheckDigit(person.code()))
                .map(person -> Message.of("hint.orcid", requireNonNull(person.code()), person.text()))
                .distinct()
                .limit(MOST_NAMES);
    }

    /** ISO 7064, MOD 11-2. */
    private static boolean hasRightCheckDigit(String orcid) {
        String digits = orcid.replace("-", "");
        int sum = 0;
        for (int i = 0; i < digits.length() - 1; i++) {
            sum = (sum + digits.charAt(i) - '0') * 2 % 11;
        }
        return digits.charAt(digits.length() - 1) == "0123456789X".charAt((12 - sum) % 11);
    }

    /** A comma may belong to a name or a keyword, so nothing is split at one. */
    private static Stream<Message> severalInOne(Description description) {
        Stream<Value> names = description.get(Field.CREATOR).stream()
                .filter(name -> name.details() == null
                        && name.code() == null
                        && TWO_PEOPLE.matcher(name.text()).matches()
                        && !Names.mentionsOrganisation(name.text()));
        Stream<Value> keywords = description.get(Field.KEYWORDS).stream()
                .filter(keyword -> description.get(Field.KEYWORDS).size() <= 2
                        && keyword.text().matches("[^,]+,[^,]+,.+")
                        && !keyword.text().matches(".* (und|and) .*"));
        return Stream.concat(names, keywords)
                .limit(MOST_NAMES)
                .map(value -> Message.of("hint.severalInOne", Message.verbatim(Plain.abbreviate(value.text(), 100))));
    }

    /** Under an embargo, DataCite's publication year is rightly the one in which it ends. */
    private static Stream<Message> futureDate(Description description, LocalDate today) {
        return Stream.ofNullable(description.first(Field.PUBLICATION_DATE))
                .filter(date -> Dates.isAfter(date, today)
                        && description.embargoOn(today).isEmpty())
                .map(date -> Message.of("hint.future", date));
    }

    private static Stream<Message> reversedPeriods(Description description) {
        return description.get(Field.TEMPORAL_COVERAGE).stream()
                .flatMap(period -> Dates.formalPeriod(period.text()).stream())
                .filter(Dates::endsBeforeItStarts)
                .map(period -> Message.of("hint.period", period));
    }

    /** An abstract may come in several parts, so those of one language count together. */
    private static Stream<Message> emptyAbstract(Description description) {
        Set<String> titles = description.get(Field.TITLE).stream()
                .map(title -> Plain.folded(title.text()))
                .collect(toSet());
        return description.get(Field.ABSTRACT).stream()
                .collect(groupingBy(
                        part -> String.valueOf(part.language()),
                        TreeMap::new,
                        mapping(Field.ABSTRACT::plain, joining(" "))))
                .values()
                .stream()
                .flatMap(text -> titles.contains(Plain.folded(text))
                        ? Stream.of(Message.of("hint.abstractIsTitle"))
                        : text.length() < 80
                                        && Plain.split(Plain.line(text), " ").size() <= FEW_WORDS
                                ? Stream.of(Message.of("hint.shortAbstract", text))
                                : Stream.empty())
                .distinct();
    }

    /** Only for data that anyone can download. Others are handed out under a contract, and rightly name no licence. */
    private static Stream<Message> noLicence(Description description) {
        boolean download =
                description.get(Field.AVAILABILITY).stream().anyMatch(level -> DOWNLOAD.equals(level.code()));
        return download && !description.has(Field.RIGHTS) ? Stream.of(Message.of("hint.noLicence")) : Stream.empty();
    }

    private static Stream<Message> noLevel(Description description) {
        return description.has(Field.AVAILABILITY) && !Access.answers(description, Field.AVAILABILITY)
                ? Stream.of(Message.of("hint.noLevel"))
                : Stream.empty();
    }

    private static Stream<Message> oneLanguage(Description description) {
        return Stream.of(Field.TITLE, Field.ABSTRACT)
                .filter(field -> description.get(field).stream()
                                .map(Value::language)
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        == 1)
                .map(field -> Message.of("hint.oneLanguage", field.label()));
    }
}

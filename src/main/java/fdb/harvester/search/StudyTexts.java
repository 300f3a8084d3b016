package fdb.harvester.search;

import static java.util.Comparator.comparing;

import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Flags;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a search looks at in a description. The index and the explanation of a hit both go by it. */
final class StudyTexts {

    /** Relations whose target stands for the study itself, as a concept DOI does. */
    private static final Pattern SAME_STUDY = Pattern.compile("(?i)IsVersionOf|IsIdenticalTo|IsVariantFormOf");

    private StudyTexts() {}

    record Text(Field field, String text) {}

    /** Those in the reader's language first. */
    static List<Text> words(Description description, String language, Vocabularies vocabularies) {
        Set<Text> texts = new LinkedHashSet<>();
        for (Field field : Field.ALL) {
            if (field.isSearched()) {
                values(description, field)
                        .sorted(comparing(value -> !language.equals(value.language())))
                        .flatMap(value -> spellings(field, value, language, vocabularies))
                        .forEach(text -> texts.add(new Text(field, text)));
            }
        }
        return List.copyOf(texts);
    }

    /** The flag is a message to us, and says nothing about the study. */
    private static Stream<Value> values(Description description, Field field) {
        return description.get(field).stream()
                .filter(value -> field != Field.ALTERNATIVE_ID || !Flags.isFlag(value, Profiles.DEFAULT_FLAG));
    }

    private static Stream<String> spellings(Field field, Value value, String language, Vocabularies vocabularies) {
        if (field.kind() == Field.Kind.NAME) {
            return Stream.concat(
                    nameOrders(value),
                    Names.partyOf(value).affiliations().stream().map(Details.Affiliation::name));
        }
        if (value.details() instanceof Details.Funding funding) {
            return Stream.concat(
                    Stream.of(value.text()),
                    Stream.of(funding.awardTitle(), funding.awardNumber())
                            .filter(part -> part != null && !value.text().contains(part)));
        }
        return field.holdsHtml(value)
                ? Stream.of(field.plain(value))
                : Stream.of(language, "de", "en").map(any -> vocabularies.label(field, value, any));
    }

    /** "Muster, Ada B." is also "Ada B. Muster" and "Ada Muster". */
    private static Stream<String> nameOrders(Value name) {
        String cited = Names.cited(name);
        List<String> parts = Plain.split(cited, ",");
        if (parts.size() < 2 || !Names.isPerson(name)) {
            return Stream.of(name.text());
        }
        return Stream.of(
                name.text(),
                cited,
                parts.get(1) + " " + parts.get(0),
                parts.get(1).replaceFirst(" .*", "") + " " + parts.get(0));
    }

    static List<Text> identifiers(Study study, Description description, List<String> dois) {
        List<Text> identifiers = new ArrayList<>();
        dois.forEach(doi -> identifiers.add(new Text(Field.DOI, doi)));
        identifiers.add(new Text(Field.ALTERNATIVE_ID, study.origin().oaiId()));
        for (Field field : List.of(Field.ALTERNATIVE_ID, Field.LANDING_PAGE, Field.RELATION)) {
            values(description, field)
                    .filter(value -> field != Field.RELATION
                            || SAME_STUDY.matcher(Plain.line(value.code())).matches())
                    .forEach(value -> identifiers.add(new Text(field, value.text())));
        }
        for (Field field : List.of(Field.CREATOR, Field.CONTRIBUTOR)) {
            description.get(field).stream()
                    .map(Value::code)
                    .filter(Objects::nonNull)
                    .forEach(orcid -> identifiers.add(new Text(field, orcid)));
        }
        Stream.of(Field.CREATOR, Field.CONTRIBUTOR)
                .forEach(field -> description
                        .get(field)
                        .forEach(name -> Names.partyOf(name)
                                .identifiers()
                                .forEach(id -> identifiers.add(new Text(field, id.value())))));
        return identifiers;
    }
}

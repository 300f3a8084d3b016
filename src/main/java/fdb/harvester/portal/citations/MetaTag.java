package fdb.harvester.portal.citations;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.coreset.GeneralTypes;
import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What reference managers and Google Scholar read from a page's head. */
public record MetaTag(String name, String content) {
    private static final int LONGEST = 5000;

    public static List<MetaTag> of(Description study, String language, String pageUrl, LocalDate today) {
        Citation citation = Citation.of(study, language);
        String date = requireNonNullElse(study.first(Field.PUBLICATION_DATE), "");
        String summary = study.in(language, Field.ABSTRACT).stream()
                .map(Field.ABSTRACT::plain)
                .collect(joining(" "));
        List<String> keywords = study.in(language, Field.KEYWORDS).stream()
                .map(Value::text)
                .distinct()
                .toList();
        List<MetaTag> tags = new ArrayList<>();
        BiConsumer<String, String> add = (name, content) -> Stream.ofNullable(Plain.lineOrNull(content))
                .forEach(line -> tags.add(new MetaTag(name, Plain.abbreviate(line, LONGEST))));
        add.accept("citation_title", citation.fullTitle());
        citation.creators()
                .forEach(creator ->
                        add.accept("citation_author", creator.isPerson() ? creator.name() : asOneName(creator.name())));
        add.accept("citation_publication_date", date.replace('-', '/'));
        add.accept("citation_publisher", citation.publisher());
        add.accept("citation_doi", citation.doi());
        add.accept("citation_keywords", String.join("; ", keywords));
        add.accept("citation_abstract_html_url", pageUrl);
        add.accept("citation_language", requireNonNullElse(study.first(Field.LANGUAGE), ""));
        add.accept("DC.type", SchemaOrg.typeOf(study).equals("Dataset") ? "Dataset" : GeneralTypes.of(study));
        add.accept("DC.title", citation.fullTitle());
        citation.creators().forEach(creator -> add.accept("DC.creator", creator.name()));
        add.accept("DC.date", date);
        add.accept("DC.publisher", citation.publisher());
        add.accept("DC.identifier", citation.doi().isEmpty() ? pageUrl : Doi.link(citation.doi()));
        add.accept("DC.description", summary);
        keywords.forEach(keyword -> add.accept("DC.subject", keyword));
        study.in(language, Field.RIGHTS).forEach(rights -> add.accept("DC.rights", rights.text()));
        AccessLevel.of(study, today).ifPresent(level -> add.accept("DCTERMS.accessRights", level.address()));
        study.get(Field.LANGUAGE).forEach(one -> add.accept("DC.language", one.text()));
        return tags;
    }

    /** Zotero takes what stands before a comma for the last name, and without one the last word. So the only comma stands at the end. */
    private static String asOneName(String organisation) {
        return organisation.replaceAll(" ?[,;] ?", " – ") + ",";
    }
}

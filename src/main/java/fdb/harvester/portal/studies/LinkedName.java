package fdb.harvester.portal.studies;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.portal.search.DirectoryController;
import fdb.harvester.portal.search.SearchParameters;
import fdb.harvester.search.Facet;
import fdb.harvester.text.Message;
import fdb.harvester.web.Ui;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A name, a project or a keyword on a study's page.
 *
 * @param searchPath finds the other studies that name it
 * @param identities its addresses at ORCID, ROR and the like, its project's own page, or its entry in a thesaurus
 */
record LinkedName(
        String text, @Nullable String language, String searchPath, List<Link> identities, List<Link> affiliations) {
    /** @param address null unless it is a web address */
    record Link(String text, @Nullable String address) {}

    static boolean suits(Field field) {
        return field.kind() == Field.Kind.NAME || field == Field.FUNDING;
    }

    static List<LinkedName> of(Description description, Field field, Ui ui) {
        List<Value> values = description.in(ui.language(), field);
        Stream<LinkedName> names = values.stream()
                .map(value -> field == Field.FUNDING
                        ? project(value, ui)
                        : party(value, searchPath(description, field, value), ui));
        // Someone with two roles is listed once, but creators of one name are several people.
        return (field == Field.CREATOR ? names : names.distinct()).toList();
    }

    /** Each word once, and each concept of a thesaurus by its first label. */
    static List<LinkedName> keywords(Description description, Ui ui) {
        Set<String> seen = new HashSet<>();
        List<LinkedName> keywords = new ArrayList<>();
        for (Value keyword : description.in(ui.language(), Field.KEYWORDS)) {
            Details.Concept concept =
                    keyword.details() instanceof Details.Concept given ? given : new Details.Concept(null, null, null);
            if (seen.add(keyword.text())
                    && (concept.uri() == null || concept.uri().equals(keyword.text()) || seen.add(concept.uri()))) {
                keywords.add(new LinkedName(
                        keyword.text(),
                        keyword.language(),
                        SearchParameters.path(Facet.KEYWORD, keyword.text()),
                        Stream.ofNullable(ui.webLink(concept.uri()))
                                .map(address -> new Link(
                                        requireNonNullElse(concept.scheme(), ui.say(Message.of("portal.thesaurus"))),
                                        address))
                                .toList(),
                        List.of()));
            }
        }
        return keywords;
    }

    /** The facet knows an archive by its German name only. */
    private static String searchPath(Description description, Field field, Value name) {
        boolean inFacet = field == Field.ARCHIVE && description.in("de", field).contains(name);
        return inFacet
                ? DirectoryController.path(Facet.ARCHIVE, name.text())
                : SearchParameters.phrasePath(name.text());
    }

    private static LinkedName party(Value name, String searchPath, Ui ui) {
        Details.Party party = Names.partyOf(name);
        Stream<Link> identities =
                Names.identifiers(name).stream().map(id -> new Link(id.scheme(), ui.webLink(id.value())));
        return new LinkedName(
                name.text(),
                name.language(),
                searchPath,
                identities.filter(link -> link.address() != null).toList(),
                party.affiliations().stream()
                        .map(place -> new Link(place.name(), ui.webLink(place.ror())))
                        .toList());
    }

    private static LinkedName project(Value value, Ui ui) {
        Details.Funding funding = value.details() instanceof Details.Funding given
                ? given
                : new Details.Funding(null, null, null, null, null);
        String path = Facet.projectOf(value)
                .map(project -> DirectoryController.path(Facet.PROJECT, project))
                .orElseGet(() -> SearchParameters.phrasePath(value.text()));
        return new LinkedName(
                value.text(),
                value.language(),
                path,
                Stream.ofNullable(ui.webLink(funding.awardUri()))
                        .map(address -> new Link(ui.say(Message.of("portal.projectPage")), address))
                        .toList(),
                List.of());
    }
}

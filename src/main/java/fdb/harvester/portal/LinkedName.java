package fdb.harvester.portal;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.search.Facet;
import fdb.harvester.text.Message;
import fdb.harvester.web.Ui;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A name, a project or a keyword on a study's page.
 *
 * @param searchPath finds the other studies that name it
 * @param identities its addresses at ORCID and ROR, or its project's own page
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

    /** The facet knows an archive by its German name only. */
    private static String searchPath(Description description, Field field, Value name) {
        boolean inFacet = field == Field.ARCHIVE && description.in("de", field).contains(name);
        return inFacet
                ? DirectoryController.path(Facet.ARCHIVE, name.text())
                : SearchParameters.phrasePath(name.text());
    }

    private static LinkedName party(Value name, String searchPath, Ui ui) {
        Details.Party party = Names.partyOf(name);
        Stream<Link> identities = Stream.of(
                new Link("ORCID", name.code() == null ? null : "https://orcid.org/" + name.code()),
                new Link("ROR", ui.webLink(party.ror())));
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

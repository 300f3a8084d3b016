package fdb.harvester.provider.formats;

import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Has a resource's rights name the study's access level by its standard address, and no other level by one. */
final class DataCiteAccess {
    private static final List<String> ADDRESSES = List.of("rightsURI", "rightsIdentifier");

    private DataCiteAccess() {}

    static List<Node> stated(List<Node> items, Offer offer) {
        Optional<AccessLevel> level = offer.accessLevel();
        boolean embargoHasEnded = offer.study().has(Field.EMBARGO)
                && offer.study().embargoOn(offer.today()).isEmpty();
        List<Node> stated = items.stream()
                .filter(item -> !item.name().equals("rights") || !embargoHasEnded || !claimsEmbargo(item))
                .map(item -> item.name().equals("rights") ? withoutOtherLevel(item, level) : item)
                .toList();
        // Aggregators take the first address that they know.
        return Stream.concat(
                        level
                                .filter(ours -> stated.stream()
                                        .noneMatch(item ->
                                                item.attribute("rightsURI").equals(ours.address())))
                                .map(ours -> Node.leaf(
                                        "rights",
                                        ours == AccessLevel.EMBARGOED ? label(ours) : "",
                                        "rightsURI",
                                        ours.address()))
                                .stream(),
                        stated.stream())
                .toList();
    }

    private static boolean claimsEmbargo(Node rights) {
        Description said = HarvestedResource.read(List.of(rights));
        return !said.has(Field.RIGHTS)
                && said.get(Field.AVAILABILITY).stream().anyMatch(term -> Value.EMBARGOED.equals(term.code()));
    }

    /** Such as the level that will follow an embargo. It stays, but in words. */
    private static Node withoutOtherLevel(Node rights, Optional<AccessLevel> level) {
        Node left = rights;
        for (String name : ADDRESSES) {
            Optional<AccessLevel> named = AccessLevel.ofAddress(rights.attribute(name));
            if (named.isPresent() && !named.equals(level)) {
                left = left.withAttribute(name, null);
                left = left.text().isBlank() && named.get() != AccessLevel.EMBARGOED
                        ? left.withText(label(named.get())).withAttribute(Node.LANG, null)
                        : left;
            }
        }
        Optional<AccessLevel> asText = AccessLevel.ofAddress(left.text().strip());
        return asText.isPresent() && !asText.equals(level) ? left.withText(label(asText.get())) : left;
    }

    private static String label(AccessLevel level) {
        return Vocabularies.BUILT_IN
                .of(Field.AVAILABILITY)
                .byCode(level.code())
                .orElseThrow()
                .german();
    }
}

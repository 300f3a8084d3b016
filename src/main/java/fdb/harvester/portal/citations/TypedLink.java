package fdb.harvester.portal.citations;

import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A link that tells programs what a page is about, as Signposting has them. There is no {@code cite-as}: it has to lead to the page
 * that gives it, and our DOIs lead to the data centres.
 *
 * @param type of what it leads to, or null
 */
public record TypedLink(String rel, String href, @Nullable String type) {
    /** A proxy refuses a response whose headers are long. The page itself has all the links. */
    private static final int LONGEST_HEADER = 2000;

    public static List<TypedLink> of(Description study, String pageUrl) {
        return Stream.of(
                        Stream.of(StudyFile.values())
                                .filter(file -> file != StudyFile.TEXT)
                                .map(file -> new TypedLink("describedby", pageUrl + "/" + file.file(), file.type())),
                        links(
                                "type",
                                Stream.of(
                                        "https://schema.org/" + SchemaOrg.typeOf(study),
                                        "https://schema.org/AboutPage")),
                        links(
                                        "license",
                                        study.get(Field.RIGHTS).stream()
                                                .flatMap(rights -> Stream.ofNullable(
                                                        rights.details() == null
                                                                ? null
                                                                : rights.details()
                                                                        .address())))
                                .limit(1),
                        links(
                                "author",
                                study.get(Field.CREATOR).stream()
                                        .flatMap(name ->
                                                Names.addresses(name).stream().limit(1))))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    private static Stream<TypedLink> links(String rel, Stream<String> addresses) {
        return addresses
                .flatMap(address -> WebAddress.parse(address).stream())
                .map(address -> new TypedLink(rel, address.toASCIIString(), null));
    }

    /** As many of them as fit into a Link header. */
    public static String header(List<TypedLink> links) {
        StringJoiner header = new StringJoiner(", ");
        for (TypedLink link : links) {
            String text = "<" + link.href() + ">; rel=\"" + link.rel() + "\""
                    + (link.type() == null ? "" : "; type=\"" + link.type() + "\"");
            if (header.length() + text.length() <= LONGEST_HEADER) {
                header.add(text);
            }
        }
        return header.toString();
    }
}

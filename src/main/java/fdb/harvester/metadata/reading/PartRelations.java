package fdb.harvester.metadata.reading;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dublin Core and DDI have no typed relations of their own. Their records borrow the two elements for parts from the DCMI terms. */
public final class PartRelations {
    private static final Pattern ELEMENT =
            Pattern.compile("<(?:[\\w.-]{1,40}:)?(isPartOf|hasPart)(?:\\s[^<>]{0,500})?>([^<]{1,2000})</");
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|$)");

    private PartRelations() {}

    public static Description added(Description read, String xml) {
        if (!xml.contains("isPartOf") && !xml.contains("hasPart")) {
            return read;
        }
        Description.Builder found = new Description.Builder();
        ELEMENT.matcher(COMMENT.matcher(xml).replaceAll(""))
                .results()
                .forEach(element -> Phrases.addRelation(
                        found,
                        element.group(2),
                        Doi.parse(element.group(2)).isPresent() ? "DOI" : null,
                        element.group(1).equals("hasPart") ? "HasPart" : "IsPartOf"));
        return read.with(
                Field.RELATION,
                Stream.concat(read.get(Field.RELATION).stream(), found.build().get(Field.RELATION).stream())
                        .toList());
    }
}

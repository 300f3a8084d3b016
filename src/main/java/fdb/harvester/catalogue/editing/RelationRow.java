package fdb.harvester.catalogue.editing;

import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import jakarta.mail.Part;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Another resource's identifier, and how the study is related to it. */
public record RelationRow() implements RowKind {
    /** As DataCite names them. */
    private static final List<String> TYPES = List.of(
            "IsNewVersionOf",
            "IsPreviousVersionOf",
            "IsVersionOf",
            "HasVersion",
            "IsPartOf",
            "HasPart",
            "Continues",
            "IsContinuedBy",
            "IsDerivedFrom",
            "IsSourceOf",
            "IsDocumentedBy",
            "IsSupplementTo",
            "IsSupplementedBy",
            "IsCitedBy",
            "IsReferencedBy",
            "References");

    @Override
    public List<Part> parts() {
        return List.of(new Part("identifier", Value::text), new Part("relation", Value::code, TYPES));
    }

    @Override
    public Value changed(Value old, Function<String, Optional<String>> typed) {
        String type = RowKind.either(typed.apply("relation"), old.code());
        String identifier = typed.apply("identifier").map(Plain::line).orElse(old.text());
        if (type == null && old.text().isEmpty()) {
            throw new InvalidInput("edit.needsRelation", identifier);
        }
        return new Value(
                identifier, null, type, identifier.equals(old.text()) ? old.details() : kindOf(identifier, old));
    }

    /** A DOI and a web address show what they are. Anything else is taken to be of the kind that stood there. */
    private static @Nullable Details kindOf(String identifier, Value old) {
        String shown = shownBy(identifier);
        if (shown.equals(shownBy(old.text()))) {
            return old.details();
        }
        return shown.isEmpty() ? null : new Details.Identified(shown, null);
    }

    private static String shownBy(String identifier) {
        return Doi.parse(identifier).isPresent() ? "DOI" : identifier.matches("https?://.*") ? "URL" : "";
    }
}

package fdb.harvester.catalogue;

import static java.util.Objects.requireNonNull;

import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value as a row of strings: its text, language and code, and then, if it has details, their kind and their parts. Stored descriptions depend on this order. */
final class StoredValues {
    private StoredValues() {}

    static List<@Nullable String> cells(Value value) {
        List<@Nullable String> cells = new ArrayList<>();
        append(cells, value.text(), value.language(), value.code());
        Details details = value.details();
        if (details instanceof Details.Party party) {
            append(
                    cells,
                    "party",
                    party.nameType() == null ? null : party.nameType().name(),
                    party.givenName(),
                    party.familyName(),
                    party.ror(),
                    party.role());
            party.affiliations().forEach(affiliation -> append(cells, affiliation.name(), affiliation.ror()));
            // Every affiliation has a name, so a cell without one begins an identifier.
            party.identifiers().forEach(id -> append(cells, null, id.scheme(), id.value()));
        } else if (details instanceof Details.Funding funding) {
            append(
                    cells,
                    "funding",
                    funding.funder(),
                    funding.funderId(),
                    funding.awardNumber(),
                    funding.awardUri(),
                    funding.awardTitle());
        } else if (details instanceof Details.Concept concept) {
            append(cells, "concept", concept.scheme(), concept.schemeUri(), concept.uri());
        } else if (details instanceof Details.Licence licence) {
            append(cells, "licence", licence.uri(), licence.statement());
        } else if (details instanceof Details.Identified identified) {
            append(cells, "identified", identified.identifierType(), identified.identifier());
        }
        return cells;
    }

    private static void append(List<@Nullable String> cells, @Nullable String... more) {
        Collections.addAll(cells, more);
    }

    static Value value(List<@Nullable String> cells) {
        return new Value(
                requireNonNull(cells.get(0)),
                cells.get(1),
                cells.get(2),
                cells.size() == 3 ? null : details(requireNonNull(cells.get(3)), cells.subList(4, cells.size())));
    }

    private static Details details(String kind, List<@Nullable String> parts) {
        return switch (kind) {
            case "party" -> party(parts);
            case "funding" -> new Details.Funding(parts.get(0), parts.get(1), parts.get(2), parts.get(3), parts.get(4));
            case "concept" -> new Details.Concept(parts.get(0), parts.get(1), parts.get(2));
            case "licence" -> new Details.Licence(parts.get(0), parts.get(1));
            case "identified" -> new Details.Identified(parts.get(0), parts.get(1));
            default -> throw new IllegalStateException("Details of the unknown kind " + kind);
        };
    }

    private static Details.Party party(List<@Nullable String> parts) {
        List<Details.Affiliation> affiliations = new ArrayList<>();
        List<Details.Identifier> identifiers = new ArrayList<>();
        for (Iterator<@Nullable String> rest = parts.listIterator(5); rest.hasNext(); ) {
            String affiliation = rest.next();
            if (affiliation != null) {
                affiliations.add(new Details.Affiliation(affiliation, rest.next()));
            } else {
                identifiers.add(new Details.Identifier(requireNonNull(rest.next()), requireNonNull(rest.next())));
            }
        }
        String type = parts.get(0);
        return new Details.Party(
                type == null ? null : Details.NameType.valueOf(type),
                parts.get(1),
                parts.get(2),
                parts.get(3),
                List.copyOf(affiliations),
                parts.get(4),
                List.copyOf(identifiers));
    }
}

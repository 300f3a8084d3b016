package fdb.harvester.catalogue.editing;

import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import jakarta.mail.Part;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A creator or a contributor: the name, the ORCID iD, the affiliations, one a line, and a contributor's role. */
public record PersonRow(boolean withRole) implements RowKind {
    private static final Pattern ORCID = Pattern.compile(
            "(?i)(?:(?:https?://)?(?:www\\.)?orcid\\.org/)?(\\d{4})[- ]?(\\d{4})[- ]?(\\d{4})[- ]?(\\d{3}[\\dX])/?");

    private static final LevenshteinDistance SLIP = new LevenshteinDistance(2);

    /** As DataCite names them. */
    private static final List<String> ROLES = List.of(
            "ContactPerson",
            "DataCollector",
            "DataCurator",
            "DataManager",
            "Editor",
            "ProjectLeader",
            "ProjectMember",
            "Researcher",
            "Sponsor",
            "Other");

    @Override
    public List<Part> parts() {
        List<Part> all = List.of(
                new Part("name", Value::text),
                new Part("orcid", Value::code),
                new Part(
                        "affiliations",
                        name -> Names.partyOf(name).affiliations().stream()
                                .map(Details.Affiliation::name)
                                .collect(joining("\n"))),
                new Part("role", name -> Names.partyOf(name).role(), ROLES));
        return withRole ? all : all.subList(0, all.size() - 1);
    }

    @Override
    public Value changed(Value old, Function<String, Optional<String>> typed) {
        Value named =
                typed.apply("name").map(name -> renamed(old, Plain.line(name))).orElse(old);
        Details.Party before = Names.partyOf(named);
        Details.Party party = new Details.Party(
                before.nameType(),
                before.givenName(),
                before.familyName(),
                before.ror(),
                typed.apply("affiliations")
                        .map(lines -> affiliations(lines, before.affiliations()))
                        .orElse(before.affiliations()),
                RowKind.either(typed.apply("role"), before.role()),
                before.identifiers());
        return new Value(
                named.text(),
                named.language(),
                RowKind.either(typed.apply("orcid").map(PersonRow::orcid), named.code()),
                party.equals(Details.Party.NONE) ? null : party);
    }

    /** The same person or organisation under a corrected name. First and last name follow it where it shows which is which. */
    static Value renamed(Value old, String name) {
        Details.Party party = Names.partyOf(old);
        String given = party.givenName();
        String family = party.familyName();
        List<String> parts = Plain.split(name, ",");
        if (given == null || family == null) {
            given = given != null && name.contains(given) ? given : null;
            family = family != null && name.contains(family) ? family : null;
        } else if (parts.size() == 2) {
            family = parts.get(0);
            given = parts.get(1);
        } else if (name.endsWith(" " + family) && parts.size() == 1) {
            given = name.substring(0, name.length() - family.length() - 1);
        } else if (name.startsWith(given + " ") && parts.size() == 1) {
            family = name.substring(given.length() + 1);
        } else {
            given = null;
            family = null;
        }
        // The form does not show these, so a curator who types another person over this one could not take them away.
        boolean isSame = isSlip(old.text(), name)
                || (Names.isPerson(old) && isSlip(old.text().replaceFirst(",.*", ""), name.replaceFirst(",.*", "")));
        Details.Party next = new Details.Party(
                party.nameType(),
                given,
                family,
                party.ror(),
                party.affiliations(),
                party.role(),
                isSame ? party.identifiers() : List.of());
        return new Value(name, old.language(), old.code(), next.equals(Details.Party.NONE) ? null : next);
    }

    /** An affiliation keeps its ROR id if it is unchanged, or if only a slip in it is corrected. */
    private static List<Details.Affiliation> affiliations(String lines, List<Details.Affiliation> before) {
        return lines.lines()
                .map(Plain::line)
                .filter(name -> !name.isEmpty())
                .distinct()
                .map(name -> new Details.Affiliation(
                        name,
                        Stream.concat(
                                        before.stream().filter(old -> old.name().equals(name)),
                                        before.stream().filter(old -> isSlip(old.name(), name)))
                                .findFirst()
                                .map(Details.Affiliation::ror)
                                .orElse(null)))
                .toList();
    }

    /** Whether two names differ only in spelling, or in up to two letters. */
    static boolean isSlip(String before, String typed) {
        return SLIP.apply(Plain.folded(before), Plain.folded(typed)) >= 0;
    }

    /** The last character is a check digit (ISO 7064, MOD 11-2), so most slips are caught. */
    private static String orcid(String typed) {
        if (typed.isEmpty()) {
            return typed;
        }
        Matcher id = ORCID.matcher(typed);
        if (id.matches()) {
            String orcid = String.join(
                    "-", id.group(1), id.group(2), id.group(3), id.group(4).toUpperCase(Locale.ROOT));
            int sum = orcid.replace("-", "")
                    .chars()
                    .map(digit -> digit == 'X' ? 10 : digit - '0')
                    .reduce(0, (total, digit) -> (2 * total + digit) % 11);
            if (sum == 1) {
                return orcid;
            }
        }
        throw new InvalidInput("edit.badOrcid", typed);
    }
}

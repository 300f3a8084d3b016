package fdb.harvester.metadata.dara;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Texts;
import fdb.harvester.metadata.reading.PartyDraft;
import fdb.harvester.metadata.reading.Phrases;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The persons and institutions of a da|ra record. */
final class DaraParties {
    private DaraParties() {}

    static void add(DaraXml.Resource resource, Description.Builder study) {
        resource.creator.forEach(role -> partiesOf(role).forEach(party -> add(Field.CREATOR, party, null, study)));
        resource.publisher.forEach(role -> partiesOf(role).forEach(party -> add(Field.PUBLISHER, party, null, study)));
        for (DaraXml.Role role : resource.contributor) {
            for (DaraXml.Party party : partiesOf(role)) {
                String type = DaraCodes.CONTRIBUTOR.name(
                        party.contributorType != null ? party.contributorType : role.contributorType);
                boolean archive = role.institution.contains(party)
                        && (type.equalsIgnoreCase("Distributor") || type.equalsIgnoreCase("HostingInstitution"));
                if (type.equalsIgnoreCase("Funder")) {
                    addFunder(party, study);
                } else {
                    add(archive ? Field.ARCHIVE : Field.CONTRIBUTOR, party, type, study);
                }
            }
        }
        resource.fundingReference.forEach(role -> partiesOf(role).forEach(funder -> addFunder(funder, study)));
    }

    private static List<DaraXml.Party> partiesOf(DaraXml.Role role) {
        return Stream.concat(role.person.stream(), role.institution.stream()).toList();
    }

    private static void add(Field field, DaraXml.Party party, @Nullable String role, Description.Builder study) {
        PartyDraft draft = new PartyDraft().role(role);
        Stream.concat(party.personID.stream(), party.institutionID.stream())
                .forEach(id -> draft.identifier(scheme(id), identifier(id)));
        if (party.institutionName.isEmpty()) {
            Optional<DaraXml.Link> ror = party.affiliationID.stream()
                    .filter(id -> (scheme(id) + identifier(id))
                            .toLowerCase(Locale.ROOT)
                            .contains("ror"))
                    .findFirst();
            party.affiliationName.forEach(name -> draft.affiliation(
                    name.content(), "ROR", ror.map(DaraParties::identifier).orElse(null)));
            draft.type(Details.NameType.PERSON)
                    .nameParts(givenName(party), party.lastName)
                    .addTo(
                            study,
                            field,
                            Texts.part(party.lastName) == null && Texts.part(party.firstName) == null
                                    ? party.lastName
                                    : "",
                            null);
        }
        party.institutionName.forEach(
                name -> draft.type(Details.NameType.ORGANISATION).addTo(study, field, name.content(), name.language));
    }

    private static void addFunder(DaraXml.Party funder, Description.Builder study) {
        Phrases.addFunding(
                study,
                funder.institutionName.isEmpty()
                        ? personName(funder)
                        : funder.institutionName.get(0).content(),
                funder.institutionID.stream()
                        .map(DaraParties::identifier)
                        .findFirst()
                        .orElse(null),
                funder.awardNumber,
                funder.awardURI,
                funder.awardTitle == null ? null : funder.awardTitle.title);
    }

    private static String scheme(DaraXml.Link id) {
        return Phrases.joined(" ", id.identifierSchema, id.identifierSchemaType);
    }

    private static String identifier(DaraXml.Link id) {
        return Plain.line(id.identifier != null ? id.identifier : id.identifierURI);
    }

    private static String givenName(DaraXml.Party person) {
        return Phrases.joined(" ", Texts.givenName(person.firstName), Texts.givenName(person.middleName));
    }

    static String personName(DaraXml.Party person) {
        return Phrases.joined(", ", Texts.part(person.lastName), givenName(person));
    }
}

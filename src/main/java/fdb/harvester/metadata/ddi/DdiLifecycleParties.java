package fdb.harvester.metadata.ddi;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Element;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.reading.PartyDraft;
import fdb.harvester.metadata.reading.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The persons and organisations of a DDI Lifecycle document, whether they are named in place or referred to. */
final class DdiLifecycleParties {

    private final DdiReferences references;
    private final Description.Builder study;
    private final Map<Element, List<Element>> organisationsOfPersons = new HashMap<>();

    DdiLifecycleParties(Element root, DdiReferences references, Description.Builder study) {
        this.references = references;
        this.study = study;
        for (Element relation : root.all("Relation")) {
            List<Element> organisations = references.all(relation, "Organization");
            references
                    .all(relation, "Individual")
                    .forEach(person -> organisationsOfPersons
                            .computeIfAbsent(person, absent -> new ArrayList<>())
                            .addAll(organisations));
        }
    }

    /** @param role a Creator, Publisher or Contributor. A name in it counts; what it refers to then only says more about that name, or is its affiliation */
    void add(Field field, Element role) {
        Optional<Element> referred = role.children(role.name() + "Reference").stream()
                .flatMap(reference -> references.target(reference).stream())
                .findFirst();
        List<Element> written = role.children(role.name() + "Name");
        List<Element> names = DdiReferences.texts(written.isEmpty() ? List.of(role) : written);
        List<Element> referredNames = referred.map(DdiLifecycleParties::namesOf).orElse(List.of());
        PartyDraft draft = new PartyDraft()
                .affiliation(
                        role.attribute("affiliation") + role.attributeOf(role.name() + "Name", "affiliation"),
                        null,
                        null);
        boolean sameName = referredNames.stream()
                .anyMatch(one -> names.stream().anyMatch(name -> name.text().equals(one.text())));
        referred.filter(party -> names.isEmpty() || sameName || party.name().equals("Individual"))
                .ifPresent(party -> describe(party, draft));
        List<Element> all = names.isEmpty() ? referredNames : names;
        // From version 3.2 on, each Creator is another one and holds its translations itself.
        boolean isRepeatedByLanguage =
                all.size() == 1 && (field != Field.CREATOR || (written.isEmpty() && referred.isEmpty()));
        if (all.stream().map(Element::text).distinct().count() > 1) {
            all.forEach(name -> draft.addTo(study, field, name.text(), name.language()));
        } else {
            draft.addTo(
                    study,
                    field,
                    all.isEmpty() ? "" : all.get(0).text(),
                    isRepeatedByLanguage ? all.get(0).language() : null);
        }
    }

    static List<Element> namesOf(Element party) {
        return DdiReferences.texts(party.all("FullName", "OrganizationName"));
    }

    private void describe(Element party, PartyDraft draft) {
        draft.type(party.name().equals("Individual") ? Details.NameType.PERSON : Details.NameType.ORGANISATION)
                .nameParts(party.textOf("FirstGiven"), party.textOf("LastFamily"));
        party.all("ResearcherID")
                .forEach(id -> draft.identifier(
                        id.textOf("TypeOfID"),
                        Phrases.joined(" ", id.textOf("ResearcherIdentification"), id.textOf("URI"))));
        party.children("UserID").forEach(id -> draft.identifier(id.attribute("typeOfUserID"), id.text()));
        organisationsOfPersons
                .getOrDefault(party, List.of())
                .forEach(organisation -> namesOf(organisation).stream()
                        .limit(1)
                        .forEach(name -> draft.affiliation(name.text(), null, null)));
    }
}

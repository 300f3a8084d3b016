package fdb.harvester.metadata.ddi;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Element;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Flags;
import fdb.harvester.metadata.Licences;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.metadata.reading.PartyDraft;
import fdb.harvester.metadata.reading.Phrases;
import fdb.harvester.text.Plain;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The citation of a study in DDI Codebook: its titles, people, identifiers and dates. */
final class DdiCitation {
    private DdiCitation() {}

    /** @param documents the {@code docDscr} elements, which describe the document and not the study */
    static void add(List<Element> citations, List<Element> documents, Description.Builder study) {
        for (Element citation : citations) {
            citation.copy(study, Field.TITLE, "titl", "parTitl");
            citation.all("subTitl", "altTitl")
                    .forEach(title -> study.add(
                            Field.OTHER_TITLE,
                            title.text(),
                            title.language(),
                            title.name().equals("subTitl") ? "Subtitle" : "AlternativeTitle"));
            citation.copy(study, Field.SERIES, "serName");
            citation.copy(study, Field.VERSION, "version");
            citation.copy(study, Field.CITATION, "biblCit");
            citation.copy(study, Field.LANGUAGE, "language");
            citation.copy(study, Field.RESOURCE_TYPE, "type");
            citation.copy(study, Field.EMBARGO, "available");
            citation.all("copyright")
                    .forEach(rights -> Licences.add(study, Field.RIGHTS, rights.text(), rights.language(), "", ""));
            parties(citation, study);
            funding(citation, study);
            identifiers(citation, study);
            publicationDate(citation, "distDate", study);
        }
        study.dropRepeatedNames();
        documents.stream().filter(DdiCitation::isDataverses).forEach(document -> {
            publicationDate(document, "distDate", study);
            if (!study.has(Field.CITATION)) {
                document.copy(study, Field.CITATION, "biblCit");
            }
            if (!study.has(Field.VERSION)) {
                document.copy(study, Field.VERSION, "version");
            }
        });
        citations.forEach(citation -> publicationDate(citation, "prodDate", study));
    }

    /** Dataverse gives the study's publication date, version and citation in the document's description, and marks what it has set itself. */
    private static boolean isDataverses(Element document) {
        return document.all("distrbtr", "verStmt").stream()
                .anyMatch(element -> element.attribute("source").matches("archive|DVN.*"));
    }

    private static void publicationDate(Element citation, String name, Description.Builder study) {
        citation.all(name)
                .forEach(date -> study.add(Field.PUBLICATION_DATE, date.attribute("date"))
                        .add(Field.PUBLICATION_DATE, date.text()));
    }

    private static void parties(Element citation, Description.Builder study) {
        citation.all("AuthEnty").forEach(author -> party(Field.CREATOR, author, study));
        citation.all("othId").stream()
                .filter(other -> !isDoi(other))
                .forEach(other -> party(Field.CONTRIBUTOR, other, study));
        citation.copy(study, Field.PUBLISHER, "publisher");
        for (Field field :
                study.has(Field.PUBLISHER) ? List.of(Field.ARCHIVE) : List.of(Field.ARCHIVE, Field.PUBLISHER)) {
            citation.all("distrbtr")
                    .forEach(archive -> study.add(field, archive.textBeforeLinks(), archive.language()));
        }
    }

    /** A ROR link is the affiliation's if the name has one or is a person's, and otherwise the organisation's own. */
    private static void party(Field field, Element party, Description.Builder study) {
        PartyDraft draft = new PartyDraft().role(party.attribute("role"));
        String affiliation = party.attribute("affiliation");
        String ror = null;
        for (Element link : party.all("ExtLink")) {
            String id = link.attribute("URI").isEmpty() ? link.text() : link.attribute("URI");
            boolean isRor =
                    (link.attribute("title") + id).toLowerCase(Locale.ROOT).matches("ror.*|.*ror\\.org/.*");
            if (isRor
                    && (!affiliation.isEmpty()
                            || link.attribute("role").contains("affiliation")
                            || Names.isPerson(Value.of(Plain.line(party.textBeforeLinks()))))) {
                ror = id;
            } else {
                draft.identifier(link.attribute("title"), id);
            }
        }
        draft.affiliation(affiliation, "ROR", ror).addTo(study, field, party.textBeforeLinks(), party.language());
    }

    /** A grant belongs to the funder that it names, or to the only one. */
    private static void funding(Element citation, Description.Builder study) {
        List<Element> funders = citation.all("fundAg");
        Set<String> withGrant = new HashSet<>();
        for (Element grant : citation.all("grantNo")) {
            String agency = grant.attribute("agency");
            String funder = funders.stream()
                    .filter(one -> agency.isEmpty() ? funders.size() == 1 : agency.equals(one.attribute("abbr")))
                    .map(one -> Plain.line(one.textBeforeLinks()))
                    .findFirst()
                    .orElse(agency);
            withGrant.add(funder);
            Phrases.addFunding(study, funder, null, grant.text(), null, null);
        }
        funders.stream()
                .filter(funder -> !withGrant.contains(Plain.line(funder.textBeforeLinks())))
                .forEach(funder -> Phrases.addFunding(
                        study, funder.textBeforeLinks(), funder.attributeOf("ExtLink", "URI"), null, null, null));
    }

    private static boolean isDoi(Element other) {
        return other.attribute("type").equalsIgnoreCase("DOI");
    }

    /** The first DOI that is added stays, so those that are declared as the study's DOI come first. */
    private static void identifiers(Element citation, Description.Builder study) {
        List<Element> ids = citation.all("IDNo");
        ids.stream()
                .filter(id -> id.attribute("agency").matches("(?i)DOI|DataCite|da\\W?ra"))
                .forEach(id -> study.add(Field.DOI, id.text()));
        citation.all("othId").stream().filter(DdiCitation::isDoi).forEach(id -> study.add(Field.DOI, id.text()));
        for (Element id : ids) {
            Optional<String> doi = Doi.parse(id.text());
            doi.ifPresent(bare -> study.add(Field.DOI, bare));
            if (doi.filter(bare -> bare.equalsIgnoreCase(study.doi())).isEmpty()) {
                Flags.add(study, id.text(), id.attribute("agency"));
            }
        }
        for (Element holdings : citation.all("holdings")) {
            String uri = holdings.attribute("URI");
            study.add(Doi.parse(uri).isPresent() ? Field.DOI : Field.LANDING_PAGE, uri);
            if (uri.contains("persistentId=doi")) {
                study.add(Field.DOI, uri.replaceFirst("(?i)^.*persistentId=doi(?::|%3A)([^&#]*).*", "$1"));
            }
        }
    }
}

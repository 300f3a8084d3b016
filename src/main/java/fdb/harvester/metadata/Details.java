package fdb.harvester.metadata;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.reading.GrantAgreement;
import fdb.harvester.metadata.reading.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a record says about a {@link Value} besides its text. A part that it has not given is null. */
public sealed interface Details {

    /** What a page shows beside the text; empty if the text says it all. */
    default String summary() {
        return "";
    }

    /** Where to learn more, as the record gave it. It need not be a web address. */
    @Nullable
    String address();

    /**
     * A person or an organisation.
     *
     * @param ror an organisation's ROR address
     * @param role a contributor's, as DataCite names them
     * @param identifiers any but its ORCID iD and its ROR address
     */
    record Party(
            @Nullable NameType nameType,
            @Nullable String givenName,
            @Nullable String familyName,
            @Nullable String ror,
            List<Affiliation> affiliations,
            @Nullable String role,
            List<Identifier> identifiers)
            implements Details {
        public static final Party NONE = new Party(null, null, null, null, List.of(), null);

        public Party(
                @Nullable NameType nameType,
                @Nullable String givenName,
                @Nullable String familyName,
                @Nullable String ror,
                List<Affiliation> affiliations,
                @Nullable String role) {
            this(nameType, givenName, familyName, ror, affiliations, role, List.of());
        }

        @Override
        public String summary() {
            return affiliations.stream().map(Affiliation::name).collect(joining("; "));
        }

        @Override
        public @Nullable String address() {
            return ror;
        }
    }

    enum NameType {
        PERSON,
        ORGANISATION
    }

    record Affiliation(String name, @Nullable String ror) {}

    /** @param value a GND number or an ISNI as its web address; any other as the record gave it */
    record Identifier(String scheme, String value) {}

    /**
     * The entry in a thesaurus that a keyword is a label of. Keywords with the same address are one concept.
     *
     * @param scheme the thesaurus
     */
    record Concept(
            @Nullable String scheme,
            @Nullable String schemeUri,
            @Nullable String uri) implements Details {
        @Override
        public String summary() {
            return requireNonNullElse(scheme, "");
        }

        @Override
        public @Nullable String address() {
            return uri;
        }
    }

    record Funding(
            @Nullable String funder,
            @Nullable String funderId,
            @Nullable String awardNumber,
            @Nullable String awardUri,
            @Nullable String awardTitle)
            implements Details {
        @Override
        public @Nullable String address() {
            return awardUri;
        }

        /** The text of the value that has these details; empty if they name nothing. */
        public String text() {
            return Phrases.joined(
                    " – ",
                    awardTitle,
                    Phrases.joined(
                            ", ",
                            funder,
                            GrantAgreement.parse(awardUri)
                                    .map(GrantAgreement::programme)
                                    .orElse(null),
                            awardNumber));
        }
    }

    /** @param statement the record's own words for it, where they are not just its name */
    record Licence(@Nullable String uri, @Nullable String statement) implements Details {
        @Override
        public String summary() {
            return requireNonNullElse(statement, "");
        }

        @Override
        public @Nullable String address() {
            return uri;
        }
    }

    /** @param identifier a publication's; a relation has its identifier as its text */
    record Identified(
            @Nullable String identifierType, @Nullable String identifier) implements Details {
        @Override
        public String summary() {
            return identifier == null || "DOI".equals(identifierType) || identifier.startsWith("http")
                    ? ""
                    : identifier;
        }

        @Override
        public @Nullable String address() {
            return identifier;
        }
    }
}

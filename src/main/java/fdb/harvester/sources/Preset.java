package fdb.harvester.sources;

import fdb.harvester.coreset.Profiles;

/** The endpoints that networks commonly harvest. None of them was reached when these were written down. */
public enum Preset {
    DARA("dara", "https://www.da-ra.de/oaip/oai", "dara", "", "", "kernset", "da|ra"),
    DATACITE(
            "datacite",
            "https://oai.datacite.org/oai",
            "oai_datacite",
            "",
            "(identifiers.identifierType:VerbundFDB)",
            "kernset-datacite",
            "DataCite"),
    GESIS("gesis", "https://dbkapps.gesis.org/dbkoai/", "oai_dara", "DBK", "", "kernset", "GESIS");

    private final String sourceName;

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
    private final SourceDraft draft;

    Preset(String sourceName, String url, String prefix, String set, String query, String profile, String label) {
        this.sourceName = sourceName;
        this.draft = new SourceDraft(url, prefix, set, query, profile, Profiles.DEFAULT_FLAG, label, "", "");
    }

    public String sourceName() {
        return sourceName;
    }

    public SourceDraft draft() {
        return draft;
    }
}

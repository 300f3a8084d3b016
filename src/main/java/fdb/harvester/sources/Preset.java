package fdb.harvester.sources;

import fdb.harvester.coreset.Profiles;
import fdb.harvester.text.Message;

/** The endpoints that networks commonly harvest. None of them was reached when these were written down. */
public enum Preset {
    DATACITE(
            "datacite",
            "https://oai.datacite.org/oai",
            "oai_datacite",
            "",
            "(identifiers.identifierType:VerbundFDB OR identifiers.identifier:verbundfdb)",
            "kernset-datacite",
            Profiles.DEFAULT_FLAG,
            "DataCite",
            ""),
    DARA("dara", "https://www.da-ra.de/oaip/oai", "dara", "", "", "kernset", Profiles.DEFAULT_FLAG, "da|ra", ""),
    GESIS("gesis", "https://dbkapps.gesis.org/dbkoai/", "oai_dara", "DBK", "", "minimal", "", "GESIS", ""),
    /** The set is to be completed with a community's name. Zenodo takes 30 requests a minute. */
    ZENODO("zenodo", "https://zenodo.org/oai2d", "oai_datacite", "user-", "", "minimal", "", "Zenodo", "2s"),
    /** Each installation has its own address. */
    DATAVERSE("dataverse", "", "oai_ddi", "", "", "minimal", "", "Dataverse", "");

    private final String sourceName;

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
    private final SourceDraft draft;

    Preset(
            String sourceName,
            String url,
            String prefix,
            String set,
            String query,
            String profile,
            String flag,
            String label,
            String pause) {
        this.sourceName = sourceName;
        this.draft = new SourceDraft(url, prefix, set, query, profile, flag, label, pause, "");
    }

    public String sourceName() {
        return sourceName;
    }

    public SourceDraft draft() {
        return draft;
    }

    /** What an admin should know or fill in before saving it. */
    public Message hint() {
        return Message.of("preset." + sourceName);
    }
}

package fdb.harvester.rules.files;

import fdb.harvester.text.Refusal;

/** How large one field's own vocabulary may be. Every node holds it in memory. */
public final class TermLimits {
    public static final int TERMS = 50_000;

    /** Labels and synonyms together. */
    public static final int SPELLINGS = 300_000;

    private TermLimits() {}

    public static void require(long terms, long spellings) {
        if (terms > TERMS || spellings > SPELLINGS) {
            throw new Refusal("vocabulary.tooMany", TERMS, SPELLINGS);
        }
    }
}

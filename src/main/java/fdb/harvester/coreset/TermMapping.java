package fdb.harvester.coreset;

/** An admin's word that a text means the term with that code. */
public record TermMapping(String text, String code) {
    /** The same for texts that differ only in case, spacing and punctuation. */
    public String key() {
        return keyOf(text);
    }

    public static String keyOf(String text) {
        return Spellings.key(text);
    }
}

package fdb.harvester.rules;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.bytes.Spool;
import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.TermEntry;
import fdb.harvester.coreset.TermMapping;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.rules.files.Skos;
import fdb.harvester.rules.files.TermTable;
import fdb.harvester.tables.TableFile;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The terms in a table, or in SKOS as Turtle or RDF/XML.
 *
 * @param uncoded the codes that were made up for rows without one
 * @param deprecated the codes that the file only names as no longer in use
 * @param notes what was left out
 */
public record TermFile(
        String name, List<TermEntry> entries, Set<String> uncoded, Set<String> deprecated, List<Message> notes) {
    public static final int MAX_BYTES = 64 * Spool.MEGABYTE;

    /** @throws Refusal naming the file, and the line where there is one */
    public static TermFile read(String name, ByteBuffer content) {
        try {
            Optional<Skos> skos = TableFile.isWorkbook(content)
                    ? Optional.empty()
                    : Skos.read(name, Decoded.file(content.duplicate()));
            TermFile file = skos.map(
                            read -> new TermFile(name, read.entries(), Set.of(), read.deprecated(), read.notes()))
                    .orElseGet(() -> {
                        TermTable table = new TermTable(content, MAX_BYTES);
                        return new TermFile(name, table.entries(), table.uncoded(), Set.of(), table.notes());
                    });
            if (file.entries().isEmpty()) {
                throw new Refusal("vocabulary.noTerms");
            }
            return file;
        } catch (Refusal refusal) {
            throw new Refusal("vocabulary.inFile", name, refusal.reason());
        }
    }

    /** Its entries, with a row that has no code standing for the term that has its German label already. */
    List<TermEntry> against(Vocabulary known) {
        Map<String, String> codes = new HashMap<>();
        known.entries()
                .forEach(entry -> codes.put(
                        TermMapping.keyOf(entry.term().german()), entry.term().code()));
        return entries.stream()
                .map(entry -> {
                    Term term = entry.term();
                    String code = uncoded.contains(term.code())
                            ? codes.getOrDefault(TermMapping.keyOf(term.german()), term.code())
                            : term.code();
                    return new TermEntry(
                            new Term(code, term.german(), term.english()), entry.synonyms(), entry.retired());
                })
                .toList();
    }
}

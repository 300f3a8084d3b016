package fdb.harvester.rules.files;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.coreset.TermEntry;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.eclipse.rdf4j.model.vocabulary.SKOSXL;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;

/**
 * Reads the concepts of a SKOS or SKOS-XL file. A concept's address is its code, its preferred German and English labels are the
 * term's, and all its other labels are synonyms. Nothing that the file refers to is fetched.
 */
public final class Skos extends AbstractRDFHandler {
    /** Stands before relative addresses in a file that names no base, and is left out of their codes. */
    private static final String BASE = "file:///vocabulary/";

    private static final Pattern XML = Pattern.compile("\\s*+<(?:[?!]|(?:\\w+:)?RDF\\b)");
    private static final Pattern TURTLE =
            Pattern.compile("(?im)^[ \\t]*+(?:@prefix|@base|prefix\\s++\\w*+:\\s*+<|<https?://[^>\\s]++>\\s)");
    private static final Set<IRI> PREFERRED = Set.of(SKOS.PREF_LABEL, SKOSXL.PREF_LABEL);
    private static final Set<IRI> OTHER =
            Set.of(SKOS.ALT_LABEL, SKOS.HIDDEN_LABEL, SKOSXL.ALT_LABEL, SKOSXL.HIDDEN_LABEL);
    private static final Set<IRI> NO_CONCEPTS = Set.of(SKOS.CONCEPT_SCHEME, SKOS.COLLECTION, SKOS.ORDERED_COLLECTION);

    /** @param value a literal, or in SKOS-XL the address of one */
    private record Label(boolean preferred, Value value) {}

    private final Map<String, List<Label>> labels = new LinkedHashMap<>();
    private final Map<String, Literal> literalForms = new HashMap<>();
    private final Set<String> noConcepts = new HashSet<>();
    private final Set<String> deprecated = new HashSet<>();
    private int spellings;
    private int unusable;

    private Skos() {}

    /**
     * Empty if the file is neither Turtle nor XML.
     *
     * @throws Refusal naming the line
     */
    public static Optional<Skos> read(String name, Decoded file) {
        CharBuffer text =
                file.damaged() ? CharBuffer.wrap(Decoded.mended(file.text().toString())) : file.text();
        CharBuffer head = text.subSequence(0, Math.min(text.length(), 64 * 1024));
        boolean xml = XML.matcher(head).lookingAt();
        if (!xml && !TURTLE.matcher(head).find() && !name.matches("(?is).*\\.(ttl|nt)")) {
            return Optional.empty();
        }
        Skos skos = new Skos();
        RDFParser parser = xml ? new RDFXMLParser() : new TurtleParser();
        try {
            parser.setRDFHandler(skos).parse(new BufferedReader(Decoded.reader(text)), BASE);
        } catch (RDFParseException e) {
            // Turtle's parser names no line when the file ends too early.
            long line = e.getLineNumber() > 0
                    ? e.getLineNumber()
                    : text.chars().filter(c -> c == '\n').count() + 1;
            throw new Refusal("vocabulary.atLine", line, Message.of("vocabulary.badSkos", Message.causeOf(e)));
        } catch (IOException | StackOverflowError e) {
            throw new Refusal("vocabulary.badSkos", Message.causeOf(e));
        }
        return Optional.of(skos);
    }

    @Override
    public void handleStatement(Statement statement) {
        String subject = statement.getSubject().stringValue();
        IRI predicate = statement.getPredicate();
        if (PREFERRED.contains(predicate) || OTHER.contains(predicate)) {
            labels.computeIfAbsent(subject, absent -> new ArrayList<>())
                    .add(new Label(PREFERRED.contains(predicate), statement.getObject()));
            TermLimits.require(labels.size(), ++spellings);
        } else if (predicate.equals(SKOSXL.LITERAL_FORM) && statement.getObject() instanceof Literal form) {
            literalForms.put(subject, form);
            TermLimits.require(0, literalForms.size());
        } else if (predicate.equals(RDF.TYPE)
                && statement.getObject() instanceof IRI type
                && NO_CONCEPTS.contains(type)) {
            noConcepts.add(subject);
        } else if (predicate.equals(OWL.DEPRECATED)
                && statement.getObject().stringValue().matches("true|1")) {
            deprecated.add(codeOf(subject));
        }
    }

    private static String codeOf(String subject) {
        return subject.startsWith(BASE) ? subject.substring(BASE.length()) : subject;
    }

    public List<TermEntry> entries() {
        unusable = 0;
        List<TermEntry> entries = new ArrayList<>();
        labels.forEach((subject, its) -> {
            List<Literal> preferred = literals(its, true);
            if (!noConcepts.contains(subject) && !preferred.isEmpty()) {
                String german = in("de", preferred).or(() -> in("", preferred)).orElse("");
                // The name of a blank node is another with each reading.
                String code = subject.contains(":") ? codeOf(subject) : "";
                entries.add(TermEntry.of(
                        code,
                        german,
                        in("en", preferred)
                                .orElse(german.isEmpty() ? preferred.get(0).getLabel() : ""),
                        Stream.concat(preferred.stream(), literals(its, false).stream())
                                .map(Literal::getLabel)
                                .toList(),
                        deprecated.contains(code)));
            }
        });
        return entries;
    }

    private List<Literal> literals(List<Label> all, boolean preferred) {
        List<Literal> literals = new ArrayList<>();
        for (Label label : all) {
            Literal literal = label.value() instanceof Literal plain
                    ? plain
                    : literalForms.get(label.value().stringValue());
            if (literal != null && label.preferred() == preferred) {
                if (literal.getLabel().length() > TermEntry.LONGEST
                        || Plain.folded(literal.getLabel()).isEmpty()) {
                    unusable++;
                } else {
                    literals.add(literal);
                }
            }
        }
        return literals;
    }

    private static Optional<String> in(String language, List<Literal> literals) {
        return literals.stream()
                .filter(literal ->
                        literal.getLanguage().orElse("").replaceFirst("-.*", "").equalsIgnoreCase(language))
                .map(Literal::getLabel)
                .findFirst();
    }

    public Set<String> deprecated() {
        return deprecated;
    }

    /** What {@link #entries} has left out. */
    public List<Message> notes() {
        return unusable == 0 ? List.of() : List.of(Message.of("vocabulary.labelsLeftOut", unusable, TermEntry.LONGEST));
    }
}

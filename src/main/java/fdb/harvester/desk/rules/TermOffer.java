package fdb.harvester.desk.rules;

import fdb.harvester.coreset.Term;
import fdb.harvester.metadata.Field;
import fdb.harvester.web.Ui;
import java.util.List;

/** The labels that an input for a term offers while it is typed in. A thesaurus would make the page slow, and offers none. */
record TermOffer(Field field, List<String> labels) {
    private static final int MOST = 1000;

    static TermOffer of(Field field, Ui ui) {
        List<Term> terms = ui.vocabularies().of(field).terms();
        return new TermOffer(
                field,
                terms.size() > MOST
                        ? List.of()
                        : terms.stream().map(term -> term.label(ui.language())).toList());
    }
}

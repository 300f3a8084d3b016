package fdb.harvester.portal;

import static java.util.stream.Collectors.joining;

import fdb.harvester.search.SearchText;
import fdb.harvester.text.Plain;
import java.util.List;

/** Text with a search's hits in it, as HTML. */
final class Marked {
    private Marked() {}

    static String html(List<SearchText.Piece> pieces) {
        return pieces.stream()
                .map(piece ->
                        piece.hit() ? "<mark>" + Plain.escaped(piece.text()) + "</mark>" : Plain.escaped(piece.text()))
                .collect(joining());
    }
}

package fdb.harvester.portal.search;

import static java.util.stream.Collectors.joining;

import fdb.harvester.search.SearchText;
import fdb.harvester.text.Plain;
import java.util.List;

/** Text with a search's hits in it, as HTML. */
public final class Marked {
    private Marked() {}

    public static String html(List<SearchText.Piece> pieces) {
        return pieces.stream()
                .map(piece ->
                        piece.hit() ? "<mark>" + Plain.escaped(piece.text()) + "</mark>" : Plain.escaped(piece.text()))
                .collect(joining());
    }
}

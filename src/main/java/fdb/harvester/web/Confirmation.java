package fdb.harvester.web;

import fdb.harvester.store.Json;
import fdb.harvester.text.Digest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Ties a confirmation to the inputs that were previewed, so that a form which is changed afterwards gets a new preview. */
public final class Confirmation {
    private static final String NAME = "confirmed";

    private Confirmation() {}

    /** The value for the button that confirms. */
    public static String of(HttpServletRequest form) {
        return Digest.hex(Json.write(new TreeMap<>(form.getParameterMap())
                .entrySet().stream()
                        .filter(input -> !Set.of(NAME, "_csrf", "action").contains(input.getKey()))
                        .flatMap(input ->
                                Stream.of(input.getValue()).map(value -> List.of(input.getKey(), value.strip())))
                        .filter(input -> !input.get(1).isEmpty())
                        .toList()));
    }

    public static boolean isGiven(HttpServletRequest form) {
        return of(form).equals(form.getParameter(NAME));
    }
}

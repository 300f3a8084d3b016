package fdb.harvester.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.bytes.Compression;
import fdb.harvester.store.Json;
import fdb.harvester.text.Plain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A form that came after its session had ended. The new session keeps it until its sender, signed in again, sends it once
 * more. It is never sent unasked, since a forged request looks the same.
 *
 * @param action its address below the application's root
 * @param hadFile whether a file came with it, which is not kept
 */
record UnsavedForm(String action, List<Input> inputs, boolean hadFile) {

    static final String PAGE = "/account/unsaved";

    /** The query with which it is sent again. The session then forgets it. */
    static final String SENT_AGAIN = "sentAgain";

    private static final String IN_SESSION = "unsavedForm";
    private static final Set<String> SECRETS = Set.of("password", "repeated", "current", "confirmation", "header");

    /** These say what the form is about, and were not typed. */
    private static final Pattern UNTYPED = Pattern.compile("seen|revision|action|delivered|centre|.*[vV]ersion");

    /** Anyone can have a form kept, so its packed size is limited. A larger one is only shown. */
    private static final int MOST_BYTES = 256 * 1024;

    record Input(String name, String value) {}

    static UnsavedForm of(HttpServletRequest request) {
        List<Input> inputs = new ArrayList<>();
        request.getParameterMap()
                .forEach((name, values) -> Stream.of(values)
                        .filter(value -> !name.equals("_csrf"))
                        .forEach(value -> inputs.add(new Input(name, SECRETS.contains(name) ? "" : value))));
        return new UnsavedForm(
                request.getRequestURI().substring(request.getContextPath().length()),
                inputs,
                Plain.line(request.getContentType()).startsWith("multipart/"));
    }

    /** False if it cannot be sent again from there. */
    boolean keepIn(HttpSession session) {
        byte[] packed = Compression.pack(Json.write(this).getBytes(UTF_8));
        boolean possible = !hadFile && packed.length <= MOST_BYTES;
        session.setAttribute(IN_SESSION, possible ? packed : null);
        return possible;
    }

    static Optional<UnsavedForm> keptIn(@Nullable HttpSession session) {
        return session != null && session.getAttribute(IN_SESSION) instanceof byte[] packed
                ? Optional.of(Json.read(new String(Compression.unpack(packed), UTF_8), UnsavedForm.class))
                : Optional.empty();
    }

    static void forget(HttpSession session) {
        session.removeAttribute(IN_SESSION);
    }

    public String addressForSendingAgain() {
        return action + "?" + SENT_AGAIN;
    }

    /** What the sender would want to read, or to copy. */
    public List<Input> typed() {
        return inputs.stream()
                .filter(input -> !input.value().isBlank()
                        && !UNTYPED.matcher(input.name()).matches())
                .toList();
    }
}

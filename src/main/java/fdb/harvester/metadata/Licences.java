package fdb.harvester.metadata;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the common licences by name, SPDX id or address, and keeps them apart from how the data can be had. */
public final class Licences {

    /** @param spdx null for one that SPDX does not list */
    private record Known(String name, @Nullable String spdx, String uri) {}

    private static final String CC = "https://creativecommons.org/";
    private static final Known ZERO = new Known("CC0 1.0", "CC0-1.0", CC + "publicdomain/zero/1.0/");
    private static final Known MARK = new Known("Public Domain Mark 1.0", "CC-PDM-1.0", CC + "publicdomain/mark/1.0/");
    private static final List<Known> OTHERS = List.of(
            ZERO,
            MARK,
            new Known("ODbL 1.0", "ODbL-1.0", "https://opendatacommons.org/licenses/odbl/1-0/"),
            new Known("ODC-By 1.0", "ODC-By-1.0", "https://opendatacommons.org/licenses/by/1-0/"),
            new Known("PDDL 1.0", "PDDL-1.0", "https://opendatacommons.org/licenses/pddl/1-0/"),
            new Known(
                    "Datenlizenz Deutschland – Namensnennung – 2.0",
                    "DL-DE-BY-2.0",
                    "https://www.govdata.de/dl-de/by-2-0"),
            new Known(
                    "Datenlizenz Deutschland – Zero – 2.0", "DL-DE-ZERO-2.0", "https://www.govdata.de/dl-de/zero-2-0"));

    private static final Pattern CC_ADDRESS = Pattern.compile(
            "(?i)(?:https?://)?(?:www\\.)?creativecommons\\.org/(?:licenses|publicdomain)/([a-z-]+)/(\\d\\.\\d)(/[a-z]{2})?(?:/(?:deed|legalcode)\\S*|/)?");
    private static final Pattern CC_CODE = Pattern.compile("(?:cc )++by( nc)?( sa| nd)? (\\d) (\\d)( [a-z]{2})?");
    private static final Pattern FILLER = Pattern.compile(
            "\\b(?:international|universal|unported|generic|public (?=licen)|licen[cs]e|lizenz|public domain dedication|v(?=\\d))\\b");

    private static final Map<String, String> SPELT_OUT = Map.of(
            "creative commons",
            "cc",
            "attribution|namensnennung",
            "by",
            "non ?commercial|nicht ?kommerziell",
            "nc",
            "share ?alike|weitergabe unter gleichen bedingungen",
            "sa",
            "no ?deriv(?:ative)?s|keine ?bearbeitung(?:en)?",
            "nd",
            "deutschland|germany",
            "de");
    private static final int LONGEST_NAME = 250;

    private Licences() {}

    /** The licence as a value of the field "rights", if the text is nothing but its name or address, or both. */
    public static Optional<Value> named(String text) {
        return recognise(text).map(known -> value(known, known.uri(), null));
    }

    private static Value value(Known known, String uri, @Nullable String statement) {
        return new Value(known.name(), null, known.spdx(), new Details.Licence(uri, statement));
    }

    /**
     * Files one statement of rights.
     *
     * @param otherwise the field for words that name no licence; if that is availability, a licence answers it too
     * @param id empty unless the record gives one, and so is the address
     */
    public static void add(
            Description.Builder study,
            Field otherwise,
            @Nullable String text,
            @Nullable String language,
            String id,
            String address) {
        String words = Texts.normal(Field.RIGHTS, requireNonNullElse(text, ""));
        // An access level may stand in any of the three places, and beside a licence.
        if (Stream.of(address, id, words).anyMatch(Licences::isAccessLevel)) {
            Stream.of(address, id, words)
                    .filter(Licences::isAccessLevel)
                    .forEach(level -> study.add(Field.AVAILABILITY, level));
            add(
                    study,
                    otherwise,
                    isAccessLevel(words) ? "" : text,
                    language,
                    isAccessLevel(address) || isAccessLevel(id) ? "" : id,
                    isAccessLevel(address) ? "" : address);
            return;
        }
        String statement = words.isEmpty() || Texts.isPlaceholder(Field.AVAILABILITY, words) ? null : words;
        String uri = address.isEmpty() || Texts.isPlaceholder(Field.RIGHTS, address) ? null : address;

        Optional<Known> named = recognise(words);
        Optional<Known> known = recognise(address).or(() -> recognise(id)).or(() -> named);
        if (known.isPresent()) {
            study.put(
                    Field.RIGHTS,
                    value(
                            known.get(),
                            requireNonNullElse(uri, known.get().uri()),
                            named.equals(known) ? null : statement));
        } else if (uri != null || (!id.isEmpty() && address.isEmpty())) {
            study.add(
                    Field.RIGHTS,
                    statement != null ? text : id.isEmpty() ? uri : id,
                    language,
                    id,
                    new Details.Licence(uri, null));
        } else {
            study.add(Field.AVAILABILITY, address).add(otherwise, text, language);
            return;
        }
        if (otherwise == Field.AVAILABILITY) {
            study.coverElsewhere(Field.AVAILABILITY);
        }
    }

    private static boolean isAccessLevel(String text) {
        return AccessLevel.ofAddress(text).isPresent();
    }

    /** A sentence that only mentions a licence may be about something else, such as the metadata, and is not taken for it. */
    private static Optional<Known> recognise(String text) {
        if (text.isEmpty() || text.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        List<Optional<Known>> parts = Plain.split(text.replaceAll("[()]|(?<=[,; ])(?=https?://)", "\n"), "\n").stream()
                .map(Licences::recogniseOne)
                .distinct()
                .toList();
        return parts.size() == 1 ? parts.get(0) : Optional.empty();
    }

    private static Optional<Known> recogniseOne(String text) {
        Matcher address = CC_ADDRESS.matcher(text);
        String code = code(
                address.matches()
                        ? "cc " + address.group(1) + " " + address.group(2) + requireNonNullElse(address.group(3), "")
                        : text);
        Matcher cc = CC_CODE.matcher(code);
        if (cc.matches()) {
            String terms = ("by" + requireNonNullElse(cc.group(1), "") + requireNonNullElse(cc.group(2), ""))
                    .replace(' ', '-');
            String version = cc.group(3) + "." + cc.group(4);
            String port = requireNonNullElse(cc.group(5), "");
            String name = ("CC " + terms + " " + version + port).toUpperCase(Locale.ROOT);
            return Optional.of(new Known(
                    name,
                    name.replace(' ', '-'),
                    CC + "licenses/" + terms + "/" + version + port.replace(' ', '/') + "/"));
        }
        if (code.matches("(?:cc (?=cc))*+(?:cc0|cc zero)(?: 1 0)?")) {
            return Optional.of(ZERO);
        }
        if (code.matches("cc mark 1 0|publicdomainmark 1 0")) {
            return Optional.of(MARK);
        }
        return OTHERS.stream()
                .filter(known -> Stream.of(known.name(), known.spdx(), known.uri())
                        .filter(Objects::nonNull)
                        .anyMatch(spelling -> bare(spelling).equals(bare(text))))
                .findFirst();
    }

    private static String bare(String text) {
        return Plain.folded(text).replaceFirst("^https? (?:www )?", "");
    }

    /** Such as "cc by nc 4 0". */
    private static String code(String text) {
        String code = Plain.folded(text);
        if (!code.startsWith("c") && !code.startsWith("attribution") && !code.startsWith("namensnennung")) {
            return code;
        }
        for (Map.Entry<String, String> words : SPELT_OUT.entrySet()) {
            code = code.replaceAll(words.getKey(), words.getValue());
        }
        return Plain.line(FILLER.matcher(code).replaceAll("")).replaceFirst("^by ", "cc by ");
    }
}

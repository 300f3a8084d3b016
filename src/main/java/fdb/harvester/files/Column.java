package fdb.harvester.files;

import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a table's column holds.
 *
 * @param language null if its heading names none
 */
public record Column(Field field, @Nullable String language) {
    private static final Map<String, String> LANGUAGES = Map.of(
            "deutsch",
            "de",
            "german",
            "de",
            "ger",
            "de",
            "deu",
            "de",
            "dt",
            "de",
            "englisch",
            "en",
            "english",
            "en",
            "eng",
            "en",
            "engl",
            "en");
    private static final Set<String> ISO = Set.of(Locale.getISOLanguages());
    private static final Set<String> ISO_LONG = ISO.stream()
            .map(code -> Locale.forLanguageTag(code).getISO3Language())
            .collect(Collectors.toSet());
    private static final Pattern OWN_HEADING = Pattern.compile("([A-Za-z]++)_([a-z]{2,3})");

    /** A field's key, and then the words that people use for it besides its labels. */
    private static final String USUAL_WORDS = """
        title titles titel haupttitel studytitle datasettitle maintitle titelderstudie
        creator creators author authors autor autoren autorin autorinnen autorenschaft urheber ersteller forschende researcher primaerforscher primaerforschende principalinvestigator principalinvestigators
        abstract description beschreibung summary zusammenfassung kurzbeschreibung inhalt
        publicationDate year jahr date datum publicationyear erscheinungsjahr veroeffentlichungsjahr publikationsjahr publikationsdatum published issued dateissued datepublished releasedate
        rights license licence licenses licences lizenz lizenzen rechte
        keywords keyword subject subjects tags schlagwort schlagworte stichworte stichwoerter topics themen
        doi dois doilink doiurl digitalobjectidentifier
        publisher verlag
        archive archiv repository repositorium datenzentrum datacentre datacenter distributor
        landingPage url link website homepage
        resourceType type typ ressourcentyp resourcetypegeneral
        geographicCoverage country countries land laender region location spatialcoverage geolocation
        temporalCoverage erhebungsjahr erhebungsjahre zeitraum feldzeit period collectiondate collectiondates
        universe population
        sampling stichprobe samplingmethod
        collectionMode erhebungsmethode erhebungsmodus modeofcollection
        unit untersuchungseinheit analyseeinheit unitofanalysis
        contributor mitarbeitende
        institution institutions affiliation affiliations einrichtung einrichtungen
        funding funder funders foerderung foerderer projekt project
        otherTitle subtitle untertitel alternativetitle
        remarks notes note comments bemerkung bemerkungen anmerkung kommentar
        methods method methode methodology methodik
        availability accesslevel accessrights zugangsart
        language sprache sprachen languages
            series serie
        relation relations relatedidentifier relatedidentifiers""";

    private static final Map<String, Field> BY_WORD = new HashMap<>();

    static {
        for (Field field : Field.ALL) {
            Stream.of(
                            field.key(),
                            field.label().in(Locale.GERMAN),
                            field.label().english())
                    .forEach(word -> BY_WORD.put(key(word), field));
        }
        USUAL_WORDS
                .lines()
                .map(line -> Plain.split(line, " "))
                .forEach(words -> words.forEach(word ->
                        BY_WORD.putIfAbsent(key(word), Field.byKey(words.get(0)).orElseThrow())));
    }

    /** The form in which headings are compared. */
    static String key(String heading) {
        return Plain.folded(heading).replace(" ", "");
    }

    /** A key, a label in either language or a usual word, in any case, and with a language or a running number behind it. */
    public static Optional<Column> named(String heading) {
        Matcher own = OWN_HEADING.matcher(heading);
        List<String> words = new ArrayList<>(Plain.split(
                Plain.folded(heading.replaceFirst("(?i)\\(s\\)|^(?:dc|dcterms)[:.]", ""))
                        .replaceFirst(" ?\\d{1,3}$", ""),
                " "));
        Field whole = BY_WORD.get(String.join("", words));
        if (whole != null || words.size() < 2) {
            return Optional.ofNullable(whole).map(field -> new Column(field, null));
        }
        String last = words.remove(words.size() - 1);
        // "Author ID" and "Version No" name no language.
        boolean isCode = !last.equals("id") && !last.equals("no") && !last.equals("nr") && ISO.contains(last);
        boolean exported = own.matches()
                && !last.equals("id")
                && Field.byKey(own.group(1)).isPresent()
                && (last.length() == 2 || ISO_LONG.contains(last));
        String language = LANGUAGES.getOrDefault(last, isCode || exported ? last : null);
        return Optional.ofNullable(BY_WORD.get(String.join("", words)))
                .filter(field -> language != null)
                .map(field -> new Column(field, language));
    }

    /** As exports and the template write it. */
    public String heading() {
        return field.key() + (language == null ? "" : "_" + language);
    }
}

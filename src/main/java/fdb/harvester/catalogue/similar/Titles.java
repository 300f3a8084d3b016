package fdb.harvester.catalogue.similar;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.text.Plain;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Whether two titles differ only in spelling, by a subtitle, or by a note in brackets. */
public final class Titles {

    private static final Pattern NOTE = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
    private static final Pattern BEFORE_SUBTITLE = Pattern.compile("[:?!]|[.;]\\s|\\s[-–—]|--|[–—]");
    private static final Pattern REFERENCE_COUNT = Pattern.compile("(?i)\\[\\d+ refs]|\\[erratum[^\\]]*]?");
    private static final Pattern NUMBER = Pattern.compile(
            ".*\\d.*|[ivx]{1,4}|(?:erst|zweit|dritt|viert|fuenft|sechst)e[mnrs]?|first|second|third|fourth|fifth|sixth|one|two|three|four|five|eins|zwei|drei|vier|fuenf");

    /** Words that set a part of a study apart from the rest: a wave, a region, or a sample. */
    private static final Pattern PART = Pattern.compile(
            "\\w*(?:welle|stichprobe|kohorte|befragung|erhebung|fragebogen|modul)n?|waves?|(?:sub)?samples?|cohorts?|modules?|teil|part|(?:ost|west|nord|sued)(?:deutschland)?|(?:east|west|north|south)(?:ern)?|pre|post|pretest|supplement\\w*|zusatz\\w*|pilot|schuel\\w+|eltern\\w*|lehr(?:er|kr)\\w*|schulleit\\w+|students?|pupils|parents?|teachers?|maenner|frauen|men|women|males?|females?|panel|querschnitt|kumul\\w+|cumul\\w+|spring|autumn|fruehjahr|herbst|sommer|summer|winter");

    private static final Set<String> SMALL_WORDS = Set.of(
            "a", "an", "the", "of", "and", "in", "on", "for", "der", "die", "das", "des", "und", "ein", "eine", "s");
    private static final int SHORTEST_MAIN_TITLE = 10;

    private Titles() {}

    public enum Difference {
        SPELLING,
        SUBTITLE,
        NOTE
    }

    /** Letters without their accents, between single spaces. */
    static String letters(String text) {
        return Normalizer.normalize(Plain.folded(text), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }

    /** What is left without notes; all of it if it is nothing but a note, as translated titles in brackets are. */
    static String withoutNotes(String title) {
        String rest = NOTE.matcher(title).replaceAll(" ");
        return letters(rest).length() < SHORTEST_MAIN_TITLE ? title : rest;
    }

    /** Empty if they differ in more, or in nothing. */
    public static Optional<Difference> compare(String one, String other) {
        if (Plain.folded(one).equals(Plain.folded(other))) {
            return Optional.empty();
        }
        String shorter = REFERENCE_COUNT
                .matcher(letters(one).length() <= letters(other).length() ? one : other)
                .replaceAll("");
        String longer = REFERENCE_COUNT
                .matcher(letters(one).length() <= letters(other).length() ? other : one)
                .replaceAll("");
        if (sameButForSpelling(shorter, longer)) {
            return Optional.of(REFERENCE_COUNT.matcher(one + other).find() ? Difference.NOTE : Difference.SPELLING);
        }
        return adds(shorter, longer).or(() -> adds(longer, shorter));
    }

    /** Whether the second is the first with notes or a subtitle added that set no part apart. */
    private static Optional<Difference> adds(String base, String extended) {
        String plain = withoutNotes(extended);
        List<MatchResult> notes = NOTE.matcher(extended).results().toList();
        boolean harmlessNotes = notes.stream().noneMatch(note -> setsApart(note.group(), base));
        for (MatchResult note : notes) {
            if (!setsApart(note.group(), base)
                    && sameButForSpelling(
                            base, extended.substring(0, note.start()) + " " + extended.substring(note.end()))) {
                return Optional.of(Difference.NOTE);
            }
        }
        if (harmlessNotes && sameButForSpelling(base, plain)) {
            return Optional.of(Difference.NOTE);
        }
        boolean subtitled = letters(base).length() >= SHORTEST_MAIN_TITLE
                && BEFORE_SUBTITLE
                        .matcher(extended)
                        .results()
                        .anyMatch(mark -> sameButForSpelling(base, extended.substring(0, mark.start()))
                                && !setsApart(extended.substring(mark.end()), base));
        return subtitled ? Optional.of(Difference.SUBTITLE) : Optional.empty();
    }

    /** Whether the addition has a number, a part or a place that the title does not have. */
    private static boolean setsApart(String addition, String title) {
        List<String> known = Plain.split(letters(title), " ");
        return Plain.split(letters(addition), " ").stream()
                        .anyMatch(word -> !known.contains(word) && distinguishes(word))
                || isPlace(letters(addition));
    }

    private static boolean distinguishes(String word) {
        return NUMBER.matcher(word).matches() || PART.matcher(word).matches() || isPlace(word);
    }

    private static boolean isPlace(String words) {
        return words.length() > 2 && Vocabulary.isPlace(words);
    }

    private static boolean sameButForSpelling(String one, String other) {
        List<String> left = Plain.split(letters(one), " ");
        List<String> right = Plain.split(letters(other), " ");
        if (Math.abs(left.size() - right.size()) > 6 || left.isEmpty()) {
            return false;
        }
        List<AbstractDelta<String>> deltas = DiffUtils.diff(left, right).getDeltas();
        return deltas.size() <= 1 + left.size() / 4
                && deltas.stream()
                        .allMatch(delta -> isRespelling(
                                delta.getSource().getLines(), delta.getTarget().getLines()));
    }

    /** Words that are written together or apart, small words that come or go, or a slip of a letter or two. */
    private static boolean isRespelling(List<String> before, List<String> after) {
        String one = before.stream().filter(word -> !SMALL_WORDS.contains(word)).collect(joining());
        String other =
                after.stream().filter(word -> !SMALL_WORDS.contains(word)).collect(joining());
        boolean sameDigits = digits(before).equals(digits(after));
        if (one.equals(other) || String.join("", before).equals(String.join("", after))) {
            return sameDigits;
        }
        int length = Math.min(one.length(), other.length());
        boolean bothDistinguish = before.stream().anyMatch(Titles::distinguishes)
                && after.stream().anyMatch(Titles::distinguishes);
        boolean otherPrefix =
                Math.abs(one.length() - other.length()) > 1 && (one.endsWith(other) || other.endsWith(one));
        // CAPI and PAPI are no slips of each other.
        return length >= 4
                && (length > 5 || one.charAt(0) == other.charAt(0))
                && sameDigits
                && !bothDistinguish
                && !otherPrefix
                && new LevenshteinDistance(length < 9 ? 1 : 2).apply(one, other) >= 0;
    }

    private static List<String> digits(List<String> words) {
        return Plain.split(String.join(" ", words).replaceAll("\\D+", " "), " ");
    }
}

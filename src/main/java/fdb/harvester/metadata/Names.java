package fdb.harvester.metadata;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import fdb.harvester.http.WebAddress;
import fdb.harvester.text.Plain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be said about the names in a description. The record's word counts; only where it is silent does the form of a name. */
public final class Names {

    private static final Pattern PARTICLE =
            Pattern.compile("(?i)v[ao]n|de[lnrs]?|d[aiou]s?|l[ae]|te[nr]?|zu[mr]?|el|al|y|(?:\\p{L}\\.-?)++|\\p{L}");
    private static final Pattern NAME_WORD =
            Pattern.compile("\\p{Lu}[\\p{L}\\p{M}'’´-]*[\\p{Ll}\\p{M}]|[dD]['’]\\p{L}+");
    private static final Pattern ORGANISATION_WORD = Pattern.compile(
            "(?iu)univ|institu|hochschul|college|school|schule|academ|akadem|cent(?:er|re|ro)|zentr|forschung|research|minist|depart|fakult|facult|stiftung|foundation|gesellschaft|society|associa|verband|verein|council|commis|kommis|parl[ia]+ment|office|bundes|amt\\b|archiv|gruppe|group|team|proje[ck]t|konsort|consort|surveys?\\b|studie|gmbh|agen(?:cy|tur)|bureau|bank\\b|(?<![\\p{L}\\p{M}\\p{N}_])(?:lab|(?:und|and|für|for|of)\\b)");
    private static final Pattern AFTER_NAME =
            Pattern.compile("[JS]r\\.?|(?:(?:Prof|Dr)\\. ?)++|I{2,3}|\\d{4}-(?:\\d{4})?|et al\\.?");

    /** Where research institutes often are, as in "Infratest, München". */
    private static final Pattern SEAT = Pattern.compile(
            "Berlin|Bonn|Bremen|Dortmund|Düsseldorf|Frankfurt|Hamburg|Hannover|Köln|Leipzig|Mannheim|München|Nürnberg|Stuttgart|Wiesbaden|Wien|Zürich");

    private static final Pattern ACRONYM = Pattern.compile("\\p{Lu}{3,}.*");

    /** Beyond this many pairs, names are not compared with each other but paired in their order. */
    private static final int MOST_COMPARISONS = 2500;

    /** Names that cannot be paired by their order need this many letters in a row in common. In doubt both are shown. */
    private static final int SHARED_LETTERS = 5;

    private Names() {}

    public static Details.Party partyOf(Value name) {
        return name.details() instanceof Details.Party party ? party : Details.Party.NONE;
    }

    /** All its identifiers, with its ORCID iD and its ROR address first. */
    public static List<Details.Identifier> identifiers(Value name) {
        Details.Party party = partyOf(name);
        return Stream.of(
                        Stream.ofNullable(name.code())
                                .map(orcid -> new Details.Identifier("ORCID", "https://orcid.org/" + orcid)),
                        Stream.ofNullable(party.ror()).map(ror -> new Details.Identifier("ROR", ror)),
                        party.identifiers().stream())
                .flatMap(some -> some)
                .toList();
    }

    /** Those of its identifiers that are web addresses. */
    public static List<String> addresses(Value name) {
        return identifiers(name).stream()
                .map(Details.Identifier::value)
                .filter(id -> WebAddress.parse(id).isPresent())
                .toList();
    }

    public static boolean isPerson(Value name) {
        Details.NameType declared = partyOf(name).nameType();
        if (declared != null) {
            return declared == Details.NameType.PERSON;
        }
        List<String> parts = Plain.split(name.text(), ",");
        boolean twoParts = parts.size() == 2
                || (parts.size() == 3 && AFTER_NAME.matcher(parts.get(2)).matches());
        return name.code() != null || (twoParts && isLastAndFirst(parts.get(0), parts.get(1)));
    }

    /** Whether a word such as "Institut", or an acronym, stands in the text. */
    public static boolean mentionsOrganisation(String text) {
        return ORGANISATION_WORD
                        .matcher(text.replace(" und ", " ").replace(" and ", " "))
                        .find()
                || Plain.split(text, " ").stream().anyMatch(ACRONYM.asMatchPredicate());
    }

    /** "Last, First" where the record has given both; else the name as it stands. */
    public static String cited(Value name) {
        Details.Party party = partyOf(name);
        boolean hasParts = party.familyName() != null
                && party.givenName() != null
                && party.nameType() != Details.NameType.ORGANISATION;
        return hasParts && !name.text().contains(",") ? party.familyName() + ", " + party.givenName() : name.text();
    }

    /** The three parts of "Last, First, Affiliation"; empty unless the text is plainly that. */
    public static List<String> withAffiliation(String text) {
        List<String> parts = List.of(text.split(" ?, ?", 3));
        // Two names of several words each may as well be two people.
        if (parts.size() < 3
                || !isLastAndFirst(parts.get(0), parts.get(1))
                || (nameWords(parts.get(0)) > 1 && nameWords(parts.get(1)) > 1)) {
            return List.of();
        }
        String next = parts.get(2).replaceFirst(",.*", "");
        boolean isAffiliation = ORGANISATION_WORD.matcher(parts.get(2)).find()
                || ACRONYM.matcher(next).matches()
                || Plain.split(parts.get(2), ",").stream()
                        .anyMatch(part -> part.contains(" ")
                                && !PARTICLE.matcher(part.replace(" ", "")).matches());
        return isAffiliation && !AFTER_NAME.matcher(next).matches() ? parts : List.of();
    }

    private static boolean isLastAndFirst(String last, String first) {
        long lastWords = nameWords(last);
        long firstWords = nameWords(first);
        return lastWords >= 1
                && lastWords <= 3
                && firstWords >= 0
                && firstWords <= 3
                && !first.isEmpty()
                && !SEAT.matcher(first).matches();
    }

    /** Not counting initials and particles; -1 if it is no part of a person's name. */
    private static long nameWords(String text) {
        List<String> words = Plain.split(text, " ").stream()
                .filter(PARTICLE.asMatchPredicate().negate())
                .toList();
        return words.stream().allMatch(NAME_WORD.asMatchPredicate())
                        && !ORGANISATION_WORD.matcher(text).find()
                ? words.size()
                : -1;
    }

    /**
     * Everyone once, in the record's order. Records repeat organisations for each language, and persons sometimes, so a name in another language is left out only if it has a counterpart in the reader's.
     */
    static List<Value> eachOnce(List<Value> all, String language) {
        Map<String, List<Integer>> byLanguage = new LinkedHashMap<>(Map.of(language, new ArrayList<>()));
        IntStream.range(0, all.size())
                .forEach(i -> byLanguage
                        .computeIfAbsent(
                                requireNonNullElse(all.get(i).language(), language), absent -> new ArrayList<>())
                        .add(i));
        // From the index of each name that is shown to its place, which is that of its first mention in any language.
        Map<Integer, Integer> places = new TreeMap<>();
        List<Value> shown = new ArrayList<>(all);
        for (List<Integer> ofLanguage : byLanguage.values()) {
            Map<Integer, Integer> counterparts = counterparts(all, ofLanguage, List.copyOf(places.keySet()));
            ofLanguage.forEach(index -> places.merge(counterparts.getOrDefault(index, index), index, Math::min));
            counterparts.forEach((other, kept) -> {
                if (saysMore(all.get(other), shown.get(kept))) {
                    shown.set(kept, all.get(other));
                }
            });
        }
        return places.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(place -> shown.get(place.getKey()))
                .toList();
    }

    /** A record may give a name's identifiers in one of its languages only. */
    private static boolean saysMore(Value copy, Value name) {
        return copy.text().equals(name.text())
                && ((name.code() == null && copy.code() != null) || (name.details() == null && copy.details() != null));
    }

    /** Pairs the same names first, and then the organisations that are left. */
    private static Map<Integer, Integer> counterparts(List<Value> all, List<Integer> others, List<Integer> shown) {
        Map<String, Deque<Integer>> byText =
                shown.stream().collect(groupingBy(index -> all.get(index).text(), toCollection(ArrayDeque::new)));
        Map<Integer, Integer> pairs = new HashMap<>();
        for (int other : others) {
            Integer same = byText.getOrDefault(all.get(other).text(), new ArrayDeque<>())
                    .poll();
            if (same != null) {
                pairs.put(other, same);
            }
        }
        List<Integer> left = new ArrayList<>(others.stream()
                .filter(index -> !pairs.containsKey(index) && !isPerson(all.get(index)))
                .toList());
        List<Integer> right = new ArrayList<>(byText.values().stream()
                .flatMap(Deque::stream)
                .filter(index -> all.get(index).language() != null && !isPerson(all.get(index)))
                .sorted()
                .toList());
        boolean inOrder = left.size() == right.size() || (long) left.size() * right.size() > MOST_COMPARISONS;
        while (!left.isEmpty() && !right.isEmpty()) {
            Map.Entry<Integer, Integer> pair =
                    inOrder ? Map.entry(left.get(0), right.get(0)) : mostAlike(all, left, right);
            if (!inOrder
                    && likeness(
                                    all.get(pair.getKey()).text(),
                                    all.get(pair.getValue()).text())
                            < SHARED_LETTERS) {
                break;
            }
            pairs.put(pair.getKey(), pair.getValue());
            left.remove(pair.getKey());
            right.remove(pair.getValue());
        }
        return pairs;
    }

    private static Map.Entry<Integer, Integer> mostAlike(List<Value> all, List<Integer> left, List<Integer> right) {
        return left.stream()
                .flatMap(one -> right.stream().map(other -> Map.entry(one, other)))
                .max(Comparator.comparingInt(pair -> likeness(
                        all.get(pair.getKey()).text(), all.get(pair.getValue()).text())))
                .orElseThrow();
    }

    /** The length of the longest stretch of a word that both have. */
    private static int likeness(String one, String other) {
        String searched = Plain.folded(Plain.abbreviate(other, 200));
        int longest = 0;
        for (String word : Plain.split(Plain.folded(Plain.abbreviate(one, 200)), " ")) {
            for (int start = 0; start + longest < word.length(); start++) {
                while (start + longest < word.length()
                        && searched.contains(word.substring(start, start + longest + 1))) {
                    longest++;
                }
            }
        }
        return longest;
    }
}

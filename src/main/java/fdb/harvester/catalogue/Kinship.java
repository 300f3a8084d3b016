package fdb.harvester.catalogue;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.Collection;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a description says about wholes and parts. All DOIs are keys.
 *
 * @param doi its own; empty if it has none
 * @param versionKin the DOIs of which it calls itself a version, or that it calls its versions
 */
public record Kinship(String doi, Set<String> wholes, Set<String> parts, Set<String> versionKin) {
    private static final Pattern WAVE_WORD = Pattern.compile(
            "welle|waves?|runde|round|sweep|kohorte|cohort|jahrgang|erhebungswelle|befragungswelle|(?:19|20)\\d\\d");
    private static final Pattern FILLER = Pattern.compile(
            "\\d+(?:st|nd|rd|th)?|[ivx]{1,4}|erste|zweite|dritte|first|second|third|erhebung|befragung|survey|der|die|des|the|of|und|and|bis|to|(?:jan|feb|maer|mar|apr|mai|may|jun|jul|aug|sep|okt|oct|nov|dez|dec)(?:uary?|ruary?|z|ch|il|[eiy]|ust|tember|ober|ember)?|fruehjahr|sommer|herbst|winter|spring|summer|autumn");

    public static Kinship of(Description description) {
        return new Kinship(
                Doi.key(Plain.line(description.doi())),
                related(description, "ispartof"),
                related(description, "haspart"),
                related(description, ".*version.*|obsoletes|isobsoletedby"));
    }

    /** Dublin Core's relations have no type, unless it stands before the DOI. */
    private static Set<String> related(Description description, String types) {
        return description.get(Field.RELATION).stream()
                .filter(relation -> Plain.folded(
                                relation.code() != null
                                        ? relation.code()
                                        : relation.text().replaceFirst("(?i)(?:[:=]|doi|https?|10\\.).*", ""))
                        .replace(" ", "")
                        .matches(types))
                .flatMap(relation -> Doi.find(relation.text()).stream())
                .map(Doi::key)
                .collect(Collectors.toSet());
    }

    /** The same with the wholes that other studies have named for it. */
    public Kinship alsoIn(Collection<String> others) {
        return new Kinship(
                doi, Stream.concat(wholes.stream(), others.stream()).collect(Collectors.toSet()), parts, versionKin);
    }

    /** Whether one is a part of the other, or both are parts of one whole and not two versions of the same part. */
    public boolean isFamilyOf(Kinship other) {
        if (doi.isEmpty() || doi.equals(other.doi)) {
            return false;
        }
        if (wholes.contains(other.doi)
                || parts.contains(other.doi)
                || other.wholes.contains(doi)
                || other.parts.contains(doi)) {
            return true;
        }
        boolean versions = versionKin.contains(other.doi)
                || other.versionKin.contains(doi)
                || !Collections.disjoint(versionKin, other.versionKin);
        return !versions && !Collections.disjoint(wholes, other.wholes);
    }

    /**
     * Many archives say "is part of" about a series. A part is a wave, and so a study of its own, if it continues or is continued by another,
     * if it names a series that the whole is not in itself, or if its title adds only a wave or a year to the whole's. A DOI that only
     * lengthens the whole's by a slash and more, as those of Dataverse's files do, is never a wave.
     */
    static boolean isWave(Description part, Description whole) {
        if (Kinship.of(part).doi.startsWith(Kinship.of(whole).doi + "/")) {
            return false;
        }
        if (!related(part, "continues|iscontinuedby").isEmpty()
                || (part.has(Field.SERIES) && !whole.has(Field.SERIES))) {
            return true;
        }
        Set<String> known = Stream.of(Field.TITLE, Field.OTHER_TITLE)
                .flatMap(field -> whole.get(field).stream())
                .flatMap(Kinship::words)
                .collect(Collectors.toSet());
        return part.get(Field.TITLE).stream()
                .map(title -> words(title).filter(word -> !known.contains(word)).toList())
                .anyMatch(added -> added.stream().anyMatch(WAVE_WORD.asMatchPredicate())
                        && added.stream().allMatch(WAVE_WORD.asMatchPredicate().or(FILLER.asMatchPredicate())));
    }

    private static Stream<String> words(Value title) {
        return Plain.split(Plain.folded(title.text()), " ").stream();
    }
}

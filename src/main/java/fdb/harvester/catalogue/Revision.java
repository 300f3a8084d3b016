package fdb.harvester.catalogue;

import fdb.harvester.text.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A description that a study has had. None is ever deleted.
 *
 * @param author the curator, or null for a job
 * @param hidden whether a curator has hidden it from the public
 * @param retracted whether it came from something that has been undone. It is then not public, and its DOI is not the study's
 * @param undoes the number of the edit that it takes back; null if it does not
 */
public record Revision(
        int number,
        @Nullable String doi,
        long descriptionId,
        long xmlId,
        Kind kind,
        @Nullable String author,
        Instant createdAt,
        boolean hidden,
        boolean retracted,
        @Nullable Integer undoes) {

    public Revision(
            int number,
            @Nullable String doi,
            long descriptionId,
            long xmlId,
            Kind kind,
            @Nullable String author,
            Instant createdAt,
            boolean hidden) {
        this(number, doi, descriptionId, xmlId, kind, author, createdAt, hidden, false, null);
    }

    public Revision(
            int number,
            @Nullable String doi,
            long descriptionId,
            long xmlId,
            Kind kind,
            @Nullable String author,
            Instant createdAt) {
        this(number, doi, descriptionId, xmlId, kind, author, createdAt, false);
    }

    public enum Kind {
        IMPORT,
        EDIT,
        MERGE,
        RESTORE,
        /** The same XML, read by better readers. */
        REREAD,
        /** What is left after an edit or a decision has been taken back. */
        UNDO,
        /** The same XML, under other terms, mappings or defaults. */
        RULES
    }

    public boolean isPublic() {
        return !hidden && !retracted;
    }

    /** For whatever would publish its text again. */
    void requireNotHidden() {
        if (hidden) {
            throw new Refusal("study.hiddenText", number);
        }
    }

    /** Whether it is a curator's edit that none of the study's revisions has taken back. */
    public boolean isStandingEdit(List<Revision> all) {
        return (kind == Kind.EDIT || kind == Kind.RESTORE)
                && all.stream().noneMatch(later -> Objects.equals(later.undoes(), number));
    }

    /** @throws Refusal if there is none */
    static Revision numbered(List<Revision> all, int number) {
        return all.stream()
                .filter(revision -> revision.number() == number)
                .findFirst()
                .orElseThrow(() -> new Refusal("stale"));
    }
}

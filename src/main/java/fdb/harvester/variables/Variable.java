package fdb.harvester.variables;

import com.fasterxml.jackson.annotation.JsonInclude;
import fdb.harvester.handle.Handles;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A column of a dataset.
 *
 * @param place its position in its list
 * @param listed false if it is known only from a registration or relation, or has left its list but has been cited
 * @param pid null if it has none
 */
public record Variable(
        long id,
        long releaseId,
        long datasetId,
        int place,
        String name,
        Words label,
        Details details,
        boolean listed,
        @Nullable Pid pid) {

    /**
     * @param count how many cases have it, as the list has written that; null if it does not say
     * @param missing true if it stands for no answer, else null
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Category(
            String value,
            Words label,
            @Nullable String count,
            @Nullable Boolean missing) {
        public Category(String value, Words label) {
            this(value, label, null, null);
        }

        public static Category of(String value, Words label, String count, boolean missing) {
            return new Category(value, label, Plain.lineOrNull(count), missing ? true : null);
        }
    }

    /** @param url its page at the data centre, as its list gives it */
    public record Details(
            Words description,
            @Nullable String type,
            List<Category> categories,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String url,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Fieldwork fieldwork) {
        public Details {
            fieldwork = Fieldwork.NONE.equals(fieldwork) ? null : fieldwork;
        }

        public Details(Words description, @Nullable String type, List<Category> categories, @Nullable String url) {
            this(description, type, categories, url, null);
        }

        public Fieldwork fieldworkOrNone() {
            return Objects.requireNonNullElse(fieldwork, Fieldwork.NONE);
        }

        public Details(Words description, @Nullable String type, List<Category> categories) {
            this(description, type, categories, null);
        }

        public static final Details NONE = new Details(Words.NONE, null, List.of());
    }

    public enum Status {
        NONE,
        PENDING,
        RESOLVED,
        UNREGISTERED,
        UNREACHABLE
    }

    /**
     * A Handle, and what is known about it.
     *
     * @param registered whether it was registered through this installation
     * @param resolvedAt when it last resolved; it stays when the PID goes
     */
    public record Pid(
            String handle,
            boolean registered,
            Status status,
            @Nullable String url,
            @Nullable Instant checkedAt,
            @Nullable Instant resolvedAt) {

        public static Pid pending(String handle) {
            return new Pid(handle, false, Status.PENDING, null, null, null);
        }

        public boolean isGone() {
            return status == Status.UNREGISTERED && resolvedAt != null;
        }
    }

    public Status status() {
        return pid == null ? Status.NONE : pid.status();
    }

    /** Whether its PID was registered through this installation. */
    public boolean isRegistered() {
        return pid != null && pid.registered();
    }

    /** Whether papers may cite it, so that it is never deleted. */
    public boolean isCitable() {
        return pid != null && (pid.resolvedAt() != null || pid.registered());
    }

    /** What the public is shown: only a PID that has resolved. */
    public @Nullable String publicPid() {
        return pid != null && pid.status() == Status.RESOLVED ? pid.handle() : null;
    }

    public @Nullable String link() {
        String handle = publicPid();
        return handle == null ? null : Handles.link(handle);
    }

    public @Nullable String citation(String studyTitle, String language) {
        String words = label.in(language);
        return publicPid() == null
                ? null
                : name + (words == null ? "" : ", \"" + words + "\"") + " in " + studyTitle + "; " + link();
    }

    public Variable with(@Nullable Pid other, boolean inList) {
        return new Variable(id, releaseId, datasetId, place, name, label, details, inList, other);
    }
}

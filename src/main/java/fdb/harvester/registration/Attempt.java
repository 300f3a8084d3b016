package fdb.harvester.registration;

import fdb.harvester.handle.Registrar;
import fdb.harvester.http.Unreachable;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One try at registering one variable, and what came of it.
 *
 * @param handle how the Handle stands, if the registrar has told
 */
record Attempt(Task task, Ending ending, Message result, OwnHandles.@Nullable Handle handle, Duration retryAfter) {

    /** @param claimedBefore whether an earlier try may have created the Handle */
    record Task(Registration registration, int attempts, OwnHandles.Handle handle, boolean claimedBefore) {}

    enum Ending {
        FINISHED,
        FAILED,
        /** The registrar answered with a fault that may pass. */
        FAULT,
        /** The registrar did not answer, or asked us to wait. That is never held against the variable. */
        POSTPONED
    }

    private static Attempt of(Task task, Ending ending, String key, OwnHandles.@Nullable Handle handle) {
        return new Attempt(
                task,
                ending,
                ending == Ending.FINISHED
                        ? Message.of(key)
                        : Message.of(key, task.registration().pid()),
                handle,
                Duration.ZERO);
    }

    static Attempt make(Task task, String owner, Registrar registrar) {
        VariableRequest request = task.registration().request();
        OwnHandles.Handle handle = task.handle();
        if (!handle.owner().equals(owner)) {
            return of(task, Ending.FAILED, "registration.otherOwner", null);
        }
        if (!request.isFor(handle)) {
            return of(task, Ending.FAILED, "registration.otherVariable", null);
        }
        if (handle.standing() != OwnHandles.Standing.CLAIMED
                && handle.jobId() > task.registration().jobId()) {
            return of(task, Ending.FINISHED, "registration.superseded", null);
        }
        try {
            return ask(task, registrar);
        } catch (Unreachable unreachable) {
            return new Attempt(task, Ending.POSTPONED, unreachable.reason(), null, Duration.ZERO);
        } catch (Registrar.Busy busy) {
            return new Attempt(
                    task,
                    busy.retryAfter().isPresent() ? Ending.POSTPONED : Ending.FAULT,
                    busy.reason(),
                    null,
                    busy.retryAfter().orElse(Duration.ZERO));
        } catch (Refusal refused) {
            return new Attempt(task, Ending.FAILED, refused.reason(), null, Duration.ZERO);
        } catch (RuntimeException | StackOverflowError fault) {
            // One variable must not hold up the queue for ever.
            return new Attempt(
                    task, Ending.FAULT, Message.of("run.fault", Message.causeOf(fault)), null, Duration.ZERO);
        }
    }

    private static Attempt ask(Task task, Registrar registrar) {
        OwnHandles.Handle handle = task.handle();
        String landingPage = task.registration().request().landingPage();
        OwnHandles.Handle created =
                handle.now(OwnHandles.Standing.CREATED, task.registration().jobId());
        if (registrar.create(handle.pid(), landingPage)) {
            return of(task, Ending.FINISHED, "registration.created", created);
        }
        if (registrar.landingPage(handle.pid()).filter(landingPage::equals).isPresent()) {
            boolean ours = handle.standing() == OwnHandles.Standing.CREATED
                    || (handle.standing() == OwnHandles.Standing.CLAIMED && task.claimedBefore());
            return of(
                    task,
                    Ending.FINISHED,
                    "registration.existed",
                    ours ? created : handle.now(OwnHandles.Standing.FOUND, created.jobId()));
        }
        if (handle.standing() != OwnHandles.Standing.CREATED) {
            return of(task, Ending.FAILED, "registration.foreign", handle);
        }
        registrar.update(handle.pid(), landingPage);
        return of(task, Ending.FINISHED, "registration.updated", created);
    }

    boolean isSettled() {
        return ending == Ending.FINISHED || ending == Ending.FAILED;
    }

    /** Whether it is certain that we have not created the Handle. */
    boolean endsClaim() {
        return ending == Ending.FAILED && (handle != null || !task.claimedBefore());
    }

    int position() {
        return task.registration().position();
    }
}

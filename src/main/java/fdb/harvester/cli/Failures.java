package fdb.harvester.cli;

import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Turns what went wrong into one sentence and an exit code. Only our own faults get a stack trace. */
final class Failures {

    private Failures() {}

    static int report(Throwable failure, PrintWriter err) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                err.println(refusal.getMessage());
                return refusal instanceof InvalidInput ? 2 : 1;
            }
            Message known = known(cause);
            if (known != null) {
                err.println(known.english());
                return cause instanceof BindException ? 2 : 1;
            }
        }
        NestedExceptionUtils.getMostSpecificCause(failure).printStackTrace(err);
        return 1;
    }

    private static @Nullable Message known(Throwable cause) {
        if (cause instanceof PortInUseException taken) {
            return Message.of("cli.portInUse", taken.getPort());
        }
        if (cause instanceof BindException unbound) {
            return Message.of("cli.badSetting", unbound.getName(), Message.causeOf(unbound));
        }
        if (cause instanceof DataAccessException || cause instanceof TransactionException) {
            return Message.of("store.unreachable", Message.causeOf(cause));
        }
        return cause instanceof UncheckedIOException || cause instanceof FileSystemException
                ? Message.of("cli.io", Message.causeOf(cause))
                : null;
    }
}

package fdb.harvester.web;

import fdb.harvester.registration.TryLater;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** A request that cannot be met is the sender's mistake, not a fault to log. */
@ControllerAdvice
class Refusals {

    @ExceptionHandler
    void refused(Refusal refusal, HttpServletResponse response) throws IOException {
        if (refusal instanceof TryLater) {
            response.setHeader("Retry-After", "60");
        }
        response.sendError(
                refusal instanceof TryLater
                        ? 503
                        : List.of("input.tooLarge", "delivery.tooMany", "file.tooMany", "table.tooLarge")
                                        .contains(refusal.reason().key())
                                ? 413
                                : 400,
                refusal.getMessage());
    }

    @ExceptionHandler
    void mismatch(MethodArgumentTypeMismatchException mismatch, HttpServletResponse response) throws IOException {
        boolean inPath = mismatch.getParameter().hasParameterAnnotation(PathVariable.class);
        response.sendError(
                inPath ? 404 : 400,
                Message.of("api.badParameter", mismatch.getName()).english());
    }
}

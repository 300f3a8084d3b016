package fdb.harvester.web;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.http.WebAddress;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Map;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** Every error ends here: as problem details for programs, as a page for people. Neither shows an exception. */
@Controller
class ErrorPages implements ErrorController {

    @RequestMapping("/error")
    Object error(HttpServletRequest request) {
        HttpStatus status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? requireNonNullElse(HttpStatus.resolve(code), HttpStatus.INTERNAL_SERVER_ERROR)
                : HttpStatus.NOT_FOUND;
        String path = String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI));
        String root = request.getServletContext().getContextPath();
        if (request.getAttribute(ExpiredSessions.REFUSED) instanceof ExpiredSessions.Refused refused) {
            return new ModelAndView("web/unsaved", Map.of("form", refused.form(), "kept", refused.kept()), status);
        }
        if (!path.startsWith(root + "/api/") && !path.startsWith(root + "/actuator")) {
            return new ModelAndView("error", Map.of("status", status.value()), status);
        }
        ProblemDetail problem = ProblemDetail.forStatus(status);
        if (request.getAttribute(RequestDispatcher.ERROR_MESSAGE) instanceof String said
                && !said.isBlank()
                && request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) == null
                && !said.startsWith("No static resource")) {
            problem.setDetail(said);
        } else {
            problem.setDetail(status.getReasonPhrase());
        }
        problem.setInstance(URI.create(WebAddress.encode(path).replace("%2F", "/")));
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }
}

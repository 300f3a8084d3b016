package fdb.harvester.portal.studies;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

@ControllerAdvice
class JoinedRedirect {

    /** Not to be cached, since a curator can part the two again. */
    @ExceptionHandler
    ResponseEntity<Void> redirect(PublicStudies.Joined joined, HttpServletRequest request) {
        String path = request.getRequestURI().replaceFirst("/studies/[^/]+", "/studies/" + joined.into);
        String query = request.getQueryString() == null || request.getParameter("revision") != null
                ? ""
                : "?" + request.getQueryString();
        return ResponseEntity.status(HttpStatus.MOVED_PERMANENTLY)
                .header("Location", path + query)
                .cacheControl(CacheControl.noStore())
                .build();
    }
}

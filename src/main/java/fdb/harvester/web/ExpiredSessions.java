package fdb.harvester.web;

import fdb.harvester.http.WebAddress;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.csrf.CsrfException;

/** Refuses a form whose token is no longer valid, without losing what was typed into it. */
final class ExpiredSessions implements AccessDeniedHandler {

    /** The request's attribute by which the error page gets the {@link Refused} form. */
    static final String REFUSED = "refusedForm";

    /** @param kept whether it can be sent again after signing in */
    record Refused(UnsavedForm form, boolean kept) {}

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException denied)
            throws IOException {
        if (denied instanceof CsrfException && request.getParameter("_csrf") != null && !isFromAnotherSite(request)) {
            UnsavedForm form = UnsavedForm.of(request);
            if (form.action().equals("/login")
                    || (form.action().equals("/logout")
                            && SecurityContextHolder.getContext().getAuthentication() == null)) {
                response.sendRedirect(request.getContextPath()
                        + (form.action().equals("/login") ? "/login?expired" : "/login?logout"));
                return;
            }
            if (form.action().matches("/(?:admin|centre)/.*")) {
                request.setAttribute(REFUSED, new Refused(form, form.keepIn(request.getSession())));
            }
        }
        response.sendError(HttpServletResponse.SC_FORBIDDEN);
    }

    /** Browsers say so in one of two headers; the first is sent only over HTTPS and to localhost. */
    private static boolean isFromAnotherSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader("Origin");
        if (site != null || origin == null) {
            return site != null && !site.equals("same-origin");
        }
        return WebAddress.parse(origin)
                .filter(address -> request.getServerName().equalsIgnoreCase(address.getHost()))
                .isEmpty();
    }
}

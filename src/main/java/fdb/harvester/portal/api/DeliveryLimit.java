package fdb.harvester.portal.api;

import fdb.harvester.bytes.Spool;
import fdb.harvester.harvest.Deliveries;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Turns away a delivery that says it is too large, before anything reads its body. */
@Component
class DeliveryLimit extends OncePerRequestFilter implements Ordered {
    private static final int FORM_OVERHEAD = 16 * 1024;

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE + 2;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getServletPath().endsWith("/deliveries")
                && request.getContentLengthLong() > Deliveries.MAX_BYTES + FORM_OVERHEAD) {
            response.sendError(413, Spool.tooLarge(Deliveries.MAX_BYTES).getMessage());
        } else {
            chain.doFilter(request, response);
        }
    }
}

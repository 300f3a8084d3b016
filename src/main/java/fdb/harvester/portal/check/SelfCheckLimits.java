package fdb.harvester.portal.check;

import fdb.harvester.accounts.RateLimit;
import fdb.harvester.bytes.Spool;
import fdb.harvester.settings.Settings;
import fdb.harvester.text.Message;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Turns away self-checks that are too large or too many, before anything reads their bodies. */
@Component
public class SelfCheckLimits extends OncePerRequestFilter implements Ordered {

    public static final int MAX_BYTES = 5 * Spool.MEGABYTE;
    private static final int FORM_OVERHEAD = 16 * 1024;

    private final RateLimit rate;

    SelfCheckLimits(Settings settings, Clock clock) {
        rate = new RateLimit(settings.site().checksPerMinute(), Duration.ofMinutes(1), clock);
    }

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE + 2;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getMethod().equals("POST")
                || !List.of("/check", "/api/v1/check").contains(request.getServletPath());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!rate.admit(request.getRemoteAddr())) {
            response.setHeader("Retry-After", "60");
            response.sendError(429, Message.of("error.429.text").english());
        } else if (request.getContentLengthLong() > MAX_BYTES + FORM_OVERHEAD) {
            response.sendError(413, Spool.tooLarge(MAX_BYTES).getMessage());
        } else if (request.getContentLengthLong() < 0
                && String.valueOf(request.getContentType()).startsWith("multipart/")) {
            response.sendError(411);
        } else {
            chain.doFilter(request, response);
        }
    }
}

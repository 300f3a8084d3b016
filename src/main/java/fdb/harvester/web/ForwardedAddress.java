package fdb.harvester.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.Ordered;
import org.springframework.security.web.util.UrlUtils;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Makes links right behind a proxy that strips a path prefix and names it in X-Forwarded-Prefix, or that names its port
 * only beside the host. Tomcat handles the other forwarding headers, and trusts them only from private addresses, which
 * Spring's own filter would not.
 */
@Component
class ForwardedAddress extends OncePerRequestFilter implements Ordered {
    private static final Pattern PREFIX = Pattern.compile("((?:/[\\w~-][\\w.~-]{0,99}){1,10})/?");
    private static final Pattern HOST_AND_PORT = Pattern.compile("(.+):(\\d{1,5})");

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE + 1;
    }

    @Override
    protected boolean shouldNotFilterErrorDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Matcher header = PREFIX.matcher(requireNonNullElse(request.getHeader("X-Forwarded-Prefix"), ""));
        String prefix = header.matches() && request.getContextPath().isEmpty() ? header.group(1) : "";
        int port = port(request);
        chain.doFilter(
                prefix.isEmpty() && port == request.getServerPort() ? request : new Outside(request, prefix, port),
                response);
    }

    /** Given a forwarded protocol and no X-Forwarded-Port, Tomcat assumes the protocol's usual port. */
    private static int port(HttpServletRequest request) {
        Matcher host = HOST_AND_PORT.matcher(requireNonNullElse(
                request.getHeader("X-Forwarded-Host"), requireNonNullElse(request.getHeader("Host"), "")));
        return request.getHeader("X-Forwarded-Port") == null
                        && host.matches()
                        && host.group(1).equalsIgnoreCase(request.getServerName())
                ? Integer.parseInt(host.group(2))
                : request.getServerPort();
    }

    /** The request as the proxy received it. */
    private static final class Outside extends HttpServletRequestWrapper {
        private final String prefix;
        private final int port;

        Outside(HttpServletRequest request, String prefix, int port) {
            super(request);
            this.prefix = prefix;
            this.port = port;
        }

        @Override
        public int getServerPort() {
            return port;
        }

        @Override
        public String getContextPath() {
            return prefix + super.getContextPath();
        }

        @Override
        public String getRequestURI() {
            return prefix + super.getRequestURI();
        }

        @Override
        public StringBuffer getRequestURL() {
            return new StringBuffer(
                    UrlUtils.buildFullRequestUrl(getScheme(), getServerName(), port, getRequestURI(), null));
        }
    }
}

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
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Makes links right behind a proxy that strips a path prefix and names it in X-Forwarded-Prefix. Tomcat handles the
 * other forwarding headers, and trusts them only from private addresses, which Spring's own filter would not.
 */
@Component
class PathPrefix extends OncePerRequestFilter implements Ordered {

    private static final Pattern PREFIX = Pattern.compile("((?:/[\\w~-][\\w.~-]{0,99}){1,10})/?");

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
        if (!header.matches() || !request.getContextPath().isEmpty()) {
            chain.doFilter(request, response);
            return;
        }
        String prefix = header.group(1);
        chain.doFilter(
                new HttpServletRequestWrapper(request) {
                    @Override
                    public String getContextPath() {
                        return prefix;
                    }

                    @Override
                    public String getRequestURI() {
                        return prefix + super.getRequestURI();
                    }

                    @Override
                    public StringBuffer getRequestURL() {
                        StringBuffer url = super.getRequestURL();
                        return url.insert(url.length() - super.getRequestURI().length(), prefix);
                    }
                },
                response);
    }
}

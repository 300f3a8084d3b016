package fdb.harvester.web;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.accounts.Tokens;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.www.BasicAuthenticationFilter;
import org.springframework.web.filter.OncePerRequestFilter;

/** Programs sign in with each request, and get no session. */
@Configuration(proxyBeanMethods = false)
class ApiSecurityConfiguration {

    private static final String TOKEN_ROUTE = "/api/register/auth";

    @Bean
    @Order(1)
    SecurityFilterChain programs(HttpSecurity http, Tokens tokens) {
        AuthenticationEntryPoint challenge = (request, response, failure) -> {
            response.setHeader("WWW-Authenticate", "Basic realm=\"harvester\", charset=\"UTF-8\"");
            response.sendError(failure instanceof LockedException ? 429 : 401);
        };
        return http.securityMatcher(
                        "/api/register/**",
                        "/api/variable/**",
                        "/api/konsortswd/**",
                        "/api/v1/deliveries",
                        "/actuator/**")
                .authorizeHttpRequests(rules -> rules.requestMatchers("/actuator/health")
                        .permitAll()
                        .requestMatchers("/actuator/**")
                        .hasAnyRole("ADMIN", "CURATOR")
                        // DZHW's health check expects 405 here, and may come without a password.
                        .requestMatchers(HttpMethod.GET, "/api/variable/register", "/api/konsortswd/variable/register")
                        .permitAll()
                        .anyRequest()
                        .hasRole("PROVIDER"))
                .httpBasic(basic -> basic.authenticationEntryPoint(challenge))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(challenge))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .csrf(csrf -> csrf.disable())
                .addFilterBefore(new BearerTokens(tokens), BasicAuthenticationFilter.class)
                .build();
    }

    private static final class BearerTokens extends OncePerRequestFilter {

        private static final String SCHEME = "Bearer ";

        private final Tokens tokens;

        BearerTokens(Tokens tokens) {
            this.tokens = tokens;
        }

        /** A token cannot be traded for a new one, or it would never expire. */
        @Override
        protected boolean shouldNotFilter(HttpServletRequest request) {
            return request.getServletPath().equals(TOKEN_ROUTE);
        }

        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            String header = requireNonNullElse(request.getHeader("Authorization"), "");
            if (header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
                tokens.holder(header.substring(SCHEME.length()).strip())
                        .ifPresent(account ->
                                SecurityContextHolder.setContext(new SecurityContextImpl(SignedIn.as(account))));
            }
            chain.doFilter(request, response);
        }
    }
}

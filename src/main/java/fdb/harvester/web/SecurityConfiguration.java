package fdb.harvester.web;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Identities;
import fdb.harvester.http.WebAddress;
import fdb.harvester.settings.Settings;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.security.web.context.SecurityContextHolderFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.web.filter.OncePerRequestFilter;

/** Who may reach which page. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    @Bean
    SecurityFilterChain pageRules(
            HttpSecurity http,
            Accounts accounts,
            Identities identities,
            Settings settings,
            ObjectProvider<ClientRegistrationRepository> oidc) {
        String logoOrigin = WebAddress.parse(settings.site().logo())
                .map(logo -> " " + logo.getScheme() + "://" + logo.getRawAuthority())
                .orElse("");
        http.authorizeHttpRequests(rules -> rules.requestMatchers(
                                "/admin/users/**",
                                "/admin/sources/**",
                                "/admin/terms/**",
                                "/admin/vocabularies/**",
                                "/admin/profiles/**",
                                "/admin/site/**",
                                "/admin/quality/links",
                                "/admin/schedule/**",
                                "/admin/backup/**",
                                "/admin/registrations/*/claims",
                                "/admin/outbox/test")
                        .hasRole("ADMIN")
                        .requestMatchers("/admin/**")
                        .hasAnyRole("ADMIN", "CURATOR")
                        .requestMatchers("/account/**", "/centre/**")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .formLogin(form -> form.loginPage("/login")
                        .successHandler(landing())
                        .failureHandler((request, response, failure) -> response.sendRedirect(request.getContextPath()
                                + (failure instanceof LockedException ? "/login?throttled" : "/login?error"))))
                .exceptionHandling(refusals -> refusals.accessDeniedHandler(new ExpiredSessions()))
                // These change nothing, and must work without a session.
                .csrf(csrf -> csrf.ignoringRequestMatchers("/check", "/api/**", "/oai"))
                .headers(headers -> headers.referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        .contentSecurityPolicy(policy -> policy.policyDirectives(
                                "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data:"
                                        + logoOrigin
                                        + "; form-action 'self'; base-uri 'none'; frame-ancestors 'none'")))
                .addFilterAfter(new OutdatedSessions(accounts), SecurityContextHolderFilter.class);
        if (oidc.getIfAvailable() != null) {
            http.oauth2Login(login -> login.loginPage("/login")
                    .failureUrl("/login?refused")
                    .successHandler(new OidcAccounts(identities, settings.oidcClaim(), landing())));
        }
        return http.build();
    }

    /** A form that waits to be sent again; else the page that was asked for; else the desk or, for a provider, its centre's page. */
    private static AuthenticationSuccessHandler landing() {
        return (request, response, user) -> {
            SavedRequestAwareAuthenticationSuccessHandler handler = new SavedRequestAwareAuthenticationSuccessHandler();
            boolean provider =
                    AuthorityUtils.authorityListToSet(user.getAuthorities()).contains("ROLE_PROVIDER");
            boolean unsaved = UnsavedForm.keptIn(request.getSession(false)).isPresent();
            handler.setDefaultTargetUrl(unsaved ? UnsavedForm.PAGE : provider ? "/centre" : "/admin");
            handler.setAlwaysUseDefaultTargetUrl(unsaved);
            handler.onAuthenticationSuccess(request, response, user);
        };
    }

    /** Ends a session as soon as its account is disabled, or gets another role or password. */
    private static final class OutdatedSessions extends OncePerRequestFilter {

        private final Accounts accounts;

        OutdatedSessions(Accounts accounts) {
            this.accounts = accounts;
        }

        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            Authentication user = SecurityContextHolder.getContext().getAuthentication();
            if (user != null
                    && !(user.getPrincipal() instanceof SignedIn signedIn
                            && accounts.find(signedIn.name())
                                    .filter(account -> account.stamp().equals(signedIn.stamp()))
                                    .isPresent())) {
                new SecurityContextLogoutHandler().logout(request, response, user);
            }
            chain.doFilter(request, response);
        }
    }
}

package fdb.harvester.web;

import static java.util.Objects.requireNonNull;

import fdb.harvester.accounts.Account;
import fdb.harvester.accounts.Identities;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;

/** The identity provider says who someone is; an account of that name, made by an admin, says what they may do. */
final class OidcAccounts implements AuthenticationSuccessHandler {

    private final Identities identities;
    private final String claim;
    private final AuthenticationSuccessHandler landing;

    OidcAccounts(Identities identities, String claim, AuthenticationSuccessHandler landing) {
        this.identities = identities;
        this.claim = claim;
        this.landing = landing;
    }

    @Override
    public void onAuthenticationSuccess(
            HttpServletRequest request, HttpServletResponse response, Authentication identity)
            throws IOException, ServletException {
        Optional<Account> account = Optional.empty();
        if (identity.getPrincipal() instanceof OidcUser user) {
            boolean unverified = claim.equals("email") && Boolean.FALSE.equals(user.getEmailVerified());
            account = identities.signIn(
                    String.valueOf(user.getIssuer()),
                    requireNonNull(user.getSubject()),
                    unverified ? null : user.getClaimAsString(claim));
        }
        if (account.isEmpty()) {
            new SecurityContextLogoutHandler().logout(request, response, identity);
            response.sendRedirect(request.getContextPath() + "/login?refused");
            return;
        }
        SignedIn.remember(account.get(), request, response);
        landing.onAuthenticationSuccess(request, response, SignedIn.as(account.get()));
    }
}

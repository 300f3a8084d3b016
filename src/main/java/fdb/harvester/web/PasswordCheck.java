package fdb.harvester.web;

import fdb.harvester.accounts.Logins;
import fdb.harvester.text.Refusal;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.stereotype.Component;

/** Checks the passwords of the login form and of Basic authentication. */
@Component
class PasswordCheck implements AuthenticationProvider {

    private final Logins logins;

    PasswordCheck(Logins logins) {
        this.logins = logins;
    }

    @Override
    public Authentication authenticate(Authentication attempt) throws AuthenticationException {
        String address =
                attempt.getDetails() instanceof WebAuthenticationDetails details ? details.getRemoteAddress() : "";
        try {
            return logins.attempt(attempt.getName(), String.valueOf(attempt.getCredentials()), address)
                    .map(SignedIn::as)
                    .orElseThrow(() -> new BadCredentialsException("Wrong name or password"));
        } catch (Refusal throttled) {
            throw new LockedException(throttled.getMessage(), throttled);
        }
    }

    @Override
    public boolean supports(Class<?> type) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
    }
}

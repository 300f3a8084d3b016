package fdb.harvester.web;

import fdb.harvester.accounts.Account;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Serializable;
import java.security.Principal;
import java.util.List;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;

/** The principal of a session. Sessions are stored, so this class keeps its name and components. */
public record SignedIn(String name, String stamp) implements Principal, Serializable {

    @Override
    public String getName() {
        return name;
    }

    public static Authentication as(Account account) {
        return UsernamePasswordAuthenticationToken.authenticated(
                new SignedIn(account.name(), account.stamp()),
                null,
                List.of(new SimpleGrantedAuthority("ROLE_" + account.role().name())));
    }

    /** Makes the current session that account's. */
    public static void remember(Account account, HttpServletRequest request, HttpServletResponse response) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(as(account));
        SecurityContextHolder.setContext(context);
        new HttpSessionSecurityContextRepository().saveContext(context, request, response);
    }
}

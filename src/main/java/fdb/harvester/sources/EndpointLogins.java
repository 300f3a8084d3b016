package fdb.harvester.sources;

import fdb.harvester.http.Login;
import fdb.harvester.http.WebAddress;
import fdb.harvester.store.Database;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The logins for endpoints. They are kept apart from their sources, so that nothing that shows a source can show them. */
@Component
public class EndpointLogins {
    private final Database database;

    EndpointLogins(Database database) {
        this.database = database;
    }

    public Login of(long sourceId) {
        return database.first(
                        "select * from source_login where source_id = ?",
                        row -> new Login(row.textOrNull("user_info"), row.textOrNull("header")),
                        sourceId)
                .orElse(Login.NONE);
    }

    /**
     * The login that a source has after a draft: the one typed, else the one that it had, unless it moves to another server.
     *
     * @param before null for a new source
     */
    public Login after(@Nullable Source before, SourceDraft draft) {
        Optional<URI> typedUrl = Optional.ofNullable(draft.url()).flatMap(WebAddress::parse);
        Login typed = new Login(
                typedUrl.map(URI::getRawUserInfo).orElse(null),
                draft.header() == null || draft.header().isBlank()
                        ? null
                        : draft.header().strip());
        if (before == null || before.isDelivered() || !typed.isEmpty() || draft.header() != null) {
            return typed;
        }
        return typedUrl.map(url -> WebAddress.mayShareLogin(URI.create(before.url()), url))
                        .orElse(true)
                ? of(before.id())
                : Login.NONE;
    }

    void set(long sourceId, Login login) {
        database.update("delete from source_login where source_id = ?", sourceId);
        if (!login.isEmpty()) {
            database.update(
                    "insert into source_login (source_id, user_info, header) values (?, ?, ?)",
                    sourceId,
                    login.userInfo(),
                    login.header());
        }
    }
}

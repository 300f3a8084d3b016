package fdb.harvester.accounts;

import java.util.Optional;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.ListCrudRepository;

interface AccountRows extends ListCrudRepository<Account, Long> {

    /** Written out, since it runs for every request of a session, and a derived query is built anew each time. */
    @Query("select * from account where name = :name")
    Optional<Account> findByName(String name);
}

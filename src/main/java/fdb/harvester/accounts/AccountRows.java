package fdb.harvester.accounts;

import java.util.Optional;
import org.springframework.data.repository.ListCrudRepository;

interface AccountRows extends ListCrudRepository<Account, Long> {

    Optional<Account> findByName(String name);
}

package fdb.harvester.sources;

import org.springframework.data.repository.ListCrudRepository;

interface SourceRows extends ListCrudRepository<Source, Long> {}

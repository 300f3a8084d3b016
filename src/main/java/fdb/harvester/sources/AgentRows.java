package fdb.harvester.sources;

import org.springframework.data.repository.ListCrudRepository;

interface AgentRows extends ListCrudRepository<Agent, Long> {}

/** Running the harvester: sources, agents, jobs, mail, variables, accounts and backups. */
@NullMarked
package fdb.harvester.desk.admin;

import org.jspecify.annotations.NullMarked;

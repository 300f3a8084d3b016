/** Running the jobs, by command, by hand or by Quartz, and the history of their runs. */
@NullMarked
package fdb.harvester.jobs;

import org.jspecify.annotations.NullMarked;

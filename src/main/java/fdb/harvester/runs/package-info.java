/** What a job is asked to do, and what it reports while and after it does it. */
@NullMarked
package fdb.harvester.runs;

import org.jspecify.annotations.NullMarked;

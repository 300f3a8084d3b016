/** The commands, which start all the rest. */
@NullMarked
package fdb.harvester.cli;

import org.jspecify.annotations.NullMarked;

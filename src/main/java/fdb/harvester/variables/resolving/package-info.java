/** Asking the Handle system about PIDs. */
@NullMarked
package fdb.harvester.variables.resolving;

import org.jspecify.annotations.NullMarked;

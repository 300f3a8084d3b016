/** A study's variables and their PIDs: reading lists, attaching them, and resolving. */
@NullMarked
package fdb.harvester.variables;

import org.jspecify.annotations.NullMarked;

/** Registering variable PIDs: validation, the persistent queue, and its workers. */
@NullMarked
package fdb.harvester.registration;

import org.jspecify.annotations.NullMarked;
